// The browser's history is the list of states, so that Back and Forward undo and redo.
import { isPressed } from "./pointer.js";

const DELAY = 200; // ms: browsers refuse to rewrite the address as often as a held key would

/** Each entry holds its own `index` and whether it is `followed` by another, and so both outlast a reload. */
export class History {
  #address = null;
  #timer = null;

  constructor(onTravel) {
    addEventListener("popstate", () => {
      this.#cancel();
      onTravel();
    });
    addEventListener("pointerup", () => this.flush());
  }

  get canUndo() {
    return history.state?.index > 0;
  }

  get canRedo() {
    return Boolean(history.state?.followed);
  }

  /** Returns whether that was a change. */
  add(address) {
    if (address === this.#address) return false;
    const index = history.state?.index ?? 0;
    history.replaceState({ index, followed: true }, "", this.#timer ? `?${this.#address}` : null);
    this.#cancel();
    this.#address = address;
    history.pushState({ index: index + 1 }, "", `?${address}`);
    return true;
  }

  /** It waits for the end of a drag, as the browser paints its own bars again for each address. */
  amend(address) {
    this.#address = address;
    this.#timer ??= setInterval(() => isPressed() || this.flush(), DELAY);
  }

  flush() {
    if (this.#timer) history.replaceState(history.state, "", `?${this.#address}`);
    this.#cancel();
  }

  #cancel() {
    clearInterval(this.#timer);
    this.#timer = null;
  }
}
