// The one action that changes the size of everything.
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Button } from "../fields.jsx";
import { session } from "../session.js";
import { Group } from "./group.jsx";

export const scaleBy = (factor) => session.act({ kind: "scale", text: String(factor) }, { holdable: true });

/** Unlike a setting, a factor does nothing until it is submitted. */
function ScaleForm({ onClose }) {
  const box = useRef();
  useLayoutEffect(() => box.current.focus(), []);
  const submit = (event) => {
    event.preventDefault();
    scaleBy(box.current.value);
    onClose();
  };
  return (
    <form class="requirement stack tight" onSubmit={submit} onKeyDown={({ key }) => key === "Escape" && onClose()}>
      <label class="row">
        Multiply by
        <input ref={box} type="text" name="factor" placeholder="2" autocomplete="off" required />
        <button name="apply-scale">Scale</button>
      </label>
      <p class="hint">The linkage, its map, its targets and the requirements on lengths all scale together.</p>
    </form>
  );
}

/** A group of lengths, with "Scale…" beside its title. Angles alone are not `sized`. */
export function Scalable({ title, aside, sized = true, children }) {
  const [asking, setAsking] = useState(false);
  const actions = (
    <div class="row actions">
      {aside}
      <Button class="link" name="scale" hidden={!sized} aria-expanded={asking} onClick={() => setAsking(!asking)}>
        Scale…
      </Button>
    </div>
  );
  return (
    <Group title={title} aside={actions}>
      {asking && sized && <ScaleForm onClose={() => setAsking(false)} />}
      {children}
    </Group>
  );
}
