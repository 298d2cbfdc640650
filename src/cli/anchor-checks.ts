// Which anchors `audit verify` holds a log against. Only whoever verifies can leave one out:
// nothing in the home or on the chain can excuse a log.
import type { Anchor } from '../../protocol/anchors.js';
import { GatewayError, invalid, quote } from '../../protocol/errors.js';
import { parseTimestamp } from '../../protocol/time.js';
import { type ListedAnchors, type ListFlags, readAnchors } from './anchor-list.js';
import { flag, listFlag } from './flags.js';
import type { Invocation } from './invocation.js';
import { count, success, warning } from './output.js';

export interface AnchorFlags extends ListFlags {
  asOf?: string;
  lostAnchors?: string[];
  offline?: boolean;
}

type ChosenAnchors = ListedAnchors & { leftOut: number };

/** A home is checked against its own anchors. An export is checked only against those that are named. */
export async function anchorsToCheck(
  cli: Invocation,
  flags: AnchorFlags,
  { isExport }: { isExport: boolean },
): Promise<ChosenAnchors | undefined> {
  const { anchoredBy, rpcUrl, asOf, lostAnchors, offline } = flags;
  const isAsked = [anchoredBy, rpcUrl, asOf, lostAnchors].some((value) => value !== undefined);
  if (offline && isAsked)
    throw invalid('--offline checks no anchors, so it takes no flag for them.');
  if (offline || (isExport && !isAsked)) return undefined;
  if (asOf !== undefined && !isExport) throw invalid('--as-of goes with an export.');
  const counts = filterOf(flags);

  const listed = await readAnchors(cli, flags);
  if (listed === undefined) {
    if (isAsked) throw invalid('Anchoring is off here. Name the anchors with --anchored-by.');
    return undefined;
  }
  // A mistyped address has no anchors either, and must not look like a pass.
  if (anchoredBy !== undefined && listed.anchors.length === 0) {
    const message = `${listed.anchored_by} has anchored nothing. Check the chain and the address.`;
    throw new GatewayError('not_found', message);
  }
  const anchors = listed.anchors.filter(counts);
  return { ...listed, anchors, leftOut: listed.anchors.length - anchors.length };
}

export function summarize({ anchored_by, anchors, leftOut }: ChosenAnchors) {
  return {
    anchored_by,
    matched: anchors.length,
    left_out: leftOut,
    records_covered: anchors.reduce((most, { size }) => Math.max(most, size), 0),
    last_at: anchors.at(-1)?.time ?? null,
  };
}

export function describeAnchors(summary: ReturnType<typeof summarize>): (string | undefined)[] {
  const { anchored_by: account, matched, left_out: leftOut, records_covered, last_at } = summary;
  const covered = `${count(records_covered, 'record')} up to ${last_at}`;
  return [
    matched === 0
      ? warning(`No anchor of ${account} vouches for it.`)
      : success(`It matches ${count(matched, 'anchor')} of ${account}, covering ${covered}`),
    leftOut === 0 ? undefined : warning(`Left out, as you asked: ${count(leftOut, 'anchor')}.`),
  ];
}

function filterOf({ asOf, lostAnchors }: AnchorFlags): (anchor: Anchor) => boolean {
  const until = flag('--as-of', asOf, parseTimestamp) ?? Number.POSITIVE_INFINITY;
  const lost = listFlag('--lost-anchors', lostAnchors, parseRange) ?? [];
  return ({ number, time }) =>
    Date.parse(time) <= until && !lost.some(({ from, to }) => from <= number && number <= to);
}

function parseRange(text: string): { from: number; to: number } {
  const [, from, to = from] = /^(\d+)(?:-(\d+))?$/.exec(text.trim()) ?? [];
  if (Number(from) <= Number(to)) return { from: Number(from), to: Number(to) };
  throw invalid(`${quote(text)} is neither an anchor's number nor a range such as 5-7.`);
}
