// The linkage in numbers: its family, its dimensions and its joints.
import { Button, Labelled, Refusals, Select, Slider, TextBox } from "../fields.jsx";
import { session } from "../session.js";
import { amount, boxed, boxedList, dimensionsOf, spoken, titled } from "../words.js";
import { Folded, Group } from "./group.jsx";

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

function Dimension({ view, span }) {
  const { name, label, unit, value } = span;
  const colour = view.linkage.motion?.colours[name];
  const scaled = unit === "length" && view.millimetres !== 1;
  return (
    <>
      <div class="dimension" title={titled(view.family.parameters[name].meaning)}>
        <span>
          {colour && <i class="swatch" style={{ color: colour }} />}
          {label}
        </span>
        <Slider
          field={name}
          name={`${name}-slider`}
          {...{ label, span, value }}
          edit={(text, step) => ({ kind: "slide", name, text, step: String(step) })}
        />
        <TextBox
          {...{ name, label }}
          class={view.following_ground.includes(name) ? "following" : ""}
          value={boxed(value)}
          edit={(text) => ({ kind: "value", name, text })}
        />
        <span class="unit" data-made={name}>
          {unit === "degree" ? "°" : scaled ? `${amount(value * view.millimetres)} mm` : "mm"}
        </span>
      </div>
      <Refusals of={[name]} />
    </>
  );
}

export function Dimensions({ view }) {
  const scaled = view.millimetres !== 1;
  const adopt = scaled && (
    <Button
      class="link"
      name="millimetres"
      title="Make the lengths of the parts the linkage's own"
      onClick={() => session.act({ kind: "millimetres" })}
    >
      Work in mm
    </Button>
  );
  return (
    <Group title="Dimensions" aside={adopt}>
      <div class={`dimensions ${scaled ? "scaled" : ""}`}>
        {dimensionsOf(view).map((span) => (
          <Dimension key={span.name} {...{ view, span }} />
        ))}
      </div>
      {view.following_ground.length > 0 && (
        <p class="hint">
          Lengths in <i>italics</i> scale with a typed ground.
        </p>
      )}
    </Group>
  );
}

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
