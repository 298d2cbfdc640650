/** By nearest rank. */
export function quantile(sorted, fraction) {
  return sorted[Math.ceil(sorted.length * fraction) - 1];
}

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

export function figure(value) {
  const precision = value >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 };
  return value.toLocaleString('en-US', precision);
}

/** The median, with the lowest and the highest. */
export function spread(values) {
  return `${figure(median(values))} (${figure(Math.min(...values))}–${figure(Math.max(...values))})`;
}

export function column(rounds, name) {
  return rounds.map((round) => round[name]);
}

export const LOAD_HEADINGS = ['Calls a second', 'p50, ms', 'p99, ms'];

export function loadCells(rounds) {
  return ['rate', 'p50', 'p99'].map((name) => spread(column(rounds, name)));
}

/** Round by round, so that a slow moment of the machine weighs on both sides. */
export function ratios(rounds, others, name) {
  return rounds.map((round, index) => round[name] / others[index][name]);
}

export function atLeast(measure, values, bound, unit = '×') {
  const met = median(values) >= bound;
  return { measure, target: `at least ${bound} ${unit}`, result: show(values, unit), met };
}

export function atMost(measure, values, bound, unit = '×') {
  const met = median(values) <= bound;
  return { measure, target: `at most ${bound} ${unit}`, result: show(values, unit), met };
}

function show(values, unit) {
  return `${values.length === 1 ? figure(values[0]) : spread(values)} ${unit}`;
}
