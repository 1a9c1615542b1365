// The output against the input over one way of assembly, with a dot at the pose on show.
import { svg } from "../dom.js";
import { plotFrame } from "./plot.js";

const wrapped = (degrees) => ((((degrees + 180) % 360) + 360) % 360) - 180;

/** The values to plot, and their axis: a whole turn for a crank, and otherwise just their own range. */
function coordinate(name, given, { motion, ranges }) {
  if (motion === "crank") return { name, unit: "degree", min: -180, max: 180, values: given.map(wrapped), wraps: true };
  let values = given;
  if (motion === "rocker") {
    // In the terms of the range that holds them, which may pass 180°.
    const beyond = ([start, end]) =>
      Math.max(...given.map((angle) => Math.abs(wrapped(angle - (start + end) / 2)))) - (end - start) / 2;
    const [start, end] = ranges.reduce((best, range) => (beyond(range) < beyond(best) ? range : best));
    values = given.map((angle) => (start + end) / 2 + wrapped(angle - (start + end) / 2));
  }
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const margin = 0.1 * (high - low > 1e-6 * Math.abs(high) ? high - low : Math.abs(high) || 1);
  return { name, unit: motion === "slider" ? "length" : "degree", min: low - margin, max: high + margin, values };
}

export class CurveView {
  element = svg("svg", { class: "plot curve", role: "img", "aria-label": "The output against the input angle" });
  #dot = svg("circle", { class: "marker", r: 3.5 });
  #axes = null;
  #step = 0;
  #frame;

  constructor() {
    new ResizeObserver(() => this.#draw()).observe(this.element);
  }

  show(circuit, linkage) {
    this.#axes = circuit && ["input", "output"].map((side) => coordinate(side, circuit[side], linkage[side]));
    this.#draw();
  }

  pose(step) {
    this.#step = step;
    if (!this.#axes) return;
    this.#frame.toPixels(this.#pointAt(step)).forEach((pixel, k) => this.#dot.setAttribute(["cx", "cy"][k], pixel));
  }

  #pointAt(step) {
    return this.#axes.map(({ values }) => values.at(step));
  }

  #draw() {
    if (!this.#axes) return this.element.replaceChildren();
    const { width, height } = this.element.getBoundingClientRect();
    this.#frame = plotFrame(this.#axes, width, height);
    const lines = [[this.#pointAt(-1)]];
    for (const step of this.#axes[0].values.keys()) {
      if (this.#axes.some(({ values, wraps }) => wraps && Math.abs(values[step] - values.at(step - 1)) > 180))
        lines.push([]);
      lines.at(-1).push(this.#pointAt(step));
    }
    this.element.replaceChildren(this.#frame.element, svg("path", { d: this.#frame.path(lines) }), this.#dot);
    this.pose(this.#step);
  }
}
