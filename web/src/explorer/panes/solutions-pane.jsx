// The map of all the linkages for the poses or the path. A click shows the one that is there.
import { useMemo } from "preact/hooks";
import { clamp } from "../../numbers.js";
import { useFeed } from "../feed.js";
import { Select, setting } from "../fields.jsx";
import { useSize } from "../hooks.js";
import { session } from "../session.js";
import { Chooser } from "./chooser.jsx";
import { linksOf } from "./designs-pane.jsx";
import { Pane } from "./pane.jsx";
import { Axes, plotFrame } from "./plot.jsx";
import { solutionMap } from "./solution-maps.js";

const LABEL = "The map of solutions. Click or drag to choose a linkage, or use the arrow keys.";
const PIVOTS = [
  ["", "Output pivot"],
  ["input_pivot", "Input pivot"],
];

/** One path for each entry of the key, made of the runs of cells that have it. */
function Cells({ map: { rows, key, counts }, box }) {
  const paths = key.map(() => "");
  rows.forEach((row, y) => {
    for (let x = 0, end; x < row.length; x = end) {
      for (end = x + 1; row[end] === row[x];) end++;
      paths[row[x]] += `M${x},${y}H${end}v1H${x}Z`;
    }
  });
  const transform = `translate(${box.x},${box.y + box.height}) scale(${box.width / counts[0]},${-box.height / counts[1]})`;
  return (
    <g transform={transform} shape-rendering="crispEdges">
      {paths.map((d, index) => d && <path d={d} style={{ fill: key[index].fill }} />)}
    </g>
  );
}

function Picture({ view, map, source, live }) {
  const [element, size] = useSize();
  const frame = useMemo(() => plotFrame(map.axes, size, 1), [source, size]);
  const drawing = useMemo(() => [<Cells map={map} box={frame.box} />, <Axes frame={frame} />], [frame]);
  const choose = (values, gesture) => {
    const edit = live && map.editAt(values.map((value, k) => clamp(value, map.axes[k].min, map.axes[k].max)));
    if (edit) session.act(edit, { gesture });
  };
  const step = (way, gesture) => {
    const moved = ({ min, max }, k) => map.marker[k] + (way[k] * (max - min)) / map.counts[k];
    choose(map.axes.map(moved), gesture);
  };
  const marker = live && map.marker && frame.toPixels(map.marker);
  return (
    <Chooser {...{ element, frame, marker }} label={LABEL} onPoint={choose} onStep={map.marker && step}>
      {drawing}
      <clipPath id="within-solutions">
        <rect {...frame.box} />
      </clipPath>
      {marker && map.inPlane && (
        <g class="skeleton" clip-path="url(#within-solutions)">
          {linksOf(view.joints).map(([, line]) => (
            <path d={frame.path([line])} stroke="#1c2430" />
          ))}
        </g>
      )}
    </Chooser>
  );
}

export function SolutionsPane({ view, frame, guiding }) {
  const { state, guidance } = view;
  const feed = useFeed({
    key: guidance.map_key,
    subject: `${state.family} ${state.task} ${guidance[state.task].length} ${session.openings}`,
    state,
    jobs: [["solutions", "Mapping"]],
    slow: true,
  });
  const source = feed.fits && !guiding.lacking && feed.result;
  const map = useMemo(() => source && solutionMap(view, source), [source, view]);
  const drawn = map && map.counts.every(Boolean);
  const used = drawn && new Set(map.rows.flat());
  const absence =
    feed.fits && !feed.stale && !feed.result
      ? "Two poses leave too much free for a map. Add a third."
      : "All the linkages that would do appear here, as a map.";
  const side = drawn && (
    <>
      {map.inPlane && !view.family.sliding && (
        <Select
          name="vary"
          label="The pivot that the map moves"
          value={state.vary}
          options={PIVOTS}
          edit={setting("vary")}
        />
      )}
      <div class="key">
        {map.key.map(
          ({ fill, words }, index) =>
            used.has(index) && (
              <span class="row">
                <i class="patch" style={{ background: fill }} />
                {words}
              </span>
            ),
        )}
      </div>
    </>
  );
  return (
    <Pane
      {...{ frame, side }}
      feed={drawn || feed.error ? feed : { busy: feed.busy }}
      heading={<span class="caption">{drawn && map.about}</span>}
      picture={drawn ? <Picture {...{ view, map, source }} live={!feed.stale} /> : <p class="notice">{absence}</p>}
      command="solutions"
    />
  );
}
