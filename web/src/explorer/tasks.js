// Long jobs that the user starts. Each belongs to the state that asked for it, and is named for that.
import { ask } from "./api.js";
import { session } from "./session.js";
import { Store } from "./store.js";

const LINGER = 5000; // ms for which a download with nothing to report stays listed

const OF_A_LINKAGE = ["parts-files", "design-file"];

class Tasks extends Store {
  /** {job, title, command, progress, result, error, warnings}. One that has ended has no `progress`. */
  all = [];
  #waiting = new Set();

  /** `describe` gives the {title, command} of a view. */
  async download(job, describe) {
    const task = await this.#run(job, describe);
    if (!task?.result) return;
    save(
      task.result.name,
      Uint8Array.from(atob(task.result.data), (letter) => letter.charCodeAt(0)),
    );
    task.result = { name: task.result.name };
    if (!task.warnings.length) setTimeout(() => this.remove(task), LINGER);
  }

  /** Whatever the user does meanwhile comes first, and ends the search. */
  async pick() {
    const doings = session.doings;
    const stop = session.listen(() => {
      const task = this.all.find(({ job, progress }) => job === "pick" && progress);
      if (task && session.doings !== doings) this.remove(task);
    });
    const task = await this.#run("pick", ({ commands }) => ({ command: commands.pick }));
    stop();
    if (!task || session.doings !== doings) return this.remove(task);
    if (task.result) session.act({ kind: "picked", text: JSON.stringify(task.result) });
    task.doings = session.doings;
    this.changed();
  }

  remove(task) {
    task?.controller.abort();
    this.all = this.all.filter((each) => each !== task);
    this.changed();
  }

  /** Resolves to the task once it has ended, unless it was held, cancelled, or is under way already. */
  async #run(job, describe) {
    if (this.#waiting.has(job)) return null;
    this.#waiting.add(job);
    const view = await (OF_A_LINKAGE.includes(job) ? session.solved() : session.settled());
    this.#waiting.delete(job);
    if (!view) return null;
    const task = { job, ...describe(view), progress: "Starting", controller: new AbortController() };
    if (this.all.some((each) => each.job === job && each.progress && each.command === task.command)) return null;
    this.all = [...this.all.filter((each) => each.job !== job || each.progress), task];
    const report = (changes) => (Object.assign(task, changes), this.changed());
    report({});
    const answer = await ask(job, view.state, task.controller.signal, (progress) => report({ progress }));
    if (answer) report({ ...answer, progress: null });
    return answer && task;
  }
}

export function save(name, bytes) {
  const href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export const tasks = new Tasks();
