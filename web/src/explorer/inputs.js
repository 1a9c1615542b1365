import { html } from "../dom.js";

/** Reports on Enter or on leaving. The server reads the text, so that it is read as a command would read it. */
export function textBox(name, label, onChange, attributes = {}) {
  const box = html("input", {
    type: "text",
    name,
    "aria-label": label,
    autocomplete: "off",
    spellcheck: "false",
    ...attributes,
  });
  box.addEventListener("input", () => (box.isBeingTyped = true));
  box.addEventListener("change", () => {
    box.isBeingTyped = false;
    onChange(box.value.trim());
  });
  return box;
}

/** Shows the server's value, unless that would undo what the user is doing. */
export function fillIn(control, value) {
  const inUse = control === document.activeElement && (control.isBeingTyped || control.type === "range");
  if (!inUse && control.value !== String(value)) control.value = value;
}

/** Replaces an element's children, and leaves the keyboard's focus on the control that has the same label. */
export function refill(parent, ...children) {
  const focused = parent.contains(document.activeElement) ? document.activeElement : null;
  const identity = (control) => control.name || control.dataset.body;
  parent.replaceChildren(...children.flat(Infinity).filter(Boolean));
  if (focused)
    [...parent.querySelectorAll("input, select, button")].find((each) => identity(each) === identity(focused))?.focus();
}
