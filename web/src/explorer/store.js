import { useLayoutEffect, useReducer } from "preact/hooks";

/** Something that the page is drawn from. */
export class Store {
  #listeners = new Set();

  listen(listener) {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  changed() {
    for (const listener of this.#listeners) listener();
  }
}

/** Draws a component again whenever the store changes. */
export function useStore(store) {
  const [, redraw] = useReducer((count) => count + 1, 0);
  useLayoutEffect(() => store.listen(redraw), [store]);
  return store;
}
