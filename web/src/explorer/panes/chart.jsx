// Draws the document of chart.json, with a marker that the pointer or the arrow keys move.
import { useMemo, useRef } from "preact/hooks";
import { fineStep, snap } from "../../numbers.js";
import { pixelOf, useGesture, useSize } from "../hooks.js";
import { session, wordsOf } from "../session.js";
import { Axes, plotFrame } from "./plot.jsx";

export const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowDown: [0, -1], ArrowUp: [0, 1] };
const LABEL =
  "The section as a chart. Click or drag to choose a linkage, or use the arrow keys, with Shift for long steps.";

function Drawing({ chart, frame }) {
  const draw = (kind, lines, attributes) => lines && <path class={kind} d={frame.path(lines)} {...attributes} />;
  return (
    <g>
      <pattern id="hatch" width="6" height="6" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
        <path d="M3,0v6" />
      </pattern>
      {Object.entries(chart.regions).map(([name, { rings, fill }]) =>
        draw("region", rings, { fill, "data-region": name }),
      )}
      {chart.guides.map(({ lines }) => draw("guide", lines))}
      {draw("best", chart.best_transmission?.lines)}
      {draw("feasible", chart.feasible?.rings)}
      {chart.contours.map(({ measure, lines }) => draw("contour", lines, { stroke: chart.colours[measure] }))}
      {chart.labels.map(({ at, leader }) => draw("guide", leader && [[at, leader]]))}
      <Axes frame={frame} />
    </g>
  );
}

function Labels({ chart, frame, marker }) {
  const enlargement = Math.min(Math.max((1.25 * frame.box.width) / chart.plot_size[0], 1.1), 1.7);
  return chart.labels.map(({ kind, of, text, at, angle, size }) => {
    const [x, y] = frame.toPixels(at);
    // A region's name steps aside for the marker.
    const covered = kind === "region" && marker && Math.abs(x - marker[0]) < 8 + 4.5 * text.length;
    const dy = covered && Math.abs(y - marker[1]) < 14 ? marker[1] - y + (y > marker[1] ? 14 : -14) : 0;
    return (
      <text
        class={`label of-${kind}`}
        transform={`translate(${x},${y + dy}) rotate(${-angle})`}
        font-size={size * enlargement}
        fill={chart.colours[of]}
      >
        {text}
      </text>
    );
  });
}

/** Without a `point`, the chart is of other linkages than the state's, and takes no clicks. */
export function Chart({ chart, point }) {
  const [element, size] = useSize();
  const [drag, gesture] = [useRef(null), useGesture()];
  const frame = useMemo(
    () => chart && plotFrame(chart.axes, size, chart.plot_size[1] / chart.plot_size[0]),
    [chart, size],
  );
  const drawing = useMemo(() => chart && <Drawing {...{ chart, frame }} />, [frame]);
  const named = (values) => wordsOf(Object.fromEntries(chart.axes.map(({ name }, k) => [name, values[k]])));

  const follow = (event) => {
    if (!drag.current || !point) return;
    const values = frame.toValues(pixelOf(event)).map((value, k) => {
      const { min, max } = chart.axes[k];
      return snap(Math.min(Math.max(value, min), max), fineStep(max - min));
    });
    session.act({ kind: "point", text: named(values) }, { gesture: drag.current });
  };
  const take = (event) => {
    if (!point || event.button || !frame.holds(pixelOf(event))) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    drag.current = {};
    follow(event);
  };
  const press = (event) => {
    if (!point || !(event.key in ARROWS) || event.altKey || event.metaKey) return;
    event.preventDefault();
    const steps = ARROWS[event.key].map((n) => n * (event.shiftKey ? 10 : 1));
    session.act({ kind: "nudge", text: named(steps) }, { gesture: gesture(), adds: true });
  };
  const release = () => (drag.current = null);

  const place = point && frame.toPixels(chart.axes.map(({ name }) => point[name]));
  const marker = place && frame.holds(place) && place;
  return (
    <svg
      ref={element}
      class="plot chart"
      tabindex="0"
      role="application"
      aria-label={LABEL}
      onPointerDown={take}
      onPointerMove={follow}
      onPointerUp={release}
      onPointerCancel={release}
      onKeyDown={press}
    >
      {drawing}
      {chart && <Labels {...{ chart, frame, marker }} />}
      {marker && <circle class="marker" r="6" cx={marker[0]} cy={marker[1]} />}
    </svg>
  );
}
