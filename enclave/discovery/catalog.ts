// Reads an api-catalog (RFC 9727), which is a linkset (RFC 9264), and those that it leads to.
import type { CatalogEntry } from '../../protocol/discovery.js';
import { isObject } from '../../protocol/json.js';
import { urlOrNone } from '../../protocol/urls.js';
import { decodeObject } from '../../verification/sources.js';
import type { Document, Visit } from './visit.js';

const MAX_DEPTH = 3;
const MAX_ENTRIES = 200;
const MAX_DESCRIPTIONS = 8;
const MAX_URL_LENGTH = 2048;
const MAX_REDIRECTS = 3;

export async function readCatalog(visit: Visit, domain: string): Promise<CatalogEntry[]> {
  const entries = new Map<string, string[]>();
  // A Map is walked in order even as it grows, and holds a catalog once however often it is named.
  const depths = new Map([[`https://${domain}/.well-known/api-catalog`, 1]]);

  for (const [url, depth] of depths) {
    if (depth > MAX_DEPTH) {
      visit.warn('limit_reached', `Catalogs are followed to a depth of ${MAX_DEPTH}.`);
      break;
    }
    const document = await visit.read(url, MAX_REDIRECTS);
    if (document === undefined) continue;
    const { apis, catalogs } = linksIn(document, visit);
    for (const { url: api, descriptions } of apis) {
      const known = new Set([...(entries.get(api) ?? []), ...descriptions]);
      entries.set(api, [...known].slice(0, MAX_DESCRIPTIONS));
    }
    if (entries.size > MAX_ENTRIES) {
      visit.warn('limit_reached', `The catalog is read up to ${MAX_ENTRIES} entries.`);
      break;
    }
    for (const next of catalogs) if (!depths.has(next)) depths.set(next, depth + 1);
  }
  return [...entries].slice(0, MAX_ENTRIES).map(([url, descriptions]) => ({ url, descriptions }));
}

/** An API is an `item` of the catalog, or the anchor of links of its own. */
function linksIn({ url, text }: Document, visit: Visit) {
  const apis: CatalogEntry[] = [];
  const catalogs: string[] = [];
  const linkset = decodeObject(Buffer.from(text))?.linkset;
  if (!Array.isArray(linkset)) {
    visit.unreadable(url, 'is not a linkset in JSON');
    return { apis, catalogs };
  }

  // Parsing a URL takes time, and a document has room for very many.
  let linksLeft = MAX_ENTRIES * MAX_DESCRIPTIONS;
  const absolute = (href: unknown) => {
    if (typeof href !== 'string' || linksLeft-- <= 0) return [];
    const target = urlOrNone(href, url)?.href;
    return target && target.length <= MAX_URL_LENGTH ? [target] : [];
  };
  for (const context of linkset.filter(isObject)) {
    const targets = (relation: string) =>
      [context[relation]].flat().flatMap((link) => (isObject(link) ? absolute(link.href) : []));
    apis.push(...targets('item').map((item) => ({ url: item, descriptions: [] })));
    catalogs.push(...targets('api-catalog'));
    if (Object.keys(context).some((relation) => /^(service-|status$)/.test(relation))) {
      const descriptions = targets('service-desc');
      const [anchor = descriptions[0]] = absolute(context.anchor);
      if (anchor !== undefined) apis.push({ url: anchor, descriptions });
    }
  }
  if (linksLeft < 0) visit.warn('limit_reached', 'A catalog has more links than are read.');
  return { apis, catalogs };
}
