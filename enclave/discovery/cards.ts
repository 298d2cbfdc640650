// Where agent cards lie. Reading them is the directory's job.
import type { CatalogEntry } from '../../protocol/discovery.js';
import { decodeObject } from '../../verification/sources.js';
import type { Document, Visit } from './visit.js';

const CARD = '.well-known/agent-card.json';
/** Before A2A 0.3. */
const OLD_CARD = '.well-known/agent.json';

export function wellKnownCard(visit: Visit, origin: string): Promise<Document | undefined> {
  return firstOf(visit, [`${origin}/${CARD}`, `${origin}/${OLD_CARD}`]);
}

/** An a2a record names the card itself, or an endpoint with a card below, beside or above it. */
export async function cardOfRecord(visit: Visit, uri: string): Promise<Document | undefined> {
  if (isDocument(uri)) return visit.read(uri);
  const near = await firstOf(visit, [cardBelow(uri), new URL(CARD, uri).href]);
  return near ?? wellKnownCard(visit, new URL(uri).origin);
}

/** A catalog lists any kind of API. Of their descriptions, only a card has a name at its top. */
export async function cardsOfCatalog(visit: Visit, apis: CatalogEntry[]): Promise<Document[]> {
  const urls = apis.flatMap(({ url, descriptions }) => {
    if (descriptions.length > 0) return descriptions;
    if (!/^https?:/.test(url)) return [];
    return isDocument(url) ? url : cardBelow(url);
  });
  const cards: Document[] = [];
  for (const url of new Set(urls)) {
    const document = await visit.read(url);
    const name = document && decodeObject(Buffer.from(document.text))?.name;
    if (document && typeof name === 'string') cards.push(document);
  }
  return cards;
}

async function firstOf(visit: Visit, urls: string[]): Promise<Document | undefined> {
  for (const url of urls) {
    const document = await visit.read(url);
    if (document) return document;
  }
  return undefined;
}

function isDocument(url: string): boolean {
  return /\.(json|ya?ml)$/i.test(new URL(url).pathname);
}

function cardBelow(endpoint: string): string {
  const { origin, pathname } = new URL(endpoint);
  return `${origin}${pathname.replace(/\/$/, '')}/${CARD}`;
}
