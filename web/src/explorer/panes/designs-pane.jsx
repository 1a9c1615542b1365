// The best linkages for the poses or the path.
import { shown } from "../../numbers.js";
import { Button } from "../fields.jsx";
import { session } from "../session.js";
import { save } from "../tasks.js";
import { amount, AWKWARD, spoken, typeLabel } from "../words.js";
import { Download, Pane } from "./pane.jsx";
import { pathOf } from "./plot.jsx";

const THUMB = 38; // pixels
const WANTING = {
  poses: "Place two poses or more, and designs appear here.",
  path: "Draw or load a path, and designs appear here.",
};

/** The links of a placement, as [name, points]. */
export const linksOf = (at) => [
  ["coupler", [at.input_pin, at.coupler_point, at.output_pin, at.input_pin]],
  ["input", [at.input_pivot, at.input_pin]],
  ["output", at.output_pivot ? [at.output_pivot, at.output_pin] : []],
];

function Thumbnail({ placement, colours }) {
  const links = linksOf(placement);
  const points = links.flatMap(([, line]) => line);
  const [x, y] = [0, 1].map((k) => [Math.min, Math.max].map((end) => end(...points.map((at) => at[k]))));
  const scale = (THUMB - 4) / Math.max(x[1] - x[0], y[1] - y[0]);
  const toPixels = (at) => [(at[0] - (x[0] + x[1]) / 2) * scale, ((y[0] + y[1]) / 2 - at[1]) * scale];
  return (
    <svg
      class="skeleton"
      width={THUMB}
      height={THUMB}
      viewBox={`${-THUMB / 2} ${-THUMB / 2} ${THUMB} ${THUMB}`}
      aria-hidden
    >
      {links.map(([link, line]) => (
        <path d={pathOf([line], toPixels)} stroke={colours?.[link]} />
      ))}
    </svg>
  );
}

function Design({ view, design, rank, feed }) {
  const { state, guidance } = view;
  const { type, parameters, measures, placement, max_error: miss, max_angle_error: skew } = design;
  const misses = `misses by ${shown(miss, "", 2)} mm${skew == null ? "" : ` and ${shown(skew, "degree", 2)}`}`;
  const choose = () => session.act({ kind: "adopt", name: String(rank), text: design.choice, at: feed.key });
  return (
    <Button
      class="design"
      name={`design-${rank}`}
      aria-pressed={guidance.solved && !feed.stale && !state.mapped && state.rank === String(rank)}
      disabled={feed.stale}
      onClick={choose}
    >
      <b>{rank}</b>
      <Thumbnail placement={placement} colours={view.linkage.motion?.colours} />
      <span>
        <b>{typeLabel(view, type)}</b>, transmission {amount(measures.working_transmission_angle, "degree")},{" "}
        {feed.result.exact ? "exact" : misses}
        {design.clearance != null && `, clears by ${amount(design.clearance)} mm`}
        {design.awkward?.length > 0 && (
          <span class="awkward">Awkward: {design.awkward.map((cause) => AWKWARD[cause]).join(", ")}</span>
        )}
        <span class="hint">
          {Object.entries(parameters)
            .map(([name, value]) => `${spoken(name)}\u00a0${shown(value, "", 3)}`)
            .join(", ")}
        </span>
      </span>
    </Button>
  );
}

export function DesignsPane({ view, frame, guiding: { feed } }) {
  const { state, guidance } = view;
  const designs = guidance.key && feed.fits && !feed.error ? feed.result.designs : [];
  const picture = (
    <div class="designs">
      {designs.map((design, index) => (
        <Design {...{ view, design, feed }} rank={index + 1} />
      ))}
      {!designs.length && !feed.error && <p class="notice">{guidance.key ? feed.busy : WANTING[state.task]}</p>}
    </div>
  );
  const tools = guidance.key && (
    <>
      {guidance.table && (
        <Button
          class="small"
          name="table"
          title="The file that the command reads"
          onClick={async () => saveTable(await session.settled())}
        >
          path.csv
        </Button>
      )}
      <Download kind="designs" command="solutions" title="Designs" about={targetsOf} />
    </>
  );
  return (
    <Pane
      {...{ frame, picture, tools }}
      feed={guidance.key ? feed : {}}
      heading={<span class="caption">best first</span>}
      command="synth"
    />
  );
}

const targetsOf = ({ state, guidance }) =>
  `${guidance[state.task].length} ${state.task === "poses" ? "poses" : "points"}`;

const saveTable = (view) => view?.guidance.table && save("path.csv", view.guidance.table);
