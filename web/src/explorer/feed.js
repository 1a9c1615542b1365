// Keeps one picture up with the state: a quick answer first, then a full one. Only one request is ever open, so an old
// answer cannot arrive after a new one, and each answer is kept with the key of the state that asked for it.
import { useLayoutEffect, useMemo } from "preact/hooks";
import { ask } from "./api.js";
import { Store, useStore } from "./store.js";

const PATIENCE = 600; // ms for which a quick job may finish though overtaken, so that dragging shows something
const PAUSE = 200; // ms of calm before a full job starts

class Feed extends Store {
  /** The last picture: {key, subject, state, result}. */
  shown = null;
  /** What was said of the last state that was answered: {key, subject, error, warnings}. */
  said = null;
  busy = "";
  #wanted = null;
  #next = null;
  #open = null;

  want(wanted) {
    const open = this.#open;
    if (open && (!wanted || wanted.subject !== this.#wanted?.subject || !open.quick)) open.controller.abort();
    else if (open)
      setTimeout(() => open.controller.abort(), open.started + (wanted.patience ?? PATIENCE) - performance.now());
    this.#wanted = this.#next = wanted;
    if (!open) this.#work();
  }

  async #work() {
    while (this.#next) {
      const wanted = this.#next;
      this.#next = null;
      for (const index of wanted.jobs.keys()) {
        if (!(await this.#fetch(wanted, index)) || this.#wanted !== wanted) break;
      }
    }
    this.#open = null;
    this.#say("");
  }

  /** Resolves to whether to go on to the next job. */
  async #fetch({ key, subject, state, jobs, slow }, index) {
    const [[job, saying], quick, last] = [jobs[index], index === 0 && !slow, index === jobs.length - 1];
    const controller = new AbortController();
    this.#open = { controller, quick, started: performance.now() };
    this.#say(saying);
    if (!quick) await new Promise((resolve) => setTimeout(resolve, PAUSE));
    const answer = await ask(job, state, controller.signal, (step) => this.#say(`${saying}: ${step}`));
    if (!answer) return false;
    // A coarse map can fail where a finer one does not.
    if (answer.error && !last) return true;
    if (!answer.error) this.shown = { key, subject, state, result: answer.result };
    this.said = { key, subject, error: answer.error, warnings: last ? answer.warnings : [] };
    return true;
  }

  #say(busy) {
    this.busy = busy;
    this.changed();
  }
}

/**
 * `jobs` are [job, what to say meanwhile]. Nothing is asked while `key` and `subject` stay the same, or if `key` is empty.
 * If even the first job is `slow`, it too waits for calm. One that is not may need more than the usual `patience`.
 * A picture of an earlier key is `stale`, and one of another `subject`, such as another family, does not `fit`.
 */
export function useFeed({ key, subject, state, jobs, slow, patience }) {
  const feed = useStore(useMemo(() => new Feed(), []));
  useLayoutEffect(() => feed.want(key ? { key, subject, state, jobs, slow, patience } : null), [key, subject]);
  useLayoutEffect(() => () => feed.want(null), []);
  const isCurrent = (answer) => answer?.key === key && answer.subject === subject;
  const said = isCurrent(feed.said) ? feed.said : {};
  return {
    ...feed.shown,
    fits: feed.shown?.subject === subject,
    stale: !isCurrent(feed.shown) || Boolean(said.error),
    busy: feed.busy || (key && !isCurrent(feed.said) ? jobs[0][1] : ""),
    error: said.error,
    warnings: said.warnings,
  };
}
