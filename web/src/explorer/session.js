// The state of the page: the words of a command line, checked by the server and kept in the address.
import { clamp, fineStep, snap, tidy } from "../numbers.js";
import { ask } from "./api.js";

const LISTS = ["where", "contour", "surface"];
const DEFAULTS = { regions: "types", process: "fdm" };
const ADDRESS_DELAY = 200; // ms: browsers refuse to rewrite the address as often as a drag would

const readWords = (text = "") => Object.fromEntries(text.match(/\S+/g)?.map((word) => word.split("=")) ?? []);

const writeWords = (values) =>
  Object.entries(values)
    .filter(([, value]) => value != null)
    .map(([name, value]) => `${name}=${String(value).replace(/\s/g, "")}`)
    .join(" ");

function readAddress() {
  const query = new URLSearchParams(location.search);
  return Object.fromEntries(
    [...query].map(([name, value]) => [name, LISTS.includes(name) ? query.getAll(name) : value]),
  );
}

function writeAddress(state) {
  const pairs = Object.entries(state).flatMap(([name, given]) => [given].flat().map((value) => [name, value]));
  const query = new URLSearchParams(pairs.filter(([name, value]) => value && value !== DEFAULTS[name]));
  history.replaceState(null, "", `?${String(query).replace(/%3D|%3A|%2C/g, decodeURIComponent)}`);
}

/** The values that a slider over an axis may take: round ones, and not an end such as a length of 0. */
export function stopsOf({ min, max, open = [] }) {
  const step = fineStep(max - min);
  const [low, high] = [Math.ceil(min / step - 1e-6), Math.floor(max / step + 1e-6)].map((n) => tidy(n * step));
  return {
    step,
    min: open[0] && low === min ? tidy(low + step) : low,
    max: open[1] && high === max ? tidy(high - step) : high,
  };
}

export class Session {
  /** The server's answer for the last state that it accepted. */
  view = null;
  onView = () => {};
  onError = () => {};
  #draft = readAddress();
  #unsent = false;
  #sending = false;
  #addressTimer;

  async start() {
    const error = await this.edit({});
    if (this.view) return;
    this.#draft = {};
    await this.edit({});
    if (this.view) this.onError(`The address could not be read, so this is the default map. ${error}`);
  }

  get point() {
    return Object.values(readWords(this.#draft.point)).map(Number);
  }

  get settings() {
    return readWords(this.#draft.settings);
  }

  /** Changes made while an answer is awaited are sent together after it. A refused change is undone. */
  async edit(changes) {
    Object.assign(this.#draft, changes);
    this.#unsent = true;
    if (this.#sending) return;
    this.#sending = true;
    let answer;
    while (this.#unsent) {
      this.#unsent = false;
      answer = await ask("view", this.#draft);
      this.onError(answer.error);
      if (!answer.error) this.view = { ...answer.result, warnings: answer.warnings };
      if (this.view && !this.#unsent) this.#draft = { ...this.view.state };
      if (answer.error) continue;
      clearTimeout(this.#addressTimer);
      this.#addressTimer = setTimeout(() => writeAddress(this.view.state), ADDRESS_DELAY);
      this.onView(this.view);
    }
    this.#sending = false;
    return answer.error;
  }

  chooseFamily(family) {
    this.#draft = { family, process: this.#draft.process };
    this.edit({});
  }

  /** A value of null leaves that parameter, or that coordinate of the point, to its default. */
  change(settings, point = {}, others = {}) {
    this.edit({
      settings: writeWords({ ...this.settings, ...settings }),
      point: writeWords({ ...readWords(this.#draft.point), ...point }),
      ...others,
    });
  }

  /** To the round values nearest a point, given by name, that keep the section where it is. */
  moveWithinSection(wanted) {
    const { axes, section } = this.view;
    const now = this.point;
    if (now.length !== 3) return;
    const point = axes.map((axis, k) => {
      const { min, max, step } = stopsOf(axis);
      return axis.name in wanted ? clamp(snap(wanted[axis.name], step), min, max) : now[k];
    });
    const level = now.reduce((sum, value, k) => sum + section.factors[k] * value, 0);
    this.#moveToLevel(point, level, (axis) => !(axis.name in wanted));
  }

  moveSection(level) {
    if (this.point.length === 3) this.#moveToLevel(this.point, level, () => true);
  }

  /** Moves the preferred axes, and the others only if the point would otherwise leave the box. */
  #moveToLevel(point, level, isPreferred) {
    const { axes, section } = this.view;
    const order = [2, 1, 0]
      .filter((k) => section.factors[k])
      .sort((a, b) => isPreferred(axes[b]) - isPreferred(axes[a]));
    for (const k of order) {
      const others = point.reduce((sum, value, i) => sum + (i === k ? 0 : section.factors[i] * value), 0);
      const needed = (level - others) / section.factors[k];
      const step = fineStep(axes[k].max - axes[k].min);
      const [low, high] = [axes[k].min + step * axes[k].open[0], axes[k].max - step * axes[k].open[1]];
      const exact = Math.abs(needed) < 1e-9 * step ? 0 : tidy(needed);
      point[k] = exact === point[k] ? exact : tidy(clamp(exact, low, high));
      if (point[k] === exact) break;
    }
    this.change({}, Object.fromEntries(axes.map(({ name }, k) => [name, point[k]])));
  }
}
