// One region or level surface, with the face that a section leaves on it.
import { DoubleSide, FrontSide, Group, LineBasicMaterial, LineSegments, Mesh, MeshLambertMaterial } from "three";
import { Color, CustomBlending, MeshBasicMaterial, NormalBlending, OneFactor, Plane, Vector3 } from "three";
import { sectionOf } from "./caps.js";
import { centroidOf, creasesOf, geometryOf, surfaceOf } from "./meshes.js";

export const INK = 0x1c2430;
const GLASS = { usual: 0.4, least: 0.22 };
const STRIPES = { pitch: 9, share: 0.11 }; // pixels, and how much of that is painted
const SPECK = 0.03; // of the box: a smaller region needs a stronger ghost to be seen
// Yellow over blue would pass for the green of another type. So what is see-through is painted first and is then
// covered by the solids within it, and a cap, which is never see-through, covers what was cut away in front of it.
// A pale solid covers the glass with a white backing, and only the nearest of such solids tints each pixel.
const ORDER = { glass: -2, backing: -1, ghost: 1, cap: 2, lines: 3, nearest: 4, tint: 5 };
// Faces stand back a little, so that the lines on them show.
const BEHIND_LINES = { polygonOffset: true, polygonOffsetFactor: 1, polygonOffsetUnits: 1 };
const MARK = { color: INK, opacity: 0.35, transparent: true, depthWrite: false };

/** Where it lies in front of a solid, a see-through region shows as stripes of its own colour. */
function stripes(color) {
  const material = new MeshLambertMaterial({ color, ...BEHIND_LINES });
  const pitch = (STRIPES.pitch * Math.min(devicePixelRatio, 2)).toFixed(1);
  const gap = `if (fract((gl_FragCoord.x + gl_FragCoord.y) / ${pitch}) > ${STRIPES.share}) discard;`;
  material.onBeforeCompile = (shader) => {
    shader.fragmentShader = shader.fragmentShader.replace("void main() {", `$&${gap}`);
  };
  return material;
}

export class Body extends Group {
  #mesh;
  #runs;
  #solid;
  #glass;
  #plane;
  #movedPlane = new Plane();
  #otherSide = new Plane();

  constructor({ name, colour, solid, glass, share, runs }, mesh) {
    super();
    this.name = name;
    this.#mesh = mesh;
    this.#runs = runs;
    this.#solid = solid;
    this.#glass = glass;
    this.centroid = new Vector3(...(solid ? centroidOf(mesh) : [0, 0, 0]));
    const side = solid ? FrontSide : DoubleSide;
    const lighter = new Color(colour).lerp(new Color("white"), 0.07);
    this.surface = new Mesh(surfaceOf(mesh), new MeshLambertMaterial({ color: colour, side, ...BEHIND_LINES }));
    this.creases = new LineSegments(creasesOf(mesh), new LineBasicMaterial({ color: INK, transparent: true }));
    this.cap = new Mesh(
      geometryOf([]),
      new MeshBasicMaterial({ color: lighter, side: DoubleSide, transparent: true, ...BEHIND_LINES }),
    );
    this.outline = new LineSegments(
      geometryOf([]),
      new LineBasicMaterial({ color: solid ? INK : colour, transparent: true }),
    );
    const faint = { transparent: true, depthWrite: false, clippingPlanes: [this.#otherSide] };
    this.ghost = new Group().add(
      new Mesh(
        this.surface.geometry,
        new MeshLambertMaterial({ color: colour, side, opacity: glass ? 0 : share > SPECK ? 0.13 : 0.45, ...faint }),
      ),
      new LineSegments(
        this.creases.geometry,
        new LineBasicMaterial({ color: glass ? INK : colour, opacity: glass ? 0.1 : 0.55, ...faint }),
      ),
    );
    this.ghost.children[0].renderOrder = solid ? ORDER.ghost : ORDER.lines;
    this.cap.renderOrder = ORDER.cap;
    for (const lines of [this.creases, this.outline, this.ghost.children[1]]) lines.renderOrder = ORDER.lines;
    this.veil = new Mesh(this.surface.geometry, stripes(colour));
    this.mark = new Mesh(geometryOf([]), new MeshBasicMaterial({ ...MARK, side }));
    this.mark.renderOrder = ORDER.ghost;
    const layer = (renderOrder, options) =>
      Object.assign(new Mesh(this.surface.geometry, new MeshBasicMaterial(options)), { renderOrder });
    this.paling = new Group().add(
      layer(ORDER.backing, { color: "white", depthWrite: false }),
      layer(ORDER.nearest, { colorWrite: false, transparent: true, ...BEHIND_LINES, polygonOffsetUnits: 4 }),
    );
    this.add(this.surface, this.paling, this.mark, this.veil, this.creases, this.cap, this.outline, this.ghost);
  }

  /** The plane moves with the body in an exploded view. With `ghosts`, what it cuts away is still hinted at. */
  restyle({ visible, opacity, seeThrough, explode, plane, ghosts }) {
    this.visible = visible;
    this.position.copy(this.centroid).multiplyScalar(explode);
    const glass = seeThrough && this.#glass;
    const own = glass ? Math.max(GLASS.usual * opacity, GLASS.least) : this.#solid ? opacity : 1;
    // Only what three.js takes to be opaque is drawn first, so the glass is blended by hand.
    const [transparent, blending] = [own < 1 && !glass, glass ? CustomBlending : NormalBlending];
    const { material: face } = this.surface;
    if (face.transparent !== transparent || face.blending !== blending) face.needsUpdate = true;
    Object.assign(face, { opacity: own, transparent, blending, blendSrcAlpha: OneFactor, depthWrite: own === 1 });
    this.veil.visible = Boolean(glass) && opacity > 0.5;
    this.surface.renderOrder = glass ? ORDER.glass : transparent ? ORDER.tint : 0;
    this.paling.visible = transparent;
    this.creases.material.opacity = 0.25 + 0.4 * own;
    if (plane) this.#movedPlane.copy(plane).translate(this.position);
    this.#otherSide.copy(this.#movedPlane).negate();
    this.ghost.visible = Boolean(plane && ghosts);
    for (const { material } of [this.surface, ...this.paling.children, this.mark, this.veil, this.creases]) {
      material.clippingPlanes = plane ? [this.#movedPlane] : null;
    }
    if (visible && plane !== this.#plane) this.#cut(plane);
  }

  /** The nearest part on show that a ray meets, as {body, distance, face, glass}. On a section's cap, `face` is null. */
  hitBy(caster) {
    const [cut] = this.surface.material.clippingPlanes ?? [];
    const hit = caster
      .intersectObjects(this.visible ? [this.surface, this.cap] : [])
      .find(({ object, point }) => object === this.cap || !cut || cut.distanceToPoint(point) >= 0);
    if (!hit) return null;
    let before = hit.faceIndex;
    const face = hit.object === this.cap ? null : this.#runs.find(([, count]) => (before -= count) < 0)[0];
    return {
      body: this,
      distance: hit.distance,
      face,
      glass: face !== null && this.surface.renderOrder === ORDER.glass,
    };
  }

  /** Shades one face, or with null none. */
  markFace(face) {
    const at = this.#runs.findIndex(([each]) => each === face);
    const end = (runs) => 9 * this.#runs.slice(0, runs).reduce((sum, [, count]) => sum + count, 0);
    const corners = this.surface.geometry.attributes.position.array;
    this.mark.geometry.dispose();
    this.mark.geometry = geometryOf(at < 0 ? [] : corners.subarray(end(at), end(at + 1)));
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
