import { choice, html, slider } from "../dom.js";
import { shown } from "../numbers.js";
import { CurveView } from "./curve-view.js";
import { fillIn, refill, textBox } from "./inputs.js";
import { LinkageView } from "./linkage-view.js";
import { CommandLine, Pane } from "./pane.js";

const CYCLE = 5000; // ms
const PROCESSES = ["fdm", "sla", "laser", "cnc"].map((name) => [name, name]);
const amount = (value, unit) =>
  shown(unit === "degree" ? Number(value.toFixed(1)) : Number(value.toFixed(9)) && value, unit, 4);

function motionText({ motion, ranges }) {
  if (motion === "crank") return "turns fully";
  const unit = motion === "slider" ? "length" : "degree";
  const spans = ranges.map((ends) => ends.map((end) => amount(end, unit)).join(" to "));
  return `${motion === "slider" ? "slides" : "rocks"} ${spans.join(", or ")}`;
}

function factsOf(linkage, family) {
  const fact = (name, value, attributes) => html("div", attributes, html("dt", {}, name), html("dd", {}, value));
  const sides = linkage.type === "NC" ? [] : ["input", "output"];
  const measures = Object.entries(linkage.measures).filter(([, value]) => value !== null);
  return html(
    "dl",
    {},
    sides.map((side) => fact(side, motionText(linkage[side]), { class: "wide" })),
    measures.map(([name, value]) =>
      fact(name.replace("_transmission_angle", " μ"), amount(value, family.measures[name].unit), {
        title: `${name}: ${family.measures[name].meaning}`,
      }),
    ),
  );
}

export class LinkagePane extends Pane {
  #view = new LinkageView();
  #curve = new CurveView();
  #type = html("p", { class: "type", role: "status" });
  #facts = html("div");
  #reasons = html("div", { class: "stack" });
  #why = html("details", {}, html("summary", {}, "Why this type"), this.#reasons);
  #classify = new CommandLine();
  #links = html("div", { class: "key links" });
  #absence = html("p", { class: "notice" });
  #play = html("button", { name: "play", onclick: () => this.#setPlaying(!this.#playing) });
  #assembly = html("button", { name: "assembly", onclick: () => this.#showCircuit(this.#chosen + 1) });
  #phase = slider(0, (phase) => this.#setPlaying(false, phase), { step: 0.005, max: 0.995, "aria-label": "Pose" });
  #player = html("div", { class: "row" }, this.#play, this.#phase, this.#assembly);
  #size;
  #process;
  #linkage;
  #key;
  #chosen = 0;
  #playing = false;
  #turned = 0.17; // of a cycle
  #step;
  #frame;

  constructor(session) {
    super(session, "parts", "Linkage");
    this.#size = textBox("ground_length", "Size in mm", (text) => session.edit({ ground_length: text }));
    this.#process = choice(PROCESSES, "fdm", (process) => session.edit({ process }), {
      name: "process",
      "aria-label": "Process",
    });
    const title = "Scale the parts so that the ground, or else the longest length, is this long";
    this.actions.append(this.#process, html("label", { class: "row size", title }, "size", this.#size, "mm"));
    this.element.querySelector("h2").after(this.#type);
    this.picture.prepend(this.#view.element, this.#links, this.#absence);
    this.#why.append(this.#classify.element);
    this.controls.append(this.#player, this.#curve.element, this.#facts, this.#why);
    this.#setPlaying(!matchMedia("(prefers-reduced-motion: reduce)").matches);
  }

  update({ state, linkage, family, commands, warnings, handy_size: handy }) {
    this.showCommand(commands.cad);
    fillIn(this.#size, state.ground_length);
    fillIn(this.#process, state.process);
    this.#size.placeholder = handy ?? "auto";
    if (commands.classify === this.#key) return;
    this.#classify.show((this.#key = commands.classify));
    this.#linkage = linkage;
    this.tell(linkage.error, warnings);
    const { type, spoken, colour, boundary, reasons = [] } = linkage;
    const name = type && [html("i", { style: { background: colour } }), html("b", {}, type), spoken];
    refill(this.#type, name, boundary && html("span", { class: "quiet" }, "on a boundary"));
    refill(this.#facts, type && factsOf(linkage, family));
    refill(
      this.#reasons,
      reasons.map((reason) => html("p", {}, reason)),
    );
    this.#absence.textContent = type === "NC" ? `These links cannot connect. ${reasons[0] ?? ""}` : "";
    this.#showCircuit(this.#chosen);
  }

  get #circuits() {
    return this.#linkage?.motion?.circuits ?? [];
  }

  #showCircuit(index) {
    const circuits = this.#circuits;
    this.#chosen = index % (circuits.length || 1);
    this.#player.style.visibility = circuits.length ? "" : "hidden";
    // Where they cross at a change point, a crank's two loops are one way of assembly.
    const kind = circuits.length > this.#linkage.assembly_modes ? "Branch" : "Assembly";
    this.#assembly.textContent = `${kind} ${this.#chosen + 1} of ${circuits.length}`;
    this.#assembly.disabled = circuits.length < 2;
    this.#view.show(this.#linkage.motion ?? {}, circuits[this.#chosen]);
    this.#curve.show(circuits[this.#chosen], this.#linkage);
    const links = new Set(circuits[0]?.bars.map(({ link }) => link));
    const colours = Object.entries(this.#linkage.motion?.colours ?? {});
    const drawn = colours.filter(([link]) => links.size && (links.has(link) || link === "output"));
    refill(
      this.#links,
      drawn.map(([link, color]) => html("span", { class: "row" }, html("i", { style: { color } }), link)),
    );
    this.#step = null;
    this.#pose();
  }

  #pose() {
    const step = Math.floor(this.#turned * (this.#circuits[this.#chosen]?.input.length ?? 0));
    if (step === this.#step) return;
    this.#step = step;
    this.#phase.value = this.#turned;
    this.#view.pose(step);
    this.#curve.pose(step);
  }

  #setPlaying(playing, turned = this.#turned) {
    [this.#playing, this.#turned] = [playing, turned];
    this.#play.textContent = playing ? "Pause" : "Play";
    cancelAnimationFrame(this.#frame);
    this.#pose();
    let before;
    const advance = (now) => {
      this.#turned = (this.#turned + (now - (before ?? now)) / CYCLE) % 1;
      before = now;
      this.#pose();
      this.#frame = requestAnimationFrame(advance);
    };
    if (playing) this.#frame = requestAnimationFrame(advance);
  }
}
