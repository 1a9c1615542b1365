// The frame that charts and curves share.
import { shown, ticks } from "../../numbers.js";
import { spoken } from "../words.js";

const PADDING = { top: 8, right: 12, bottom: 34 };
const widest = (axis) => 6.5 * Math.max(...ticks(axis, 6).map((value) => shown(value, axis.unit).length));

/** `axes` are {name, unit, min, max}. With an `aspect` (height over width), the plot is centred in the room. */
export function plotFrame(axes, [width, height], aspect) {
  const left = 26 + widest(axes[1]);
  const room = [width - left - PADDING.right, height - PADDING.top - PADDING.bottom].map((side) => Math.max(side, 10));
  const wide = aspect ? Math.min(room[0], room[1] / aspect) : room[0];
  const size = [wide, -(aspect ? wide * aspect : room[1])];
  const origin = [left + (room[0] - wide) / 2, PADDING.top + room[1] / 2 - size[1] / 2];
  const toPixels = (point) => axes.map(({ min, max }, k) => origin[k] + (size[k] * (point[k] - min)) / (max - min));
  const toValues = (pixels) => axes.map(({ min, max }, k) => min + ((pixels[k] - origin[k]) / size[k]) * (max - min));
  const box = { x: origin[0], y: origin[1] + size[1], width: wide, height: -size[1] };
  const holds = ([x, y]) => Math.abs(x - box.x - wide / 2) <= wide / 2 + 1 && y >= box.y - 1 && y <= origin[1] + 1;
  return { axes, box, left, toPixels, toValues, holds, path: (lines) => pathOf(lines, toPixels) };
}

const written = (pixel) => `${Math.round(100 * pixel[0]) / 100},${Math.round(100 * pixel[1]) / 100}`;

export const pathOf = (lines, toPixels) =>
  lines
    .filter((line) => line.length)
    .map((line) => `M${line.map((at) => written(toPixels(at))).join("L")}`)
    .join("");

export function Axes({ frame: { axes, box, left, toPixels } }) {
  const marks = (axis, count) => ticks(axis, count).filter((value) => !axis.whole || Number.isInteger(value));
  const across = marks(axes[0], Math.min(box.width / (20 + widest(axes[0])), 8)).map((value) => {
    const [x, y] = toPixels([value, axes[1].min]);
    return [<path d={`M${x},${y}v4`} />, <text x={x} y={y + 12} children={shown(value, axes[0].unit)} />];
  });
  const up = marks(axes[1], Math.min(box.height / 18, 6)).map((value) => {
    const [x, y] = toPixels([axes[0].min, value]);
    return [<path d={`M${x},${y}h-4`} />, <text class="end" x={x - 7} y={y} children={shown(value, axes[1].unit)} />];
  });
  return (
    <g class="axes">
      <rect class="frame" {...box} />
      {across}
      {up}
      <text class="name" x={box.x + box.width / 2} y={box.y + box.height + 26}>
        {spoken(axes[0].name)}
      </text>
      <text class="name" transform={`translate(${box.x - left + 10},${box.y + box.height / 2}) rotate(-90)`}>
        {spoken(axes[1].name)}
      </text>
    </g>
  );
}
