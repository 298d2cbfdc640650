// Habits of other issuers, each rebuilt here with keys of our own.
import { generateKeyPairSync } from 'node:crypto';
import { base58 } from '@scure/base';
import { CompactSign } from 'jose';
import { describe, test } from 'vitest';
import { spareContexts } from '../../dist/verification/credentials/rdf/spare-contexts.js';
import {
  AGENT,
  delegation,
  FUTURE,
  newParty,
  PAST,
  statusEntry,
  V1,
  V2,
} from '../support/credential-issuers.js';
import { pin } from '../support/credential-server.js';
import { expectRefusal, expectValid, NOW, startVerifier } from '../support/credential-verifier.js';

const { inspect, rely } = startVerifier();
const issuer = newParty();

test('a verificationMethod may be a bare did:key, but not another fragment', async () => {
  const sign = (verificationMethod) => issuer.rdfc(delegation(issuer.did), { verificationMethod });
  expectValid(await rely(await sign(issuer.did)), 'key_id_ignored');
  expectRefusal(await rely(await sign(`${issuer.did}#other`)), 'key_not_found', '#other');
});

describe('a VC 1.1 JWT with members beside its claim "vc"', () => {
  const vc = { '@context': [V1], type: ['VerifiableCredential'], credentialSubject: { id: AGENT } };
  const sign = (members) => issuer.jwt({ iss: issuer.did, nbf: NOW / 1000, ...vc, vc, ...members });

  test('is valid when they are a copy', async () => {
    expectValid(await rely(await sign({ issuer: issuer.did, expirationDate: FUTURE })));
  });

  test.each([
    [{ expirationDate: PAST }, 'expired', '2026-01-01'],
    [{ '@context': undefined, expirationDate: PAST }, 'expired', '2026-01-01'],
    [
      { credentialStatus: statusEntry('https://issuer.example/1', 1) },
      'fetch_refused',
      'example/1',
    ],
    [{ issuer: AGENT }, 'issuer_mismatch', AGENT],
    [
      { expirationDate: PAST, vc: { ...vc, expirationDate: FUTURE } },
      'malformed',
      'another beside',
    ],
    [{ '@context': [V2] }, 'malformed', 'VC-JOSE'],
  ])('is held to %j', async (members, code, word) => {
    expectRefusal(await rely(await sign(members)), code, word);
  });
});

test("a presentation's id may be its opaque jti", async () => {
  const vp = { '@context': [V1], type: ['VerifiablePresentation'], id: 'm2Gv' };
  const sign = (jti) => issuer.jwt({ iss: issuer.did, jti, vp });
  expectValid(await inspect(await sign('m2Gv')), 'replay_unchecked');
  expectRefusal(await inspect(await sign('other')), 'malformed', 'id must be one URL');
});

test.each([
  [(jwt) => `${jwt}==`, 'signature is cut off, or is not base64url'],
  [(jwt) => `${jwt}~WyJzYWx0IiwxXQ`, 'must end in "~"'],
  [(jwt) => jwt.replace('.', '.\n'), 'line break'],
  [(jwt) => jwt.slice(0, jwt.lastIndexOf('.')), 'this has 2'],
  [(jwt) => jwt.replace(/\..*\./, '.W10.'), 'payload is not a JSON object'],
])('a damaged JWT is refused with its fault (%#)', async (damage, words) => {
  expectRefusal(
    await inspect(damage(await issuer.jwt(delegation(issuer.did)))),
    'malformed',
    words,
  );
});

describe('an RSA did:key', () => {
  const { publicKey, privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
  const der = publicKey.export({ format: 'der', type: 'pkcs1' });
  const sign = (alg, bytes) => {
    const did = `did:key:z${base58.encode(Uint8Array.from([0x85, 0x24, ...bytes]))}`;
    return new CompactSign(Buffer.from(JSON.stringify(delegation(did))))
      .setProtectedHeader({ alg })
      .sign(privateKey);
  };

  test.each(['RS256', 'RS384', 'RS512', 'PS256', 'PS384', 'PS512'])(
    'signs with %s',
    async (alg) => {
      expectValid(await rely(await sign(alg, der)));
    },
  );

  test('has one spelling', async () => {
    expectRefusal(await rely(await sign('RS256', [...der, 0])), 'did_unsupported', 'signing key');
  });
});

describe('an Open Badge whose context cannot be fetched', async () => {
  const url = 'https://purl.imsglobal.org/spec/ob/v3p0/context-3.0.3.json';
  const badge = await issuer.rdfc(
    {
      '@context': [V2, url],
      type: ['VerifiableCredential', 'OpenBadgeCredential'],
      issuer: issuer.did,
      credentialSubject: { id: AGENT, type: 'AchievementSubject' },
    },
    { contexts: Object.fromEntries(spareContexts) },
  );

  test('is inspected with the spare copy, but not relied on', async () => {
    expectValid(await inspect(badge));
    expectRefusal(await rely(badge), 'context_not_pinned', url);
  });

  test('is read under a pinned context first', async () => {
    const { inspect } = startVerifier({ documents: pin({ [url]: { '@context': {} } }) });
    expectRefusal(await inspect(badge), 'undefined_term', 'No context defines');
  });
});
