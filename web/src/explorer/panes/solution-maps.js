// The three kinds of map that `solution_map` gives, each as cells to paint, a marker, and the edit for a click.
import { clamp, fineStep, shown, snap } from "../../numbers.js";
import { wordsOf } from "../session.js";
import { DEFECTS, spoken, titled, typeLabel } from "../words.js";

const GREYS = { branch: "#ffffff", circuit: "#e2e2e2", order: "#c2c2c2", none: "#808080" };
const UNMET = " unmet";
const BLUES = ["#08306b", "#1764ab", "#4a98c9", "#94c4df", "#d0e1f2", "#f3f8fd"];
const ROUND = [1, 2, 5];

const tinted = (colour, percent) => `color-mix(in srgb, ${colour} ${percent}%, white)`;

function labelEntry(view, label) {
  if (label in GREYS) return { fill: GREYS[label], words: titled(DEFECTS[label] ?? "no linkage") };
  const [type, unmet] = [label.replace(UNMET, ""), label.endsWith(UNMET)];
  const words = typeLabel(view, type) + (unmet ? ", not as asked" : "");
  return { fill: tinted(view.type_colours[type], unmet ? 22 : 80), words };
}

const labelled = (view, { legend, cells }) => ({
  key: legend.map((label) => labelEntry(view, label)),
  rows: cells.map((row) => [...row].map((digit) => parseInt(digit, 36))),
});

function planeMap(view, map) {
  const axes = map.window.map(([min, max], k) => ({ name: `${map.joint} ${"xy"[k]}`, min, max }));
  const round = (values) => values.map((value, k) => snap(value, fineStep(axes[k].max - axes[k].min)));
  return {
    ...labelled(view, map),
    axes,
    about: `where the ${spoken(map.joint)} may stand`,
    inPlane: true,
    marker: view.joints?.[map.joint],
    edit: (values) => ({ kind: "pivots", text: wordsOf({ [map.joint]: round(values) }) }),
  };
}

function pairMap(view, map) {
  const sides = ["input", "output"].map((side) => {
    const { pins, pivots, axes } = map[`${side}s`];
    const dyad = (index) => ({
      [`${side}_pin`]: pins[index],
      [`${side}_${pivots ? "pivot" : "axis"}`]: (pivots ?? axes)[index],
    });
    const own = view.joints?.[`${side}_pin`] ?? [0, 0];
    const gaps = pins.map(([x, y]) => Math.hypot(x - own[0], y - own[1]));
    return {
      name: `${side} link`,
      min: 0.5,
      max: pins.length + 0.5,
      whole: true,
      dyad,
      own: gaps.indexOf(Math.min(...gaps)) + 1,
    };
  });
  return {
    ...labelled(view, map),
    axes: sides,
    about: "each pair of links that fit the poses",
    marker: sides.map(({ own }) => own),
    edit: (_, cell) => ({ kind: "pivots", text: wordsOf({ ...sides[0].dyad(cell[0]), ...sides[1].dyad(cell[1]) }) }),
  };
}

/** Round levels, of which the first is just above the least error. */
function levelsAbove(least) {
  const level = (n) => Number((ROUND[((n % 3) + 3) % 3] * 10 ** Math.floor(n / 3)).toPrecision(1));
  let first = 3 * Math.floor(Math.log10(least));
  while (level(first) < 1.2 * least) first++;
  return BLUES.slice(1).map((_, index) => level(first + index));
}

function errorMap(view, map) {
  const axes = map.axes.map(({ name, values }) => {
    const half = (values[1] - values[0]) / 2;
    return { name, min: values[0] - half, max: values.at(-1) + half };
  });
  const errors = map.errors.flat().filter((error) => error !== null);
  const levels = levelsAbove(Math.max(Math.min(...errors), 1e-4 * Math.max(...errors), 1e-9) || 1);
  const band = (error) => (error === null ? BLUES.length : levels.filter((level) => error > level).length);
  const words = [...levels.map((level) => `Within ${shown(level)} mm`), "Further off"];
  // The map is of shapes, so the linkage is marked at the size that has the map's input.
  const { parameters } = view.linkage;
  const marker = parameters && axes.map(({ name }) => (parameters[name] * map.fixed.input) / parameters.input);
  return {
    axes,
    key: [
      ...BLUES.map((fill, index) => ({ fill, words: words[index] })),
      { fill: "#dcdcdc", words: "Cannot make the motion" },
    ],
    rows: map.errors.map((row) => row.map(band)),
    about: "the RMS error of each shape",
    marker,
    edit: (_, [column, row]) =>
      map.choices[row][column] && { kind: "adopt", name: "map", text: map.choices[row][column], at: view.guidance.key },
  };
}

/** {axes, rows, key, about, marker, editAt(values)}. `rows` go upwards, and hold positions in `key`. */
export function solutionMap(view, map) {
  const { edit, ...made } = { plane: planeMap, pairs: pairMap, error: errorMap }[map.kind](view, map);
  const counts = [made.rows[0]?.length ?? 0, made.rows.length];
  const cellAt = (values) =>
    made.axes.map(({ min, max }, k) =>
      clamp(Math.floor(((values[k] - min) / (max - min)) * counts[k]), 0, counts[k] - 1),
    );
  return { ...made, counts, editAt: (values) => edit(values, cellAt(values)) };
}
