// Results, on the terminal and in docs/performance.md.
import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, totalmem, type } from 'node:os';
import { join } from 'node:path';
import { table } from '../dist/src/cli/output.js';
import { drawChart } from './chart.js';
import { BENCH } from './processes.js';

const PAGE = join(BENCH, '../docs/performance.md');
const CHART = join(BENCH, '../docs/performance.svg');
const CHART_LINK = '![Calls a second and p99 latency at 32 connections](performance.svg)';
const TARGET_HEADINGS = ['Measure', 'Target', 'Result', 'Verdict'];

export function printResult({ title, headings, rows }, seconds) {
  console.log([`\n${title} (${Math.round(seconds)} s)`, ...table(headings, rows), ''].join('\n'));
}

export function printTargets(targets) {
  if (targets.length > 0) console.log(table(TARGET_HEADINGS, targets.map(targetRow)).join('\n'));
}

/** Replaces what stands between the case's two markers, and nothing else. */
export function writeResults(name, { headings, rows, targets, chart }) {
  const page = readFileSync(PAGE, 'utf8');
  const [opening, closing] = [`<!-- ${name} -->`, `<!-- /${name} -->`];
  const [from, to] = [page.indexOf(opening), page.indexOf(closing)];
  if (from === -1 || to < from) throw new Error(`${PAGE} lacks ${opening} and ${closing}.`);

  if (chart) writeFileSync(CHART, drawChart(chart));
  const blocks = [
    chart && CHART_LINK,
    markdownTable(headings, rows),
    targets.length > 0 && markdownTable(TARGET_HEADINGS, targets.map(targetRow)),
    `Measured with \`npm run bench -- ${name}\` on ${describeMachine()}.`,
  ];
  const figures = blocks.filter(Boolean).join('\n\n');
  writeFileSync(PAGE, `${page.slice(0, from)}${opening}\n\n${figures}\n\n${page.slice(to)}`);
}

function targetRow({ measure, target, result, met }) {
  return [measure, target, result, met ? 'met' : 'missed'];
}

function markdownTable(headings, rows) {
  const lines = [headings, headings.map(() => '---'), ...rows];
  return lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function describeMachine() {
  const cores = `${availableParallelism()} cores (${cpus()[0].model.trim()})`;
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  return `${cores}, ${memory}, ${type()}, Node.js ${process.versions.node}`;
}
