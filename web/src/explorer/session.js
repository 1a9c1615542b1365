// The one state of the page. All that is shown, linked or downloaded is a function of `view` and `drafts`.
//
// Whatever the user does is an edit. Edits wait in one queue, and the server makes each in turn to the state that the
// one before it left, so a slow answer can delay an edit but never lose or reorder it.
import { ask } from "./api.js";
import { History } from "./history.js";
import { Store } from "./store.js";

const REPLACING = ["address", "family", "design", "task", "path", "scale"];

class Session extends Store {
  /** The server's answer for the last state that it accepted, with the kind of edit that was its `cause`. */
  view = null;
  /** What a control holds until the server accepts it: field -> {label, value, edit, status, error}. */
  drafts = new Map();
  /** What is to be said of the last edit: {error, warnings}. */
  notice = null;
  /** How many things the user has done, and how many actions were held for a refused draft. */
  doings = 0;
  holds = 0;
  /** How many times another linkage has been opened. */
  openings = 0;
  /** The key of the last poses or path for which the search failed. */
  unsolvable = null;
  history = new History(() => this.#travel());
  /** Changes whenever `pending` may have. The later moves of a drag change nothing else until they are answered. */
  activity = new Store();
  #lastGesture = null;
  #queue = [];
  #open = null;

  changed() {
    super.changed();
    this.activity.changed();
  }

  start() {
    this.#push({ edit: { kind: "address", text: location.search }, amends: true });
  }

  get refused() {
    return [...this.drafts].filter(([, { status }]) => status === "refused");
  }

  /** Whether `view` is behind what the user has done. */
  get pending() {
    return this.#items.some(({ edit }) => edit);
  }

  /** Whether the controls are about to mean something else, as when another family is on its way. */
  get locked() {
    return this.#items.some(({ edit, locks }) => locks || REPLACING.includes(edit?.kind));
  }

  /** A keystroke, which is sent on Enter, on leaving the box, or before anything else is done. */
  type(field, draft) {
    this.doings++;
    this.drafts.set(field, { ...draft, status: "typing" });
    this.changed();
  }

  /** A choice, or the move of a slider. The moves of one `gesture` are one step of the history. */
  choose(field, draft, gesture) {
    this.drafts.delete(field);
    this.commit();
    this.doings++;
    this.#send(field, { ...draft }, { gesture });
  }

  /** Sends what is being typed, and tries a refused `field` again. */
  commit(field) {
    for (const [each, draft] of this.drafts) {
      if (draft.status === "typing" || (each === field && draft.status === "refused")) this.#send(each, draft);
    }
  }

  discard(field) {
    if (this.drafts.get(field)?.status !== "sent") this.drafts.delete(field);
    this.changed();
  }

  /** A click or a drag. It waits for what was typed, and is held if any of that is refused. */
  act(edit, options = {}) {
    this.commit();
    this.doings++;
    this.#push({ edit, holdable: !REPLACING.includes(edit.kind), ...options });
  }

  /** What follows from the user's last step, such as the best design for it. It is no step of its own. */
  follow(edit) {
    this.#push({ edit, amends: true, quiet: true });
  }

  /** As `settled`, but once a linkage has been found for the poses or the path, if there are any. */
  async solved() {
    const asked = await this.settled();
    if (!asked?.state.task || asked.guidance.solved) return asked;
    const { key } = asked.guidance;
    while (key && this.view.guidance.key === key && this.unsolvable !== key) {
      if (this.view.guidance.solved) return this.view;
      await new Promise((resolve) => {
        const stop = this.listen(() => (stop(), resolve()));
      });
    }
    this.tell({ error: "Nothing was made, as no linkage was found for those targets." });
    return null;
  }

  giveUp(key) {
    this.unsolvable = key;
    this.changed();
  }

  /** Resolves to the view of all that is on screen at this moment, or to null if some of that is refused. */
  settled() {
    this.commit();
    return new Promise((resolve) => this.#push({ resolve, holdable: true }));
  }

  tell(notice) {
    this.notice = notice;
    this.changed();
  }

  get #items() {
    return this.#open ? [this.#open, ...this.#queue] : this.#queue;
  }

  #send(field, draft, options) {
    this.drafts.set(field, Object.assign(draft, { status: "sent" }));
    this.#push({ edit: draft.edit, field, draft, locks: draft.locks, ...options });
  }

  #push(item) {
    // Only the latest place of a drag matters.
    if (item.gesture && !item.adds && this.#queue.at(-1)?.gesture === item.gesture) this.#queue.pop();
    this.#queue.push(item);
    if (!this.#open) this.#work();
    const goesOn = item.gesture && item.gesture === this.#lastGesture && !item.draft;
    if (!item.quiet) this.#lastGesture = item.gesture;
    (goesOn ? this.activity : this).changed();
  }

  #travel() {
    this.#open?.controller.abort();
    this.#drop(() => true);
    this.doings++;
    this.#push({ edit: { kind: "address", text: location.search }, amends: true, travels: true });
  }

  #drop(isUnwanted) {
    for (const item of this.#queue.filter(isUnwanted)) item.resolve?.(null);
    this.#queue = this.#queue.filter((item) => !isUnwanted(item));
    for (const [field, draft] of this.drafts) {
      if (!this.#queue.some((item) => item.draft === draft)) this.drafts.delete(field);
    }
  }

  async #work() {
    while (this.#queue.length) {
      const item = this.#queue.shift();
      if (item.holdable && this.refused.length) {
        this.holds++;
        item.resolve?.(null);
      } else if (item.resolve) item.resolve(this.view);
      else {
        this.#open = Object.assign(item, { controller: new AbortController() });
        const answer = await ask(item.job ?? "view", { ...this.#base(item), edit: item.edit }, item.controller.signal);
        if (answer?.error) this.#refuse(item, answer.error);
        else if (answer) this.#accept(item, answer);
        this.#open = null;
      }
      this.changed();
    }
  }

  /** Each place of a joint is measured from the state in which it was taken hold of. */
  #base({ gesture }) {
    return gesture?.fromStart ? (gesture.start ??= this.view.state) : this.view?.state;
  }

  #refuse({ field, draft }, error) {
    if (!draft) this.notice = { error };
    else if (this.drafts.get(field) === draft) Object.assign(draft, { status: "refused", error });
  }

  #accept(item, { result, warnings }) {
    const { edit, field, draft, gesture } = item;
    this.view = { ...result, cause: edit.kind };
    if (warnings.length || !item.quiet) this.notice = warnings.length ? { warnings } : null;
    if (this.drafts.get(field) === draft) this.drafts.delete(field);
    if (item.amends || gesture?.recorded) this.history.amend(result.address);
    else if (this.history.add(result.address) && gesture) gesture.recorded = true;
    if (REPLACING.includes(edit.kind)) {
      this.history.flush();
      this.openings += !item.travels;
      this.#drop((each) => each.edit && !REPLACING.includes(each.edit.kind));
    } else if (draft && !gesture && !item.retries) {
      // What was refused may fit now, as the start of a range does once its end has been typed.
      const waiting = this.#queue.splice(0);
      for (const [each, refused] of this.refused) this.#send(each, refused, { retries: true });
      this.#queue.push(...waiting);
    }
  }
}

export const session = new Session();

/** An edit's values are all text. */
export const wordsOf = (values) =>
  Object.entries(values)
    .map(([name, value]) => `${name}=${value}`)
    .join(" ");

/** Whether the state's linkage is left over from other poses or another path than the state's. */
export const isUnsolved = ({ state, guidance }) => Boolean(state.task) && !guidance.solved;
