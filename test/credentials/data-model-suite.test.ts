import { createHash } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { base58 } from '@scure/base';
import { describe, expect, test } from 'vitest';
import { canonicalJson } from '../../dist/protocol/json.js';
import { FUTURE, newParty, PAST } from '../support/credential-issuers.js';
import { checksOf, errorsOf, startVerifier } from '../support/credential-verifier.js';
import { hasVectors, readVector, vectorsDir } from '../support/vectors.js';

const { inspect } = startVerifier();
const party = newParty();
const files = hasVectors ? readdirSync(join(vectorsDir, 'vcdm2-suite'), { recursive: true }) : [];

/** The suite holds inputs for an issuer. This one signs them as they are, however malformed. */
async function sign(document, proofPurpose) {
  const proof = {
    type: 'DataIntegrityProof',
    cryptosuite: 'eddsa-jcs-2022',
    verificationMethod: party.id,
    proofPurpose,
  };
  const hash = (value) => createHash('sha256').update(canonicalJson(value)).digest();
  const signature = await party.signBytes(Buffer.concat([hash(proof), hash(document)]));
  return { ...document, proof: { ...proof, proofValue: `z${base58.encode(signature)}` } };
}

/** Puts our party in the place of a missing or well-formed one, and leaves a faulty one alone. */
function own(value) {
  if (value === undefined || /^(did|https):/.test(value)) return party.did;
  return value?.constructor === Object ? { ...value, id: own(value.id) } : value;
}

function issue(document) {
  const credential = { ...document, issuer: own(document.issuer) };
  // A sample proof cannot verify, but one with no type must be refused as it is.
  return document.proof && !document.proof.type
    ? credential
    : sign(bare(credential), 'assertionMethod');
}

function bare({ proof: _, ...document }) {
  return document;
}

async function prepare(file) {
  const text = JSON.stringify(readVector(join('vcdm2-suite', file)));
  const document = JSON.parse(text.replace('PAST DATE', PAST).replace('FUTURE DATE', FUTURE));
  if (!file.startsWith('presentation')) return issue(document);
  if (typeof document.holder === 'string' || document.holder?.id) {
    document.holder = own(document.holder);
  }
  if (document.verifiableCredential) {
    document.verifiableCredential = await Promise.all(
      document.verifiableCredential.map((each) => (each.issuer ? issue(each) : each)),
    );
  }
  return sign(bare(document), 'authentication');
}

/** Well-formed inputs that name a time, a status, a schema or a signer that cannot pass here. */
const beyondTheModel = [
  [/far-future/, ['not_yet_valid']],
  [/validuntil/, ['expired']],
  [/status/, ['status_unsupported']],
  [/schema/, ['fetch_refused']],
  [/enveloped/, ['fetch_refused', 'holder_mismatch']],
];

describe.skipIf(!hasVectors)('the VC Data Model 2.0 test suite', () => {
  test.each(files.filter((file) => file.endsWith('-ok.json')))('accepts %s', async (file) => {
    const verdict = await inspect(await prepare(file));
    const [, tolerated = []] = beyondTheModel.find(([name]) => name.test(file)) ?? [];
    expect(checksOf(verdict)).toMatchObject({ format: 'pass', proof: 'pass' });
    expect(errorsOf(verdict).filter((code) => !tolerated.includes(code))).toEqual([]);
  });

  test.each(files.filter((file) => file.includes('-fail')))('refuses %s', async (file) => {
    const [, code = 'malformed'] =
      [
        [/redef|mapped-nonurl/, 'context_invalid'],
        [/unmapped/, 'undefined_term'],
        [/validUntil-validFrom/, 'expired'],
      ].find(([name]) => name.test(file)) ?? [];
    expect(errorsOf(await inspect(await prepare(file)))).toEqual([code]);
  });
});
