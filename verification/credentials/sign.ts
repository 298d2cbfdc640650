// Makes eddsa-jcs-2022 proofs (EdDSA Cryptosuites 1.0, section 3.3). The suite is two hashes and a
// signature, while the libraries for it would load a JSON-LD processor and an HTTP client beside
// the enclave's keys. The tests hold its proofs to those libraries.
import { createHash } from 'node:crypto';
import { base58 } from '@scure/base';
import { canonicalJson, type JsonObject } from '../../protocol/json.js';
import { formatTimestamp } from '../../protocol/time.js';

export const OWN_SUITE = { type: 'DataIntegrityProof', cryptosuite: 'eddsa-jcs-2022' };

export interface CredentialSigner {
  /** The URL of the verification method. */
  id: string;
  /** Ed25519. */
  sign(data: Uint8Array): Promise<Uint8Array>;
}

export function signCredential(credential: JsonObject, signer: CredentialSigner) {
  return withProof(credential, signer, { proofPurpose: 'assertionMethod' });
}

export function signPresentation(
  presentation: JsonObject,
  signer: CredentialSigner,
  { challenge, domain }: { challenge: string; domain: string },
) {
  return withProof(presentation, signer, { proofPurpose: 'authentication', challenge, domain });
}

async function withProof(
  draft: JsonObject,
  signer: CredentialSigner,
  purpose: JsonObject,
): Promise<JsonObject> {
  // The round trip drops undefined members, so that what is signed is what will be sent.
  const document: JsonObject = JSON.parse(JSON.stringify(draft));
  // The proof repeats `@context` (section 3.3.1), unless a context is inline: Digital Bazaar's
  // verifier compares the two by identity, and would refuse it. The document's is signed either way.
  const context = document['@context'];
  const isByUrl = [context].flat().every((each) => typeof each === 'string');
  const proof = {
    ...OWN_SUITE,
    created: formatTimestamp(Date.now()),
    verificationMethod: signer.id,
    ...purpose,
    ...(isByUrl && { '@context': context }),
  };
  const signature = await signer.sign(Buffer.concat([digestOf(proof), digestOf(document)]));
  return { ...document, proof: { ...proof, proofValue: `z${base58.encode(signature)}` } };
}

function digestOf(value: JsonObject): Buffer {
  return createHash('sha256').update(canonicalJson(value)).digest();
}
