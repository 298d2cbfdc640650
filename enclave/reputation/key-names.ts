// One key can go by several DIDs. These tell whether two are the same party.
import { isLocalDid, localKeys } from '../../verification/dids/local.js';
import { addressOf } from '../../verification/ethereum.js';
import { Refusal } from '../../verification/refusal.js';
import type { KeyMaterial, VerificationKey } from '../../verification/signatures.js';

/** The address that a DID is made of. One that its document merely lists could be anyone's. */
export function addressInDid(did: string): string | undefined {
  return /^did:(?:ethr|pkh:eip155):(?:[^:]+:)*(0x[0-9a-f]{40})$/.exec(did)?.[1];
}

/** The key of a did:key, did:jwk or did:pkh. */
export function keyInDid(did: string): VerificationKey | undefined {
  try {
    return isLocalDid(did) ? localKeys(did)[0] : undefined;
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

/** As far as the DID itself says, with no document fetched. */
export function isMadeOf(did: string, key: KeyMaterial): boolean {
  const address = addressInDid(did);
  const own = address === undefined ? keyInDid(did) : { address };
  return own !== undefined && nameOf(own) === nameOf(key);
}

function nameOf(key: KeyMaterial): string {
  return addressOf(key) ?? Buffer.from(key.jwk?.x ?? key.jwk?.n ?? '', 'base64url').toString('hex');
}
