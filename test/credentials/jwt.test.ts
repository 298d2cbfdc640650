import { createHash, randomBytes } from 'node:crypto';
import { SDJwtInstance } from '@sd-jwt/core';
import { CompactSign, exportJWK, generateKeyPair } from 'jose';
import { describe, expect, test } from 'vitest';
import { AGENT, delegation, newEthereumKey, newParty, V1 } from '../support/credential-issuers.js';
import { pin } from '../support/credential-server.js';
import { expectRefusal, expectValid, NOW, startVerifier } from '../support/credential-verifier.js';

const SECONDS = NOW / 1000;
const [issuer, holder, stranger] = [newParty(), newParty(), newParty()];
const web = newParty('did:web:issuer.example');
const { inspect, rely } = startVerifier({
  documents: pin({
    'https://issuer.example/.well-known/did.json': web.document,
    'https://issuer.example/.well-known/jwt-vc-issuer/tenant': {
      issuer: 'https://issuer.example/tenant',
      jwks: { keys: [{ ...web.jwk, kid: 'one' }] },
    },
  }),
});

const encode = (value) => Buffer.from(JSON.stringify(value)).toString('base64url');

function wrapped(iss, claims = {}) {
  const vc = { '@context': [V1], type: ['VerifiableCredential'], credentialSubject: { level: 3 } };
  return { iss, sub: AGENT, jti: 'opaque-1', nbf: SECONDS - 60, exp: SECONDS + 60, vc, ...claims };
}

test('registered claims stand for the members of a VC 1.1 credential', async () => {
  expect((await rely(await issuer.jwt(wrapped(issuer.did)))).credential).toEqual({
    id: 'opaque-1',
    issuer: issuer.did,
    subject: AGENT,
    types: ['VerifiableCredential'],
    validFrom: NOW - 60_000,
    validUntil: NOW + 60_000,
    claims: { level: 3 },
  });
});

test.each([
  [{ exp: SECONDS }, 'expired', '2026-12-21'],
  [{ exp: 'tomorrow' }, 'malformed', 'exp'],
  [{ nbf: SECONDS + 1 }, 'not_yet_valid', '2026-12-21'],
  [{ sub: 'did:example:other' }, 'claim_mismatch', AGENT],
  [{ jti: 'urn:example:other' }, 'claim_mismatch', 'urn:example:delegation'],
  [{ iss: stranger.did }, 'issuer_mismatch', stranger.did],
])('the claims %j count against a VC-JOSE credential', async (claims, code, word) => {
  const jwt = await issuer.jwt({ ...delegation(issuer.did), ...claims }, { typ: 'vc+jwt' });
  expectRefusal(await rely(jwt), code, word);
});

test.each([
  [{ alg: 'none' }, 'proof_missing', 'none'],
  [{ alg: 'HS256' }, 'proof_unsupported', 'HS256'],
  [{ alg: 'EdDSA', crit: ['other'] }, 'proof_unsupported', 'critical'],
  [{ alg: 'EdDSA', typ: 'at+jwt' }, 'malformed', 'at+jwt'],
  [{ alg: 'ES256' }, 'proof_invalid', 'ES256'],
  [{ alg: 'EdDSA', kid: ['one'] }, 'malformed', 'kid'],
])('the header %j is refused', async (header, code, word) => {
  const input = `${encode(header)}.${encode(wrapped(issuer.did))}`;
  const signature = (await issuer.signBytes(Buffer.from(input))).toString('base64url');
  expectRefusal(await rely(`${input}.${signature}`), code, word);
});

test('a JWT cannot be a credential and a presentation at once', async () => {
  const vp = { '@context': [V1], type: ['VerifiablePresentation'] };
  expectRefusal(await rely(await issuer.jwt(wrapped(issuer.did, { vp }))), 'malformed', 'one of');
});

test.each([
  ['did:ethr:0x1234', 'did_unsupported', 'well-formed did:ethr'],
  ['did:zkme:0x1234', 'did_unsupported', 'well-formed did:zkme'],
  ['did:constructor:a', 'did_unsupported', 'Use key, jwk'],
  [`did:zkme:0x${'ab'.repeat(20)}`, 'did_unresolvable', 'did:zkme registry is configured'],
])('the issuer %s has no keys', async (did, code, words) => {
  expectRefusal(await rely(await issuer.jwt(wrapped(did), { kid: `${did}#key` })), code, words);
});

test("a key in the header is not the issuer's", async () => {
  const header = { kid: undefined, jwk: stranger.jwk };
  expectRefusal(await rely(await stranger.jwt(wrapped(issuer.did), header)), 'proof_invalid');
  const jwt = await stranger.jwt(wrapped('https://issuer.example/'), header);
  expectRefusal(await rely(jwt), 'issuer_mismatch', 'its own header');
});

describe.each(['bare DID', 'thumbprint', 'key-store path'])(
  'a kid that is a %s (TBD54566975/ssi-sdk#429, walt-id/waltid-identity#2115)',
  (form) => {
    const issue = (party, did) => {
      const kid = { 'bare DID': did, thumbprint: party.jwk.x, 'key-store path': 'keys/issuer/1' }[
        form
      ];
      return party.jwt(wrapped(did), { kid });
    };

    test('falls back to the only key of a did:key or did:jwk, with a warning', async () => {
      expectValid(await rely(await issue(issuer, issuer.did)), 'key_id_ignored');
      expectValid(
        await rely(await issue(issuer, `did:jwk:${encode(issuer.jwk)}`)),
        'key_id_ignored',
      );
      expectRefusal(await rely(await issue(stranger, issuer.did)), 'proof_invalid');
    });

    test('is refused for a did:web', async () => {
      expectRefusal(await rely(await issue(web, web.did)), 'key_not_found', web.did);
    });
  },
);

