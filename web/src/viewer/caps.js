// Where a plane cuts a mesh: the outline, and for a solid the face that closes the cut.
import { ShapeUtils, Vector2, Vector3 } from "three";

/** Segments that run counter-clockwise round the solid, seen from the side that is cut away. */
function crossings({ points, triangles }, plane) {
  const count = points.length / 3;
  const { x, y, z } = plane.normal;
  const heights = Float64Array.from(
    { length: count },
    (_, i) => x * points[3 * i] + y * points[3 * i + 1] + z * points[3 * i + 2] + plane.constant,
  );
  const crossing = (kept, lost) => ({
    edge: kept * count + lost,
    at: new Vector3()
      .fromArray(points, 3 * kept)
      .lerp(new Vector3().fromArray(points, 3 * lost), heights[kept] / (heights[kept] - heights[lost])),
  });
  const segments = [];
  for (let i = 0; i < triangles.length; i += 3) {
    let from, to;
    for (let k = 0; k < 3; k++) {
      const [a, b] = [triangles[i + k], triangles[i + ((k + 1) % 3)]];
      if (heights[a] > 0 && heights[b] <= 0) to = crossing(a, b);
      else if (heights[a] <= 0 && heights[b] > 0) from = crossing(b, a);
    }
    if (from) segments.push({ from, to });
  }
  return segments;
}

/** Joined by the edges that they cross, which is exact however close two loops come. */
function loopsOf(segments) {
  const leaving = new Map();
  for (const segment of segments) leaving.set(segment.from.edge, [...(leaving.get(segment.from.edge) ?? []), segment]);
  const loops = [];
  for (const waiting of leaving.values()) {
    while (waiting.length) {
      const loop = [];
      for (let next = waiting.pop(); next; next = leaving.get(next.to.edge)?.pop()) loop.push(next.from.at);
      loops.push(loop);
    }
  }
  return loops;
}

function encloses(ring, { x, y }) {
  let inside = false;
  ring.forEach((a, i) => {
    const b = ring.at(i - 1);
    if (a.y > y !== b.y > y && x < a.x + ((y - a.y) * (b.x - a.x)) / (b.y - a.y)) inside = !inside;
  });
  return inside;
}

function fillLoops(loops, outward) {
  const across = new Vector3(...(Math.abs(outward.x) < 0.9 ? [1, 0, 0] : [0, 1, 0])).cross(outward).normalize();
  const up = outward.clone().cross(across);
  const rings = loops.map((loop) => {
    const flat = loop.map((at) => Object.assign(new Vector2(at.dot(across), at.dot(up)), { at }));
    return { flat, area: ShapeUtils.area(flat), holes: [] };
  });
  const outers = rings.filter(({ area }) => area > 0).sort((a, b) => a.area - b.area);
  for (const { flat, area } of rings.filter(({ area }) => area < 0)) {
    // A hole may touch its outline, so several of its points vote.
    const probes = [0.1, 0.3, 0.5, 0.7, 0.9].map((share) => flat[Math.floor(share * flat.length)]);
    const holds = (outer) => outer.area > -area && probes.filter((at) => encloses(outer.flat, at)).length > 2;
    outers.find(holds)?.holes.push(flat);
  }
  return outers.flatMap(({ flat, holes }) => {
    const corners = ShapeUtils.triangulateShape(flat, holes).flat();
    const all = [flat, ...holes].flat();
    return corners.flatMap((index) => all[index].at.toArray());
  });
}

/** Coordinates of line segments and of triangles. As in three.js, the side that the normal points to is kept. */
export function sectionOf(mesh, plane, isSolid) {
  const segments = crossings(mesh, plane);
  return {
    outline: segments.flatMap(({ from, to }) => [...from.at, ...to.at]),
    cap: isSolid ? fillLoops(loopsOf(segments), plane.normal.clone().negate()) : [],
  };
}
