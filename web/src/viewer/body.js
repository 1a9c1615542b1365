// One region or level surface, with the face that a section leaves on it.
import { DoubleSide, FrontSide, Group, LineBasicMaterial, LineSegments, Mesh, MeshLambertMaterial } from "three";
import { Color, MeshBasicMaterial, Plane, Vector3 } from "three";
import { sectionOf } from "./caps.js";
import { centroidOf, creasesOf, geometryOf, surfaceOf } from "./meshes.js";

export const INK = 0x1c2430;
const GLASS = 0.11;
// Faces stand back a little, so that the lines on them show.
const BEHIND_LINES = { polygonOffset: true, polygonOffsetFactor: 1, polygonOffsetUnits: 1 };

export class Body extends Group {
  #mesh;
  #solid;
  #glass;
  #plane;
  #movedPlane = new Plane();
  #otherSide = new Plane();

  constructor({ name, colour, solid, glass }, mesh) {
    super();
    this.name = name;
    this.#mesh = mesh;
    this.#solid = solid;
    this.#glass = glass;
    this.centroid = new Vector3(...(solid ? centroidOf(mesh) : [0, 0, 0]));
    const side = solid ? FrontSide : DoubleSide;
    const lighter = new Color(colour).lerp(new Color("white"), 0.07);
    this.surface = new Mesh(surfaceOf(mesh), new MeshLambertMaterial({ color: colour, side, ...BEHIND_LINES }));
    this.creases = new LineSegments(creasesOf(mesh), new LineBasicMaterial({ color: INK, transparent: true }));
    this.cap = new Mesh(geometryOf([]), new MeshBasicMaterial({ color: lighter, side: DoubleSide, ...BEHIND_LINES }));
    this.outline = new LineSegments(geometryOf([]), new LineBasicMaterial({ color: solid ? INK : colour }));
    const faint = { transparent: true, depthWrite: false, clippingPlanes: [this.#otherSide] };
    this.ghost = new Group().add(
      new Mesh(
        this.surface.geometry,
        new MeshLambertMaterial({ color: colour, side, opacity: glass ? 0 : 0.13, ...faint }),
      ),
      new LineSegments(
        this.creases.geometry,
        new LineBasicMaterial({ color: glass ? INK : colour, opacity: glass ? 0.1 : 0.55, ...faint }),
      ),
    );
    this.add(this.surface, this.creases, this.cap, this.outline, this.ghost);
  }

  /** The plane moves with the body in an exploded view. With `ghosts`, what it cuts away is still hinted at. */
  restyle({ visible, opacity, seeThrough, explode, plane, ghosts }) {
    this.visible = visible;
    this.position.copy(this.centroid).multiplyScalar(explode);
    const own = this.#solid ? opacity * (seeThrough && this.#glass ? GLASS : 1) : 1;
    for (const [{ material }, strength] of [
      [this.surface, own],
      [this.cap, opacity ** 0.4],
    ]) {
      if (material.transparent !== strength < 1) material.needsUpdate = true;
      Object.assign(material, { opacity: strength, transparent: strength < 1, depthWrite: strength === 1 });
    }
    this.creases.material.opacity = 0.25 + 0.4 * own;
    if (plane) this.#movedPlane.copy(plane).translate(this.position);
    this.#otherSide.copy(this.#movedPlane).negate();
    this.ghost.visible = Boolean(plane && ghosts);
    for (const { material } of [this.surface, this.creases]) {
      material.clippingPlanes = plane ? [this.#movedPlane] : null;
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
