// What the linkage does, in numbers and curves.
import { useMemo, useState } from "preact/hooks";
import { shown } from "../../numbers.js";
import { Command, Messages } from "../messages.jsx";
import { amount, spoken, titled } from "../words.js";
import { Curve, curveAxis, linkAxis } from "./curve.jsx";

const TABS = { motion: "Motion", drive: "Speed and load", measures: "All measures", why: "Why this type" };
const FOREMOST = ["swing", "stroke", "path_width", "path_height", "time_ratio", "transmission_angle", "min_tr"];

const Fact = ({ name, title, children }) => (
  <div title={title}>
    <dt>{name}</dt>
    <dd>{children}</dd>
  </div>
);

/** A coupler point's path has measures that the family lacks. */
const Measures = ({ view: { linkage, family }, names }) =>
  names
    .filter((name) => linkage.measures[name] != null)
    .map((name) => [name, family.measures[name] ?? { label: spoken(name) }])
    .map(([name, { label, meaning = label, unit }]) => (
      <Fact name={titled(label)} title={titled(meaning)}>
        <span data-measure={name}>{amount(linkage.measures[name], unit)}</span>
      </Fact>
    ));

/** Over the way of assembly on show, of which the report lists all. */
function movement({ motion, ranges }, { values }) {
  if (motion === "crank") return "turns fully";
  if (motion === "point") return "traces a path";
  const [unit, middle] = [motion === "slider" ? "length" : "degree", values[Math.floor(values.length / 4)]];
  // The nearest, as a pose at a dead centre may lie a rounding beyond its own.
  const beyond = ([start, end]) => Math.max(start - middle, middle - end);
  const own = ranges.reduce((best, range) => (beyond(range) < beyond(best) ? range : best));
  return `${motion === "slider" ? "slides" : "rocks"} ${own.map((end) => amount(end, unit)).join(" to ")}`;
}

function useAxes(linkage, curve) {
  return useMemo(() => {
    const [circuit] = linkage.motion.circuits;
    const [input, output] = ["input", "output"].map((side) => linkAxis(side, circuit[side], linkage[side]));
    const unbounded = linkage.drive?.[`peak_${curve?.name}`] === null;
    return { input, output, plotted: [input, curve ? curveAxis(curve, unbounded) : output] };
  }, [linkage, curve]);
}

function Working({ view: { linkage, family, file } }) {
  const unit = file?.turning === false ? "length" : "degree";
  const { travel, transmission_angle: angle } = linkage.motion.working;
  return (
    <>
      <Fact name="Input works from">{linkage.working_range.map((end) => amount(end, unit)).join(" to ")}</Fact>
      {travel != null && <Fact name="Output moves by">{amount(travel, family.sliding ? "length" : "degree")}</Fact>}
      {angle != null && <Fact name="Worst transmission angle">{amount(angle, "degree")}</Fact>}
      <p class="hint extra">“All measures” are over the whole motion.</p>
    </>
  );
}

function Motion({ view, step }) {
  const { linkage, family } = view;
  const [transmitting, setTransmitting] = useState(false);
  const transmission = linkage.motion.curves.find(({ name }) => name in { transmission_angle: 1, tr: 1 });
  const traces = linkage.output.motion === "point"; // its path is on the canvas
  const curve = transmitting || traces ? transmission : undefined;
  const axes = useAxes(linkage, curve);
  const names = FOREMOST.filter((name) => name !== "min_tr" || !family.measures.transmission_angle);
  return (
    <div class="beside">
      <dl>
        {linkage.motion.working ? (
          <Working view={view} />
        ) : (
          <>
            <Fact name="Input">{movement(linkage.input, axes.input)}</Fact>
            <Fact name="Output">{movement(linkage.output, axes.output)}</Fact>
            <Measures {...{ view, names }} />
          </>
        )}
        {transmission && !traces && (
          <label class="row quiet extra">
            <input type="checkbox" checked={transmitting} onChange={({ target }) => setTransmitting(target.checked)} />
            Plot the {transmission.label.toLowerCase()}
          </label>
        )}
      </dl>
      <Curve axes={axes.plotted} label={curve?.label ?? "The output"} step={step} />
    </div>
  );
}

const curvesOf = ({ motion, drive }) => (drive ? motion.curves.filter(({ name }) => name in drive.units) : []);

function Loads({ view: { linkage, state, loading }, step }) {
  const curves = curvesOf(linkage);
  const inertia = state.rpm && (state.material || loading.masses);
  const [chosen, setChosen] = useState("input_torque");
  const curve = curves.find(({ name }) => name === chosen) ?? curves[0];
  return (
    <div class="beside">
      <div class="stack tight peaks">
        {curves.map(({ name, label, unit }) => {
          const peak = linkage.drive[`peak_${name}`];
          return (
            <label class="row">
              <input type="radio" name="curve" checked={name === curve.name} onChange={() => setChosen(name)} />
              <span class="quiet">{label}</span>
              <span data-peak={name}>{peak === null ? "no peak" : `${shown(peak, "", 4)} ${unit}`}</span>
            </label>
          );
        })}
        <p class="hint">Peaks, with {inertia ? "inertia but no" : "no inertia or"} friction.</p>
        <Messages warnings={linkage.drive.notes} />
      </div>
      <Curve axes={useAxes(linkage, curve).plotted} label={curve.label} step={step} />
    </div>
  );
}

const AllMeasures = ({ view }) => (
  <dl class="columns">
    <Measures view={view} names={Object.keys(view.linkage.measures)} />
  </dl>
);

const Reasons = ({ view }) => (
  <div class="stack tight">
    {view.linkage.reasons.map((reason) => (
      <p>{reason}</p>
    ))}
  </div>
);

const CONTENTS = { motion: Motion, drive: Loads, measures: AllMeasures, why: Reasons };

export function Readout({ view, step }) {
  const { linkage } = view;
  const driven = curvesOf(linkage).length > 0;
  const [chosen, setChosen] = useState({ tab: "motion", driven: false });
  const moves = linkage.motion?.circuits.length > 0;
  if (moves && driven !== chosen.driven) setChosen({ tab: driven ? "drive" : "motion", driven });
  const offered = { motion: moves, drive: driven, measures: moves, why: linkage.type };
  const tabs = Object.keys(TABS).filter((each) => offered[each]);
  const tab = tabs.includes(chosen.tab) ? chosen.tab : tabs[0];
  const Content = CONTENTS[tab];
  const [folded, setFolded] = useState(false);
  return (
    <>
      <div class="readout">
        <nav class={`tabs ${tab === "motion" && !driven && !folded ? "extra" : ""}`} aria-label="About the linkage">
          {tabs.map((each) => (
            <button
              key={each}
              aria-pressed={each === tab}
              onClick={() => (setChosen({ ...chosen, tab: each }), setFolded(false))}
            >
              {TABS[each]}
            </button>
          ))}
          <button class="fold" name="fold" onClick={() => setFolded(!folded)}>
            {folded ? "Show" : "Hide"}
          </button>
        </nav>
        {!folded && (
          <div class="sheet">
            {Content ? <Content {...{ view, step }} /> : <p class="hint">What the linkage does appears here.</p>}
          </div>
        )}
      </div>
      <footer class="extra">
        <Command name={tab === "drive" ? "drive" : "classify"} />
      </footer>
    </>
  );
}
