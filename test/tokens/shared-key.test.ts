// A stream cipher lets whoever knows a claim flip it to another. Only the tag stands in the way.
import { decrypt, encrypt, generateKeys } from 'paseto-ts/v4';
import { expect, test } from 'vitest';
import { tokenKeyId, tokenReader } from '../../verification/paseto/tokens.ts';

const NONCE_BYTES = 32;
const key = generateKeys('local');
const token = await encrypt(key, { max_usd: '100' }, { footer: 'one' });
const read = await tokenReader(key);

function withFlippedBits(at, bits) {
  const parts = token.split('.');
  const payload = Buffer.from(parts[2], 'base64url');
  payload[at] ^= bits;
  return parts.with(2, payload.toString('base64url')).join('.');
}

test('a v4.local token is read as another library wrote it', async () => {
  expect((await read(token)).claims).toEqual((await decrypt(key, token)).payload);
});

test.each([
  ['a raised amount', withFlippedBits(NONCE_BYTES + '{"max_usd":"'.length, 1 ^ 9)],
  ['another footer', token.replace(/[^.]+$/, Buffer.from('two').toString('base64url'))],
])('a v4.local token with %s is refused', async (_, forged) => {
  await expect(read(forged)).rejects.toThrow('authentication failed');
});

test('a v4.local token with no room for a nonce and a tag is refused', async () => {
  await expect(read(`v4.local.${Buffer.alloc(63).toString('base64url')}`)).rejects.toThrow(
    'cut off',
  );
});

test.each([
  ['another version', token.replace('v4', 'v3')],
  ['endless length', `${token}${'a'.repeat(100_000)}`],
])('no key is looked up for a token of %s', (_, other) => {
  expect(() => tokenKeyId(other)).toThrow('not a PASETO v4 token');
});
