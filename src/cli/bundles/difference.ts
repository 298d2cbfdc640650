import type { Bundle } from '../../../protocol/bundles.js';
import { type Line, linesOf, masked } from './lines.js';

const CONTEXT_LINES = 3;
/** Past this many pairs of lines, what lies between the first change and the last is shown whole. */
const MAX_PAIRS = 16_000_000;

export interface Change {
  alias: string;
  change: 'added' | 'removed' | 'changed';
  /** Each begins with "+", "-" or a space, or is "…" for lines left out. Secrets are hidden. */
  lines: string[];
}

type Edit = [sign: '+' | '-' | ' ', line: Line];

export function changesBetween(older: Bundle, newer: Bundle): Change[] {
  const byAlias = ({ entries }: Bundle) => new Map(entries.map((entry) => [entry.alias, entry]));
  const [before, after] = [byAlias(older), byAlias(newer)];
  return [...new Set([...before.keys(), ...after.keys()])].sort().flatMap((alias) => {
    const [was, is] = [before.get(alias), after.get(alias)];
    if (was?.sha256 === is?.sha256) return [];
    const lines = excerpt(edits(was ? linesOf(was) : [], is ? linesOf(is) : []));
    return { alias, change: !was ? 'added' : is ? 'changed' : 'removed', lines };
  });
}

function edits(was: Line[], is: Line[]): Edit[] {
  const shorter = Math.min(was.length, is.length);
  let [head, tail] = [0, 0];
  while (head < shorter && was[head]?.text === is[head]?.text) head++;
  while (head + tail < shorter && was.at(-1 - tail)?.text === is.at(-1 - tail)?.text) tail++;
  const middle = (lines: Line[]) => lines.slice(head, lines.length - tail);
  return [
    ...all(' ', was.slice(0, head)),
    ...shortestEdits(middle(was), middle(is)),
    ...all(' ', was.slice(was.length - tail)),
  ];
}

/** By the longest common subsequence. */
function shortestEdits(was: Line[], is: Line[]): Edit[] {
  const width = is.length + 1;
  if (was.length * is.length > MAX_PAIRS) return [...all('-', was), ...all('+', is)];
  const table = new Uint16Array((was.length + 1) * width);
  const common = (i: number, j: number) => table[i * width + j] ?? 0;
  const isSame = (i: number, j: number) => was[i]?.text === is[j]?.text;
  for (let i = was.length - 1; i >= 0; i--) {
    for (let j = is.length - 1; j >= 0; j--) {
      table[i * width + j] = isSame(i, j)
        ? common(i + 1, j + 1) + 1
        : Math.max(common(i + 1, j), common(i, j + 1));
    }
  }

  const found: Edit[] = [];
  let [i, j] = [0, 0];
  while (i < was.length && j < is.length) {
    const sign = isSame(i, j) ? ' ' : common(i + 1, j) >= common(i, j + 1) ? '-' : '+';
    found.push([sign, (sign === '+' ? is[j] : was[i]) as Line]);
    if (sign !== '+') i++;
    if (sign !== '-') j++;
  }
  return [...found, ...all('-', was.slice(i)), ...all('+', is.slice(j))];
}

function all(sign: Edit[0], lines: Line[]): Edit[] {
  return lines.map((line) => [sign, line]);
}

function excerpt(edited: Edit[]): string[] {
  const isNearChange = (index: number) =>
    edited
      .slice(Math.max(0, index - CONTEXT_LINES), index + CONTEXT_LINES + 1)
      .some(([sign]) => sign !== ' ');
  return edited
    .map(([sign, line], index) => (isNearChange(index) ? `${sign}${masked(line)}` : '…'))
    .filter((line, index, lines) => line !== '…' || lines[index - 1] !== '…');
}
