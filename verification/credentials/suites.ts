import { createHash } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { canonicalJson, type JsonObject } from '../../protocol/json.js';
import { decodeMultibase } from '../dids/key-formats.js';
import { cite, Refusal } from '../refusal.js';
import { verifySignature } from '../signatures.js';
import { decodeObject } from '../sources.js';
import { decodeBase64url, listOf } from '../values.js';
import type { ProofInput } from './run.js';
import { refuseIfRelying } from './run.js';

export interface Suite {
  name: string;
  /** It signs an RDF graph, which many JSON texts spell. */
  signsGraph: boolean;
  /** A holder can derive a proof for a part of the document. */
  isSelective?: boolean;
  verify(input: ProofInput): Promise<boolean>;
}

/** Gives the canonical text of the proof's options, then that of the document. */
type Transform = (input: ProofInput, hash: string) => Promise<[string, string]>;

/** By curve: the signature algorithm, and the hash that goes with it. */
type Schemes = ReadonlyMap<string | undefined, { algorithm: string; hash: string }>;

const EDDSA: Schemes = new Map([['Ed25519', { algorithm: 'EdDSA', hash: 'sha256' }]]);
const ECDSA: Schemes = new Map([
  ['P-256', { algorithm: 'ES256', hash: 'sha256' }],
  ['P-384', { algorithm: 'ES384', hash: 'sha384' }],
]);

const cryptosuites: Suite[] = [
  { name: 'eddsa-jcs-2022', signsGraph: false, verify: hashAndVerify(jcs, EDDSA) },
  { name: 'ecdsa-jcs-2019', signsGraph: false, verify: hashAndVerify(jcs, ECDSA) },
  { name: 'eddsa-rdfc-2022', signsGraph: true, verify: hashAndVerify(rdfc, EDDSA) },
  { name: 'ecdsa-rdfc-2019', signsGraph: true, verify: hashAndVerify(rdfc, ECDSA) },
  { name: 'ecdsa-sd-2023', signsGraph: true, isSelective: true, verify: verifySelective },
  { name: 'bbs-2023', signsGraph: true, isSelective: true, verify: verifySelective },
];

/** Suites from before `DataIntegrityProof`, which the proof's type names. */
const proofTypes: Suite[] = [
  { name: 'Ed25519Signature2020', signsGraph: true, verify: hashAndVerify(rdfc, EDDSA) },
  { name: 'Ed25519Signature2018', signsGraph: true, verify: verifyDetachedJws },
];

export function suiteOf(proof: JsonObject): Suite {
  const [name, known] =
    proof.type === 'DataIntegrityProof'
      ? [proof.cryptosuite, cryptosuites]
      : [proof.type, proofTypes];
  const suite = known.find((each) => each.name === name);
  if (suite) return suite;
  const supported = [...cryptosuites, ...proofTypes].map((each) => each.name).join(', ');
  throw new Refusal(
    'proof_unsupported',
    `The proof suite ${cite(name)} is not supported. These are: ${supported}.`,
  );
}

function hashAndVerify(transform: Transform, schemes: Schemes): Suite['verify'] {
  return async (input) => {
    const scheme = schemes.get(input.jwk.crv);
    const { proofValue, ...proof } = input.proof;
    const signature = decodeMultibase(proofValue);
    if (!scheme || !signature) return false;
    if (isDer(signature)) {
      throw new Refusal('proof_invalid', 'The signature is in DER, not fixed-length r and s.');
    }
    if (!String(proofValue).startsWith('z')) {
      throw new Refusal('proof_invalid', 'The proofValue must be in base58-btc.');
    }
    const data = hashEach(await transform({ ...input, proof }, scheme.hash), scheme.hash);
    return verifySignature(scheme.algorithm, input.jwk, data, signature);
  };
}

/** The signature is a JWS with an unencoded, detached payload (RFC 7797). */
async function verifyDetachedJws(input: ProofInput): Promise<boolean> {
  const { jws, ...proof } = input.proof;
  const [, encodedHeader, encodedSignature = ''] =
    (typeof jws === 'string' && /^([\w-]+)\.\.([\w-]+)$/.exec(jws)) || [];
  const header = decodeObject(Buffer.from(encodedHeader ?? '', 'base64url'));
  const signature = decodeBase64url(encodedSignature);
  const isUnencoded = header?.b64 === false && isDeepStrictEqual(header.crit, ['b64']);
  if (!isUnencoded || header.alg !== 'EdDSA' || !signature) return false;

  const payload = hashEach(await rdfc({ ...input, proof }, 'sha256'), 'sha256');
  const data = Buffer.concat([Buffer.from(`${encodedHeader}.`), payload]);
  return verifySignature('EdDSA', input.jwk, data, signature);
}

async function verifySelective(input: ProofInput): Promise<boolean> {
  const { verifySelectiveProof } = await input.run.sources.load(() => import('./rdf/selective.js'));
  return verifySelectiveProof(input);
}

async function rdfc(input: ProofInput, hash: string): Promise<[string, string]> {
  const { canonicalGraphs } = await input.run.sources.load(() => import('./rdf/statement.js'));
  return canonicalGraphs(input, hash);
}

/** EdDSA Cryptosuites 1.0 section 3.3.2: contexts after those that the proof names are unsigned. */
async function jcs({ document, proof, run }: ProofInput): Promise<[string, string]> {
  const signedContext = proof['@context'] ?? document['@context'];
  const [signed, given] = [listOf(signedContext), listOf(document['@context'])];
  if (!isDeepStrictEqual(given.slice(0, signed.length), signed)) {
    throw new Refusal('proof_invalid', "Its @context does not begin with its proof's @context.");
  }
  if (given.length > signed.length) {
    refuseIfRelying(run, 'context_invalid', 'A context was added to it after it was signed.');
  }
  return [canonicalJson(proof), canonicalJson({ ...document, '@context': signedContext })];
}

function hashEach(texts: string[], hash: string): Buffer {
  return Buffer.concat(texts.map((text) => createHash(hash).update(text).digest()));
}

function isDer(signature: Buffer): boolean {
  const hasFixedLength = signature.length === 64 || signature.length === 96;
  return !hasFixedLength && signature[0] === 0x30 && signature[1] === signature.length - 2;
}
