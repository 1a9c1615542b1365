// Draws the document of chart.json, with a marker that the pointer or the arrow keys move.
import { svg } from "../dom.js";
import { fineStep } from "../numbers.js";
import { plotFrame } from "./plot.js";

const STEPS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowDown: [0, -1], ArrowUp: [0, 1] };
const LABEL =
  "The section as a chart. Click or drag to choose a linkage, or use the arrow keys, with Shift for long steps.";

const hatching = () =>
  svg(
    "pattern",
    { id: "hatch", width: 6, height: 6, patternUnits: "userSpaceOnUse", patternTransform: "rotate(45)" },
    svg("path", { d: "M3,0v6" }),
  );

export class ChartView {
  element = svg("svg", { class: "plot chart", tabindex: 0, role: "application", "aria-label": LABEL });
  chart = null;
  #frame;
  #marker = svg("circle", { class: "marker", r: 6 });
  #point = {};

  /** `current` gives the point by name, with any move that is still on its way; `onMove` takes two of its values. */
  constructor(current, onMove) {
    const move = (values) => onMove(Object.fromEntries(this.chart.axes.map(({ name }, k) => [name, values[k]])));
    const follow = (event) => {
      const { left, top } = this.element.getBoundingClientRect();
      move(this.#frame.toValues([event.clientX - left, event.clientY - top]));
    };
    this.element.addEventListener("pointerdown", (event) => {
      if (!this.chart || event.button) return;
      this.element.setPointerCapture(event.pointerId);
      follow(event);
    });
    this.element.addEventListener(
      "pointermove",
      (event) => this.element.hasPointerCapture(event.pointerId) && follow(event),
    );
    this.element.addEventListener("keydown", (event) => {
      if (!this.chart || !(event.key in STEPS) || event.altKey || event.metaKey) return;
      event.preventDefault();
      const [point, steps] = [current(), STEPS[event.key].map((n) => n * (event.shiftKey ? 10 : 1))];
      move(this.chart.axes.map(({ name, min, max }, k) => point[name] + steps[k] * fineStep(max - min)));
    });
    new ResizeObserver(() => this.chart && this.show(this.chart)).observe(this.element);
  }

  show(chart) {
    this.chart = chart;
    const { width, height } = this.element.getBoundingClientRect();
    const frame = (this.#frame = plotFrame(chart.axes, width, height, chart.plot_size[1] / chart.plot_size[0]));
    const draw = (kind, lines, attributes) =>
      lines && svg("path", { class: kind, d: frame.path(lines), ...attributes });
    const enlargement = Math.min(Math.max((1.25 * frame.box.width) / chart.plot_size[0], 1.2), 1.7);
    const label = ({ kind, of, text, at, angle, size, leader }) => [
      draw("guide", leader && [[at, leader]]),
      svg(
        "text",
        {
          class: `label of-${kind}`,
          transform: `translate(${frame.toPixels(at)}) rotate(${-angle})`,
          "font-size": size * enlargement,
          fill: chart.colours[of],
        },
        text,
      ),
    ];
    const layers = [
      hatching(),
      Object.entries(chart.regions).map(([name, { rings, fill }]) =>
        draw("region", rings, { fill, "data-region": name }),
      ),
      chart.guides.map(({ lines }) => draw("guide", lines)),
      draw("best", chart.best_transmission?.lines),
      draw("feasible", chart.feasible?.rings),
      chart.contours.map(({ measure, lines }) => draw("contour", lines, { stroke: chart.colours[measure] })),
      frame.element,
      chart.labels.map(label),
      this.#marker,
    ];
    this.element.replaceChildren(...layers.flat(2).filter(Boolean));
    this.mark(this.#point);
  }

  mark(point) {
    this.#point = point;
    const values = this.chart?.axes.map(({ name }) => point[name]);
    const known = values?.every(Number.isFinite);
    this.#marker.style.display = known ? "" : "none";
    if (!known) return;
    const [x, y] = this.#frame.toPixels(values);
    this.#marker.setAttribute("cx", x);
    this.#marker.setAttribute("cy", y);
    // A region's name steps aside for the marker.
    const names = this.element.querySelectorAll(".of-region");
    for (const [index, { at, text }] of this.chart.labels.filter(({ kind }) => kind === "region").entries()) {
      const [left, top] = this.#frame.toPixels(at);
      const covered = Math.abs(left - x) < 8 + 4.5 * text.length && Math.abs(top - y) < 15;
      names[index].setAttribute("dy", covered ? y - top + (top > y ? 15 : -15) : 0);
    }
  }
}
