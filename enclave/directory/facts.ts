// What rules are told of a target's card. Only the operator's entries count, so nothing that an
// agent registers can prove, shadow or spoil a target.
import type { Entry } from '../../protocol/directory.js';
import type { UrlTarget } from '../../protocol/targets.js';
import { segmentsOf } from '../../protocol/url-targets.js';
import { cardPlacesIn } from '../bundles/cards.js';
import type { CardFact } from '../policy/facts.js';
import type { Step } from '../step.js';
import { entryRows, OPERATOR, placeOf, toEntry } from './entries.js';

const MAX_DEPTH = 16;

/** Undefined while the directory is off. */
export async function cardFactOf(step: Step, url: UrlTarget | undefined) {
  if (!step.settings.config.directory.enabled) return undefined;
  const places = url ? placesAbove(url) : [];
  const bundle = step.gateway.bundles.pinned?.bundle;
  if (bundle === undefined) return factOf(await entriesAt(step, places));
  // The operator's key alone writes the entries, so under a bundle none of them counts.
  const isListed = places.some((place) => cardPlacesIn(bundle).has(place));
  return { ...factOf([]), listed: isListed, reviewed: isListed };
}

/** The URL's own first. */
function placesAbove(url: UrlTarget): string[] {
  const deepest = Math.min(segmentsOf(url.path).length, MAX_DEPTH);
  return Array.from({ length: deepest + 1 }, (_, up) => placeOf(url, deepest - up));
}

/** Those whose endpoint is the URL, or else the nearest above it. */
async function entriesAt({ sql, settings }: Step, places: string[]): Promise<Entry[]> {
  for (const place of places) {
    const rows = await entryRows.all(sql, { owner: OPERATOR, place }, 'ORDER BY id');
    if (rows.length > 0) return rows.map((row) => toEntry(row, settings));
  }
  return [];
}

/** Where several entries share an endpoint, only what holds of them all is a fact. */
function factOf(entries: Entry[]): CardFact {
  const shared = <T>(read: (entry: Entry) => T): T | undefined => {
    const [first, ...others] = entries.map(read);
    return others.every((other) => other === first) ? first : undefined;
  };
  const agentId = shared(({ proofs }) => proofs.erc8004?.agent_id);
  return {
    listed: entries.length > 0,
    signed: shared(({ proofs }) => proofs.signature !== undefined) ?? false,
    reviewed: shared(({ review }) => review === 'current') ?? false,
    domain: shared(({ proofs }) => proofs.domain?.name) ?? '',
    did: shared(({ proofs }) => proofs.did) ?? '',
    checked_at: Date.parse(entries.map((entry) => entry.checked_at).sort()[0] ?? '') || 0,
    erc8004: agentId === undefined ? undefined : entries[0]?.proofs.erc8004,
  };
}
