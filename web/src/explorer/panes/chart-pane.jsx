import { spanOf } from "../../numbers.js";
import { useFeed } from "../feed.js";
import { Button, Refusals, Select, setting, Slider, TextBox } from "../fields.jsx";
import { session } from "../session.js";
import { amount, spoken, titled } from "../words.js";
import { Chart } from "./chart.jsx";
import { Download, Pane } from "./pane.jsx";

const PLAIN = ["plain-section", "Drawing"];
const FULL = ["section", "Adding contours"];
const PATIENCE_WITH_FILE = 5000; // ms: its chart takes up to a second, and must still follow a drag
const OBLIQUE = "oblique";

const Entry = ({ kind, color, children }) => (
  <span class="row">
    <i class={kind} style={{ color }} />
    {children}
  </span>
);

const Key = ({ view, chart: { colours, feasible, best_transmission: best, guides } }) => (
  <div class="key">
    {feasible && <Entry kind="feasible">Meets the requirements</Entry>}
    {Object.entries(colours).map(([measure, colour]) => (
      <Entry color={colour}>{titled(view.family.measures[measure]?.label ?? measure)}</Entry>
    ))}
    {best?.lines.length > 0 && <Entry kind="best">Edge of best transmission</Entry>}
    {guides.length > 0 && <Entry kind="guide">{titled(spoken(guides[0].parameter))}</Entry>}
  </div>
);

function Zoom({ view, feed }) {
  const zoom = (text) => session.act({ kind: "set", name: "window", text });
  const known = !feed.stale && feed.result.feasible;
  return (
    <>
      {known && feed.result.zone === null && <p class="hint">Nothing on this chart meets the requirements.</p>}
      {known && feed.result.zone && (
        <Button name="zoom" onClick={() => zoom(feed.result.zone)}>
          Zoom to the zone
        </Button>
      )}
      {view.state.window && (
        <Button name="unzoom" onClick={() => zoom("")}>
          Whole section
        </Button>
      )}
    </>
  );
}

export function ChartPane({ view, frame }) {
  const { state, axes, section, commands } = view;
  const names = axes.map(({ name }) => name);
  const feed = useFeed({
    key: commands.chart + (view.file?.key ?? ""),
    subject: [state.family, ...names, state.across].join(),
    state,
    jobs: state.where.length || state.contour.length ? [PLAIN, FULL] : [PLAIN],
    patience: view.file ? PATIENCE_WITH_FILE : undefined,
  });
  const along = axes.find(({ name }) => name === state.across);
  const point = Object.fromEntries(axes.map(({ name, value }) => [name, value]));
  const side = (
    <>
      {!state.where.length && <p class="hint">Click or drag to choose a linkage.</p>}
      <div class="cutting stack extra">
        <Select
          name="across"
          label="The section cuts across"
          value={along ? along.name : OBLIQUE}
          options={[...names.map((name) => [name, `Fix ${spoken(name)}`]), [OBLIQUE, "Cut obliquely"]]}
          edit={(chosen) => setting("across")(chosen === OBLIQUE ? names.join("+") : chosen)}
        />
        {!along && <TextBox name="sum" label="The section's sum" value={state.across} edit={setting("across")} />}
        <Slider
          field="position"
          label="Position of the section"
          // An oblique plane at either end would only touch the box.
          span={along ?? { ...spanOf(section.factors, axes), open: [true, true] }}
          value={section.at}
          edit={(text) => ({ kind: "section", text })}
        />
      </div>
      <Refusals of={["across", "sum", "position"]} />
      <Zoom {...{ view, feed }} />
      {feed.fits && <Key view={view} chart={feed.result} />}
    </>
  );
  return (
    <Pane
      {...{ frame, feed, side }}
      heading={
        <span class="caption">
          the map at {along ? spoken(along.name) : "sum"} = {amount(section.at, along?.unit)}
        </span>
      }
      tools={<Download kind="chart" command="chart" title="Chart" />}
      picture={<Chart chart={feed.result} point={feed.fits && !session.locked && point} />}
      command="chart"
    />
  );
}
