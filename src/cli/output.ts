// Layout for people. Whatever is passed in as a cell or a field is made safe to print here.
import type { GatewayError } from '../../protocol/errors.js';
import { paint, printable, printableJson, type Style } from '../terminal.js';

type Cell = string | number | null | undefined;

const STYLES = new Map<Cell, Style>([
  ...(['allow', 'active', 'pass', 'match', 'settled'] as const).map(
    (word) => [word, 'green'] as const,
  ),
  ...(['deny', 'revoked', 'fail', 'untrusted', 'damaged'] as const).map(
    (word) => [word, 'red'] as const,
  ),
  ...(['pending', 'ask', 'expired', 'retired', 'unknown'] as const).map(
    (word) => [word, 'yellow'] as const,
  ),
]);

export function table(headings: string[], rows: Cell[][], whenEmpty = 'None.'): string[] {
  if (rows.length === 0) return [whenEmpty];
  const texts = rows.map((row) => row.map(cellText));
  const widths = headings.map((heading, column) =>
    texts.reduce((width, row) => Math.max(width, row[column]?.length ?? 0), heading.length),
  );
  const line = (cells: string[], decorate: (cell: string) => string) =>
    cells
      .map((cell, column) => decorate(cell) + ' '.repeat((widths[column] ?? 0) - cell.length))
      .join('  ')
      .trimEnd();
  return [
    line(headings, (heading) => paint('dim', heading.toUpperCase())),
    ...texts.map((row) => line(row, highlight)),
  ];
}

/** A field whose value is undefined is left out. */
export function fields(values: Record<string, Cell>): string[] {
  const entries = Object.entries(values).filter(([, value]) => value !== undefined);
  const width = Math.max(...entries.map(([name]) => name.length));
  return entries.map(
    ([name, value]) => `  ${paint('dim', name.padEnd(width))}  ${highlight(cellText(value))}`,
  );
}

export function success(text: string): string {
  return `${paint('green', '✓')} ${printable(text)}`;
}

export function failure(text: string): string {
  return `${paint('red', '✗')} ${printable(text)}`;
}

export function warning(text: string): string {
  return `${paint('yellow', '!')} ${printable(text)}`;
}

export function command(text: string): string {
  return `  ${paint('cyan', printable(text))}`;
}

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}

/** For the first cell of a row that the gateway did not write as it stands. */
export function marked(text: string, { damaged }: { damaged?: true }): string {
  return damaged ? `${text} (damaged)` : text;
}

/** For the middle of a table, where a whole DID or hash would crowd out the rest. */
export function shorten(text: string, length = 24): string {
  return text.length <= length ? text : `${text.slice(0, length - 7)}…${text.slice(-6)}`;
}

export function printFailure(error: GatewayError, asJson: boolean): void {
  if (asJson) process.stdout.write(`${printableJson({ error })}\n`);
  const label = paint('red', 'error:', process.stderr);
  process.stderr.write(
    `${label} ${printable(error.message, true).replaceAll('\n', '\n       ')}\n`,
  );
}

function cellText(cell: Cell): string {
  return printable(String(cell ?? '-'));
}

function highlight(text: string): string {
  const style = STYLES.get(text);
  return style ? paint(style, text) : text;
}
