// The cards that a domain publishes, with what the domain has proved of each.
import type { Discovery, FoundCard, PreviousAid } from '../../protocol/discovery.js';
import { AID_ERROR_CODES } from '../../protocol/discovery.js';
import { GatewayError, hasCode } from '../../protocol/errors.js';
import { discover } from '../discovery/discover.js';
import type { Gateway } from '../gateway.js';
import { type Examined, examine } from './examine.js';
import { Fetcher } from './fetcher.js';
import { cardAt, type Obtained } from './sources.js';

/** One unusable card does not keep the others out. */
export async function examineDomain(gateway: Gateway, domain: string) {
  const found = await discover(gateway, domain);
  const cards = new Map<string, Examined>();
  const skipped: string[] = [];
  for (const card of found.cards) {
    const fetcher = new Fetcher(gateway, { reach: new URL(card.url).origin });
    try {
      const examined = await examine(fetcher, await obtain(fetcher, found, card));
      if (!cards.has(examined.hash)) cards.set(examined.hash, examined);
    } catch (error) {
      if (!hasCode(error, 'invalid_card', 'invalid_json', 'fetch_failed', 'egress_refused'))
        throw error;
      skipped.push(`${card.url}: ${error.message}`);
    }
  }
  if (cards.size > 0) return { cards: [...cards.values()], skipped };
  const why = [...skipped, ...warningsOf(found)];
  throw new GatewayError(
    'not_found',
    [`No agent card was found at ${found.domain}.`, ...why].join(' '),
  );
}

export async function rediscover(
  fetcher: Fetcher,
  { url, domain }: { url: string; domain: string },
  previous: PreviousAid | undefined,
): Promise<Obtained> {
  const found = await discover(fetcher.gateway, domain, { previous });
  const card = found.cards.find((each) => each.url === url);
  if (card) return obtain(fetcher, found, card, previous);
  const lack = `${domain} no longer leads to ${url}.`;
  throw new GatewayError('fetch_failed', [lack, ...warningsOf(found)].join(' '));
}

async function obtain(
  fetcher: Fetcher,
  found: Discovery,
  card: FoundCard,
  previous?: PreviousAid,
): Promise<Obtained> {
  const obtained = await cardAt(fetcher, card.url, card.text);
  const isSuspect =
    found.aid_error?.code === AID_ERROR_CODES.ERR_SECURITY ||
    found.warnings.some(({ code }) => code === 'downgrade');
  return {
    ...obtained,
    source: { url: card.url, domain: found.domain },
    warnings: [...obtained.warnings, ...warningsOf(found)],
    vouched: isSuspect ? undefined : (provedByAid(found, card) ?? obtained.vouched),
    // A downgrade must not become the record that the next one is held against.
    aid: isSuspect ? previous : (found.aid ?? previous),
  };
}

/** Any domain can point at another's endpoint. Only a proof that names the domain ties the two. */
function provedByAid({ aid, domain }: Discovery, card: FoundCard): Obtained['vouched'] {
  if (aid?.endpoint_proof !== 'domain-bound' || !card.found_by.includes('aid')) return undefined;
  const { origin } = new URL(aid.record.uri);
  const name = new URL(`https://${domain}`).hostname;
  return origin === new URL(card.url).origin
    ? { origin, domain: { name, by: 'aid-pka' } }
    : undefined;
}

function warningsOf({ aid_error: error, warnings }: Discovery): string[] {
  const isFault = error !== undefined && error.code !== AID_ERROR_CODES.ERR_NO_RECORD;
  return [...(isFault ? [error] : []), ...warnings].map(({ message }) => message);
}
