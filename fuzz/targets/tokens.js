// PASETO tokens. Each input is tried as a token, and as the claims of a well-signed one, which
// paseto-ts then reads too.
import assert from 'node:assert/strict';
import { decrypt, verify } from 'paseto-ts/v4';
import { signPublicToken } from '../../dist/enclave/keys/sign-token.js';
import { encodeKey, keyId } from '../../dist/protocol/paserk.js';
import { NO_PARAMS_HASH } from '../../dist/protocol/requests.js';
import { assertCovers } from '../../dist/src/verify/expectations.js';
import { encryptPayload } from '../../dist/verification/paseto/local.js';
import { readToken, tokenKeyId, tokenReader } from '../../dist/verification/paseto/tokens.js';
import { NOW, publicKey, secretKey, sharedKey } from '../keys.js';
import { unlessRefused } from '../refusals.js';

const SHOP = 'https://shop.example';
const DEED = { action: 'buy', target: `${SHOP}/a`, amountUsd: '5', params: {} };
const CLAIMS = JSON.stringify({
  ...{ iss: 'i', sub: 's', aud: SHOP, jti: 'j', sid: 's', credential_id: 'c', decision_id: 'd' },
  ...{ iat: '2026-03-02T12:00:00Z', nbf: '2026-03-02T12:00:00Z', exp: '2026-03-02T12:05:00Z' },
  ...{ action: DEED.action, target: DEED.target, max_usd: '5', params_hash: NO_PARAMS_HASH },
});

async function purpose(type, key, seal, open) {
  const paserk = encodeKey(type, key);
  const footer = Buffer.from(JSON.stringify({ kid: keyId(type, key) }));
  return {
    reader: await tokenReader(paserk),
    seal: (message) => seal(message, footer),
    open: (token) => open(paserk, token, { validatePayload: false, maxDepth: 0, maxKeys: 0 }),
  };
}

function encrypt(message, footer) {
  const payload = encryptPayload(sharedKey, message, footer, Buffer.alloc(0), Buffer.alloc(32));
  return `v4.local.${payload.toString('base64url')}.${footer.toString('base64url')}`;
}

const PURPOSES = [
  await purpose('public', publicKey, (...parts) => signPublicToken(secretKey, ...parts), verify),
  await purpose('local', sharedKey, encrypt, decrypt),
];
const GENUINE = PURPOSES.map(({ seal }) => seal(Buffer.from(CLAIMS)));

export const maxLength = 1024;
export const seeds = [CLAIMS, CLAIMS.replace('{', '{"cnf":{"kid":"k"},"chain_id":1,'), ...GENUINE];
export const words = [
  ...['.', '=', 'v4.local.', 'v4.public.', 'null', '{}', '+01:00', '.999', ':60', '\\ud800'],
  ...['"exp":1,', '"__proto__":{},', '"jwk":{},', '\uFEFF'],
];

function read(token, { reader }) {
  const readAll = async () => {
    tokenKeyId(token);
    return readToken(token, reader, { now: NOW, skewMs: 0 });
  };
  return unlessRefused(readAll, 'token_invalid', 'token_expired');
}

export async function check(data) {
  const text = data.toString();
  if (text.startsWith('v4')) {
    for (const [index, each] of PURPOSES.entries()) {
      const isRead = (await read(text, each)) !== undefined;
      assert.equal(isRead, text === GENUINE[index], 'only the token as it was issued is accepted');
    }
    return GENUINE.includes(text);
  }

  const chosen = PURPOSES[data.length % 2];
  const token = chosen.seal(data);
  const claims = await read(token, chosen);
  if (claims === undefined) return false;
  const { payload } = chosen.open(token);
  for (const name of ['aud', 'action', 'target', 'max_usd', 'exp', 'jti']) {
    assert.equal(claims[name], payload[name], 'paseto-ts reads the same claims');
  }
  assert.ok(Date.parse(claims.nbf) < NOW + 1000, 'a token has begun');
  assert.ok(Date.parse(claims.exp) > NOW, 'a token has not expired');

  const covers = () => assertCovers(claims, DEED, SHOP) ?? true;
  if (unlessRefused(covers, 'token_mismatch', 'invalid_arguments')) {
    assert.ok(Number(claims.max_usd) >= 5, 'a token covers no more than its ceiling');
    assert.deepEqual([claims.aud, claims.target], [SHOP, DEED.target], 'a token covers its target');
  }
  return true;
}
