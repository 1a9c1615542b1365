import { useLayoutEffect, useMemo } from "preact/hooks";
import { Canvas } from "../canvas/canvas.jsx";
import { JointForces, Loads } from "../canvas/loads.jsx";
import { jointHandles, Names, pixelsOf, placed, poseOf, Sketch } from "../canvas/sketch.jsx";
import { Body, Boxes, framing, Stations, targetHandles, Targets } from "../canvas/targets.jsx";
import { Picture, tracing } from "../canvas/tracing.jsx";
import { Button } from "../fields.jsx";
import { session } from "../session.js";
import { useStore } from "../store.js";
import { DEFECTS, titled } from "../words.js";
import { Pane } from "./pane.jsx";
import { usePlayer } from "./player.js";
import { Readout } from "./readout.jsx";

const INVITATION = "Drag any joint to reshape it";

function TypeName({ linkage: { type, spoken, colour, boundary, change_points: crossings }, verdict }) {
  if (!type) return null;
  return (
    <p class="type" role="status">
      <i style={{ background: colour }} />
      <span>{titled(spoken || type)}</span>
      <b hidden={!spoken}>{type}</b>
      {DEFECTS[verdict] && <span class="badge defect">{DEFECTS[verdict]}</span>}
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
        <Button
          class="extra"
          name="assembly"
          title="Put it together the other way"
          onClick={() => session.act({ kind: "assembly" })}
        >
          {kind} {motion.way + 1} of {ways}
        </Button>
      )}
    </div>
  );
}

/** `guiding` is from `useGuiding`. */
export function LinkagePane({ view, frame, guiding, face }) {
  const { linkage, state, file } = view;
  const player = usePlayer(view);
  // A linkage that was found for other targets stays only while its successor is sought.
  const motion = !guiding.lacking && linkage.motion;
  const circuit = useMemo(() => motion?.circuits?.[0] && placed(motion.circuits[0]), [motion]);
  const { picture: traced } = useStore(tracing);
  const corners = useMemo(() => {
    const own = framing(view, circuit);
    const anchors = motion?.loads?.springs?.flat().map((track) => track[0]) ?? [];
    return own && [...own, ...anchors, ...(motion?.flat ? tracing.corners : [])];
  }, [view, circuit, traced]);
  const { step } = player;
  useLayoutEffect(() => void (guiding.tool?.pauses && player.setPlaying(false)), [guiding.toolName]);
  const handlesFor = (camera) => {
    if (state.task) return targetHandles(view, camera);
    return circuit && (view.joints || file) ? jointHandles(view, circuit, step) : [];
  };
  const draw = (camera, held) => {
    const shown = {
      view,
      circuit,
      camera,
      step,
      pixels: circuit && pixelsOf(circuit, step, camera, !state.task && held),
    };
    return (
      <>
        <Picture camera={camera} />
        <Boxes {...shown} />
        {circuit && (
          <g class={guiding.late ? "superseded" : ""}>
            <Stations {...shown} />
            <Sketch {...shown} colours={motion.colours} lit={file?.faces[face]} />
            <Body {...shown} />
            <JointForces {...shown} forces={motion.joint_forces} />
            <Loads {...shown} />
            {file && <Names {...shown} />}
          </g>
        )}
        <Targets {...shown} />
      </>
    );
  };
  const absence = linkage.error ?? (!circuit && `These links cannot connect. ${linkage.reasons[0] ?? ""}`);
  const invitation = guiding.invitation || (!state.task && !session.doings && (view.joints || file) && INVITATION);
  const picture = (
    <>
      <Canvas
        subject={`${state.family} ${session.openings} ${guiding.everSolved}`}
        flat={linkage.motion?.flat ?? true}
        onSphere={view.family.on_sphere}
        onHold={player.hold}
        tool={guiding.tool}
        pose={circuit && poseOf(circuit, step)}
        {...{ corners, handlesFor, draw }}
      />
      {absence && !state.task && <p class="notice">{absence}</p>}
      {invitation && <p class="invitation">{invitation}</p>}
      {guiding.feed.error && <p class="error failure">{guiding.feed.error}</p>}
      {circuit && <Player {...{ linkage, player }} fixed={Boolean(state.task)} />}
    </>
  );
  const heading = !guiding.lacking && <TypeName linkage={linkage} verdict={state.task && state.verdict} />;
  return (
    <Pane {...{ frame, picture, heading }}>
      <Readout view={guiding.lacking ? { ...view, linkage: {} } : view} step={step} />
    </Pane>
  );
}
