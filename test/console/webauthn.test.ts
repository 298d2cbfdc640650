// Chromium's own authenticator signs in browser.test.ts. This one can be made to sign wrongly.
import { generateKeyPairSync } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { passkeyPublicKey, signedCounter } from '../../verification/webauthn.ts';
import { SoftPasskey } from '../support/console.ts';

const ORIGIN = 'http://localhost:8787';
const CHALLENGE = 'ab'.repeat(32);

describe.each([
  ['ES256', 'ec', { namedCurve: 'P-256' }],
  ['EdDSA', 'ed25519', {}],
  ['RS256', 'rsa', { modulusLength: 2048 }],
])('an %s assertion', (_, type, options) => {
  const passkey = new SoftPasskey(ORIGIN, generateKeyPairSync(type, options));
  const check = (assertion) =>
    signedCounter(assertion, {
      publicKey: passkey.credential.public_key,
      origin: ORIGIN,
      rpId: 'localhost',
      challenge: Buffer.from(CHALLENGE, 'hex'),
    });

  test('gives its counter', () => {
    expect(check(passkey.sign(CHALLENGE, { counter: 7 }))).toBe(7);
  });

  test.each([0b0_1101, 0b1_1101])('may be of a key that is synced: flags %i', (flags) => {
    expect(check(passkey.sign(CHALLENGE, { flags }))).toBe(0);
  });

  test.each([
    ['another origin', { origin: 'http://localhost:8788' }],
    ['another site', { rpId: 'other.example' }],
    ['another challenge', { challenge: 'AAAA' }],
    ['a registration', { type: 'webauthn.create' }],
    ['a frame in a foreign page', { crossOrigin: true }],
    ['a top origin, which only a frame has', { topOrigin: 'https://other.example' }],
    ['a backup of a key that cannot have one', { flags: 0b1_0101 }],
    ['an owner who is not verified', { flags: 1 }],
    ['an owner who is not present', { flags: 4 }],
  ])('is refused for %s (section 7.2)', (_, changes) => {
    expect(check(passkey.sign(CHALLENGE, changes))).toBeUndefined();
  });

  test.each(['authenticator_data', 'client_data', 'signature'])(
    "is refused with another's %s, or a stump of it",
    (member) => {
      const assertion = passkey.sign(CHALLENGE);
      const another = passkey.sign(CHALLENGE, { counter: 1, extra: true });
      expect(check({ ...assertion, [member]: another[member] })).toBeUndefined();
      expect(check({ ...assertion, [member]: 'AAAA' })).toBeUndefined();
    },
  );
});

test.each([
  ['ec', { namedCurve: 'secp256k1' }],
  ['rsa', { modulusLength: 1024 }],
  ['x25519', {}],
])('a key of type %s with %o is no passkey', (type, options) => {
  const { credential } = new SoftPasskey(ORIGIN, generateKeyPairSync(type, options));
  expect(passkeyPublicKey(credential.public_key)).toBeUndefined();
});
