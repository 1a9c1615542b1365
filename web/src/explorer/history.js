// The browser's history is the list of states, so that Back and Forward undo and redo.
import { isPressed } from "./pointer.js";

const DELAY = 200; // ms: browsers refuse to rewrite the address as often as a held key would

export class History {
  #index = history.state?.index ?? 0;
  #last = this.#index;
  #address = null;
  #timer = null;

  constructor(onTravel) {
    addEventListener("popstate", ({ state }) => {
      this.#cancel();
      this.#index = state?.index ?? 0;
      this.#last = Math.max(this.#last, this.#index);
      onTravel();
    });
    addEventListener("pointerup", () => this.flush());
  }

  get canUndo() {
    return this.#index > 0;
  }

  get canRedo() {
    return this.#index < this.#last;
  }

  /** Returns whether that was a change. */
  add(address) {
    if (address === this.#address) return false;
    this.flush();
    this.#address = address;
    this.#last = ++this.#index;
    history.pushState({ index: this.#index }, "", `?${address}`);
    return true;
  }

  /** It waits for the end of a drag, as the browser paints its own bars again for each address. */
  amend(address) {
    this.#address = address;
    this.#timer ??= setInterval(() => isPressed() || this.flush(), DELAY);
  }

  flush() {
    if (this.#timer) history.replaceState({ index: this.#index }, "", `?${this.#address}`);
    this.#cancel();
  }

  #cancel() {
    clearInterval(this.#timer);
    this.#timer = null;
  }
}
