// Driving the linkage, and what loads it.
import { Button, Refusals, Setting, Switch, TextBox, Tool } from "../fields.jsx";
import { Dismiss } from "../messages.jsx";
import { session } from "../session.js";
import { tasks } from "../tasks.js";
import { boxed, spoken, titled } from "../words.js";
import { Folded } from "./group.jsx";

const place = (at) => (typeof at === "string" ? spoken(at) : at.link ? spoken(at.link) : "ground");

/** Its title, what its numbers are, and those numbers. */
function describe({ point, force, between, rate, free_length: length }) {
  if (point) return [`Force at ${place(point)}`, "x, y in N", force];
  const ends = between.map(place).join(" to ");
  return rate === undefined
    ? [`Gas spring, ${ends}`, "push in N", [force]]
    : [`Spring, ${ends}`, "N/mm, free length", [rate, length]];
}

function Load({ list, index, entry }) {
  const [name, [label, unit, numbers]] = [`${list}-${index}`, describe(entry)];
  const edit = (text) => ({ kind: "load", name: list, at: String(index), text });
  const remove = () => (session.discard(name), session.act(edit(""), { locks: true }));
  return (
    <div class="requirement stack tight">
      <span>{label}</span>
      <div class="row">
        <TextBox {...{ name, label, edit }} value={numbers.map(boxed).join(", ")} locks={(text) => !text.trim()} />
        <span class="unit">{unit}</span>
        <Dismiss label={`Remove: ${label}`} name={`remove-${name}`} disabled={session.locked} onClick={remove} />
      </div>
      <Refusals of={[name]} />
    </div>
  );
}

function Loads({ view: { state, loading, file, can_grow: isFlat }, guiding }) {
  const materials = loading.materials.map((name) => [
    name,
    /^(pla|petg|abs)$/.test(name) ? name.toUpperCase() : titled(name),
  ]);
  const others = ["masses", "torques", "gravity", "hand"].filter((table) => table in loading);
  return (
    <>
      <Setting
        name="material"
        label="Material"
        options={[["", "No mass"], ...materials]}
        title="Each link is a plain bar of it"
      />
      {state.material && <Setting name="section" label="Section" unit="mm" title="Width x thickness" />}
      {!loading.gravity && <Switch name="gravity" label="Gravity" />}
      {isFlat && (
        <div class="row even">
          <Tool guiding={guiding} name="forces">
            + Force
          </Tool>
          <Tool guiding={guiding} name="springs">
            + Spring
          </Tool>
        </div>
      )}
      {["forces", "springs"].map((list) => loading[list].map((entry, index) => <Load {...{ list, index, entry }} />))}
      {others.length > 0 && <p class="hint">Also counted, from the file: {others.join(", ")}.</p>}
      {state.loads && !file && (
        <Button
          name="loads-file"
          title="The file that the commands read"
          onClick={() => tasks.download("loads-file", () => ({ title: "Loads" }))}
        >
          Download loads.toml
        </Button>
      )}
    </>
  );
}

export function Drive({ view, guiding }) {
  const { state, family, file } = view;
  const turning = file?.turning ?? true;
  const inUse = state.rpm || state.load || state.material || state.loads || (!state.task && state.working_range);
  return (
    <Folded title="Speed and load" id="drive" inUse={inUse}>
      <Setting
        hidden={!turning}
        name="rpm"
        label="Speed"
        unit="rpm"
        placeholder="none"
        title="A steady speed of the input"
      />
      <Setting
        hidden={view.linkage.output?.motion === "point" && !state.load}
        name="load"
        label="Load"
        unit={family.sliding ? "N" : "N·m"}
        placeholder="none"
        title="It opposes the output's motion"
      />
      <Setting
        hidden={Boolean(state.task)}
        name="working_range"
        label="Working range"
        unit={turning ? "°" : "mm"}
        value={state.working_range.replace(/-?\d+\.\d{4,}/g, (end) => Number(end).toFixed(3)).replace(":", " to ")}
        placeholder="all, or 20 to 110"
        title="Where the input starts and ends, if it is not used over its whole motion"
      />
      <Loads {...{ view, guiding }} />
    </Folded>
  );
}
