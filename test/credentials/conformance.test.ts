// Requirements of the specifications that no public vector exercises, each by its section.
import { createHash } from 'node:crypto';
import { base58 } from '@scure/base';
import { describe, expect, test } from 'vitest';
import { verifyPresentation } from '../../dist/src/verify/index.js';
import {
  AGENT,
  delegation,
  newParty,
  statusEntry,
  statusList,
  V2,
} from '../support/credential-issuers.js';
import { pin } from '../support/credential-server.js';
import { expectRefusal, expectValid, NOW, startVerifier } from '../support/credential-verifier.js';
import { Home } from '../support/home.ts';

const SECONDS = NOW / 1000;
const READER = 'https://reader.example';
const LIST = 'https://issuer.example/list';
const TYPE = 'urn:example:id';
const [issuer, holder] = [newParty(), newParty()];
const expected = { challenge: 'n-1', audience: READER };
const { inspect, rely } = startVerifier({
  documents: pin({
    [LIST]: await issuer.jcs(statusList(issuer.did, LIST, [], { type: 'Other' })),
    'https://issuer.example/.well-known/jwt-vc-issuer': {
      issuer: 'https://issuer.example',
      jwks: { keys: [issuer.jwk] },
      jwks_uri: 'https://issuer.example/keys',
    },
  }),
});

const digestOf = (text) => createHash('sha256').update(text).digest('base64url');
const encode = (value) => Buffer.from(JSON.stringify(value)).toString('base64url');

async function sdJwt(claims, header) {
  const payload = { iss: issuer.did, vct: TYPE, level: 3, ...claims };
  return `${await issuer.jwt(payload, { typ: 'dc+sd-jwt', ...header })}~`;
}

async function bound(claims, issuerClaims) {
  const issued = await sdJwt({ cnf: { jwk: holder.jwk }, ...issuerClaims });
  const binding = { iat: SECONDS, nonce: 'n-1', aud: READER, sd_hash: digestOf(issued), ...claims };
  return issued + (await holder.jwt(binding, { typ: 'kb+jwt' }));
}

describe("a credential's aud (RFC 7519 section 4.1.3, RFC 9901 section 7.1)", () => {
  const addressed = (aud) => issuer.jwt({ ...delegation(issuer.did), aud }, { typ: 'vc+jwt' });

  test('keeps any other reader from relying on it', async () => {
    const credential = await addressed(READER);
    expectRefusal(await rely(credential, { readers: ['urn:other'] }), 'audience_mismatch', READER);
    expectValid(await inspect(credential), 'audience_mismatch');
    expectValid(await rely(await addressed(['urn:other', READER]), { readers: [READER] }));
    expectValid(await rely(await addressed(AGENT)));
  });

  test('may name the audience of the presentation around it', async () => {
    const credential = await issuer.jwt({
      ...delegation(issuer.did, { credentialSubject: { id: holder.did } }),
      aud: READER,
    });
    const id = `data:application/vc+jwt,${credential}`;
    const verifiableCredential = [{ '@context': V2, type: 'EnvelopedVerifiableCredential', id }];
    const presentation = {
      '@context': [V2],
      type: 'VerifiablePresentation',
      holder: holder.did,
      verifiableCredential,
    };
    expectValid(
      await inspect(await holder.jwt({ ...presentation, nonce: 'n-1', aud: READER }), expected),
    );
  });

  test("is held against a verifier's client id", async () => {
    const check = async (aud) =>
      verifyPresentation(
        { id: [await bound({ iat: Date.now() / 1000 }, { aud })] },
        {
          ...{ nonce: 'n-1', audience: READER, issuers: [{ did: issuer.did, types: [TYPE] }] },
          query: { credentials: [{ id: 'id', format: 'dc+sd-jwt' }] },
        },
      );
    expect((await check(READER)).id).toHaveLength(1);
    await expect(check('urn:other')).rejects.toMatchObject({ code: 'presentation_wrong_audience' });
  });
});

