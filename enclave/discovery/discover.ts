// Finds what a domain publishes: by AID, by its well-known card, and by its api-catalog.
import { randomBytes } from 'node:crypto';
import {
  type Discovery,
  type FoundCard,
  type PreviousAid,
  parseDomain,
} from '../../protocol/discovery.js';
import type { OperationArguments } from '../../protocol/operations.js';
import { AidError } from '../../verification/aid/error.js';
import { type AidLookup, resolveAid } from '../../verification/aid/resolve.js';
import type { OperatorCall } from '../calls.js';
import { recordFetches } from '../credentials/verify-here.js';
import type { Gateway } from '../gateway.js';
import { cardOfRecord, cardsOfCatalog, wellKnownCard } from './cards.js';
import { readCatalog } from './catalog.js';
import { type Document, Visit } from './visit.js';

export interface DiscoverOptions {
  /** The `aid` of an earlier result, against which a downgrade shows. */
  previous?: PreviousAid;
  /** The DID of the agent that asks, for the audit record of what was fetched. */
  agent?: string;
}

/**
 * Whatever the domain does wrong is in the result, and is not thrown. It waits for the network and
 * writes to the audit log, so it must not be called in a transaction.
 */
export async function discover(
  gateway: Gateway,
  name: string,
  { previous, agent }: DiscoverOptions = {},
): Promise<Discovery> {
  const domain = parseDomain(name);
  const { settings } = gateway;
  const egress = await settings.egress();
  const visit = new Visit(egress);
  const byAid = await tryAid({
    domain,
    previous,
    policy: settings.config.aid,
    warn: (code, message) => visit.warn(code, message),
    sources: {
      txt: (owner) => egress.lookUpTxt(owner),
      get: (url, headers) => visit.get(url, headers),
      nonce: () => randomBytes(32).toString('base64url'),
      now: Date.now,
      clockSkewMs: settings.config.clock_skew,
    },
  });

  const cards = new Map<string, FoundCard>();
  const add = (way: FoundCard['found_by'][number], card: Document | undefined) => {
    if (card === undefined) return;
    cards.set(card.url, { ...card, found_by: [...(cards.get(card.url)?.found_by ?? []), way] });
  };
  const record = byAid.aid?.record;
  if (record?.proto === 'a2a') add('aid', await cardOfRecord(visit, record.uri));
  add('well-known', await wellKnownCard(visit, `https://${domain}`));
  const apis = await readCatalog(visit, domain);
  for (const card of await cardsOfCatalog(visit, apis)) add('api-catalog', card);

  await recordFetches(gateway, agent, visit.asked);
  return { domain, ...byAid, cards: [...cards.values()], apis, warnings: visit.warnings };
}

export function discoverForOperator(
  { gateway }: OperatorCall,
  { domain, previous }: OperationArguments<'discover'>,
): Promise<Discovery> {
  return discover(gateway, domain, { previous });
}

async function tryAid(lookup: AidLookup): Promise<Pick<Discovery, 'aid' | 'aid_error'>> {
  try {
    return { aid: await resolveAid(lookup) };
  } catch (error) {
    if (error instanceof AidError) return { aid_error: error.toJSON() };
    throw error;
  }
}
