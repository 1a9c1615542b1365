// What a linkage is drawn on: squared paper with its coordinates, or a floor and the directions of the axes.
import { shown, ticks } from "../../numbers.js";
import { pathOf } from "../panes/plot.jsx";
import { along } from "./camera.js";

const PITCH = 55; // pixels between lines, at least

function Paper({ camera }) {
  const [width, height] = camera.size;
  const [low, high] = [camera.unproject([0, height]), camera.unproject([width, 0])];
  // Both directions take the step of the longer side, so that the squares are square.
  const reach = Math.max(width, height) / camera.scale;
  const [xs, ys] = [0, 1].map((k) =>
    ticks({ min: low[k], max: low[k] + reach }, Math.max(width, height) / PITCH)
      .filter((value) => value < high[k])
      .map((value) => [value, camera.project([value, value])[k]]),
  );
  const lines = (isZero) =>
    [
      ...xs.filter(([value]) => !value === isZero).map(([, x]) => `M${x},0V${height}`),
      ...ys.filter(([value]) => !value === isZero).map(([, y]) => `M0,${y}H${width}`),
    ].join("");
  return (
    <g class="paper">
      <path d={lines(false)} />
      <path class="zero" d={lines(true)} />
      {xs.map(([value, x]) => x > 30 && x < width - 30 && <text x={x + 3} y={height - 4} children={shown(value)} />)}
      {ys.map(([value, y]) => y > 14 && y < height - 16 && <text x="4" y={y - 3} children={shown(value)} />)}
    </g>
  );
}

function Floor({ camera, corners }) {
  const [x, y, z] = [0, 1, 2].map((k) => [Math.min, Math.max].map((end) => end(...corners.map((at) => at[k]))));
  const reach = 0.55 * Math.max(x[1] - x[0], y[1] - y[0]);
  const middle = [(x[0] + x[1]) / 2, (y[0] + y[1]) / 2, z[0]];
  const lines = [-4, -3, -2, -1, 0, 1, 2, 3, 4].flatMap((n) => [
    [-1, 1].map((end) => along(middle, [n / 4, end], reach)),
    [-1, 1].map((end) => along(middle, [end, n / 4], reach)),
  ]);
  return <path d={pathOf(lines, camera.project)} />;
}

function Compass({ camera: { right, up, size } }) {
  return ["x", "y", "z"].map((name, k) => {
    const at = (length) => [34 + right[k] * length, size[1] - 30 - up[k] * length];
    const [x, y] = at(25);
    return [<path class="zero" d={`M${at(0)}L${at(18)}`} />, <text x={x - 3} y={y + 3} children={name} />];
  });
}

export const Ground = ({ camera, corners, onSphere }) =>
  camera.bearing ? (
    <g class="paper">
      {corners && !onSphere && <Floor {...{ camera, corners }} />}
      <Compass camera={camera} />
    </g>
  ) : (
    <Paper camera={camera} />
  );
