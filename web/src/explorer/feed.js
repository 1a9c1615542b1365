// Keeps one view up with the state: a quick answer first, then a full one. Only one request is ever open, so an old
// answer cannot arrive after a new one.
import { ask } from "./api.js";

const PATIENCE = 600; // ms for which a quick job may finish though overtaken, so that dragging shows something
const PAUSE = 150; // ms of calm before a full job starts

export class Feed {
  #pane;
  #show;
  #key;
  #subject;
  #next = null;
  #open = null;

  constructor(pane, show) {
    this.#pane = pane;
    this.#show = show;
  }

  /**
   * `jobs` are [job, what to say meanwhile]. Nothing is asked while `key` stays the same.
   * Answers about an earlier `subject`, such as another family, are never shown.
   */
  want({ key, subject, state, jobs }) {
    if (key === this.#key) return;
    if (subject !== this.#subject) this.#pane.setOutdated(true);
    const open = this.#open;
    if (open && (subject !== this.#subject || !open.quick)) open.controller.abort();
    else if (open) setTimeout(() => open.controller.abort(), open.started + PATIENCE - performance.now());
    [this.#key, this.#subject, this.#next] = [key, subject, { state, jobs }];
    if (!open) this.#work();
  }

  async #work() {
    while (this.#next) {
      const { state, jobs } = this.#next;
      this.#next = null;
      for (const [index, [job, saying]] of jobs.entries()) {
        const last = index === jobs.length - 1;
        if (!(await this.#fetch(job, saying, state, index === 0, last)) || this.#next) break;
      }
    }
    this.#open = null;
    this.#pane.setBusy("");
  }

  /** Resolves to whether to go on to the next job. */
  async #fetch(job, saying, state, quick, last) {
    const controller = new AbortController();
    const subject = this.#subject;
    this.#open = { controller, quick, started: performance.now() };
    this.#pane.setBusy(saying);
    if (!quick) await new Promise((resolve) => setTimeout(resolve, PAUSE));
    const answer = await ask(job, state, controller.signal, (step) => this.#pane.setBusy(`${saying}: ${step}`));
    if (!answer) return false;
    // A coarse map can fail where a finer one does not.
    if (answer.error && !last) return true;
    if (!answer.error) await this.#show(answer.result);
    if (subject === this.#subject) this.#pane.setOutdated(Boolean(answer.error));
    this.#pane.tell(answer.error, last ? answer.warnings : []);
    return true;
  }
}
