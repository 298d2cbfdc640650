import type { Cryptosuite } from '@digitalbazaar/data-integrity';
import { systemCode } from '../../../protocol/errors.js';
import { decodeMultibase, toMultikey } from '../../dids/key-formats.js';
import { Refusal } from '../../refusal.js';
import type { ProofInput } from '../suites.js';
import { contextLoader } from './json-ld.js';
import { canonicalGraphs } from './statement.js';

const suites = {
  'ecdsa-sd-2023': {
    curve: 'P-256',
    baseHeader: 'd95d00',
    load: () => import('@digitalbazaar/ecdsa-sd-2023-cryptosuite'),
  },
  'bbs-2023': {
    curve: 'Bls12381G2',
    baseHeader: 'd95d02',
    load: () => import('@digitalbazaar/bbs-2023-cryptosuite').catch(explainMissingHashes),
  },
};

/** Verifies the proof that a holder derived for the claims it chose to show. */
export async function verifyDerivedProof(input: ProofInput): Promise<boolean> {
  const { document, proof, jwk, run } = input;
  const suite = suites[proof.cryptosuite as keyof typeof suites];
  const { proofValue, ...options } = proof;
  if (decodeMultibase(proofValue)?.subarray(0, 3).toString('hex') === suite.baseHeader) {
    throw new Refusal(
      'proof_invalid',
      'It carries a base proof, which is for its holder only. Present a proof derived from it.',
    );
  }
  if (jwk.crv !== suite.curve) return false;
  // This names any fault in the JSON-LD, which the library would report as a bad signature.
  await canonicalGraphs({ ...input, proof: options }, 'sha256');

  const library = await run.sources.load<{ createVerifyCryptosuite(): Cryptosuite }>(suite.load);
  const cryptosuite = library.createVerifyCryptosuite();
  try {
    const data = await cryptosuite.createVerifyData({
      cryptosuite,
      document,
      proof: { ...proof, '@context': document['@context'] },
      documentLoader: contextLoader(run),
    });
    const verificationMethod = { type: 'Multikey', publicKeyMultibase: toMultikey(jwk) };
    return await (await cryptosuite.createVerifier({ verificationMethod })).verify({ data });
  } catch {
    return false;
  }
}

/** The BBS library imports @noble/hashes 1 without declaring it, and gets the top-level copy. */
function explainMissingHashes(error: unknown): never {
  throw new Refusal(
    'proof_unsupported',
    `The bbs-2023 library could not be loaded (${systemCode(error) ?? 'unknown'}). It needs ` +
      '@noble/hashes 1 at the top of node_modules: run "npm install @noble/hashes@1".',
  );
}
