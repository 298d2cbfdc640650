import { describe, expect, test } from 'vitest';
import { signPublicToken } from '../../enclave/keys/sign-token.ts';
import {
  decodeKey,
  encodeKey,
  generateKey,
  keyId,
  unwrapKey,
  wrapKey,
} from '../../protocol/paserk.ts';
import { encryptPayload } from '../../verification/paseto/local.ts';
import { tokenReader } from '../../verification/paseto/tokens.ts';
import { hasVectors, readVector } from '../support/vectors.ts';

const hex = (text) => Buffer.from(text, 'hex');
const casesOf = (file) => (hasVectors ? readVector(`paseto/${file}.json`).tests : []);
const passing = (cases) => cases.filter((vector) => !vector['expect-fail']);
const failing = (cases) => cases.filter((vector) => vector['expect-fail']);

describe.skipIf(!hasVectors)('the official v4 vectors', () => {
  const cases = casesOf('v4');
  const optionsOf = (vector) => ({
    now: new Date('2021-01-01T00:00:00Z'),
    footer: Buffer.from(vector.footer),
    implicitAssertion: Buffer.from(vector['implicit-assertion']),
  });
  const read = async (vector) => {
    const key = vector.key
      ? encodeKey('local', hex(vector.key))
      : encodeKey('public', hex(vector['public-key']));
    return (await tokenReader(key))(vector.token, optionsOf(vector));
  };

  test.each(passing(cases))('$name is made and read', async (vector) => {
    const claims = JSON.parse(vector.payload);
    expect((await read(vector)).claims).toEqual(claims);

    const { footer, implicitAssertion } = optionsOf(vector);
    const message = Buffer.from(vector.payload);
    if (vector.key) {
      const payload = encryptPayload(
        hex(vector.key),
        message,
        footer,
        implicitAssertion,
        hex(vector.nonce),
      );
      expect(payload.toString('base64url')).toBe(vector.token.split('.')[2]);
    } else {
      const key = hex(vector['secret-key']);
      expect(signPublicToken(key, message, footer, implicitAssertion)).toBe(vector.token);
    }
  });

  test.each(failing(cases))('$name is refused', async (vector) => {
    await expect(read(vector)).rejects.toMatchObject({ code: 'ERR_PASETO_INVALID_TOKEN' });
  });
});

describe.skipIf(!hasVectors).each([
  ['local', 'lid'],
  ['public', 'pid'],
  ['secret', 'sid'],
])('the official PASERK vectors for k4.%s', (type, idType) => {
  const keys = casesOf(`PASERK/k4.${type}`);
  const ids = casesOf(`PASERK/k4.${idType}`);

  test.each(passing(keys))('$name', ({ key, paserk }) => {
    expect(encodeKey(type, hex(key))).toBe(paserk);
    expect(decodeKey(type, paserk)).toEqual(hex(key));
  });
  test.each(passing(ids))('$name', ({ key, paserk }) => expect(keyId(type, hex(key))).toBe(paserk));
  test.each(failing([...keys, ...ids]))('$name is refused', ({ key, paserk }) => {
    const attempt = () => (key ? keyId(type, hex(key)) : decodeKey(type, paserk));
    expect(attempt).toThrow(/wrong length|is not a k4/);
  });
});

describe.skipIf(!hasVectors).each(['local', 'secret'])('the official k4.%s-pw vectors', (type) => {
  const cases = casesOf(`PASERK/k4.${type}-pw`);
  test.each(passing(cases))('$name', ({ paserk, password, unwrapped }) => {
    expect(unwrapKey(type, paserk, password)).toEqual(hex(unwrapped));
  });
  test.each(failing(cases))('$name is refused', ({ paserk, password }) => {
    expect(() => unwrapKey(type, paserk, password)).toThrow(/passphrase is wrong|is not a k4/);
  });
});

test('a wrapped key opens again, unless its file demands absurd work', () => {
  const key = generateKey('secret');
  const wrapped = wrapKey('secret', key, 'a passphrase');
  expect(unwrapKey('secret', wrapped, 'a passphrase')).toEqual(key);

  const body = Buffer.from(wrapped.split('.')[2], 'base64url');
  body.writeUInt32BE(1e9, 24);
  const costly = `k4.secret-pw.${body.toString('base64url')}`;
  expect(() => unwrapKey('secret', costly, 'a passphrase')).toThrow('out of range');
});

test('64 bytes that are not a key pair are refused when loaded (go-paseto#7)', () => {
  const paserk = `k4.secret.${Buffer.alloc(64, 7).toString('base64url')}`;
  expect(() => decodeKey('secret', paserk)).toThrow('public half does not belong to its seed');
});
