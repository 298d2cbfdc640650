// The bbs-2023 variant of a credential, from which its holder can derive any part.
import { createHash } from 'node:crypto';
import { DataIntegrityProof } from '@digitalbazaar/data-integrity';
import { issue } from '@digitalbazaar/vc';
import { didKeyMethodId } from '../../protocol/did-key.js';
import { invalid } from '../../protocol/errors.js';
import type { JsonObject } from '../../protocol/json.js';
import { decodeJwt } from '../../verification/credentials/jwt.js';
import { bundledContexts } from '../../verification/credentials/rdf/contexts.js';
import { explainMissingHashes } from '../../verification/credentials/rdf/selective.js';
import type { Signer } from './signer.js';

/** No JWS input or proof hash has this form, so its signature is never given out. */
const SEED_MESSAGE = 'trust-gateway: the seed of my BBS key. Never publish this signature.';
const MANDATORY = ['issuer', 'validFrom', 'validUntil', 'credentialStatus'];

/**
 * BBS takes a BLS12-381 key. It is derived from the signer's own, whose signatures are
 * deterministic, so a principal has one such DID and no second key to keep.
 */
export async function issueVariant(signer: Signer, original: JsonObject | string) {
  const [{ createSignCryptosuite }, { generateBbsKeyPair }] = await Promise.all([
    import('@digitalbazaar/bbs-2023-cryptosuite'),
    import('@digitalbazaar/bls12-381-multikey'),
  ]).catch((error) => {
    throw invalid(explainMissingHashes(error));
  });
  const signature = await signer.sign(Buffer.from(SEED_MESSAGE));
  const seed = new Uint8Array(createHash('sha256').update(signature).digest());
  const key = await generateBbsKeyPair({ algorithm: 'BBS-BLS12-381-SHA-256', seed });
  const issuer = `did:key:${key.publicKeyMultibase}`;
  key.id = didKeyMethodId(issuer);

  const members = typeof original === 'string' ? decodeJwt(original).claims : original;
  const { proof: _, iss: _iss, ...substance } = members;
  const credential = { ...substance, issuer };
  const pointers = MANDATORY.filter((name) => name in credential).map((name) => `/${name}`);
  const cryptosuite = createSignCryptosuite({
    mandatoryPointers: [...pointers, '/credentialSubject/id'],
  });
  return issue({
    credential,
    suite: new DataIntegrityProof({ signer: key.signer(), cryptosuite }),
    documentLoader: async (url) => ({ documentUrl: url, document: bundledContexts.get(url) ?? {} }),
  });
}
