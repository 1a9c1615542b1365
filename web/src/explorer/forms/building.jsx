// Growing a planar linkage on the canvas, choosing its input and output, and tracing over a picture.
import { useLayoutEffect, useRef } from "preact/hooks";
import { tracing } from "../canvas/tracing.jsx";
import { Button, FileButton, Labelled, Select, Tool } from "../fields.jsx";
import { useStore } from "../store.js";
import { spoken, titled } from "../words.js";
import { Joints } from "./dimensions.jsx";
import { Folded } from "./group.jsx";

const ADDITIONS = {
  dyad: "Two more links, which make a four-bar a six-bar",
  slider: "A rod that drives a slider",
  point: "A point on a link, whose path is traced",
};

const Port = ({ name, chosen, choices }) => (
  <Labelled label={titled(name)} field={`${name}-port`}>
    <Select
      name={`${name}-port`}
      label={titled(name)}
      value={chosen}
      options={choices.map((words) => [words, titled(spoken(words).replace(/^link (.*)/, "$1 link"))])}
      edit={(text) => ({ kind: "port", name, text })}
    />
  </Labelled>
);

function TrueLength() {
  const box = useRef();
  useLayoutEffect(() => box.current.focus(), []);
  return (
    <form class="row" onSubmit={(event) => (event.preventDefault(), tracing.setScale(box.current.valueAsNumber))}>
      That line is
      <input
        ref={box}
        type="number"
        name="true-length"
        aria-label="Its length"
        min="0.001"
        max="1000000"
        step="any"
        required
      />
      mm <button>Set</button>
    </form>
  );
}

function Tracing({ view, guiding }) {
  const { picture, measured } = useStore(tracing);
  const open = async (file) => (await tracing.open(file, view.linkage.motion.circuits[0])) && guiding.take("ruler");
  if (picture)
    return (
      <>
        <div class="row even">
          <Tool guiding={guiding} name="ruler">
            Set its scale
          </Tool>
          <Tool guiding={guiding} name="shift">
            Move it
          </Tool>
          <Button name="untrace" onClick={() => (tracing.set({ picture: null, measured: null }), guiding.take(null))}>
            Remove
          </Button>
        </div>
        {measured && <TrueLength />}
        <p class="hint">The picture stays in this tab, and is not saved.</p>
      </>
    );
  return (
    <FileButton name="picture" accept="image/*" disabled={!view.can_grow} onFile={open}>
      Trace over a picture
    </FileButton>
  );
}

export const Building = ({ view, guiding }) => (
  <Folded title="Add links, place joints" id="building" inUse={view.file}>
    <div class="row even">
      {Object.entries(ADDITIONS).map(([name, title]) => (
        <Tool {...{ guiding, name, title }} disabled={!view.can_grow}>
          + {titled(name)}
        </Tool>
      ))}
    </div>
    {Object.entries(view.file?.ports ?? {}).map(([name, port]) => (
      <Port name={name} {...port} />
    ))}
    <Tracing {...{ view, guiding }} />
    {view.joints && <Joints view={view} />}
  </Folded>
);
