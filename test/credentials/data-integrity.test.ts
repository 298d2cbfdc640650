import { DataIntegrityProof } from '@digitalbazaar/data-integrity';
import * as EcdsaMultikey from '@digitalbazaar/ecdsa-multikey';
import * as ecdsaSd from '@digitalbazaar/ecdsa-sd-2023-cryptosuite';
import * as eddsaJcs from '@digitalbazaar/eddsa-jcs-2022-cryptosuite';
import * as vc from '@digitalbazaar/vc';
import { describe, expect, test } from 'vitest';
import { inlineContext } from '../../dist/protocol/vocabulary.js';
import {
  AGENT,
  delegation,
  FUTURE,
  loaderFor,
  newParty,
  PAST,
  V1,
  V2,
} from '../support/credential-issuers.js';
import {
  checksOf,
  expectRefusal,
  expectValid,
  messageOf,
  NOW,
  startVerifier,
} from '../support/credential-verifier.js';

const { inspect, rely } = startVerifier();
const [issuer, stranger] = [newParty(), newParty()];
const plain = delegation(issuer.did);

describe.each(['jcs', 'rdfc', 'jwt'])('a delegation secured with %s', (format) => {
  const issue = (members) => issuer[format]({ ...plain, ...members });

  test('is read in full, from nothing but itself', async () => {
    const { id: _, ...claims } = plain.credentialSubject;
    const verdict = await rely(await issue());
    expectValid(verdict);
    expect(verdict).toMatchObject({ selfContained: true, inconclusive: false, fetched: [] });
    expect(verdict.credential).toEqual({
      id: plain.id,
      issuer: issuer.did,
      subject: AGENT,
      types: plain.type,
      validFrom: Date.parse(PAST),
      validUntil: Date.parse(FUTURE),
      claims,
    });
  });

  test('holds from its first millisecond to just before its end, on every use', async () => {
    const credential = await issue();
    expectValid(await rely(credential, { now: Date.parse(PAST) }));
    expectValid(await rely(credential, { now: Date.parse(FUTURE) - 1 }));
    expectRefusal(await rely(credential, { now: Date.parse(FUTURE) }), 'expired', FUTURE);
    expectRefusal(await rely(credential, { now: Date.parse(PAST) - 1 }), 'not_yet_valid', PAST);
  });

  test('reports a past expirationDate apart from the proof (spruceid/ssi#470)', async () => {
    const { validFrom: _, validUntil: __, ...undated } = plain;
    const verdict = await rely(
      await issuer[format]({
        ...undated,
        '@context': [V1, inlineContext],
        issuanceDate: '2020-01-01T00:00:00Z',
        expirationDate: PAST,
      }),
    );
    expectRefusal(verdict, 'expired');
    expect(checksOf(verdict)).toMatchObject({ proof: 'pass', issuer: 'pass', time: 'fail' });
  });

  test.each(['https://issuer.example/', 'did:elem:abc', stranger.did])(
    'names both parties when the issuer is %s (digitalbazaar/vc#65)',
    async (named) => {
      const verdict = await rely(await issue({ issuer: named }));
      expectRefusal(verdict, 'issuer_mismatch', named, issuer.did);
      expect(checksOf(verdict)).toMatchObject({ proof: 'pass', issuer: 'fail' });
    },
  );

  test('reads the same with a byte-order mark, CRLF and surrounding space', async () => {
    const credential = await issue();
    const text = format === 'jwt' ? credential : JSON.stringify(credential, null, 2);
    expect(await rely(`\uFEFF \n${text}\n`.replaceAll('\n', '\r\n'))).toEqual(
      await rely(credential),
    );
  });
});

describe.each(['jcs', 'rdfc'])('an embedded %s proof', (format) => {
  test('fails on a changed claim, which the message does not quote', async () => {
    const credential = await issuer[format](plain);
    expectValid(await rely(credential));
    credential.credentialSubject.maxUsd = 987654;
    const verdict = await rely(credential);
    expectRefusal(verdict, 'proof_invalid', `eddsa-${format}-2022`);
    expect(messageOf(verdict)).not.toContain('987654');
  });

  test('does not excuse a bad proof beside it', async () => {
    const { proof } = await issuer[format](plain);
    const other = (await stranger[format](plain)).proof;
    expectValid(await rely({ ...plain, proof: [other, proof] }));
    const forged = { ...other, proofValue: proof.proofValue };
    expectRefusal(await rely({ ...plain, proof: [proof, forged] }), 'proof_invalid');
  });
});

test('the configured clock skew excuses an early credential, and no late one', async () => {
  const lenient = startVerifier({ clockSkewMs: 5000 });
  const credential = await issuer.jcs(plain);
  expectValid(await lenient.rely(credential, { now: Date.parse(FUTURE) - 1 }));
  expectValid(await lenient.rely(credential, { now: Date.parse(PAST) - 5000 }));
  expectRefusal(await lenient.rely(credential, { now: Date.parse(FUTURE) }), 'expired');
});

