// Numbers and names as the page shows them.
import { shown, tidy } from "../numbers.js";

export const titled = (words) => words[0].toUpperCase() + words.slice(1);

export const spoken = (name) => name.replaceAll("_", " ");

/** For a box: as it was typed, or to six digits if it came of arithmetic. */
export const boxed = (value) => String(String(value).length > 10 ? tidy(value, 6) : value);

export const boxedList = (values) => values.map((value) => boxed(Number(value.toFixed(9)))).join(", ");

export const amount = (value, unit) =>
  shown(unit === "degree" ? Number(value.toFixed(1)) : Number(value.toFixed(9)) && value, unit, 4);

export const dimensionsOf = ({ family, axes, fixed }) =>
  Object.keys(family.parameters).map((name) => [...axes, ...fixed].find((each) => each.name === name));

export const listed = (dimensions) =>
  dimensions
    .filter(({ value }) => value)
    .map(({ name, value, unit }) => `${spoken(name)} ${shown(value, unit, 4)}`)
    .join(", ");

export const typeLabel = (view, type) => (view.type_names[type] ? titled(view.type_names[type]) : titled(type));

export const DEFECTS = {
  branch: "must be taken apart between poses",
  circuit: "locks on the way",
  collision: "hits an obstacle",
  order: "takes the poses out of order",
};

export const AWKWARD = {
  transmission: "transmits poorly",
  length_ratio: "very unequal links",
  size: "far larger than the motion",
  arm: "long arm to the guided point",
  detour: "strays between the targets",
};
