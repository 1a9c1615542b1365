// The 3D map that map.html and the explorer share. Its box is centred on the origin, and its longest side is 1.
import { BoxGeometry, EdgesGeometry, Group, LineBasicMaterial, LineSegments } from "three";
import { Plane, Raycaster, Vector2, Vector3 } from "three";
import { svg } from "../dom.js";
import { clamp, spanOf } from "../numbers.js";
import { labelAxes, labelRoom } from "./axes.js";
import { Body, INK } from "./body.js";
import { sectionOf } from "./caps.js";
import { geometryOf, unpack } from "./meshes.js";
import { dispose, Stage } from "./stage.js";

const FARTHEST = 1.6; // a fully exploded body moves by this many times its distance from the centre
const DEEPEST_CUT = 0.004; // beyond the section, as a share of the box
// A cube as a closed mesh, to find where a plane meets the box.
const CUBE = [
  0, 4, 6, 0, 6, 2, 1, 3, 7, 1, 7, 5, 0, 1, 5, 0, 5, 4, 2, 6, 7, 2, 7, 3, 0, 2, 3, 0, 3, 1, 4, 5, 7, 4, 7, 6,
];

export class MapView {
  /**
   * `section` is null, or {factors, at} for the plane Σ factor × axis = at. `marker` is a point in parameter values.
   * Without `rockers`, the regions that wrap round the others start hidden, if there are others.
   */
  settings = {
    shown: {},
    opacity: 1,
    rockers: true,
    seeThrough: true,
    explode: 0,
    section: null,
    flipped: false,
    ghosts: false,
    marker: null,
    markerColour: null,
  };
  stage = new Stage("The type map in 3D");
  #overlay = svg("svg", { class: "axes", "aria-hidden": "true" });
  #bodies = new Group();
  #guides = new Group();
  #plane = null;
  #cut = null;
  #facing = { factors: null, eye: null };
  #hadSheets = false;
  #latest = null;

