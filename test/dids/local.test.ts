import { base58 } from '@scure/base';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { didKeyMethodId, ed25519Did, ed25519PublicKey } from '../../dist/protocol/did-key.js';
import { keyMaterialOf } from '../../dist/verification/dids/key-formats.js';
import { localKeys } from '../../dist/verification/dids/local.js';
import { verifyJws } from '../../dist/verification/jws.js';
import { newEthereumKey, newParty } from '../support/credential-issuers.js';
import { hasVectors, readVector } from '../support/vectors.js';

const unsupported = expect.objectContaining({ code: 'did_unsupported' });
const didJwk = (jwk) => `did:jwk:${Buffer.from(JSON.stringify(jwk)).toString('base64url')}`;
const vectors = (...names) =>
  hasVectors ? names.flatMap((name) => Object.entries(readVector(`did-key/${name}.json`))) : [];

describe.skipIf(!hasVectors)('public vectors', () => {
  const all = vectors('ed25519-x25519', 'secp256k1', 'nist-curves', 'bls12381');
  const isKeyPair = ([did]) => did.startsWith('did:key:z5Tc');

  test.each(all.filter((each) => !isKeyPair(each)))('%s has its key', (did, { didDocument }) => {
    const [method] = didDocument.verificationMethod;
    const [key] = localKeys(did);
    expect(key.id).toBe(didKeyMethodId(did));
    if (method.publicKeyJwk) expect(key.jwk.x).toBe(method.publicKeyJwk.x);
    else
      expect(Buffer.from(base58.decode(method.publicKeyBase58)).toString('hex')).toContain(
        hex(key.jwk.x),
      );
    expect(key.jwk.y).toBe(keyMaterialOf(method).jwk.y);
  });

  test('keys for encryption only, and joined BLS keys, cannot sign', () => {
    const x25519 = Object.keys(readVector('did-key/x25519.json').didDocument);
    for (const did of [...x25519, ...all.filter(isKeyPair).map(([each]) => each)]) {
      expect(() => localKeys(did)).toThrow(unsupported);
    }
  });

  test.each(hasVectors ? readVector('vc-web5/did_jwk/resolve.json').vectors : [])(
    'did:jwk: $description',
    ({ input, output, errors }) => {
      if (errors) return expect(() => localKeys(input)).toThrow(unsupported);
      const [{ id, publicKeyJwk }] = output.didDocument.verificationMethod;
      const [key] = localKeys(input);
      expect(key.id).toBe(id);
      expect(publicKeyJwk).toMatchObject(key.jwk);
    },
  );
});

function hex(base64url) {
  return Buffer.from(base64url, 'base64url').toString('hex');
}

test('an Ed25519 key survives the trip through its DID', () => {
  const property = fc.property(fc.uint8Array({ minLength: 32, maxLength: 32 }), (key) => {
    const did = ed25519Did(key);
    expect(ed25519PublicKey(did)).toEqual(key);
    expect(localKeys(did)[0].jwk.x).toBe(Buffer.from(key).toString('base64url'));
  });
  const extremes = [0, 255].map((byte) => [new Uint8Array(32).fill(byte)]);
  fc.assert(property, { seed: 1, examples: extremes });
});

const party = newParty();

test.each(['', 'did:web:example.com', `${party.did}x`, party.id, `did:key:z6Mk${'1'.repeat(44)}`])(
  '%j is not an Ed25519 did:key',
  (did) => {
    expect(() => ed25519PublicKey(did)).toThrow(/is not an Ed25519 did:key/);
    expect(() => localKeys(did)).toThrow(unsupported);
  },
);

test.each([
  ['a published private key', didJwk({ ...party.jwk, d: party.jwk.x })],
  ['a key for encryption', didJwk({ ...party.jwk, use: 'enc' })],
  ['an account that is not on an EVM chain', 'did:pkh:solana:1:abc'],
  ['a short address', 'did:pkh:eip155:1:0x1234'],
])('%s is refused', (_, did) => {
  expect(() => localKeys(did)).toThrow(unsupported);
});

test('a did:key may hold a whole JWK', () => {
  const bytes = Buffer.concat([
    Buffer.from('d1d603', 'hex'),
    Buffer.from(JSON.stringify(party.jwk)),
  ]);
  expect(localKeys(`did:key:z${base58.encode(bytes)}`)[0].jwk).toEqual(party.jwk);
});

describe('verifyJws', () => {
  test('accepts the signer and nobody else', async () => {
    const jws = await party.jwt({ n: 1 });
    expect(verifyJws(jws, { jwk: party.jwk })).toBe(true);
    expect(verifyJws(jws, { jwk: newParty().jwk })).toBe(false);
    expect(verifyJws(jws, { address: newEthereumKey().address.toLowerCase() })).toBe(false);
    for (const altered of [`${jws}=`, `${jws}.`, jws.replace('.', '.e'), 'nonsense']) {
      expect(verifyJws(altered, { jwk: party.jwk })).toBe(false);
    }
  });

  test.each(['ES256K', 'ES256K-R'])('checks %s against a key or an address', async (alg) => {
    const [signer, other] = [newEthereumKey(), newEthereumKey()];
    const formsOf = ({ address, publicKey }) => [
      localKeys(`did:pkh:eip155:1:${address}`)[0],
      keyMaterialOf({ type: 'EcdsaSecp256k1VerificationKey2019', publicKeyHex: publicKey }),
    ];
    const jws = await signer.jwt({ n: 1 }, { alg });
    expect(formsOf(signer).map((key) => verifyJws(jws, key))).toEqual([true, true]);
    expect(formsOf(other).map((key) => verifyJws(jws, key))).toEqual([false, false]);
  });
});
