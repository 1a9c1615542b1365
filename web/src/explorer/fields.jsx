// Controls that hold nothing themselves. Each shows its draft if it has one, and otherwise the value in the state.
import { useRef } from "preact/hooks";
import { fineStep, tidy } from "../numbers.js";
import { useGesture } from "./hooks.js";
import { isPressed } from "./pointer.js";
import { session } from "./session.js";

const LONGEST_PRESS = 700; // ms: a list that drops down swallows the pointer's release

const LARGEST_FILE = 5e6; // bytes, which in base 64 still fit a request

/** An answer may move the page about, and so take a button from under a click that has begun. */
function afterPress(act) {
  if (!isPressed()) return act();
  const timer = setTimeout(act, LONGEST_PRESS);
  addEventListener("click", () => (clearTimeout(timer), setTimeout(act)), { once: true, capture: true });
}

const marks = (name) => {
  const refused = session.drafts.get(name)?.status === "refused";
  return { name, "aria-invalid": refused, "aria-errormessage": refused ? `${name}-error` : undefined };
};

/** `edit` makes the edit for a text. The server reads the text, as a command would. */
export function TextBox({ name, label, value, edit, locks, ...attributes }) {
  const press = ({ key }) => {
    if (key === "Enter") session.commit(name);
    if (key === "Escape") session.discard(name);
  };
  const type = ({ target }) =>
    session.type(name, { label, value: target.value, edit: edit(target.value), locks: locks?.(target.value) });
  return (
    <input
      type="text"
      aria-label={label}
      autocomplete="off"
      spellcheck={false}
      value={session.drafts.get(name)?.value ?? value}
      readOnly={session.locked}
      onInput={type}
      onKeyDown={press}
      onBlur={() => afterPress(() => session.drafts.get(name)?.status === "typing" && session.commit())}
      {...marks(name)}
      {...attributes}
    />
  );
}

/** `options` are [value, words]. */
export function Select({ name, label, value, options, edit, ...attributes }) {
  return (
    <select
      aria-label={label}
      value={session.drafts.get(name)?.value ?? value}
      disabled={session.locked}
      onChange={({ target }) => session.choose(name, { label, value: target.value, edit: edit(target.value) })}
      {...marks(name)}
      {...attributes}
    >
      {options.map(([each, words]) => (
        <option key={each} value={each}>
          {words}
        </option>
      ))}
    </select>
  );
}

const CHOOSING_KEYS = /^(Arrow.*|Page.*|Home|End|\S)$/;

/** A list of things to do, as [value, words, about]. A key that would step through it, doing each, opens it instead. */
export function Menu({ prompt, options, onChoose, ...attributes }) {
  const choose = ({ target }) => {
    const { value } = target;
    target.value = "";
    onChoose(value);
  };
  const press = (event) => {
    const list = event.currentTarget;
    if (!CHOOSING_KEYS.test(event.key) || event.ctrlKey || event.metaKey || event.altKey || !list.showPicker) return;
    event.preventDefault();
    list.showPicker();
  };
  return (
    <select aria-label={prompt} onChange={choose} onKeyDown={press} {...attributes}>
      <option value="">{prompt}…</option>
      {options.map(([value, words, about]) => (
        <option key={value} value={value} title={about}>
          {words}
        </option>
      ))}
    </select>
  );
}

/** The values that a slider over a span may take: round ones, and not an end such as a length of 0. */
export function stopsOf({ min, max, open = [] }) {
  const step = fineStep(max - min);
  const [low, high] = [Math.ceil(min / step - 1e-6), Math.floor(max / step + 1e-6)].map((n) => tidy(n * step));
  return {
    step,
    min: open[0] && low === min ? tidy(low + step) : low,
    max: open[1] && high === max ? tidy(high - step) : high,
  };
}