test('a gateway stores no credential for another, and no SD-JWT+KB (RFC 9901 section 7.2)', async () => {
  const home = await Home.create({ config: { trust: [{ did: issuer.did, types: [TYPE] }] } });
  const { did: sub } = await home.agent();
  const add = async (credential) =>
    home.operator('credential.add', { credential: await credential });
  await expect(add(sdJwt({ sub, aud: READER }))).rejects.toThrow(`addressed to "${READER}"`);
  await expect(add(bound({ iat: Date.now() / 1000 }, { sub }))).rejects.toThrow('as it was issued');
  await add(sdJwt({ sub, aud: home.did, jti: 'urn:example:ours' }));
  expect(JSON.stringify(await home.operator('credential.list'))).toContain('urn:example:ours');
});

describe('a key binding JWT (RFC 9901 sections 4.3 and 7.3)', () => {
  test('may have a period of its own', async () => {
    expectValid(await inspect(await bound({ nbf: SECONDS, exp: SECONDS + 1 }), expected));
  });

  test.each([
    [{ exp: SECONDS }, 'challenge_mismatch', 'nbf and exp'],
    [{ nbf: SECONDS + 1 }, 'challenge_mismatch', 'nbf and exp'],
    [{ aud: [READER, 'urn:other'] }, 'malformed', 'one aud'],
    [{ aud: undefined }, 'malformed', 'one aud'],
    [{ nonce: undefined }, 'malformed', 'one nonce'],
  ])('with %j is refused', async (claims, code, words) => {
    expectRefusal(await inspect(await bound(claims)), code, words);
  });
});

describe('SD-JWT VC', () => {
  test.each([null, ''])('"vct Claim": %j names no type', async (vct) => {
    expectRefusal(await inspect(await sdJwt({ vct })), 'malformed', 'vct');
  });

  test('"Registered JWT Claims": aka_vcts cannot be withheld', async () => {
    const disclosure = encode(['salt', 'aka_vcts', ['urn:example:other']]);
    const issued = await sdJwt({ _sd: [digestOf(disclosure)] });
    expectRefusal(await inspect(`${issued}${disclosure}~`), 'malformed', 'aka_vcts');
  });

  test.each([
    ['https://issuer.example', 'did_unresolvable', 'both jwks and jwks_uri'],
    ['https://issuer.example?tenant=1', 'malformed', 'no query'],
  ])('"JWT VC Issuer Metadata": that of %s is not used', async (iss, code, words) => {
    expectRefusal(await inspect(await sdJwt({ iss }, { kid: undefined })), code, words);
  });
});

describe('Data Integrity', () => {
  test("section 4.4: a proof is for its verifier's domain and no other", async () => {
    const presentation = { '@context': [V2], type: ['VerifiablePresentation'], holder: holder.did };
    const madeFor = (domain) =>
      holder.rdfc(presentation, { proofPurpose: 'authentication', challenge: 'n-1', domain });
    expectValid(await inspect(await madeFor([READER]), expected));
    expectRefusal(
      await inspect(await madeFor([READER, 'urn:other']), expected),
      'challenge_mismatch',
    );
  });

  test("section 2.1: a proof's id is a URL", async () => {
    const { proof, ...document } = await issuer.jcs(delegation(issuer.did));
    expectRefusal(
      await inspect({ ...document, proof: { ...proof, id: 'one' } }),
      'malformed',
      "proof's id",
    );
  });

  test('EdDSA Cryptosuites 3.3.2: a proofValue has one encoding', async () => {
    const { proof, ...document } = await issuer.jcs(delegation(issuer.did));
    const proofValue = `u${Buffer.from(base58.decode(proof.proofValue.slice(1))).toString('base64url')}`;
    expectRefusal(
      await inspect({ ...document, proof: { ...proof, proofValue } }),
      'proof_invalid',
      'base58-btc',
    );
  });

  test('EdDSA Cryptosuites 3.3.1: our proof repeats a context of URLs', async () => {
    const list = await issuer.jcs(statusList(issuer.did, LIST, []));
    expect(list.proof['@context']).toEqual([V2]);
    expectValid(await rely(list));
    expect((await issuer.jcs(delegation(issuer.did))).proof).not.toHaveProperty('@context');
  });
});

test("Bitstring Status List 2.2: a list's subject is a BitstringStatusList", async () => {
  const credentialStatus = statusEntry(LIST, 1);
  const verdict = await rely(await issuer.jcs(delegation(issuer.did, { credentialStatus })));
  expectRefusal(verdict, 'status_unusable', 'subject is not a BitstringStatusList');
});
