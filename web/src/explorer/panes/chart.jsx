// Draws the document of chart.json, with a marker that the pointer or the arrow keys move.
import { useMemo } from "preact/hooks";
import { fineStep, snap } from "../../numbers.js";
import { useSize } from "../hooks.js";
import { session, wordsOf } from "../session.js";
import { Chooser } from "./chooser.jsx";
import { Axes, plotFrame } from "./plot.jsx";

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
  const frame = useMemo(
    () => chart && plotFrame(chart.axes, size, chart.plot_size[1] / chart.plot_size[0]),
    [chart, size],
  );
  const drawing = useMemo(() => chart && <Drawing {...{ chart, frame }} />, [frame]);
  const named = (values) => wordsOf(Object.fromEntries(chart.axes.map(({ name }, k) => [name, values[k]])));

  const choose = (values, gesture) => {
    const round = chart.axes.map(({ min, max }, k) => snap(values[k], fineStep(max - min)));
    session.act({ kind: "point", text: named(round) }, { gesture });
  };
  const step = (way, gesture, { shiftKey }) =>
    session.act({ kind: "nudge", text: named(way.map((n) => n * (shiftKey ? 10 : 1))) }, { gesture, adds: true });

  const place = point && frame.toPixels(chart.axes.map(({ name }) => point[name]));
  const marker = place && frame.holds(place) && place;
  return (
    <Chooser {...{ element, frame, marker }} label={LABEL} onPoint={point && choose} onStep={point && step}>
      {drawing}
      {chart && <Labels {...{ chart, frame, marker }} />}
    </Chooser>
  );
}
