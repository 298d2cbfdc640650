// The keys that DIDComm needs of a DID, for the DIDs that hold their keys themselves.
import { didKeyMethodId, ed25519PublicKey } from '../../protocol/did-key.js';
import { x25519PublicKey } from '../../protocol/sodium.js';
import { fromMultikey, toMultikey } from '../../verification/dids/key-formats.js';
import type { PublicJwk } from '../../verification/signatures.js';

export interface Key {
  id: string;
  jwk: PublicJwk;
}

export interface Party {
  did: string;
  authentication: Key[];
  keyAgreement: Key[];
}

/** An Ed25519 did:key also stands for the same key as X25519. Throws for any other DID. */
export function didKeyParty(did: string): Party {
  const publicKey = ed25519PublicKey(did);
  const agreeing = jwkOf('X25519', x25519PublicKey(publicKey));
  return {
    did,
    authentication: [{ id: didKeyMethodId(did), jwk: jwkOf('Ed25519', publicKey) }],
    keyAgreement: [{ id: `${did}#${toMultikey(agreeing)}`, jwk: agreeing }],
  };
}

/** A did:peer:2 lists its keys, each after a letter for its purpose. Services are not counted. */
export function didPeerParty(did: string): Party {
  const elements = did.split('.').filter((element) => /^[AEVID]/.test(element));
  const keysFor = (purpose: string) =>
    elements.flatMap((element, index) => {
      const jwk = element.startsWith(purpose) && fromMultikey(element.slice(1));
      return jwk ? [{ id: `${did}#key-${index + 1}`, jwk }] : [];
    });
  return { did, authentication: keysFor('V'), keyAgreement: keysFor('E') };
}

function jwkOf(crv: string, key: Uint8Array): PublicJwk {
  return { kty: 'OKP', crv, x: Buffer.from(key).toString('base64url') };
}
