import type { Notice } from '../../protocol/frames.js';
import { printable } from '../terminal.js';

export type Show = (line: string) => void;

const CLEAR_LINE = '\r\u001b[K';

/** Gives `work` one line of the terminal, on stderr, and wipes it after. Elsewhere it is silent. */
export async function withStatusLine<T>(work: (show: Show) => Promise<T>): Promise<T> {
  const { stderr } = process;
  if (!stderr.isTTY || process.env.TERM === 'dumb') return work(() => {});
  try {
    return await work((line) => {
      // A line that wraps could not be wiped.
      stderr.write(CLEAR_LINE + printable(line).slice(0, (stderr.columns || 80) - 1));
    });
  } finally {
    stderr.write(CLEAR_LINE);
  }
}

/** The same, for work in an enclave, which reports its progress in notices. */
export function withProgress<T>(work: (onNotice: (notice: Notice) => void) => Promise<T>) {
  return withStatusLine((show) => work(({ message }) => show(message)));
}
