import { type DIDDocument, type DIDResolver, parse, Resolver } from 'did-resolver';
import { normalizeDid } from '../../protocol/identifiers.js';
import type { JsonObject } from '../../protocol/json.js';
import { cite, Refusal } from '../refusal.js';
import type { VerificationKey } from '../signatures.js';
import type { Sources } from '../sources.js';
import { keysOf, type Relationship } from './document.js';
import { isLocalDid, localKeys } from './local.js';
import { resolveWeb } from './web.js';

const LONGEST_DID = 2048;

/** The keys that a DID authorises for one purpose at `now`. Rejects with a `Refusal`. */
export async function resolveKeys(
  did: string,
  relationship: Relationship,
  sources: Sources,
  now: number,
): Promise<VerificationKey[]> {
  if (isLocalDid(did)) return localKeys(did);
  const normal = normalizeDid(did);
  return keysOf(await resolveDocument(normal, sources), normal, relationship, now);
}

async function resolveDocument(did: string, sources: Sources): Promise<JsonObject> {
  const parsed = did.length > LONGEST_DID ? null : parse(did);
  // A query such as `?versionId=` would bring back keys that were rotated away.
  if (parsed?.did !== did) {
    throw new Refusal('did_unsupported', `${cite(did)} is not a DID without a path or a query.`);
  }
  const drivers = {
    web: driver(() => resolveWeb(did, sources)),
    ethr: driver(async (...request) => {
      const { resolveEthr } = await sources.load(() => import('./ethr.js'));
      return resolveEthr(sources, ...request);
    }),
    zkme: driver(async () => {
      const { resolveZkme } = await sources.load(() => import('./zkme.js'));
      return resolveZkme(did, sources);
    }),
  };
  if (!Object.hasOwn(drivers, parsed.method)) {
    throw new Refusal(
      'did_unsupported',
      `The DID method ${cite(parsed.method)} is not supported. Use key, jwk, pkh, web, ethr or zkme.`,
    );
  }
  return { ...(await new Resolver(drivers).resolve(did)).didDocument };
}

/** A driver fails by rejecting, so there is no error metadata for a caller to overlook. */
function driver(read: (...request: Parameters<DIDResolver>) => Promise<unknown>): DIDResolver {
  return async (...request) => ({
    didDocument: (await read(...request)) as DIDDocument,
    didDocumentMetadata: {},
    didResolutionMetadata: {},
  });
}
