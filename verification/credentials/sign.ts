import { DataIntegrityProof } from '@digitalbazaar/data-integrity';
import {
  createSignCryptosuite,
  createVerifyCryptosuite,
} from '@digitalbazaar/eddsa-jcs-2022-cryptosuite';
import * as vc from '@digitalbazaar/vc';
import { invalid } from '../../protocol/errors.js';
import type { JsonObject } from '../../protocol/json.js';

export interface CredentialSigner {
  /** The URL of the verification method. */
  id: string;
  /** Ed25519. */
  sign(data: Uint8Array): Promise<Uint8Array>;
}

/** Returns a copy of the credential with an eddsa-jcs-2022 proof. Nothing is fetched. */
export async function signCredential(
  credential: JsonObject,
  signer: CredentialSigner,
): Promise<JsonObject> {
  // The round trip drops undefined members, so that what is signed is what will be sent.
  return vc.issue({ credential: JSON.parse(JSON.stringify(credential)), ...optionsFor(signer) });
}

export function signPresentation(
  presentation: JsonObject,
  signer: CredentialSigner,
  { challenge, domain }: { challenge: string; domain: string },
): Promise<JsonObject> {
  return vc.signPresentation({ presentation, challenge, domain, ...optionsFor(signer) });
}

function optionsFor(signer: CredentialSigner) {
  const suite = new DataIntegrityProof({
    signer: { id: signer.id, algorithm: 'Ed25519', sign: ({ data }) => signer.sign(data) },
    cryptosuite: {
      ...createSignCryptosuite(),
      // This leaves the optional copy of `@context` out of the proof; the credential's own is
      // signed either way. Digital Bazaar's verifier compares the two by identity, and would
      // refuse every credential that has an inline context.
      createVerifyData: createVerifyCryptosuite().createVerifyData,
    },
  });
  const documentLoader = () => Promise.reject(invalid('Signing loads no document.'));
  return { suite, documentLoader };
}
