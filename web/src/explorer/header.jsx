// Examples, undo and design files.
import { Button, FileButton, Menu } from "./fields.jsx";
import { Dismiss } from "./messages.jsx";
import { session } from "./session.js";
import { tasks } from "./tasks.js";
import { dimensionsOf, listed } from "./words.js";

const MOST_RANKS = 50;

export const linkageTitle = (view) => `${view.family.title}: ${listed(dimensionsOf(view))}`;

const openDesign = (file, rank) => session.act({ kind: "design", ...file, at: String(rank) }, { job: "open" });

function designCount({ text }) {
  try {
    const bytes = Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0));
    return JSON.parse(new TextDecoder(bytes[0] === 0xff ? "utf-16" : "utf-8").decode(bytes)).designs.length;
  } catch {
    return 1; // the server says what is wrong with it
  }
}

/** For a file that holds several designs. */
export const Ranks = ({ file, onClose }) => (
  <div class="toast">
    <label class="row">
      {file.name} holds {file.count} designs. Open
      <select name="rank" onChange={({ target }) => openDesign({ name: file.name, text: file.text }, target.value)}>
        {Array.from({ length: Math.min(file.count, MOST_RANKS) }, (_, index) => (
          <option value={index + 1}>number {index + 1}</option>
        ))}
      </select>
    </label>
    <Dismiss onClick={onClose} />
  </div>
);

export function Header({ view, onFile }) {
  const { canUndo, canRedo } = session.history;
  const open = (file) => {
    openDesign(file, 1);
    onFile({ ...file, count: designCount(file) });
  };
  const save = () =>
    tasks.download("design-file", (asked) => ({ title: linkageTitle(asked), command: asked.commands.classify }));
  return (
    <header class="top">
      <h1>
        typemaps <span>explorer</span>
      </h1>
      <Menu
        class="examples"
        name="example"
        prompt="Examples"
        options={view.examples.map(({ address, name, about }) => [address, name, about])}
        onChoose={(text) => session.act({ kind: "address", text })}
      />
      <div class="row">
        <div class="row" hidden={!canUndo && !canRedo}>
          <button name="undo" disabled={!canUndo} onClick={() => history.back()}>
            Undo
          </button>
          <button name="redo" disabled={!canRedo} onClick={() => history.forward()}>
            Redo
          </button>
        </div>
        <FileButton
          name="design"
          accept=".json,.toml"
          onFile={open}
          title="Open a design (.json) or a linkage file (.toml)"
        >
          Open
        </FileButton>
        <Button name="design-file" onClick={save} title="Save this design as a file">
          Save
        </Button>
      </div>
    </header>
  );
}
