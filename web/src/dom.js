// Elements are built from nodes and text, never from markup, so that what a user typed stays text.

function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (name === "style") Object.assign(element.style, value);
    else if (value !== false && value != null) element.setAttribute(name, value === true ? "" : value);
  }
  element.append(...children.flat(Infinity).filter((child) => child || child === 0));
  return element;
}

export const html = (tag, attributes = {}, ...children) => fill(document.createElement(tag), attributes, children);

export const svg = (tag, attributes = {}, ...children) =>
  fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

export const field = (label, ...controls) => html("label", { class: "field" }, html("span", {}, label), controls);

export const slider = (value, onChange, attributes = {}) =>
  html("input", {
    type: "range",
    min: 0,
    max: 1,
    step: 0.01,
    ...attributes,
    value,
    oninput: (event) => onChange(event.target.valueAsNumber),
  });

export const checkbox = (checked, onChange) =>
  html("input", { type: "checkbox", checked, onchange: (event) => onChange(event.target.checked) });

/** A drop-down list of [value, text] pairs. */
export const choice = (options, chosen, onChange, attributes = {}) =>
  html(
    "select",
    { ...attributes, onchange: (event) => onChange(event.target.value) },
    options.map(([value, text]) => html("option", { value, selected: value === chosen }, text)),
  );
