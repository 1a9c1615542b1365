import { html } from "../dom.js";
import { displayControls, legendOf, resetButton, seeThroughSwitch } from "../viewer/controls.js";
import { MapView } from "../viewer/map-view.js";
import { Feed } from "./feed.js";
import { refill } from "./inputs.js";
import { Pane } from "./pane.js";

const JOBS = [
  ["coarse-map", "Coarse map"],
  ["fine-map", "Refining"],
];
const CLICK = 4; // pixels that a pointer may move and still be clicking, not turning

export class MapPane extends Pane {
  view = new MapView();
  #feed;
  #latest;
  #cutting = true;

  constructor(session) {
    super(session, "map", "Map");
    const { view } = this;
    view.set({ ghosts: true });
    const legend = html("div", { class: "legend" });
    const sliders = html("div", { class: "pair" }, displayControls(view));
    const cut = html("input", { type: "checkbox", checked: true, name: "cut" });
    cut.addEventListener("change", () => {
      this.#cutting = cut.checked;
      this.#place();
    });
    this.picture.prepend(view.element);
    view.element.append(resetButton(view.stage));
    const switches = [html("label", { class: "row" }, cut, "Cut at the section"), seeThroughSwitch(view)];
    this.controls.append(legend, sliders, html("div", { class: "pair" }, switches));

    this.#feed = new Feed(this, async (scene) => {
      await view.load(scene);
      refill(legend, legendOf(view));
      sliders.querySelector("[name=opacity]").value = view.settings.opacity;
      this.#place();
    });

    let pressed;
    view.stage.canvas.addEventListener("pointerdown", (event) => (pressed = event));
    view.stage.canvas.addEventListener("click", (event) => {
      const moved = Math.hypot(event.clientX - pressed.clientX, event.clientY - pressed.clientY);
      const point = moved <= CLICK && view.pointAt(event);
      if (!point) return;
      const { axes, section } = session.view;
      const dependent = section.factors.findLastIndex(Boolean);
      session.moveWithinSection(
        Object.fromEntries(axes.map(({ name }, k) => [name, point[k]]).filter((_, k) => k !== dependent)),
      );
    });
  }

  update(latest) {
    this.#latest = latest;
    const { state, axes, commands } = latest;
    this.showCommand(commands.build);
    this.#feed.want({
      key: commands.build,
      subject: [state.family, ...axes.map(({ name }) => name)].join(),
      state,
      jobs: JOBS,
    });
    this.#place();
  }

  /** The section and the point mean nothing on a map of other axes, which stays until its successor is built. */
  #place() {
    const { state, axes, section } = this.#latest;
    const { scene } = this.view;
    const matches = scene?.family === state.family && axes.every(({ name }, k) => name === scene.axes[k].name);
    this.view.set({
      section: matches && this.#cutting ? section : null,
      marker: matches ? axes.map(({ value }) => value) : null,
    });
  }
}
