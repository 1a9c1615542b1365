import { BufferAttribute, BufferGeometry } from "three";

const LEVELS = 2 ** 16 - 1;
const SMOOTH = Math.cos((28 * Math.PI) / 180);

/** The inverse of typemaps/_web/viewer/packing.py, for a box of the given size centred on the origin. */
export async function unpack(body, size) {
  const deflated = Uint8Array.from(atob(body.data), (letter) => letter.charCodeAt(0));
  const stream = new Blob([deflated]).stream().pipeThrough(new DecompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  const count = bytes.length / 4;
  const numbers = new Uint32Array(count);
  for (let i = 0, sum = 0; i < count; i++) {
    const step = bytes[i] | (bytes[count + i] << 8) | (bytes[2 * count + i] << 16) | (bytes[3 * count + i] << 24);
    numbers[i] = sum += (step >>> 1) ^ -(step & 1);
  }
  const points = new Float32Array(3 * body.vertices);
  for (let axis = 0; axis < 3; axis++) {
    for (let i = 0; i < body.vertices; i++) {
      points[3 * i + axis] = (numbers[axis * body.vertices + i] / LEVELS - 0.5) * size[axis];
    }
  }
  const end = points.length + 3 * body.triangles;
  return { points, triangles: numbers.subarray(points.length, end), creases: numbers.subarray(end) };
}

export const geometryOf = (positions) =>
  new BufferGeometry().setAttribute("position", new BufferAttribute(Float32Array.from(positions), 3));

export const creasesOf = ({ points, creases }) => geometryOf(points).setIndex(new BufferAttribute(creases, 1));

/** Shaded smoothly, except across sharp edges. Weighting by area keeps slivers from streaking it. */
export function surfaceOf({ points, triangles }) {
  const geometry = geometryOf(points).setIndex(new BufferAttribute(triangles, 1)).toNonIndexed();
  const corners = geometry.attributes.position.array;
  const faces = new Float32Array(triangles.length);
  const areas = new Float32Array(triangles.length / 3);
  const around = Array.from({ length: points.length / 3 }, () => []);
  for (let face = 0; face < areas.length; face++) {
    const side = (corner, axis) => corners[9 * face + 3 * corner + (axis % 3)] - corners[9 * face + (axis % 3)];
    for (let k = 0; k < 3; k++) {
      faces[3 * face + k] = side(1, k + 1) * side(2, k + 2) - side(1, k + 2) * side(2, k + 1);
      around[triangles[3 * face + k]].push(face);
    }
    areas[face] = Math.hypot(faces[3 * face], faces[3 * face + 1], faces[3 * face + 2]);
  }
  const normals = new Float32Array(corners.length);
  for (let corner = 0; corner < triangles.length; corner++) {
    const own = corner - (corner % 3);
    for (const face of around[triangles[corner]]) {
      const other = 3 * face;
      const dot = faces[own] * faces[other] + faces[own + 1] * faces[other + 1] + faces[own + 2] * faces[other + 2];
      if (dot < SMOOTH * areas[own / 3] * areas[face]) continue;
      for (let k = 0; k < 3; k++) normals[3 * corner + k] += faces[other + k];
    }
  }
  geometry.setAttribute("normal", new BufferAttribute(normals, 3)).normalizeNormals();
  return geometry;
}

/** Of the volume of a closed mesh. */
export function centroidOf({ points, triangles }) {
  const moment = [0, 0, 0];
  let volume = 0;
  for (let i = 0; i < triangles.length; i += 3) {
    const at = (corner, axis) => points[3 * triangles[i + corner] + (axis % 3)];
    let cone = 0;
    for (let k = 0; k < 3; k++) cone += at(0, k) * (at(1, k + 1) * at(2, k + 2) - at(1, k + 2) * at(2, k + 1));
    for (let k = 0; k < 3; k++) moment[k] += (cone * (at(0, k) + at(1, k) + at(2, k))) / 4;
    volume += cone;
  }
  return moment.map((each) => (volume > 0 ? each / volume : 0));
}
