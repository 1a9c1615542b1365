// Which linkages the map holds, and what is drawn in it.
import { Button, Refusals, Select, Setting, TextBox } from "../fields.jsx";
import { session } from "../session.js";
import { boxed, titled } from "../words.js";
import { Folded } from "./group.jsx";
import { AddEntry, entryEdit, RemoveEntry } from "./requirements.jsx";

const PARTITIONS = { types: "Type", input: "Motion of the input", output: "Motion of the output", subtypes: "Subtype" };

function Axis({ view, axis, index }) {
  const { name, label } = axis;
  const end = (at, words) => (
    <TextBox
      name={`${name}-${at}`}
      label={`${label} ${words}`}
      value={boxed(axis[at])}
      edit={(text) => ({ kind: "range", name, at, text })}
    />
  );
  const swap = ({ target }) => session.act({ kind: "swap", name, text: target.value }, { locks: true });
  return (
    <>
      <div class="axis">
        <Select
          name={`axis-${index}`}
          label={`Axis ${index + 1}`}
          value={name}
          options={[axis, ...view.fixed].map((each) => [each.name, each.label])}
          onChange={swap}
        />
        {end("min", "from")} to {end("max", "to")}
      </div>
      <Refusals of={[`${name}-min`, `${name}-max`]} />
    </>
  );
}

const Levels = ({ view, list, kind }) =>
  view.entries[list].map(({ measure, levels }, index) => {
    const label = `${titled(view.family.measures[measure].label)}, ${kind}`;
    return (
      <div class="requirement stack tight">
        <span>{label}</span>
        <div class="row">
          <TextBox
            name={`${list}-${index}`}
            label={label}
            value={levels.join(", ")}
            edit={(text) => entryEdit(list, index, `${measure}=${text}`)}
          />
          <RemoveEntry {...{ list, index, label }} />
        </div>
        <Refusals of={[`${list}-${index}`]} />
      </div>
    );
  });

export function MapForm({ view }) {
  const { contour, surface } = view.state;
  return (
    <Folded title="Axes and contours of the map" id="map-form" inUse={contour.length || surface.length}>
      {view.axes.map((axis, index) => (
        <Axis key={index} {...{ view, axis, index }} />
      ))}
      <Button name="reset" onClick={() => session.act({ kind: "reset" })}>
        Reset the axes
      </Button>
      <Setting name="regions" label="Colour by" options={view.partitions.map((name) => [name, PARTITIONS[name]])} />
      <Levels view={view} list="contour" kind="contours" />
      <AddEntry view={view} list="contour" example="levels" prompt="Add contours to the section" />
      <Levels view={view} list="surface" kind="surfaces" />
      <AddEntry view={view} list="surface" example="levels" prompt="Add surfaces to the map" />
    </Folded>
  );
}
