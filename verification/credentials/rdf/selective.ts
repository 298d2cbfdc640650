import { systemCode } from '../../../protocol/errors.js';
import { isObject, type JsonObject } from '../../../protocol/json.js';
import { decodeMultibase, toMultikey } from '../../dids/key-formats.js';
import { Refusal } from '../../refusal.js';
import { listOf } from '../../values.js';
import type { ContextReader, ProofInput } from '../run.js';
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
    load: () =>
      import('@digitalbazaar/bbs-2023-cryptosuite').catch((error) => {
        throw new Refusal('proof_unsupported', explainMissingHashes(error));
      }),
  },
};

/** A base proof is checked by deriving from it the proof of the whole document. */
export async function verifySelectiveProof(input: ProofInput): Promise<boolean> {
  const { document, proof, jwk, run } = input;
  const isBase = isBaseProof(proof);
  if (isBase && run.purpose !== 'present') {
    // Under ecdsa-sd-2023 a holder can cut a claim, with its signature, out of a base proof too.
    throw new Refusal(
      run.purpose === 'rely' ? 'claims_withheld' : 'proof_invalid',
      'It carries a base proof, which is for its holder only. Present a proof derived from it.',
    );
  }
  if (jwk.crv !== suiteFor(proof).curve) return false;
  // This names any fault in the JSON-LD, which the library would report as a bad signature.
  const { proofValue: _, ...options } = proof;
  await canonicalGraphs({ ...input, proof: options }, 'sha256');
  if (!isBase) return verifyDerived(input);

  const members = Object.keys(document).flatMap((name) => (name === '@context' ? [] : [[name]]));
  const whole = await deriveCredential({ ...document, proof }, members, run);
  return verifyDerived({ ...input, proof: whole.proof as JsonObject });
}

/** The credential with only these claims and those that its issuer made mandatory. */
export async function deriveCredential(
  credential: JsonObject,
  paths: readonly (string | number)[][],
  run: ContextReader,
): Promise<JsonObject> {
  const proof = listOf(credential.proof).find(isBaseProof) as JsonObject | undefined;
  if (proof === undefined) throw new Refusal('proof_unsupported', 'It has no base proof.');
  const [library, { DataIntegrityProof }, { derive }] = await run.sources.load(() =>
    Promise.all([
      suiteFor(proof).load(),
      import('@digitalbazaar/data-integrity'),
      import('@digitalbazaar/vc'),
    ]),
  );
  const cryptosuite = library.createDiscloseCryptosuite({
    selectivePointers: paths.map(pointerTo),
  });
  return derive({
    verifiableCredential: { ...credential, proof },
    suite: new DataIntegrityProof({ cryptosuite }),
    documentLoader: contextLoader(run),
  }).catch(() => {
    throw new Refusal('proof_invalid', 'No proof can be derived from its base proof.');
  });
}

function suiteFor({ cryptosuite }: JsonObject) {
  return suites[cryptosuite as keyof typeof suites];
}

function isBaseProof(proof: unknown): boolean {
  if (!isObject(proof) || !Object.hasOwn(suites, String(proof.cryptosuite))) return false;
  const header = decodeMultibase(proof.proofValue)?.subarray(0, 3).toString('hex');
  return header === suiteFor(proof).baseHeader;
}

/** RFC 6901. */
function pointerTo(path: (string | number)[]): string {
  return path.map((key) => `/${String(key).replace(/~/g, '~0').replace(/\//g, '~1')}`).join('');
}

async function verifyDerived({ document, proof, jwk, run }: ProofInput): Promise<boolean> {
  const library = await run.sources.load(suiteFor(proof).load);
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
export function explainMissingHashes(error: unknown): string {
  return (
    `The bbs-2023 library could not be loaded (${systemCode(error) ?? 'unknown'}). It needs ` +
    '@noble/hashes 1 at the top of node_modules: run "npm install @noble/hashes@1".'
  );
}
