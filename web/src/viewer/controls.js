import { checkbox, field, html, slider } from "../dom.js";

const percent = (share) => (share < 0.001 ? "<0.1%" : `${(100 * share).toFixed(1)}%`);

/** One switch for each region and level surface of the scene that the view holds. */
export const legendOf = (view) =>
  view.scene.bodies.map(({ name, label, note, colour, solid, share, triangles }) => {
    const toggle = checkbox(triangles > 0 && view.isShown(name), (on) =>
      view.set({ shown: { ...view.settings.shown, [name]: on } }),
    );
    toggle.disabled = !triangles;
    toggle.style.setProperty("--colour", colour);
    toggle.dataset.body = name;
    const amount = triangles ? solid && percent(share) : "empty";
    return html(
      "label",
      { class: "entry", title: [note, amount].filter(Boolean).join(": ") },
      toggle,
      html("b", {}, label),
      html("span", { class: "note" }, note),
      html("span", { class: "amount" }, amount),
    );
  });

export const displayControls = (view) => [
  field(
    "Opacity",
    slider(view.settings.opacity, (opacity) => view.set({ opacity }), { min: 0.05, step: 0.05, name: "opacity" }),
  ),
  field(
    "Explode",
    slider(view.settings.explode, (explode) => view.set({ explode }), { step: 0.02, name: "explode" }),
  ),
];

export const seeThroughSwitch = (view) =>
  html(
    "label",
    { class: "row" },
    checkbox(view.settings.seeThrough, (seeThrough) => view.set({ seeThrough })),
    "See through rockers",
  );

export const flipButton = (view) =>
  html(
    "button",
    { onclick: () => view.set({ flipped: !view.settings.flipped }), title: "Keep the other side" },
    "Flip",
  );

export const resetButton = (stage) => html("button", { class: "corner", onclick: () => stage.reset() }, "Reset view");
