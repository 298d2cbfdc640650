// Turns a relying party's options into what the checks need.
import { DELEGATION_SCOPE, dcqlQuery } from '../../protocol/dcql.js';
import { normalizeDid } from '../../protocol/identifiers.js';
import { limits } from '../../protocol/limits.js';
import { check, formatFault } from '../../protocol/shapes.js';
import { SECOND } from '../../protocol/time.js';
import { isLoopbackHost } from '../../protocol/urls.js';
import type { Expectations } from '../../verification/presentations/check.js';
import { cite, Refusal } from '../../verification/refusal.js';
import type { Sources } from '../../verification/sources.js';
import type { PresentationOptions } from './presentation-options.js';

const FETCH_TIMEOUT_MS = 5 * SECOND;

export function expectationsOf(options: PresentationOptions): Expectations {
  const { nonce, audience, clockSkew = 30 * SECOND } = options;
  const issuers = options.issuers.map((issuer) => ({ ...issuer, did: normalizeDid(issuer.did) }));
  const entriesOf = (did: string) => issuers.filter((issuer) => issuer.did === did);
  const signersOf = (did: string) => entriesOf(did).flatMap((each) => each.status_signers ?? []);
  return {
    nonce,
    audience,
    query: parseQuery(options.query),
    trustedTypes: (did) => entriesOf(did).flatMap(({ types }) => types),
    settings: {
      now: Date.now(),
      clockSkewMs: clockSkew,
      readers: [audience],
      fetchOnlyFor: issuers.map(({ did }) => did),
      statusSigners: Object.fromEntries(issuers.map(({ did }) => [did, signersOf(did)])),
      sources: sourcesOf(options),
    },
  };
}

function parseQuery(query: PresentationOptions['query']): Expectations['query'] {
  if (query === DELEGATION_SCOPE) return query;
  const checked = check(dcqlQuery, query);
  if (!checked.faults) return checked.value;
  throw new TypeError(`query: ${checked.faults.map(formatFault).join(' ')}`);
}

function sourcesOf({ documents = {}, fetch: request = fetch }: PresentationOptions): Sources {
  const pinned = new Map(
    Object.entries(documents).map(([url, document]) => [
      url,
      Buffer.from(typeof document === 'string' ? document : JSON.stringify(document)),
    ]),
  );
  return {
    chains: new Map(),
    pinned: async (url) => pinned.get(url),
    allPinned: async () => [...pinned.values()],
    fetch: (url) =>
      download(request, url).catch((error) => {
        throw error instanceof Refusal ? error : failed(url, 'it did not answer');
      }),
    callChain: () => Promise.reject(new Refusal('fetch_refused', 'No chain is configured.')),
    load: (importer) => importer(),
  };
}

async function download(request: typeof fetch, url: string): Promise<Uint8Array> {
  const { protocol, hostname } = new URL(url);
  if (protocol !== 'https:' && !(protocol === 'http:' && isLoopbackHost(hostname))) {
    throw failed(url, 'it is not HTTPS');
  }
  const signal = AbortSignal.timeout(FETCH_TIMEOUT_MS);
  const { status, body } = await request(url, { redirect: 'manual', signal });
  if (status !== 200) throw failed(url, `it answered HTTP ${status}`);

  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body ?? []) {
    size += chunk.length;
    if (size > limits.documentBytes) throw failed(url, 'it is too large');
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

function failed(url: string, why: string): Refusal {
  return new Refusal('fetch_failed', `${cite(url)} could not be fetched: ${why}.`);
}
