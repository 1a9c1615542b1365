// Ticks and names along the edges of a map's box that lie on its outline, wherever it is seen from.
import { svg } from "../dom.js";
import { shown, ticks } from "../numbers.js";

const SIGNS = [-1, 1].flatMap((first) => [-1, 1].map((second) => [first, second]));
const dot = (a, b) => a[0] * b[0] + a[1] * b[1];
const step = (from, way, length) => [from[0] + way[0] * length, from[1] + way[1] * length];

const widest = (values, unit) => 7 * Math.max(...values.map((value) => shown(value, unit).length));

/** The pixels that the labels need beside the box, and below it. */
export const labelRoom = (axes) => [30 + widest(ticks(axes[2], 7), axes[2].unit), 34];

function labelAxis(axis, index, size, project) {
  const edges = SIGNS.map((signs) =>
    [-1, 1].map((end) => project(size.map((side, k) => (side / 2) * [end, ...signs][(k - index + 3) % 3]))),
  );
  const along = step(edges[0][1], edges[0][0], -1);
  const length = Math.hypot(...along);
  if (length < 12) return [];
  let away = [-along[1] / length, along[0] / length];
  if (dot(away, index === 2 ? [-1, 0] : [0.01, 1]) < 0) away = away.map((each) => -each);
  const [start] = edges.reduce((best, edge) => (dot(edge[0], away) > dot(best[0], away) ? edge : best));

  const pitch = 26 + widest(ticks(axis, 5), axis.unit) * Math.abs(away[1]);
  const values = ticks(axis, Math.min(length / pitch, 7));
  const marks = values.flatMap((value) => {
    const at = step(start, along, (value - axis.min) / (axis.max - axis.min));
    // Two axes meet at a corner, so the labels at their ends lean inwards.
    const lean = ((value === axis.min) - (value === axis.max)) * (index === 2 ? 2 : 5);
    const [x, y] = step(
      step(at, along, lean / length),
      away,
      14 + ((widest([value], axis.unit) - 7) / 2) * Math.abs(away[0]),
    );
    const tick = svg("path", { d: `M${at}L${step(at, away, 5)}` });
    return [tick, svg("text", { x, y }, shown(value, axis.unit))];
  });
  const middle = step(step(start, along, 0.5), away, 31 + (widest(values, axis.unit) - 7) * Math.abs(away[0]));
  const slant = index === 2 ? -90 : (Math.atan(along[1] / along[0]) * 180) / Math.PI;
  return [...marks, svg("text", { class: "name", transform: `translate(${middle}) rotate(${slant})` }, axis.label)];
}

export const labelAxes = (axes, size, project) => axes.flatMap((axis, index) => labelAxis(axis, index, size, project));