test.each([web.id, '#key-1', 'key-1', undefined])('the kid %s finds a did:web key', async (kid) => {
  expectValid(await rely(await web.jwt(wrapped(web.did), { kid })));
});

test.each(['ES256', 'ES384', 'ES512', 'RS256', 'PS256'])('%s verifies', async (alg) => {
  const { publicKey, privateKey } = await generateKeyPair(alg);
  const did = `did:jwk:${encode(await exportJWK(publicKey))}`;
  const jwt = await new CompactSign(Buffer.from(JSON.stringify(wrapped(did))))
    .setProtectedHeader({ alg, kid: `${did}#0` })
    .sign(privateKey);
  expectValid(await rely(jwt));
});

test.each(['ES256K-R', 'ES256K'])('a did:pkh issues with %s', async (alg) => {
  const key = newEthereumKey();
  const did = `did:pkh:eip155:1:${key.address}`;
  const jose = { alg, typ: 'vc+jwt', kid: `${did}#blockchainAccountId` };
  const verdict = await rely(await key.jwt(delegation(did), jose));
  expectValid(verdict);
  expect(verdict.credential.issuer).toBe(did.toLowerCase());
  expectValid(await rely(await key.jwt(wrapped(did), { alg })));
  expectRefusal(await rely(await newEthereumKey().jwt(delegation(did), jose)), 'proof_invalid');
});

describe('SD-JWT VC', () => {
  const signerOf = (party) => async (data) =>
    (await party.signBytes(Buffer.from(data))).toString('base64url');
  const library = (signer, presenter = holder) =>
    new SDJwtInstance({
      signer: signerOf(signer),
      signAlg: 'EdDSA',
      kbSigner: signerOf(presenter),
      kbSignAlg: 'EdDSA',
      hasher: (data) => createHash('sha256').update(data).digest(),
      saltGenerator: () => randomBytes(16).toString('base64url'),
    });
  const claims = { name: 'Test', roles: ['a', 'b'] };
  const frame = { _sd: ['name'], roles: { _sd: [1] } };
  const issue = (extra = {}, hidden = frame) =>
    library(issuer).issue({ iss: issuer.did, vct: 'urn:example:id', ...claims, ...extra }, hidden, {
      header: { typ: 'dc+sd-jwt' },
    });
  const expected = { challenge: 'n-1', audience: 'https://reader.example' };
  const present = async (presenter, iat = SECONDS) =>
    library(issuer, presenter).present(
      await issue({ cnf: { jwk: holder.jwk } }),
      { name: true, roles: { 1: true } },
      { kb: { payload: { iat, nonce: expected.challenge, aud: expected.audience } } },
    );

  test('gives the disclosed claims, and is relied on only when none is withheld', async () => {
    const whole = await issue();
    expect((await rely(whole)).credential.claims).toEqual(claims);
    const part = await library(issuer).present(whole, { name: true });
    expect((await inspect(part)).credential.claims).toEqual({ name: 'Test', roles: ['a'] });
    expectValid(await inspect(part), 'claims_withheld');
    expectRefusal(await rely(part), 'claims_withheld');
  });

  test('refuses a forged or repeated disclosure, and a hidden expiry', async () => {
    const whole = await issue();
    const forged = `${whole}${encode(['salt', 'admin', true])}~`;
    expectRefusal(await inspect(forged), 'proof_invalid', 'not one that the issuer signed');
    expectRefusal(await inspect(`${whole}${whole.split('~')[1]}~`), 'proof_invalid', 'twice');
    expectRefusal(
      await inspect(await issue({ exp: SECONDS + 1 }, { _sd: ['exp'] })),
      'malformed',
      'exp',
    );
  });

  test('does not pass as a plain JWT with its disclosures cut off', async () => {
    const hidden = { credentialSubject: { _sd: ['maxUsd'] } };
    const whole = await library(issuer).issue(delegation(issuer.did), hidden, {
      header: { typ: 'JWT' },
    });
    expect((await rely(whole)).credential.claims.maxUsd).toBe(500);
    expectRefusal(await rely(whole.split('~')[0]), 'malformed', 'digests');
  });

  test("finds an HTTPS issuer's key in its metadata", async () => {
    const payload = { iss: 'https://issuer.example/tenant', vct: 'urn:example:id', ...claims };
    const by = (party) =>
      library(party).issue(payload, frame, { header: { typ: 'dc+sd-jwt', kid: 'one' } });
    expectValid(await rely(await by(web)));
    expectRefusal(await rely(await by(stranger)), 'proof_invalid');
  });

  test('binds a presentation to its holder, reader, challenge, time and disclosures', async () => {
    const presented = await present(holder);
    expectValid(await inspect(presented, expected));
    expectRefusal(await inspect(await present(stranger), expected), 'holder_mismatch', 'cnf');
    expectRefusal(
      await inspect(await present(holder, SECONDS - 301), expected),
      'challenge_mismatch',
    );
    for (const other of [{ challenge: 'n-2' }, { audience: 'https://other.example' }]) {
      expectRefusal(await inspect(presented, { ...expected, ...other }), 'challenge_mismatch');
    }
    const parts = presented.split('~');
    expectRefusal(await inspect(parts.toSpliced(1, 1).join('~')), 'holder_mismatch', 'disclosures');
    const unbound = parts.with(-1, '').join('~');
    expectValid(await inspect(unbound), 'holder_unproven');
    expectRefusal(await inspect(unbound, expected), 'challenge_mismatch');
  });
});
