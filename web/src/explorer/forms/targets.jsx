// The problem as poses or a path.
import { Button, FileButton, Labelled, Refusals, Setting, Switch, TextBox, Tool } from "../fields.jsx";
import { Dismiss } from "../messages.jsx";
import { session } from "../session.js";
import { boxed } from "../words.js";
import { TypeChoice } from "./requirements.jsx";
import { Scalable } from "./scale.jsx";

const TASKS = [
  ["", "Lengths", "Draw a linkage, or choose it in its map"],
  ["poses", "Poses", "Find linkages that guide a body through poses"],
  ["path", "A path", "Find linkages that trace a path"],
];
const COORDINATES = ["x", "y", "angle"];

export const TaskChoice = ({ view }) => (
  <nav class="tasks row" aria-label="Start from">
    <span class="quiet">Start from</span>
    {TASKS.map(([text, label, title]) => (
      <Button
        name={`task-${text || "lengths"}`}
        title={title}
        aria-pressed={text === view.state.task}
        onClick={() => text !== view.state.task && session.act({ kind: "task", text })}
      >
        {label}
      </Button>
    ))}
  </nav>
);

function Pose({ row, index }) {
  const at = String(index);
  const remove = () => session.act({ kind: "target", name: "poses", at }, { locks: true });
  return (
    <>
      <div class="pose-row">
        <b>{index + 1}</b>
        {COORDINATES.map((name, k) => (
          <TextBox
            name={`pose-${index}-${name}`}
            label={`Pose ${index + 1}, ${name}`}
            value={boxed(row[k])}
            edit={(text) => ({ kind: "coordinate", name, at, text })}
          />
        ))}
        <Dismiss
          label={`Remove pose ${index + 1}`}
          name={`remove-pose-${index}`}
          disabled={session.locked}
          onClick={remove}
        />
      </div>
      <Refusals of={COORDINATES.map((name) => `pose-${index}-${name}`)} />
    </>
  );
}

/** Several obstacles have semicolons between them. */
function Box({ view, guiding, name, label, placeholder = "anywhere" }) {
  const value = view.state[name].replaceAll(" ", "; ").replaceAll(":", " to ").replaceAll(",", ", ");
  return (
    <>
      <div class="row box-row">
        <Tool {...{ guiding, name }}>{label}</Tool>
        <TextBox {...{ name, label, value, placeholder }} edit={(text) => ({ kind: "set", name, text })} />
        {value && (
          <Dismiss label={`Remove the ${label.toLowerCase()}`} onClick={() => session.act({ kind: "set", name })} />
        )}
      </div>
      <Refusals of={[name]} />
    </>
  );
}

export function TargetForm({ view, guiding }) {
  const { state, guidance } = view;
  const [isPoses, rows] = [state.task === "poses", guidance[state.task]];
  const listed = isPoses && rows.length <= guidance.most_listed;
  const clear = rows.length > 0 && (
    <Button class="link" name="clear" onClick={() => session.act({ kind: "clear", name: state.task }, { locks: true })}>
      Clear
    </Button>
  );
  return (
    <Scalable title={isPoses ? "Poses, in order" : "Path"} aside={clear}>
      {listed && rows.length > 0 && (
        <div class="stack tight">
          <div class="pose-row hint">
            <span />
            <span>x, mm</span>
            <span>y, mm</span>
            <span>angle, °</span>
          </div>
          {rows.map((row, index) => (
            <Pose {...{ row, index }} />
          ))}
        </div>
      )}
      {!listed && rows.length > 0 && (
        <p>
          {rows.length} {isPoses ? "poses" : "points"}
          {state.timing && ", with the input's angle at each"}
        </p>
      )}
      <div class="row even">
        <Tool guiding={guiding} name={state.task}>
          {isPoses ? "Add a pose" : "Sketch a path"}
        </Tool>
        <FileButton
          name="path"
          accept=".csv,.tsv,.txt,.xlsx,.svg,.dxf"
          title="An SVG or DXF with one curve, or a table of x, y and perhaps angle or input"
          onFile={(file) => session.act({ kind: "path", ...file }, { job: "open" })}
        >
          Load a file
        </FileButton>
      </div>
      <div class="row even">
        <Switch
          name={`closed_${state.task}`}
          label="One whole turn"
          title="The input is to make a whole turn, and come round to the start"
        />
        {isPoses && (
          <Switch name="fit" label="Come close" title="Come close to the poses, instead of meeting them exactly" />
        )}
      </div>
      <Box {...{ view, guiding }} name="pivots_in" label="Box for pivots" />
      <Box {...{ view, guiding }} name="pins_in" label="Box for pins" />
      {isPoses && (
        <>
          <Box {...{ view, guiding }} name="body" label="Guided body" placeholder="none" />
          <Box {...{ view, guiding }} name="avoid" label="Obstacles" placeholder="none" />
          {!state.body !== !state.avoid && (
            <p class="hint">The search heeds them once there is both a body and an obstacle.</p>
          )}
        </>
      )}
    </Scalable>
  );
}

export const Filters = ({ view }) => (
  <>
    <Labelled label="Type" field="type">
      <TypeChoice view={view} />
    </Labelled>
    <Setting
      name="least_angle"
      label="Transmission"
      unit="° or more"
      placeholder="any"
      title="The worst transmission angle on the way from the first target to the last"
    />
  </>
);