/** It may share its `field` with a box. Its ends stay put while it is held. */
export function Slider({ field, name = field, label, span, value, edit }) {
  const held = useRef(null);
  const gesture = useGesture();
  const stops = held.current ?? stopsOf(span);
  const draft = session.drafts.get(field);
  const move = ({ target }) =>
    session.choose(
      field,
      { label, value: target.value, edit: edit(target.value, stops.step), slid: true },
      gesture(held.current ?? false),
    );
  const release = () => {
    held.current = null;
    session.changed();
  };
  return (
    <input
      type="range"
      name={name}
      aria-label={`${label} slider`}
      {...stops}
      value={draft?.slid ? draft.value : value}
      disabled={session.locked}
      onPointerDown={() => (held.current = stops)}
      onPointerUp={release}
      onPointerCancel={release}
      onInput={move}
    />
  );
}

/** Why the text in any of these fields is refused. */
export const Refusals = ({ of: fields }) =>
  session.refused
    .filter(([field]) => fields.includes(field))
    .map(([field, { error }]) => (
      <p key={field} id={`${field}-error`} class="error" role="alert">
        {error}
      </p>
    ));

/** The second click of a double click does nothing. */
export const Button = ({ onClick, ...attributes }) => (
  <button type="button" onClick={(event) => event.detail < 2 && onClick(event)} {...attributes} />
);

/** A control with its label before it, any unit after it, and any refusal beneath. */
export const Labelled = ({ label, unit, field, children, ...attributes }) => (
  <>
    <label class="labelled" {...attributes}>
      <span>{label}</span>
      {children}
      {unit && <span class="unit">{unit}</span>}
    </label>
    <Refusals of={[field]} />
  </>
);

export const setting = (name) => (text) => ({ kind: "set", name, text });

/** A box, or with `options` a list, for one key of the state. */
export function Setting({
  name,
  label,
  unit,
  title,
  hidden,
  options,
  value = session.view.state[name],
  ...attributes
}) {
  const Control = options ? Select : TextBox;
  return (
    <Labelled {...{ label, unit, title, hidden }} field={name}>
      <Control {...{ name, label, value, options }} edit={setting(name)} {...attributes} />
    </Labelled>
  );
}

/** A tick for one key of the state. */
export function Switch({ name, label, title }) {
  const value = session.drafts.get(name)?.value ?? session.view.state[name];
  const choose = (text) => session.choose(name, { label, value: text, edit: setting(name)(text) });
  return (
    <>
      <label class="row" title={title}>
        <input
          type="checkbox"
          checked={Boolean(value)}
          disabled={session.locked}
          onChange={({ target }) => choose(target.checked ? "yes" : "")}
          {...marks(name)}
        />
        {label}
      </label>
      <Refusals of={[name]} />
    </>
  );
}

/** A button that chooses a file, and hands over its name and its bytes in base 64. */
export function FileButton({ name, accept, onFile, children, ...attributes }) {
  const input = useRef();
  const read = ({ target }) => {
    const [file, reader] = [target.files[0], new FileReader()];
    if (!file) return;
    reader.onload = () => onFile({ name: file.name, text: reader.result.split(",").at(-1) });
    reader.onerror = () => session.tell({ error: `${file.name} cannot be read.` });
    if (file.size > LARGEST_FILE)
      session.tell({ error: `${file.name} is too large. The explorer takes 5 MB at most.` });
    else reader.readAsDataURL(file);
    target.value = "";
  };
  return (
    <>
      <Button onClick={() => input.current.click()} {...attributes}>
        {children}
      </Button>
      <input ref={input} type="file" hidden {...{ name, accept }} onChange={read} />
    </>
  );
}

/** Takes up a tool for the canvas, or puts it down. */
export const Tool = ({ guiding, name, ...attributes }) => (
  <Button
    name={`draw-${name}`}
    aria-pressed={guiding.toolName === name}
    onClick={() => guiding.take(guiding.toolName === name ? null : name)}
    {...attributes}
  />
);
