// What the designer wants: requirements, contours and level surfaces, and the design that meets them best.
import { choice, html } from "../dom.js";
import { shown } from "../numbers.js";
import { fillIn, refill, textBox } from "./inputs.js";
import { CommandLine, Task } from "./pane.js";
import { group } from "./space-form.js";

/** The entries of one repeatable option, each in a box of its own, and an empty box for the next. */
class EntryList {
  element = html("div", { class: "stack tight" });
  #key;

  constructor(session, option, label, example) {
    Object.assign(this, { session, option, label, example });
  }

  update({ state, family }) {
    const { option, label } = this;
    const entries = state[option];
    const key = JSON.stringify([state.family, entries]);
    if (key === this.#key) return;
    this.#key = key;
    const suggestions = Object.values(family.measures).map((each) => html("option", { value: each.example[this.example] }));
    const put = (index, text) => this.session.edit({ [option]: Object.assign([...entries], { [index]: text }) });
    const rows = [...entries, ""].map((value, index) => {
      const attributes = { value, list: `${option}-examples`, placeholder: `Add a ${label}…` };
      const remove = {
        class: "remove",
        name: `${option}-${index}`,
        "aria-label": `Remove ${value}`,
        onclick: () => put(index, ""),
      };
      const box = textBox(`${option}-${index}`, `${label} ${index + 1}`, (text) => put(index, text), attributes);
      return html("div", { class: "row" }, box, value && html("button", remove, "×"));
    });
    refill(this.element, rows, html("datalist", { id: `${option}-examples` }, suggestions));
  }
}

export class DesignForm {
  #session;
  #lists;
  #pick;
  #types = html("div", { class: "row" });
  #command = new CommandLine();
  #family;
  #asked;
  #picked;

  constructor(session) {
    this.#session = session;
    this.#lists = [
      new EntryList(session, "where", "requirement", "where"),
      new EntryList(session, "contour", "contour", "levels"),
      new EntryList(session, "surface", "level surface", "levels"),
    ];
    this.#pick = new Task(session, "pick", "Most robust design", (design) => this.#adopt(design));
    const [where, contour, surface] = this.#lists.map((list) => list.element);
    this.element = html(
      "div",
      { class: "groups" },
      group("Requirements", where, this.#types, this.#pick.report),
      group("Contours and surfaces", html("div", { class: "stack tight" }, contour, surface)),
    );
  }

  update(view) {
    const { state, family, commands } = view;
    for (const list of this.#lists) list.update(view);
    if (state.family !== this.#family) {
      const types = Object.keys(family.types).filter((name) => name !== "NC");
      const options = [["", "any type"], ...types.map((name) => [name, name])];
      const choose = (type) => this.#session.edit({ type });
      refill(
        this.#types,
        choice(options, "", choose, { name: "type", "aria-label": "Type to find" }),
        this.#pick.button,
      );
    }
    fillIn(this.#types.firstChild, state.type);
    // A search for other requirements must not move the point, and its margin is true of one point alone.
    if (commands.pick !== this.#asked) this.#pick.cancel();
    const atPicked = this.#picked && view.axes.every(({ name, value }) => this.#picked[name] === value);
    if (commands.pick !== this.#asked || (this.#picked && !atPicked)) {
      this.#pick.forget();
      this.#picked = null;
    }
    [this.#family, this.#asked] = [state.family, commands.pick];
    this.#command.show(commands.pick);
  }

  #adopt({ parameters, margin, margin_on: varied }) {
    const { axes, family } = this.#session.view;
    this.#picked = parameters;
    this.#session.change({}, Object.fromEntries(axes.map(({ name }) => [name, parameters[name]])));
    const amount = html("b", {}, `±${shown(margin, family.parameters[varied[0]].unit)}`);
    this.#pick.report.append(
      html("p", {}, "Margin ", amount, ` on ${varied.join(", ")}, all at once.`),
      this.#command.element,
    );
  }
}