test("a proof's own expiry ends the credential", async () => {
  expectRefusal(await rely(await issuer.rdfc(plain, { expires: PAST })), 'expired', PAST);
});

test('a proof made to authenticate does not issue', async () => {
  const credential = await issuer.rdfc(plain, { proofPurpose: 'authentication' });
  expectRefusal(await rely(credential), 'proof_invalid', 'assertionMethod');
});

test('a missing proof, and an unsupported one by name', async () => {
  const { proof } = await issuer.jcs(plain);
  const withProof = (members) => inspect({ ...plain, proof: { ...proof, ...members } });
  expectRefusal(await inspect(plain), 'proof_missing');
  expectRefusal(
    await withProof({ type: 'MerkleProof2019' }),
    'proof_unsupported',
    'MerkleProof2019',
  );
  expectRefusal(await withProof({ cryptosuite: 'other-2030' }), 'proof_unsupported', 'other-2030');
  expectRefusal(await withProof({ verificationMethod: `${issuer.did}#x` }), 'key_not_found', '#x');
  expectRefusal(await inspect({ ...plain, proof: Array(9).fill(proof) }), 'limit_exceeded', '8');
});

test.each([
  ['chain', { credentialSubject: { id: AGENT, chain: 'one' } }],
  [
    '1EdTechJsonSchemaValidator2019',
    { type: ['VerifiableCredential', '1EdTechJsonSchemaValidator2019'] },
  ],
])('names the undefined term %s (digitalbazaar/jsonld.js#582)', async (term, members) => {
  const credential = await issuer.rdfc({
    '@context': [V2],
    type: ['VerifiableCredential'],
    issuer: issuer.did,
    credentialSubject: { id: AGENT },
  });
  expectRefusal(await inspect({ ...credential, ...members }), 'undefined_term', `"${term}"`);
});

test.each([
  ['', 'not a JSON object'],
  ['{"type": ', 'malformed or cut off'],
  ['[]', 'not a JSON object'],
  ['a.b.c', 'not a JSON object'],
  [{ ...plain, validUntil: '2027-02-30T00:00:00Z' }, 'validUntil'],
  [{ ...plain, validUntil: [FUTURE, PAST] }, 'validUntil'],
])('refuses the malformed input %#', async (input, words) => {
  expectRefusal(await inspect(input), 'malformed', words);
});

describe('with Digital Bazaar as the other side', () => {
  test('what we issue verifies there, inline context and all', async () => {
    const method = {
      '@context': 'https://w3id.org/security/multikey/v1',
      id: issuer.id,
      type: 'Multikey',
      controller: issuer.did,
      publicKeyMultibase: issuer.did.slice('did:key:'.length),
    };
    const controller = { '@context': 'https://www.w3.org/ns/did/v1', ...issuer.document };
    const result = await vc.verifyCredential({
      credential: JSON.parse(JSON.stringify(await issuer.jcs(plain))),
      suite: new DataIntegrityProof({ cryptosuite: eddsaJcs.createVerifyCryptosuite() }),
      documentLoader: loaderFor({ [issuer.id]: method, [issuer.did]: controller }),
      now: new Date(NOW),
    });
    expect(result).toMatchObject({ verified: true });
  });

  test('its JCS proof verifies here, and a context added later does not count', async () => {
    const signer = {
      id: issuer.id,
      algorithm: 'Ed25519',
      sign: ({ data }) => issuer.signBytes(data),
    };
    const credential = await vc.issue({
      credential: structuredClone(plain),
      suite: new DataIntegrityProof({ signer, cryptosuite: eddsaJcs.createSignCryptosuite() }),
    });
    expectValid(await rely(credential));
    const extended = { ...credential, '@context': [...plain['@context'], 'urn:example:context'] };
    expectValid(await inspect(extended), 'context_invalid');
    expectRefusal(await rely(extended), 'context_invalid', 'after it was signed');
    expectRefusal(await rely({ ...credential, '@context': [V2] }), 'proof_invalid', '@context');
  });

  test('a derived proof that drops the expiry is never relied on', async () => {
    const key = await EcdsaMultikey.generate({ curve: 'P-256' });
    const did = `did:key:${key.publicKeyMultibase}`;
    key.id = `${did}#${key.publicKeyMultibase}`;
    const documentLoader = loaderFor();
    const base = await vc.issue({
      credential: delegation(did, { validUntil: PAST }),
      suite: new DataIntegrityProof({
        signer: key.signer(),
        cryptosuite: ecdsaSd.createSignCryptosuite({ mandatoryPointers: ['/issuer'] }),
      }),
      documentLoader,
    });
    const selectivePointers = ['/credentialSubject/actions'];
    const derived = await vc.derive({
      verifiableCredential: base,
      suite: new DataIntegrityProof({
        cryptosuite: ecdsaSd.createDiscloseCryptosuite({ selectivePointers }),
      }),
      documentLoader,
    });
    expectValid(await inspect(derived), 'claims_withheld');
    expectRefusal(await rely(derived), 'claims_withheld');
  });
});
