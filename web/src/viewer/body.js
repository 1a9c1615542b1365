// One region or level surface, with the face that a section leaves on it.
import { DoubleSide, FrontSide, Group, LineBasicMaterial, LineSegments, Mesh, MeshLambertMaterial } from "three";
import { Color, MeshBasicMaterial, Plane, Vector3 } from "three";
import { sectionOf } from "./caps.js";
import { centroidOf, creasesOf, geometryOf, surfaceOf } from "./meshes.js";

const INK = 0x1c2430;
// Faces stand back a little, so that the lines on them show.
const BEHIND_LINES = { polygonOffset: true, polygonOffsetFactor: 1, polygonOffsetUnits: 1 };

export class Body extends Group {
  #mesh;
  #solid;
  #plane;
  #movedPlane = new Plane();

  constructor({ name, colour, solid }, mesh) {
    super();
    this.name = name;
    this.#mesh = mesh;
    this.#solid = solid;
    this.centroid = new Vector3(...(solid ? centroidOf(mesh) : [0, 0, 0]));
    const side = solid ? FrontSide : DoubleSide;
    const lighter = new Color(colour).lerp(new Color("white"), 0.16);
    this.surface = new Mesh(surfaceOf(mesh), new MeshLambertMaterial({ color: colour, side, ...BEHIND_LINES }));
    this.creases = new LineSegments(creasesOf(mesh), new LineBasicMaterial({ color: INK, transparent: true }));
    this.cap = new Mesh(geometryOf([]), new MeshBasicMaterial({ color: lighter, side: DoubleSide, ...BEHIND_LINES }));
    this.outline = new LineSegments(geometryOf([]), new LineBasicMaterial({ color: solid ? INK : colour }));
    this.add(this.surface, this.creases, this.cap, this.outline);
  }

  /** The plane moves with the body in an exploded view. Without `cutAway`, only the cap marks it. */
  restyle({ visible, opacity, explode, plane, cutAway }) {
    this.visible = visible;
    this.position.copy(this.centroid).multiplyScalar(explode);
    const own = this.#solid ? opacity : 1;
    for (const [{ material }, strength] of [
      [this.surface, own],
      [this.cap, Math.sqrt(own)],
    ]) {
      if (material.transparent !== strength < 1) material.needsUpdate = true;
      Object.assign(material, { opacity: strength, transparent: strength < 1, depthWrite: strength === 1 });
    }
    this.creases.material.opacity = 0.25 + 0.4 * own;
    if (plane) this.#movedPlane.copy(plane).translate(this.position);
    for (const { material } of [this.surface, this.creases]) {
      material.clippingPlanes = plane && cutAway ? [this.#movedPlane] : null;
    }
    if (visible && plane !== this.#plane) this.#cut(plane);
  }

  #cut(plane) {
    this.#plane = plane;
    const section = plane ? sectionOf(this.#mesh, plane, this.#solid) : { cap: [], outline: [] };
    for (const part of ["cap", "outline"]) {
      this[part].geometry.dispose();
      this[part].geometry = geometryOf(section[part]);
    }
  }
}
