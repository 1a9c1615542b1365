// The browser's history is the list of states, so that Back and Forward undo and redo.
const DELAY = 200; // ms: browsers refuse to rewrite the address as often as a drag would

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

  amend(address) {
    this.#address = address;
    this.#timer ??= setTimeout(() => this.flush(), DELAY);
  }

  flush() {
    if (this.#timer) history.replaceState({ index: this.#index }, "", `?${this.#address}`);
    this.#cancel();
  }

  #cancel() {
    clearTimeout(this.#timer);
    this.#timer = null;
  }
}
