import type { Anchor } from '../../protocol/anchors.js';
import { auditInvalid } from './checkpoint.js';
import type { MerkleFrontier } from './merkle.js';

/** Holds a log against its anchors, as its tree grows. */
export class AnchorCheck {
  readonly #anchors: readonly Anchor[];
  /** The log's own root at each anchored size, once it has got there. */
  readonly #roots: Map<number, string | undefined>;

  constructor(anchors: readonly Anchor[]) {
    this.#anchors = anchors;
    this.#roots = new Map(anchors.map(({ size }) => [size, undefined]));
  }

  observe(tree: MerkleFrontier): void {
    if (this.#roots.has(tree.size)) this.#roots.set(tree.size, tree.root().toString('base64'));
  }

  /** Names every anchor that fails, since together they show which stretch of history is gone. */
  conclude(logSize: number): void {
    const failing = this.#anchors.filter(({ size, root }) => this.#roots.get(size) !== root);
    const [first] = failing;
    if (first === undefined) return;
    const { number, size, time } = first;
    const fault =
      size > logSize
        ? `The log was cut short: it has ${logSize} records, and anchor ${number} shows ${size} at ${time}.`
        : `The log was rewritten: its first ${size} records differ from anchor ${number}, of ${time}.`;
    throw auditInvalid(`${fault} Anchors that do not match: ${asRanges(failing)}.`);
  }
}

/** Such as "3-5,9". */
function asRanges(anchors: readonly Anchor[]): string {
  const ranges: [number, number][] = [];
  for (const { number } of anchors) {
    const last = ranges.at(-1);
    if (last?.[1] === number - 1) last[1] = number;
    else ranges.push([number, number]);
  }
  return ranges.map(([from, to]) => (from === to ? from : `${from}-${to}`)).join(',');
}
