// A parallel projection of the user's coordinates: from above for a flat drawing, and otherwise with Z up.
import { clamp } from "../../numbers.js";

const MARGINS = [34, 36]; // pixels
const HEADROOM = 10; // pixels by which the middle is lowered, to keep clear of what is written above
const LEAST_FILL = 0.45; // of the room that it could take, before a shrinking linkage is fitted again
const SLACK = 0.95; // so that a linkage may grow a little before the view must follow

export const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + (a[2] ?? 0) * (b[2] ?? 0);
export const along = (from, way, length) => [0, 1, 2].map((k) => (from[k] ?? 0) + (way[k] ?? 0) * length);

export class Camera {
  /** `scale` is pixels for each unit of length. `bearing` is [azimuth, elevation] in degrees, or null from above. */
  constructor({ centre = [0, 0, 0], scale = 1, bearing = null, size }) {
    Object.assign(this, { centre, scale, bearing, size });
    const [turn, tilt] = (bearing ?? [-90, 90]).map((degrees) => (degrees * Math.PI) / 180);
    const [c, s, level, rise] = [Math.cos(turn), Math.sin(turn), Math.cos(tilt), Math.sin(tilt)];
    this.right = bearing ? [-s, c, 0] : [1, 0, 0];
    this.up = bearing ? [-c * rise, -s * rise, level] : [0, 1, 0];
    this.eye = bearing ? [c * level, s * level, rise] : [0, 0, 1];
  }

  with(changes) {
    return new Camera({ ...this, ...changes });
  }

  /** [x, y] in pixels, and how near it is to the eye. */
  project = (point) => {
    const offset = along(point, this.centre, -1);
    const [x, y] = [dot(offset, this.right), dot(offset, this.up)];
    return [this.size[0] / 2 + x * this.scale, this.size[1] / 2 - y * this.scale, dot(offset, this.eye)];
  };

  /** The point under a pixel that is as near to the eye as another. */
  unproject([x, y], beside = this.centre) {
    const [left, top] = this.project(beside);
    return along(along(beside, this.right, (x - left) / this.scale), this.up, (top - y) / this.scale);
  }

  /** A round length of about a pixel. */
  get step() {
    return Number((10 ** Math.round(Math.log10(1 / this.scale))).toPrecision(1));
  }

  fitting(points) {
    const views = points.map(this.project);
    const ends = [0, 1, 2].map((k) => [Math.min, Math.max].map((end) => end(...views.map((view) => view[k]))));
    const middle = ends.map(([low, high]) => (low + high) / 2);
    const room = [0, 1].map((k) => Math.max(this.size[k] - 2 * MARGINS[k], 20) / (ends[k][1] - ends[k][0]));
    const growth = SLACK * Math.min(...room);
    const centre = along(this.unproject(middle), this.eye, middle[2]);
    return this.with({ centre, scale: this.scale * (Number.isFinite(growth) ? growth : 1) }).panned([0, HEADROOM]);
  }

  /** Whether all the points are in view, and not lost in it. */
  suits(points) {
    const inside = (view) => [0, 1].every((k) => view[k] > 4 && view[k] < this.size[k] - 4);
    return points.map(this.project).every(inside) && this.scale > LEAST_FILL * this.fitting(points).scale;
  }

  panned([x, y]) {
    return this.with({ centre: this.unproject([this.size[0] / 2 - x, this.size[1] / 2 - y]) });
  }

  turned([x, y]) {
    return this.with({ bearing: [this.bearing[0] - x / 2, clamp(this.bearing[1] + y / 2, -89, 89)] });
  }

  zoomed(factor, pixel = this.size.map((side) => side / 2)) {
    const still = this.unproject(pixel);
    return this.with({ scale: this.scale * factor, centre: along(still, along(this.centre, still, -1), 1 / factor) });
  }
}
