// The frame of each of the three views: a title, its progress and messages, its command and its download.
import { html } from "../dom.js";
import { ask } from "./api.js";

const messages = (error, warnings = []) =>
  [
    error && html("p", { class: "error" }, error),
    ...warnings.map((text) => html("p", { class: "warning" }, text)),
  ].filter(Boolean);

export class CommandLine {
  #code = html("code");

  constructor() {
    const copy = html("button", { class: "small", title: "Copy this command" }, "Copy");
    copy.addEventListener("click", async () => {
      getSelection().selectAllChildren(this.#code);
      copy.textContent = await navigator.clipboard.writeText(this.#code.textContent).then(
        () => "Copied",
        () => "Selected",
      );
      setTimeout(() => (copy.textContent = "Copy"), 1500);
    });
    this.element = html("div", { class: "command" }, this.#code, copy);
  }

  show(command) {
    // In boxes, so that lines break between words and not at the hyphens of an option.
    const words = command.split(" ").flatMap((word) => [" ", html("span", {}, word)]);
    if (this.#code.textContent !== command) this.#code.replaceChildren(...words.slice(1));
  }
}

/** A button for a long job, which turns into its Cancel button meanwhile. */
export class Task {
  #running = null;

  constructor(session, job, label, onResult) {
    this.button = html(
      "button",
      { class: "action", name: job, onclick: () => (this.#running ? this.cancel() : run()) },
      label,
    );
    this.report = html("div", { class: "report", role: "status" });
    const progress = (step) => this.report.replaceChildren(html("p", { class: "busy" }, step));
    const run = async () => {
      this.#running = new AbortController();
      this.button.textContent = "Cancel";
      progress("Starting");
      const answer = await ask(job, session.view.state, this.#running.signal, progress);
      this.#running = null;
      this.button.textContent = label;
      this.report.replaceChildren(...messages(answer?.error, answer?.warnings));
      if (answer?.result) onResult(answer.result);
    };
  }

  cancel() {
    this.#running?.abort();
  }

  /** Removes what was said of an earlier state. */
  forget() {
    if (!this.#running) this.report.replaceChildren();
  }
}

function save({ name, data }) {
  const text = atob(data);
  const bytes = new Uint8Array(text.length).map((_, i) => text.charCodeAt(i));
  const href = URL.createObjectURL(new Blob([bytes], { type: "application/zip" }));
  html("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export class Pane {
  picture = html("div", { class: "picture" });
  controls = html("div", { class: "controls stack" });
  #status = html("span", { class: "busy" });
  #notes = html("div", { class: "notes", role: "status" });
  #command = new CommandLine();
  #download;
  #shownCommand;

  /** `id` also names the job of its download. */
  constructor(session, id, title) {
    this.#download = new Task(session, `${id}-files`, `Download ${id}`, save);
    this.actions = html("div", { class: "row" }, this.#download.button);
    this.element = html(
      "section",
      { class: "pane", id, "aria-label": title },
      html("header", {}, html("h2", {}, title), this.#status),
      this.picture,
      this.#notes,
      this.controls,
      html("footer", { class: "stack" }, this.#download.report, this.actions, this.#command.element),
    );
  }

  showCommand(command) {
    if (command !== this.#shownCommand) this.#download.forget();
    this.#command.show((this.#shownCommand = command));
  }

  setBusy(text) {
    this.#status.textContent = text;
    this.element.setAttribute("aria-busy", Boolean(text));
  }

  setOutdated(outdated) {
    this.picture.classList.toggle("outdated", outdated);
  }

  tell(error, warnings) {
    this.#notes.replaceChildren(...messages(error, warnings));
  }
}