  constructor() {
    this.element = this.stage.element;
    this.element.append(this.#overlay);
    this.stage.scene.add(this.#bodies, this.#guides);
    this.stage.onDraw = () => this.#annotate();
  }

  /** Resolves to whether it is on show, which it is not if a later one was loaded meanwhile. */
  async load(scene) {
    this.#latest = scene;
    const sides = scene.axes.map(({ min, max, scale }) => (max - min) * scale);
    const size = sides.map((side) => side / Math.max(...sides));
    const filled = scene.bodies.filter((body) => body.triangles);
    const meshes = await Promise.all(filled.map((body) => unpack(body, size)));
    if (scene !== this.#latest) return false;
    // What was hidden in one family's map might be all that another's has.
    if (scene.family !== this.scene?.family) this.settings.shown = {};
    Object.assign(this, { scene, size });
    this.stage.open();
    dispose(this.#bodies);
    // Level surfaces lie inside the regions, which turn to glass when the first appears.
    const sheets = filled.some((body) => !body.solid);
    if (sheets !== this.#hadSheets) this.settings.opacity = sheets ? 0.35 : 1;
    this.#hadSheets = sheets;
    filled.forEach((body, i) => this.#bodies.add(new Body(body, meshes[i])));
    this.set({});
    return true;
  }

  isShown(name) {
    const { hidden, glass } = this.scene.bodies.find((body) => body.name === name);
    const wraps =
      glass && this.scene.bodies.some((body) => body.solid && body.triangles && !body.glass && !body.hidden);
    return this.settings.shown[name] ?? !(hidden || (wraps && !this.settings.rockers));
  }

  set(changes) {
    Object.assign(this.settings, changes);
    if (!this.scene) return;
    this.#plane = this.#sectionPlane();
    // A section may lie in a boundary, whose mesh strays to both sides of it. Cutting a hair deeper avoids speckle.
    const cut = this.#plane?.clone() ?? null;
    if (cut) cut.constant -= clamp(2 * this.scene.tolerance, this.scene.simplified ? 1e-3 : 1e-4, DEEPEST_CUT);
    if (!cut || !this.#cut?.equals(cut)) this.#cut = cut;
    const explode = this.settings.explode * FARTHEST;
    for (const body of this.#bodies.children) {
      body.restyle({ ...this.settings, explode, visible: this.isShown(body.name), plane: this.#cut });
    }
    this.#drawGuides();
    const reach = Math.max(0, ...this.#bodies.children.map((body) => body.position.length()));
    const [across, tall] = [Math.hypot(this.size[0], this.size[1]) / 2, this.size[2] / 2];
    this.stage.room = {
      width: across + 0.8 * reach,
      height: 0.93 * tall + 0.4 * across + 0.7 * reach,
      margins: labelRoom(this.scene.axes),
    };
    this.stage.invalidate();
  }

  /** The parameter values where a pointer event meets the section inside the box, or null. */
  pointAt(event) {
    if (!this.#plane || this.settings.explode) return null;
    const hit = this.#casterAt(event).ray.intersectPlane(this.#plane, new Vector3());
    const shares = hit?.toArray().map((each, k) => each / this.size[k] + 0.5);
    if (!shares?.every((share) => share >= 0 && share <= 1)) return null;
    return this.scene.axes.map(({ min, max }, k) => min + shares[k] * (max - min));
  }

  /** Marks the face under a pointer event, and returns its {name, equation} and its body's label, or null. */
  pickFace(event) {
    const caster = this.#casterAt(event);
    const hits = this.#bodies.children.map((body) => body.hitBy(caster)).filter(Boolean);
    // A click goes through glass to the solid that is seen behind it.
    const [hit] = hits.sort((one, other) => one.glass - other.glass || one.distance - other.distance);
    for (const body of this.#bodies.children) body.markFace(body === hit?.body ? hit.face : null);
    this.stage.invalidate();
    if (!hit) return null;
    const { label, solid } = this.scene.bodies.find(({ name }) => name === hit.body.name);
    return { label, ...(this.scene.faces[hit.face] ?? { name: solid ? "section" : "level surface" }) };
  }

  #casterAt({ offsetX, offsetY }) {
    const caster = new Raycaster();
    const [width, height] = this.stage.size;
    caster.setFromCamera(new Vector2((2 * offsetX) / width - 1, 1 - (2 * offsetY) / height), this.stage.camera);
    return caster;
  }

  #sectionPlane() {
    const { section, flipped } = this.settings;
    if (!section) return null;
    const { min, max } = spanOf(section.factors, this.scene.axes);
    // Just inside a wall of the box, where there is something to cut.
    const share = clamp((section.at - min) / (max - min), 2e-3, 1 - 2e-3);
    const slope = this.scene.axes.map((axis, k) => (section.factors[k] * (axis.max - axis.min)) / this.size[k]);
    const plane = new Plane(new Vector3(...slope), (0.5 - share) * (max - min)).normalize();
    // A new section is cut on the side that is in view, and stays so while the map is turned.
    const factors = String(section.factors);
    if (factors !== this.#facing.factors) this.#facing = { factors, eye: this.stage.face(plane.normal) };
    return plane.normal.dot(this.#facing.eye) > 0 !== flipped ? plane.negate() : plane;
  }

  #drawGuides() {
    dispose(this.#guides);
    if (this.settings.explode > 1 / 6) return;
    const edges = new EdgesGeometry(new BoxGeometry(...this.size));
    this.#guides.add(new LineSegments(edges, new LineBasicMaterial({ color: 0x9aa3af })));
    if (!this.#plane || this.settings.explode) return;
    const points = [0, 1, 2, 3, 4, 5, 6, 7].flatMap((i) => this.size.map((side, k) => side * (((i >> k) & 1) - 0.5)));
    const { outline } = sectionOf({ points, triangles: CUBE }, this.#plane, false);
    this.#guides.add(new LineSegments(geometryOf(outline), new LineBasicMaterial({ color: INK })));
  }

  #annotate() {
    if (!this.scene) return;
    const { marker, markerColour, explode } = this.settings;
    const marks = labelAxes(this.scene.axes, this.size, (point) => this.stage.project(point));
    const shares = marker && this.scene.axes.map(({ min, max }, k) => (marker[k] - min) / (max - min) - 0.5);
    if (!explode && shares?.every((share) => Math.abs(share) < 0.501)) {
      const [cx, cy] = this.stage.project(shares.map((share, k) => share * this.size[k]));
      marks.push(
        svg("circle", { class: "marker", cx, cy, r: 7 }),
        svg("circle", { cx, cy, r: 4, fill: markerColour ?? "none" }),
      );
    }
    this.#overlay.replaceChildren(...marks);
    // Bodies that have left the box no longer stand at the values on its axes.
    this.#overlay.style.opacity = Math.max(1 - 6 * explode, 0);
  }
}
