import { useMemo } from "preact/hooks";
import { Canvas } from "../canvas/canvas.jsx";
import { jointHandles, placed, Sketch } from "../canvas/sketch.jsx";
import { Button } from "../fields.jsx";
import { session } from "../session.js";
import { titled } from "../words.js";
import { Pane } from "./pane.jsx";
import { usePlayer } from "./player.js";
import { Readout } from "./readout.jsx";

function TypeName({ linkage: { type, spoken, colour, boundary, change_points: crossings } }) {
  if (!type) return null;
  return (
    <p class="type" role="status">
      <i style={{ background: colour }} />
      <span>{titled(spoken || type)}</span>
      <b hidden={!spoken}>{type}</b>
      {boundary && (
        <span class="badge">
          {["closes in one pose", "with a change point"][crossings.length] ?? "with two change points"}
        </span>
      )}
    </p>
  );
}

function Player({ linkage: { motion, assembly_modes: modes }, player, fixed }) {
  const ways = motion.circuits.length;
  // Where they cross at change points, a crank's two loops are one way of assembly.
  const kind = ways > modes ? "Loop" : "Assembly";
  return (
    <div class="player row">
      <button name="play" onClick={() => player.setPlaying(!player.playing)}>
        {player.playing ? "Pause" : "Play"}
      </button>
      <input
        type="range"
        aria-label="Pose"
        max={player.count - 1}
        value={player.step}
        onInput={({ target }) => player.goTo(target.valueAsNumber)}
      />
      {ways > 1 && !fixed && (
        <Button name="assembly" title="Put it together the other way" onClick={() => session.act({ kind: "assembly" })}>
          {kind} {motion.way + 1} of {ways}
        </Button>
      )}
    </div>
  );
}

export function LinkagePane({ view, frame }) {
  const { linkage } = view;
  const player = usePlayer(view);
  const circuit = useMemo(() => linkage.motion?.circuits[0] && placed(linkage.motion.circuits[0]), [linkage]);
  const handles = circuit && view.joints ? jointHandles(view, circuit, player.step) : [];
  const absence = linkage.error ?? (!circuit && `These links cannot connect. ${linkage.reasons[0] ?? ""}`);
  const picture = (
    <>
      <Canvas
        subject={`${view.state.family} ${session.openings}`}
        flat={linkage.motion?.flat ?? true}
        onSphere={view.family.on_sphere}
        corners={circuit?.corners}
        handles={handles}
        onHold={player.hold}
        draw={(camera) =>
          circuit && <Sketch {...{ circuit, camera }} colours={linkage.motion.colours} step={player.step} />
        }
      />
      {absence && <p class="notice">{absence}</p>}
      {!session.doings && handles.length > 0 && <p class="invitation">Drag any joint to reshape the linkage</p>}
      {circuit && <Player {...{ linkage, player }} />}
    </>
  );
  return (
    <Pane {...{ frame, picture }} heading={<TypeName linkage={linkage} />}>
      <Readout view={view} step={player.step} />
    </Pane>
  );
}
