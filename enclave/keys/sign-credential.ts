import { didKeyMethodId, ed25519Did } from '../../protocol/did-key.js';
import type { JsonObject } from '../../protocol/json.js';
import { ed25519PublicHalf, ed25519Sign } from '../../protocol/sodium.js';
import { type CredentialSigner, signCredential } from '../../verification/credentials/sign.js';

/** For credentials that the enclave drafted itself. */
export function signWith(secretKey: Buffer, credential: JsonObject): Promise<JsonObject> {
  return signCredential(credential, signerOf(secretKey));
}

export function signerOf(secretKey: Buffer): CredentialSigner {
  return {
    id: didKeyMethodId(ed25519Did(ed25519PublicHalf(secretKey))),
    sign: async (data) => ed25519Sign(data, secretKey),
  };
}
