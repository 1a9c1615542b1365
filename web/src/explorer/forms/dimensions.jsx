// The linkage in numbers: its family, its dimensions and its joints.
import { Button, Labelled, Refusals, Select, Slider, TextBox } from "../fields.jsx";
import { session } from "../session.js";
import { boxed, boxedList, dimensionsOf, spoken, titled } from "../words.js";
import { Folded } from "./group.jsx";
import { Scalable } from "./scale.jsx";

export function FamilyChoice({ view, only = Object.keys(view.families) }) {
  const options = only.map((name) => [name, view.families[name]]);
  // The list lies unseen over its title, which unlike it can take two lines.
  return (
    <section class="stack">
      <div class="family">
        <Select
          name="family"
          label="Family"
          value={view.state.family}
          options={options}
          edit={(text) => ({ kind: "family", text })}
          disabled={false}
        />
        <span>{view.families[session.drafts.get("family")?.value ?? view.state.family]}</span>
      </div>
      <Refusals of={["family"]} />
    </section>
  );
}

/** A padlock on a typed axis. */
const Kept = ({ name, label }) => (
  <Button
    class="link kept"
    name={`free-${name}`}
    aria-label={`Free ${label}`}
    title="“Most robust design” keeps this as you typed it. Click to free it."
    onClick={() => session.act({ kind: "keep", name, text: "" })}
  >
    <svg width="14" height="16" viewBox="0 0 14 16" aria-hidden>
      <path d="M4.5,8V5a2.5,2.5 0 0 1 5,0V8" fill="none" stroke="currentColor" stroke-width="1.5" />
      <rect x="2" y="7" width="10" height="7" rx="1.5" fill="currentColor" />
    </svg>
  </Button>
);

let clicked = [];

/** The last three to be clicked are the map's axes. Clicks that are not yet answered count too. */
function AxisChoice({ view, span: { name, label } }) {
  const axes = view.axes.map((axis) => axis.name);
  const choose = () => {
    const order = [...axes, ...clicked.filter((each) => session.pending || axes.includes(each)), name];
    clicked = order.filter((each, at) => each in view.family.parameters && order.lastIndexOf(each) === at).slice(-3);
    session.act({ kind: "axes", text: clicked.join(" ") });
  };
  return (
    <Button
      class="small"
      name={`${name}-axis`}
      aria-pressed={axes.includes(name)}
      disabled={session.locked}
      onClick={choose}
    >
      {label}
    </Button>
  );
}

function Dimension({ view, span }) {
  const { name, label, unit, value } = span;
  const colour = view.linkage.motion?.colours[name];
  const kept = view.axes.includes(span) && view.state.kept.split(" ").includes(name);
  return (
    <>
      <div class="dimension" title={titled(view.family.parameters[name].meaning)}>
        {view.file ? (
          <AxisChoice {...{ view, span }} />
        ) : (
          <span>
            {colour && <i class="swatch" style={{ color: colour }} />}
            {label}
          </span>
        )}
        <Slider
          field={name}
          name={`${name}-slider`}
          {...{ label, span, value }}
          edit={(text, step) => ({ kind: "slide", name, text, step: String(step) })}
        />
        <TextBox {...{ name, label }} value={boxed(value)} edit={(text) => ({ kind: "value", name, text })} />
        <span class="unit row spread">
          {unit === "degree" ? "°" : "mm"}
          {kept && <Kept {...{ name, label }} />}
        </span>
      </div>
      <Refusals of={[name]} />
    </>
  );
}

export const Dimensions = ({ view }) => (
  <Scalable title="Dimensions" sized={!view.family.on_sphere || view.state.joints}>
    {view.file && <p class="hint">Click three names to make them the map's axes.</p>}
    <div class="dimensions">
      {dimensionsOf(view).map((span) => (
        <Dimension key={span.name} {...{ view, span }} />
      ))}
    </div>
  </Scalable>
);

export function Joints({ view }) {
  const hasCoupler = view.linkage.motion.circuits[0].joints.some(({ name }) => name === "coupler_point");
  const joints = { ...view.joints, ...(hasCoupler && { coupler_point: view.joints.coupler_point ?? [] }) };
  return (
    <Folded title="Joints" id="joints">
      <p class="hint">Coordinates at the start of the motion.</p>
      {Object.entries(joints).map(([name, at]) => (
        <Labelled key={name} label={titled(spoken(name))} field={name}>
          <TextBox
            name={name}
            label={titled(spoken(name))}
            value={boxedList(at)}
            placeholder="none"
            edit={(text) => ({ kind: "joint", name, text })}
          />
        </Labelled>
      ))}
    </Folded>
  );
}
