import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import {
  checksOf,
  errorsOf,
  expectRefusal,
  startVerifier,
  vectorDocuments,
} from '../support/credential-verifier.js';
import { hasVectors, readVector, vectorsDir } from '../support/vectors.js';

const { inspect } = startVerifier({ documents: vectorDocuments() });
const cases = (hasVectors ? readVector('credential-cases.json') : []).map((each) => ({
  ...each,
  name: `${each.file}${each.pointer ?? ''}`,
}));

/** Where sound verifiers differ: the error given here, or null for valid. The docs say why. */
const choices = {
  'sd-jwt-vc/animo.sd.jwt': 'issuer_mismatch',
  'sd-jwt-vc/dc+sd-jwt.jwt': 'issuer_mismatch',
  'vc-dcc/statusLists/didkey-ed25519Signature2020/missingBitStringType': null,
  'vc-trustbloc/example-vcs.json': 'proof_invalid',
  'vc-waltid/vc/openbadgecredential_sample.invalidschema.signed.json': 'issuer_mismatch',
  'vc-waltid/vc/openbadgecredential_sample.signed.json': 'issuer_mismatch',
  'vc-waltid/vp/openbadge_vc_type.jwt': 'issuer_mismatch',
  'vc-web5/vc_jwt/verify.json/vectors/0/input': 'malformed',
  'vc-web5/vc_jwt/verify.json/vectors/1/input': 'malformed',
  'vc-web5/vc_jwt/verify.json/vectors/2/input': null,
};

/** The words in which a case gives its reason, and the error that must then be reported. */
const reasons = [
  [/base proof/, 'proof_invalid'],
  [/^issuer binding|^invalid issuer/, 'issuer_mismatch'],
  [/expired/, 'expired'],
  [/revoked/, 'revoked'],
  [/not yet valid|in future/, 'not_yet_valid'],
  [/status list unusable/, 'status_unusable'],
  [/^(invalid )?signature/, 'proof_invalid'],
  [/does not resolve/, 'fetch_refused'],
  [/^(bad|no|missing) /, 'malformed'],
  [/jti/, 'claim_mismatch'],
];

function inputOf({ file, pointer }) {
  if (pointer === undefined) return readFileSync(join(vectorsDir, file), 'utf8');
  return pointer
    .split('/')
    .slice(1)
    .reduce((value, key) => value[key], readVector(file));
}

const expecting = (verdict) => cases.filter((each) => each.expect === verdict);

describe.skipIf(!hasVectors)('credentials that other people issued', () => {
  test.each(expecting('valid'))('accepts $name', async (each) => {
    const { report } = await inspect(inputOf(each));
    expect(report).toMatchObject({ valid: true, errors: [] });
  });

  test.each(expecting('invalid'))('refuses $name: $why', async (each) => {
    const verdict = await inspect(inputOf(each));
    const codes = reasons.filter(([words]) => words.test(each.why)).map(([, code]) => code);
    expect(verdict.report.valid).toBe(false);
    expect(codes).not.toEqual([]);
    expect(errorsOf(verdict)).toEqual(expect.arrayContaining(codes));
    if (each.proof === 'good' && !codes.includes('malformed')) {
      expect(checksOf(verdict).proof).toBe('pass');
    }
  });

  test.each(expecting('either'))('has a stated choice for $name', async (each) => {
    expect(errorsOf(await inspect(inputOf(each)))[0] ?? null).toBe(choices[each.name]);
  });

  test.each([
    'w3c-bbs/derivedRevealDocument.json',
    'w3c-ecdsa/ecdsa-jcs-2019-p256/signedJCSECDSAP256.json',
    'w3c-ecdsa/ecdsa-rdfc-2019-p384/signedECDSAP384.json',
    'w3c-ecdsa/ecdsa-sd-2023/employ/derivedRevealDocument.json',
    'w3c-eddsa/Ed25519Signature2020/signedEdSig.json',
    'w3c-eddsa/proof-set-chain/signedProofChain2.json',
  ])('refuses %s with a claim added', async (file) => {
    expectRefusal(await inspect({ ...readVector(file), description: 'added' }), 'proof_invalid');
  });

  test('refuses an Ed25519Signature2018 credential with a changed date', async () => {
    const credential = inputOf(cases.find(({ format }) => format === 'Ed25519Signature2018'));
    const changed = { ...credential, issuanceDate: '2001-01-01T00:00:00Z' };
    expectRefusal(await inspect(changed), 'proof_invalid', 'Ed25519Signature2018');
  });

  test('refuses a proof chain from which a link was taken', async () => {
    const credential = readVector('w3c-eddsa/proof-set-chain/signedProofChain1.json');
    const verdict = await inspect({ ...credential, proof: credential.proof.slice(1) });
    expectRefusal(verdict, 'proof_invalid', 'missing from the chain');
  });
});
