// What the designer wants, and the design that meets it with the most room for error.
import { useEffect, useRef, useState } from "preact/hooks";
import { shown } from "../../numbers.js";
import { Button, Menu, Refusals, Select, setting, TextBox } from "../fields.jsx";
import { Command, Dismiss, Messages } from "../messages.jsx";
import { session } from "../session.js";
import { useStore } from "../store.js";
import { tasks } from "../tasks.js";
import { amount, spoken, titled, typeLabel } from "../words.js";
import { Folded } from "./group.jsx";

const COMPARISONS = { ">=": "at least", "<=": "at most", "=": "exactly", ">": "over", "<": "under" };
const FREE = "free";

export const entryEdit = (name, index, text) => ({ kind: "entry", name, at: String(index), text });

export function RemoveEntry({ list, index, label }) {
  const remove = () => {
    session.discard(`${list}-${index}`);
    session.act(entryEdit(list, index, ""), { locks: true });
  };
  return (
    <Dismiss label={`Remove ${label}`} name={`remove-${list}-${index}`} disabled={session.locked} onClick={remove} />
  );
}

/** A list of the measures by name, from which an entry is added with a usual value. */
export function AddEntry({ view, list, example, prompt, extra, onExtra }) {
  const { measures } = view.family;
  const options = Object.entries(measures).map(([name, { label, meaning }]) => [name, titled(label), titled(meaning)]);
  if (extra) options.push([FREE, extra]);
  const add = (name) =>
    name === FREE ? onExtra() : session.act({ kind: "entry", name: list, text: measures[name].example[example] });
  return <Menu class="add" name={`add-${list}`} {...{ prompt, options }} disabled={session.locked} onChoose={add} />;
}

const Verdict = ({ met, children }) => (
  <span class={`verdict ${met ? "met" : "unmet"}`} title={`This linkage ${met ? "meets" : "does not meet"} it`}>
    {children} {met ? "✓" : "✗"}
  </span>
);

function Bound({ view, entry: { measure, comparison, level, met }, index }) {
  const { label, unit, meaning } = view.family.measures[measure];
  const [field, title, own] = [`where-${index}`, titled(label), view.linkage.measures?.[measure]];
  // Each control's edit holds the other's latest value, which may not have been answered yet.
  const latest = (name, value) => session.drafts.get(name)?.value ?? value;
  const edit = (sign, text) => entryEdit("where", index, `${measure}${sign}${text}`);
  return (
    <>
      <div class="row spread" title={titled(meaning)}>
        <span>{title}</span>
        <Verdict met={met}>{own == null ? "none" : amount(own, unit)}</Verdict>
      </div>
      <div class="row">
        <Select
          name={`${field}-sign`}
          label={`${title}, comparison`}
          value={comparison}
          options={Object.entries(COMPARISONS).filter(([sign]) => sign.endsWith("=") || sign === comparison)}
          edit={(sign) => edit(sign, latest(field, level))}
        />
        <TextBox
          name={field}
          label={title}
          value={level}
          edit={(text) => edit(latest(`${field}-sign`, comparison), text)}
        />
        <span class="unit">{unit === "degree" && "°"}</span>
        <RemoveEntry list="where" index={index} label={label} />
      </div>
    </>
  );
}

const Formula = ({ entry, index, onCancel }) => (
  <div class="row">
    <TextBox
      name={`where-${index}`}
      label="Requirement"
      value={entry?.text ?? ""}
      placeholder="coupler >= 2*input"
      edit={(text) => entryEdit("where", index, text)}
      locks={(text) => !text.trim()}
    />
    {entry && <Verdict met={entry.met} />}
    {entry ? (
      <RemoveEntry list="where" index={index} label={entry.text} />
    ) : (
      <Dismiss label="Cancel" onClick={onCancel} />
    )}
  </div>
);

export function Requirements({ view, children }) {
  const entries = view.entries.where;
  const [blank, setBlank] = useState(null); // the place of an empty box for a formula
  const next = `where-${entries.length}`;
  const rows = blank === entries.length || session.drafts.has(next) ? [...entries, null] : entries;
  const list = useRef();
  useEffect(() => list.current.querySelector(`[name=where-${blank}]`)?.focus(), [blank]);
  useEffect(() => setBlank(null), [entries.length, session.openings]);
  const cancel = () => (session.discard(next), setBlank(null));
  return (
    <Folded title="Requirements" id="requirements" inUse={entries.length || view.state.type || view.state.least_angle}>
      <div class="stack" ref={list}>
        {rows.map((entry, index) => (
          <div class="requirement stack tight">
            {entry?.measure ? (
              <Bound {...{ view, entry, index }} />
            ) : (
              <Formula {...{ entry, index }} onCancel={cancel} />
            )}
            <Refusals of={[`where-${index}`, `where-${index}-sign`]} />
          </div>
        ))}
        <AddEntry
          view={view}
          list="where"
          example="where"
          prompt="Add a requirement"
          extra="A formula of my own"
          onExtra={() => setBlank(entries.length)}
        />
      </div>
      {children}
    </Folded>
  );
}

export function TypeChoice({ view }) {
  const types = Object.keys(view.family.types).filter((name) => name !== "NC");
  const options = [["", "Any type"], ...types.map((name) => [name, typeLabel(view, name)])];
  return <Select name="type" label="Type to find" value={view.state.type} options={options} edit={setting("type")} />;
}

export function Search({ view }) {
  useStore(tasks);
  // A margin, or a failure, is true of the state that the search left, and of no later one.
  const task = tasks.all.find(({ job, progress, doings }) => job === "pick" && (progress || doings === session.doings));
  const found = task?.result;
  return (
    <>
      <div class="row search">
        <TypeChoice view={view} />
        <Button
          name="pick"
          title="Find the design that meets these with the most room for error"
          onClick={() => tasks.pick()}
        >
          Most robust design
        </Button>
      </div>
      <Refusals of={["type"]} />
      {task && (
        <div class="report stack tight" role="status">
          {task.progress && (
            <div class="row spread">
              <p class="busy">{task.progress}</p>
              <Button class="small" onClick={() => tasks.remove(task)}>
                Cancel
              </Button>
            </div>
          )}
          <Messages error={task.error} warnings={task.warnings} />
          {found?.margin > 0 && (
            <p>
              Margin <b>±{shown(found.margin, view.family.parameters[found.margin_on[0]].unit)}</b> on{" "}
              {found.margin_on.map(spoken).join(", ")}, all at once.
              {view.has_targets && " It leaves out the exact targets, which any error in these would miss."}
            </p>
          )}
          {!task.progress && <Command name="pick" />}
        </div>
      )}
    </>
  );
}
