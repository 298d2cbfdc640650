// From what was named to the card itself, through a well-known path or a manifest.

import type { Entry, Proofs } from '../../protocol/directory.js';
import type { PreviousAid } from '../../protocol/discovery.js';
import { GatewayError, quote } from '../../protocol/errors.js';
import type { JsonObject } from '../../protocol/json.js';
import { limits } from '../../protocol/limits.js';
import { urlOrNone } from '../../protocol/urls.js';
import { completedFrom, isManifest, linkIn } from '../../verification/cards/adp.js';
import { notACard } from '../../verification/cards/read.js';
import type { Fetcher } from './fetcher.js';
import { parseDocument } from './parse.js';

const WELL_KNOWN_PATHS = ['/.well-known/agent-card.json', '/.well-known/agent.json'];
/** YAML is slow to parse, so only the operator's own files may hold more of it. */
export const STRANGERS_YAML_BYTES = 2 * limits.largeRequestBytes;

export interface Obtained {
  document: JsonObject;
  warnings: string[];
  source?: Entry['source'];
  aid?: PreviousAid;
  /** A domain that has proved to stand behind an origin. */
  vouched?: { origin: string; domain: NonNullable<Proofs['domain']> };
}

/** A card is itself. `follow` gives the text that a manifest's reference names. */
export async function cardIn(
  document: JsonObject,
  follow: (ref: string) => Promise<string | JsonObject>,
): Promise<Obtained> {
  if (!isManifest(document)) return { document, warnings: [] };
  const link = linkIn(document);
  const card = parseDocument('ref' in link ? await follow(link.ref) : link.agentcard);
  return { document: parseDocument(completedFrom(document, card)), warnings: link.warnings };
}

/** An origin alone stands for its well-known card. */
export async function fetchCard(fetcher: Fetcher, address: string): Promise<Obtained> {
  const { origin, pathname, search, href } = new URL(address);
  if (pathname !== '/' || search !== '') return cardAt(fetcher, href, await fetcher.text(href));
  for (const path of WELL_KNOWN_PATHS) {
    const text = await fetcher.textIfAny(`${origin}${path}`);
    if (text !== undefined) return cardAt(fetcher, `${origin}${path}`, text);
  }
  throw new GatewayError('fetch_failed', `${origin} has no ${WELL_KNOWN_PATHS.join(' and no ')}.`);
}

export async function cardAt(fetcher: Fetcher, url: string, text: string): Promise<Obtained> {
  const follow = async (ref: string) => {
    const address = urlOrNone(ref, url);
    if (!address) throw notACard(`Its ref, ${quote(ref)}, is not an address.`);
    return parseDocument(await fetcher.text(address.href), STRANGERS_YAML_BYTES);
  };
  const obtained = await cardIn(parseDocument(text, STRANGERS_YAML_BYTES), follow);
  const { origin, hostname, pathname } = new URL(url);
  // Any other path may be one to which a host's users can upload.
  const vouched = WELL_KNOWN_PATHS.includes(pathname)
    ? ({ origin, domain: { name: hostname, by: 'well-known' } } as const)
    : undefined;
  return { ...obtained, source: { url }, vouched };
}
