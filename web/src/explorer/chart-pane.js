import { choice, field, html, slider } from "../dom.js";
import { spanOf } from "../numbers.js";
import { flipButton } from "../viewer/controls.js";
import { ChartView } from "./chart-view.js";
import { Feed } from "./feed.js";
import { fillIn, refill, textBox } from "./inputs.js";
import { Pane } from "./pane.js";
import { stopsOf } from "./session.js";

const PLAIN = ["plain-section", "Drawing"];
const FULL = ["section", "Adding contours and requirements"];
const OBLIQUE = "oblique";

const keyEntry = (kind, text, color) =>
  html("span", { class: "row" }, html("i", { class: kind, style: { color } }), text);

const keyOf = ({ colours, feasible, best_transmission: best, guides }) => [
  Object.entries(colours).map(([measure, colour]) => keyEntry("contour", measure, colour)),
  feasible && keyEntry("feasible", "meets the requirements"),
  best?.lines.length > 0 && keyEntry("best", "edge of best transmission"),
  guides.length > 0 && keyEntry("guide", guides[0].parameter),
];

export class ChartPane extends Pane {
  #session;
  #view;
  #feed;
  #across = html("div", { class: "row" });
  #sum;
  #position;
  #flip;
  #coordinates = html("div", { class: "coordinates" });
  #axes;

  constructor(session, mapView) {
    super(session, "chart", "Section");
    this.#session = session;
    const current = () => Object.fromEntries(session.view.axes.map(({ name }, k) => [name, session.point[k]]));
    this.#view = new ChartView(current, (wanted) => {
      if (!this.picture.classList.contains("outdated")) session.moveWithinSection(wanted);
    });
    const caption = html("p", { class: "caption" });
    const key = html("div", { class: "key" });
    this.#feed = new Feed(this, (chart) => {
      this.#view.show(chart);
      caption.textContent = chart.caption.replace(/(?<!,) /g, "\u00a0");
      refill(key, keyOf(chart));
    });
    this.#sum = textBox("sum", "Left side of the section's equation", (across) => session.edit({ across }));
    this.#position = slider(0, (level) => session.moveSection(level), { name: "position" });
    this.#flip = flipButton(mapView);
    this.picture.prepend(this.#view.element);
    this.controls.append(
      caption,
      key,
      field("Across", this.#across),
      field("Position", this.#position),
      this.#coordinates,
    );
  }

  update({ state, axes, section, commands }) {
    const names = axes.map(({ name }) => name);
    if (String(names) !== this.#axes) this.#layOut(names);
    const along = axes.find(({ name }) => name === state.across);
    this.#across.firstChild.value = along ? along.name : OBLIQUE;
    this.#sum.hidden = Boolean(along);
    fillIn(this.#sum, state.across);
    // An oblique plane at either end would only touch the box.
    Object.assign(this.#position, stopsOf(along ?? { ...spanOf(section.factors, axes), open: [true, true] }));
    fillIn(this.#position, section.at);
    axes.forEach(({ value }, k) => fillIn(this.#coordinates.children[k].lastChild, value));
    this.#view.mark(Object.fromEntries(axes.map(({ name, value }) => [name, value])));
    this.showCommand(commands.chart);
    this.#feed.want({
      key: commands.chart,
      subject: [state.family, ...names, state.across].join(),
      state,
      jobs: state.where.length || state.contour.length ? [PLAIN, FULL] : [PLAIN],
    });
  }

  #layOut(names) {
    const session = this.#session;
    this.#axes = String(names);
    const options = [...names.map((name) => [name, name]), [OBLIQUE, "oblique"]];
    const choose = (chosen) => session.edit({ across: chosen === OBLIQUE ? names.join("+") : chosen });
    refill(this.#across, choice(options, null, choose, { name: "across" }), this.#sum, this.#flip);
    const coordinate = (name) => textBox(`point-${name}`, name, (text) => session.change({}, { [name]: text }));
    refill(
      this.#coordinates,
      names.map((name) => html("label", {}, html("span", {}, name), coordinate(name))),
    );
  }
}
