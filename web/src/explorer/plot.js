// The frame that the chart and the input-output curve share.
import { svg } from "../dom.js";
import { shown, ticks } from "../numbers.js";

const PADDING = { top: 10, right: 14, bottom: 38 };

/** `axes` are {name, unit, min, max}. With an `aspect` (height over width), the plot is centred in the room. */
export function plotFrame(axes, width, height, aspect) {
  const left = 28 + 7 * Math.max(...ticks(axes[1], 6).map((value) => shown(value, axes[1].unit).length));
  const room = [width - left - PADDING.right, height - PADDING.top - PADDING.bottom].map((side) => Math.max(side, 10));
  const wide = aspect ? Math.min(room[0], room[1] / aspect) : room[0];
  const size = [wide, -(aspect ? wide * aspect : room[1])];
  const origin = [left + (room[0] - wide) / 2, PADDING.top + room[1] / 2 - size[1] / 2];
  const toPixels = (point) => axes.map(({ min, max }, k) => origin[k] + (size[k] * (point[k] - min)) / (max - min));
  const toValues = (pixels) => axes.map(({ min, max }, k) => min + ((pixels[k] - origin[k]) / size[k]) * (max - min));

  const longest = Math.max(...ticks(axes[0], 6).map((value) => shown(value, axes[0].unit).length));
  const across = ticks(axes[0], Math.min(wide / (24 + 7 * longest), 8)).map((value) => {
    const [x, y] = toPixels([value, axes[1].min]);
    return [svg("path", { d: `M${x},${y}v4` }), svg("text", { x, y: y + 13 }, shown(value, axes[0].unit))];
  });
  const up = ticks(axes[1], Math.min(-size[1] / 15, 6)).map((value) => {
    const [x, y] = toPixels([axes[0].min, value]);
    return [
      svg("path", { d: `M${x},${y}h-4` }),
      svg("text", { class: "end", x: x - 7, y }, shown(value, axes[1].unit)),
    ];
  });
  const box = { x: origin[0], y: origin[1] + size[1], width: wide, height: -size[1] };
  const side = `translate(${origin[0] - left + 12},${origin[1] + size[1] / 2}) rotate(-90)`;
  const element = svg(
    "g",
    { class: "axes" },
    svg("rect", { class: "frame", ...box }),
    across,
    up,
    svg("text", { class: "name", x: origin[0] + wide / 2, y: origin[1] + 29 }, axes[0].name),
    svg("text", { class: "name", transform: side }, axes[1].name),
  );
  const path = (lines) =>
    lines.map((line) => `M${line.map((at) => toPixels(at).map((n) => n.toFixed(2))).join("L")}`).join("");
  return { element, box, toPixels, toValues, path };
}
