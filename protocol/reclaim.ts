// `reclaim` in gateway.yaml: whose zkTLS claims, made elsewhere, are accepted.
import { z } from 'zod';
import { isObject, type JsonObject, parseJson } from './json.js';
import { orEmpty, section } from './shapes.js';
import * as values from './values.js';

export const RECLAIM_TYPE = 'ReclaimClaim';

export const reclaimSection = orEmpty(
  section({
    attestors: orEmpty(z.array(values.address), []).describe('Their Ethereum addresses.'),
    max_age: values.duration.prefault('24h'),
  }),
  {},
);

export type ReclaimSettings = z.output<typeof reclaimSection>;

/** An attestor, as an issuer. */
export function attestorDid(address: string): string {
  return `did:pkh:eip155:1:${address}`;
}

export function attestorsAsIssuers({ attestors }: ReclaimSettings) {
  return attestors.map((address) => ({ did: attestorDid(address), types: [RECLAIM_TYPE] }));
}

/** Undefined for anything else, which is then verified as a W3C credential. */
export function reclaimClaimIn(credential: string | JsonObject): JsonObject | undefined {
  if (typeof credential !== 'string') {
    return 'claimData' in credential && !('@context' in credential) ? credential : undefined;
  }
  try {
    const document = credential.includes('"claimData"') && parseJson(credential.trim());
    return isObject(document) ? reclaimClaimIn(document) : undefined;
  } catch {
    return undefined;
  }
}
