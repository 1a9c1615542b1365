// Which linkages the map holds: the family, its three axes and its fixed values.
import { choice, html, slider } from "../dom.js";
import { tidy } from "../numbers.js";
import { fillIn, refill, textBox } from "./inputs.js";
import { stopsOf } from "./session.js";

const rangeOf = ({ min, max }) => `${min}:${max}`;

export const group = (title, ...content) => html("section", { class: "stack" }, html("h2", {}, title), content);

export class SpaceForm {
  element = html("div", { class: "groups" });
  #session;
  #layout;
  #fillers = [];

  constructor(session) {
    this.#session = session;
  }

  update(view) {
    const layout = [view.state.family, ...view.axes.map(({ name }) => name)].join();
    if (layout !== this.#layout) this.#layOut(view);
    this.#layout = layout;
    for (const fill of this.#fillers) fill(view);
  }

  #layOut(view) {
    const session = this.#session;
    const families = Object.keys(view.families).map((name) => [name, name]);
    const family = choice(families, view.state.family, (name) => session.chooseFamily(name), {
      name: "family",
      "aria-label": "Family",
    });
    const partitions = view.partitions.map((name) => [name, `by ${name}`]);
    const regions = choice(partitions, null, (name) => session.edit({ regions: name }), {
      name: "regions",
      "aria-label": "Regions",
    });
    this.#fillers = [({ state }) => fillIn(regions, state.regions)];
    refill(
      this.element,
      group(
        "Family",
        html("div", { class: "pair" }, family, regions),
        html("p", { class: "quiet" }, view.family.title),
      ),
      group(
        "Axes",
        view.axes.map((_, index) => this.#axisRow(view, index)),
      ),
      view.fixed.length > 0 &&
        group(
          "Fixed",
          view.fixed.map((_, index) => this.#fixedRow(view, index)),
        ),
    );
  }

  #axisRow(view, index) {
    const session = this.#session;
    const { name } = view.axes[index];
    const options = [name, ...view.fixed.map((each) => each.name)].map((each) => [each, each]);
    const parameter = choice(options, name, (other) => this.#swap(index, other), {
      name: `axis-${index}`,
      "aria-label": `Axis ${index + 1}`,
      title: view.family.parameters[name].meaning,
      disabled: options.length < 2,
    });
    const ends = ["min", "max"].map((end) =>
      textBox(`${name}-${end}`, `${name} ${end === "min" ? "from" : "to"}`, () => {
        const [min, max] = ends.map((box) => box.value);
        const inside = session.point[index] > Number(min) && session.point[index] < Number(max);
        session.change({ [name]: rangeOf({ min, max }) }, inside ? {} : { [name]: null });
      }),
    );
    this.#fillers.push(({ axes }) => {
      fillIn(parameter, name);
      fillIn(ends[0], axes[index].min);
      fillIn(ends[1], axes[index].max);
    });
    return html("div", { class: "axis" }, parameter, ends[0], "to", ends[1]);
  }

  #fixedRow(view, index) {
    const { name, unit } = view.fixed[index];
    const scales = name === "ground" && unit === "length";
    const box = textBox(name, name, (text) => (scales ? this.#rescale(text) : this.#session.change({ [name]: text })));
    const track = slider(0, (value) => this.#session.change({ ...(scales && this.#everything()), [name]: value }), {
      name: `${name}-slider`,
      "aria-label": `${name} slider`,
    });
    this.#fillers.push(({ fixed }) => {
      if (track !== document.activeElement) Object.assign(track, stopsOf(fixed[index]));
      fillIn(track, fixed[index].value);
      fillIn(box, fixed[index].value);
    });
    return html(
      "div",
      { class: "fixed", title: view.family.parameters[name].meaning },
      html("span", {}, name),
      track,
      box,
    );
  }

  /** Every setting spelt out, so that none follows the ground. */
  #everything() {
    const { axes, fixed } = this.#session.view;
    return Object.fromEntries([
      ...axes.map((axis) => [axis.name, rangeOf(axis)]),
      ...fixed.map((each) => [each.name, each.value]),
    ]);
  }

  /** A typed ground scales the ranges that are left to their defaults, as in a command, and the point with them. */
  #rescale(text) {
    const { view, settings } = this.#session;
    const ratio = (Number(text) || 1) / (view.fixed.find(({ name }) => name === "ground").value || 1);
    const following = view.axes.filter(({ name, unit }) => unit === "length" && !(name in settings));
    this.#session.change(
      { ground: text },
      Object.fromEntries(following.map(({ name, value }) => [name, tidy(value * ratio)])),
    );
  }

  /** The linkage stays the same: the old axis is fixed at its value, and the new one ranges round its own. */
  #swap(index, name) {
    const { axes, fixed, state } = this.#session.view;
    const [leaving, coming] = [axes[index], fixed.find((each) => each.name === name)];
    const stays = axes.some((axis) => axis !== leaving && axis.name === state.across);
    this.#session.change(
      { ...this.#everything(), [leaving.name]: leaving.value, [name]: rangeOf(coming) },
      { [leaving.name]: null, [name]: coming.value },
      { across: stays ? state.across : name },
    );
  }
}
