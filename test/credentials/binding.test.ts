import { createPublicKey, generateKeyPairSync } from 'node:crypto';
import { ED25519_TORSION_SUBGROUP } from '@noble/curves/ed25519';
import { describe, expect, test } from 'vitest';
import { ed25519Did } from '../../dist/protocol/did-key.js';
import { isWeakKey } from '../../dist/verification/weak-keys.js';
import {
  AGENT,
  delegation,
  newParty,
  statusEntry,
  statusList,
  V1,
} from '../support/credential-issuers.js';
import { pin } from '../support/credential-server.js';
import { expectRefusal, expectValid, startVerifier } from '../support/credential-verifier.js';

const { inspect, rely } = startVerifier();
const [issuer, holder, stranger] = [newParty(), newParty(), newParty()];
const encode = (value) => Buffer.from(JSON.stringify(value)).toString('base64url');

test("a stranger's RDF proof does not change how the issuer's JSON is read", async () => {
  const route = ['c', 'a', 'a'];
  const plain = delegation(issuer.did, { credentialSubject: { id: AGENT, route } });
  const proof = [(await issuer.jcs(plain)).proof, (await stranger.rdfc(plain)).proof];
  expect((await rely({ ...plain, proof })).credential.claims).toEqual({ route });
});

test('a re-spelled status list is unusable for any purpose', async () => {
  const url = 'https://issuer.example/status';
  const list = await issuer.rdfc(statusList(issuer.did, url, [7]));
  const { encodedList, ...subject } = list.credentialSubject;
  const literal = { '@value': encodedList, '@type': 'https://w3id.org/security#multibase' };
  const credentialSubject = {
    ...subject,
    'https://www.w3.org/ns/credentials/status#encodedList': literal,
  };
  const { inspect } = startVerifier({ documents: pin({ [url]: { ...list, credentialSubject } }) });
  const credential = await issuer.jcs(
    delegation(issuer.did, { credentialStatus: statusEntry(url, 7) }),
  );
  expectRefusal(await inspect(credential), 'status_unusable', 'must have one member "encodedList"');
});

describe('a presented credential', () => {
  const present = (party, credential) => {
    const vp = {
      '@context': [V1],
      type: ['VerifiablePresentation'],
      verifiableCredential: [credential],
    };
    return party
      .jwt({ iss: party.did, nonce: 'n', vp })
      .then((jwt) => inspect(jwt, { challenge: 'n' }));
  };

  test.each([
    ['jwk', { jwk: holder.jwk }],
    ['kid', { kid: holder.id }],
  ])('that is bound only by cnf.%s belongs to that key', async (_, cnf) => {
    const bound = `${await issuer.jwt({ iss: issuer.did, vct: 'Pass', cnf }, { typ: 'dc+sd-jwt' })}~`;
    expect((await present(holder, bound)).report.errors).toEqual([]);
    expectRefusal(await present(stranger, bound), 'holder_mismatch', 'cnf', stranger.did);
  });

  test('may name its subject by the URL of its did:key', async () => {
    const credential = await issuer.jcs(
      delegation(issuer.did, { credentialSubject: { id: holder.id } }),
    );
    expectValid(await present(holder, credential));
    expectRefusal(await present(stranger, credential), 'holder_mismatch', stranger.did);
  });
});

describe('a key for which anyone can sign', () => {
  test('issues nothing', async () => {
    const identity = Buffer.alloc(32).fill(1, 0, 1);
    const signature = Buffer.concat([identity, Buffer.alloc(32)]).toString('base64url');
    const jwt = `${encode({ alg: 'EdDSA' })}.${encode(delegation(ed25519Did(identity)))}.${signature}`;
    expectRefusal(await inspect(jwt), 'proof_invalid', 'EdDSA');
  });

  test.each(ED25519_TORSION_SUBGROUP)('is the Ed25519 point %s', (hex) => {
    const key = { kty: 'OKP', crv: 'Ed25519', x: Buffer.from(hex, 'hex').toString('base64url') };
    expect(isWeakKey(createPublicKey({ key, format: 'jwk' }))).toBe(true);
  });

  test('is an RSA key with the exponent 1', () => {
    const { publicKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
    const key = { ...publicKey.export({ format: 'jwk' }), e: 'AQ' };
    expect([publicKey, createPublicKey({ key, format: 'jwk' })].map(isWeakKey)).toEqual([
      false,
      true,
    ]);
  });
});
