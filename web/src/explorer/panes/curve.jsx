// One quantity against the input's angle over the motion, with a dot at the pose on show.
import { useMemo } from "preact/hooks";
import { useSize } from "../hooks.js";
import { Axes, plotFrame } from "./plot.jsx";

const wrapped = (degrees) => ((((degrees + 180) % 360) + 360) % 360) - 180;
const UNBOUNDED = 0.05; // the share of values at each end that may leave the plot, if some are infinite

function ranged(name, unit, values, share = 0) {
  const sorted = values.filter((value) => value !== null).sort((a, b) => a - b);
  const skipped = Math.floor(share * sorted.length);
  const [low, high] = [sorted[skipped] ?? 0, sorted.at(-1 - skipped) ?? 0];
  const margin = 0.1 * (high - low > 1e-6 * Math.abs(high) ? high - low : Math.abs(high) || 1);
  const [min, max] = [low - margin, high + margin];
  return { name, unit, min, max, values: values.map((value) => (value >= min && value <= max ? value : null)) };
}

/** The values to plot, and their axis: a whole turn for a crank, and otherwise just their own range. */
export function linkAxis(name, given, { motion, ranges }) {
  if (motion === "crank") return { name, unit: "degree", min: -180, max: 180, values: given.map(wrapped), wraps: true };
  if (motion === "slider" || !ranges.length) return ranged(name, "length", given);
  // In the terms of the range that holds them, which may pass 180°.
  const beyond = ([start, end]) =>
    Math.max(...given.map((angle) => Math.abs(wrapped(angle - (start + end) / 2)))) - (end - start) / 2;
  const [start, end] = ranges.reduce((best, range) => (beyond(range) < beyond(best) ? range : best));
  const middle = (start + end) / 2;
  return ranged(
    name,
    "degree",
    given.map((angle) => middle + wrapped(angle - middle)),
  );
}

export const curveAxis = ({ unit, values }, unbounded) =>
  ranged(unit === "°" ? "angle" : unit || "ratio", unit === "°" ? "degree" : "", values, unbounded ? UNBOUNDED : 0);

function linesOf(axes) {
  const lines = [[]];
  for (let step = -1; step < axes[0].values.length; step++) {
    const point = axes.map(({ values }) => values.at(step));
    const jumps = axes.some(({ values, wraps }, k) => wraps && Math.abs(point[k] - values.at(step - 1)) > 180);
    if (jumps || point.includes(null)) lines.push([]);
    if (!point.includes(null)) lines.at(-1).push(point);
  }
  return lines;
}

export function Curve({ axes, label, step }) {
  const [element, size] = useSize();
  const frame = useMemo(() => plotFrame(axes, size), [axes, size]);
  const drawing = useMemo(() => [<Axes frame={frame} />, <path d={frame.path(linesOf(axes))} />], [frame]);
  const point = axes.map(({ values }) => values[step]);
  const [cx, cy] = frame.toPixels(point);
  return (
    <svg ref={element} class="plot curve" role="img" aria-label={`${label} against the input's angle`}>
      {drawing}
      {!point.includes(null) && <circle class="marker" r="3.5" {...{ cx, cy }} />}
    </svg>
  );
}
