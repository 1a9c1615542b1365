export const clamp = (value, low, high) => Math.min(Math.max(value, low), high);

/** Without the noise of arithmetic. */
export const tidy = (value, digits = 12) => Number(value.toPrecision(digits));

export const shown = (value, unit, digits = 10) =>
  String(tidy(value, digits)).replace(/^-/, "−") + (unit === "degree" ? "°" : "");

/** A power of ten that divides a span into 100 to 1,000 steps. */
export const fineStep = (span) => tidy(10 ** Math.floor(Math.log10(span / 100) + 1e-9));

export const snap = (value, step) => tidy(Math.round(value / step) * step);

/** At most about `count` round values within an axis. */
export function ticks({ min, max, unit }, count) {
  const rough = (max - min) / Math.max(count, 1);
  const power = 10 ** Math.floor(Math.log10(rough));
  const steps = unit === "degree" && rough > 10 ? [15, 30, 45, 90, 180, 360] : [1, 2, 5, 10].map((m) => m * power);
  const step = steps.find((each) => each >= rough * (1 - 1e-9)) ?? steps.at(-1);
  const first = Math.ceil(min / step - 1e-6);
  const length = Math.floor(max / step + 1e-6) - first + 1;
  if (length > 1) return Array.from({ length }, (_, i) => tidy((first + i) * step));
  // A scale needs two marks, even if they are closer than asked.
  return count < 16 ? ticks({ min, max, unit }, Math.max(count, 1) * 1.3) : [min, max].map((end) => tidy(end, 6));
}

/** The least and greatest of Σ factor × axis over a box. */
export function spanOf(factors, axes) {
  const end = (pick) => axes.reduce((sum, { min, max }, i) => sum + pick(factors[i] * min, factors[i] * max), 0);
  return { min: tidy(end(Math.min)), max: tidy(end(Math.max)) };
}
