// Rods and joints at the positions that the server worked out.
import {
  BoxGeometry,
  CylinderGeometry,
  GridHelper,
  Group,
  Mesh,
  MeshLambertMaterial,
  SphereGeometry,
  Vector3,
} from "three";
import { dispose, Stage } from "../viewer/stage.js";

const UP = new Vector3(0, 1, 0);
const RADIUS = { rod: 0.028, ground: 0.018, shaft: 0.008, joint: 0.05 };
const FROM_ABOVE = { azimuth: -90, elevation: 90 };
const OBLIQUELY = { azimuth: -62, elevation: 24 };
const FACING_PIVOTS = { azimuth: 40, elevation: 32 };
// Planar links lie one above another, as they would be built.
const LAYERS = { ground: -0.2, input: 0, coupler: 0.1, output: 0.05, joint: 0.2 };

const solid = (geometry, color, options) => new Mesh(geometry, new MeshLambertMaterial({ color, ...options }));

export class LinkageView {
  stage = new Stage("The linkage in motion");
  #parts = new Group();
  #placers = [];
  #circuit;
  #home;

  constructor() {
    this.element = this.stage.element;
    this.stage.scene.add(this.#parts);
  }

  show({ planar, colours }, circuit) {
    dispose(this.#parts);
    [this.#placers, this.#circuit] = [[], circuit];
    this.stage.invalidate();
    if (!circuit) return;
    const lift = (layer) => (planar ? LAYERS[layer] : 0);
    for (const { link, ends } of circuit.bars) {
      const radius = link === "ground" ? RADIUS.ground : RADIUS.rod;
      this.#addRod(ends, radius, colours[link], lift(link));
      this.#addAt(ends[1], solid(new SphereGeometry(radius, 12, 8), colours[link]), lift(link));
    }
    for (const { ends, guide } of circuit.shafts) {
      this.#addRod(ends, RADIUS.shaft * (guide ? 2 : 1), guide ? colours.output : colours.ground, lift("ground"));
    }
    for (const { at, kind } of circuit.joints) {
      const colour = kind === "pivot" ? "#3a4350" : "#e4e8ee";
      this.#addAt(at, solid(new SphereGeometry(RADIUS.joint, 20, 14), colour), lift("joint"));
      if (kind === "slider") this.#addSlider(at, circuit, colours.output, lift("ground"));
    }
    if (circuit.sphere) {
      this.#parts.add(solid(new SphereGeometry(0.97, 40, 28), "#c9d2de", { transparent: true, opacity: 0.3 }));
    } else if (!planar) {
      const floor = new GridHelper(2 * Math.max(circuit.extent[0], circuit.extent[1]), 8, 0xd9dee5, 0xd9dee5);
      floor.rotateX(Math.PI / 2).position.z = -circuit.extent[2];
      this.#parts.add(floor);
    }
    this.#frame(planar, circuit);
  }

  pose(step) {
    for (const place of this.#placers)
      place((index) => new Vector3(...this.#circuit.points[step][index]).divideScalar(this.#circuit.radius));
    this.stage.invalidate();
  }

  #frame(planar, { extent: [x, y, z], sphere }) {
    const across = Math.min(Math.hypot(x, y), 1.1);
    const [width, height] = planar ? [x, y] : [across, Math.min(z + 0.4 * across, 1.1)];
    this.stage.room = sphere ? { width: 1.15, height: 1.15, margin: 2 } : { width, height, margin: 10 };
    this.stage.controls.enableRotate = !planar;
    this.stage.home = planar ? FROM_ABOVE : sphere ? FACING_PIVOTS : OBLIQUELY;
    if (this.#home !== this.stage.home) this.stage.reset();
    this.#home = this.stage.home;
  }

  #addAt(index, mesh, lift) {
    this.#parts.add(mesh);
    this.#placers.push((at) => (mesh.position.copy(at(index)).z += lift));
  }

  #addSlider(index, { shafts, points }, colour, lift) {
    const block = solid(new BoxGeometry(0.15, 0.24, 0.15), colour);
    const [start, end] = shafts.find(({ guide }) => guide).ends.map((each) => new Vector3(...points[0][each]));
    block.quaternion.setFromUnitVectors(UP, end.sub(start).normalize());
    this.#addAt(index, block, lift);
  }

  #addRod([first, second], radius, colour, lift) {
    const rod = solid(new CylinderGeometry(radius, radius, 1, 14), colour);
    this.#parts.add(rod);
    this.#placers.push((at) => {
      const along = at(second).sub(at(first));
      rod.position.copy(at(first)).addScaledVector(along, 0.5).z += lift;
      rod.scale.y = Math.max(along.length(), 1e-6);
      rod.quaternion.setFromUnitVectors(UP, along.normalize());
    });
  }
}
