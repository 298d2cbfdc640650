import express from 'express';
import { beforeAll, describe, expect, test } from 'vitest';
import { signPublicToken } from '../../enclave/keys/sign-token.ts';
import { encodeKey, generateKey, keyId } from '../../protocol/paserk.ts';
import { requireToken, TokenVerifier, unchecked } from '../../src/verify/index.ts';
import { AUDIENCE, CONTRACT, Home } from '../support/home.ts';
import { bearer, claimsOf, listen, serve } from '../support/server.ts';

const SWAP = { action: 'swap', target: CONTRACT, amountUsd: 500, params: { slippage: 1 } };
let home, server, agent, publicKey;

beforeAll(async () => {
  home = await Home.create();
  agent = await home.agent();
  server = await serve(home);
  publicKey = (await home.enclave('token.keys')).keys[0].key;
});

const mint = async (overrides) =>
  (await agent.request({ params: SWAP.params, ...overrides })).token;
const result = (promise) =>
  promise.then(
    () => 'accepted',
    ({ code }) => code,
  );
const online = (options) =>
  new TokenVerifier({ gateway: server.url, audience: AUDIENCE, ...options });
const offline = (options) =>
  new TokenVerifier({ keys: [publicKey], audience: AUDIENCE, ...options });

describe.each([
  ['with the gateway', online],
  ['with a pinned key', offline],
])('the verifier, %s', (_, verifier) => {
  test('accepts a token once, even across verifiers', async () => {
    const token = await mint();
    expect(await verifier().verify(token, SWAP)).toEqual(claimsOf(token));
    expect(await result(verifier().verify(token, SWAP))).toBe('token_already_used');
  });

  test('refuses whatever the token does not cover, and leaves it usable', async () => {
    const token = await mint();
    const checker = verifier();
    for (const [change, why] of [
      [{ action: 'transfer' }, 'another action'],
      [{ target: `0x${'22'.repeat(20)}` }, 'another target'],
      [{ target: `eip155:10:${CONTRACT}` }, 'another target'],
      [{ amountUsd: '500.000001' }, 'at most $500'],
      [{ params: { slippage: 2 } }, 'other params'],
      [{ params: {} }, 'other params'],
    ]) {
      const error = { code: 'token_mismatch', message: expect.stringContaining(why) };
      await expect(checker.verify(token, { ...SWAP, ...change })).rejects.toMatchObject(error);
    }
    const elsewhere = verifier({ audience: 'https://shop.example' });
    expect(await result(elsewhere.verify(token, SWAP))).toBe('token_wrong_audience');
    await expect(verifier({ issuer: agent.did }).verify(token, SWAP)).rejects.toThrow(
      'Another gateway',
    );
    expect(await result(checker.verify(token, { ...SWAP, target: AUDIENCE, amountUsd: 499 }))).toBe(
      'accepted',
    );
  });

  test.each(Object.keys(SWAP))('skips %s only when told to', async (name) => {
    const token = await mint();
    for (const value of [undefined, null, true]) {
      expect(await result(verifier().verify(token, { ...SWAP, [name]: value }))).toBe(
        'invalid_arguments',
      );
    }
    expect(await result(verifier().verify(token, { ...SWAP, [name]: unchecked }))).toBe('accepted');
  });
});

test('with no audience, a bare address would match on every chain, and is refused', async () => {
  const [token, verifier] = [await mint(), offline({ audience: unchecked })];
  await expect(verifier.verify(token, SWAP)).rejects.toThrow('needs its chain');
  expect(await result(verifier.verify(token, { ...SWAP, target: AUDIENCE }))).toBe('accepted');
});

test('a verifier cannot be made without an audience, a source of keys or TLS', () => {
  expect(() => online({ audience: undefined })).toThrow('audience is required');
  expect(() => offline({ keys: [] })).toThrow('Give gateway, keys or both');
  expect(() => offline({ keys: ['k4.secret.x'] })).toThrow('Each key must be');
  expect(() => online({ gateway: 'http://gateway.example' })).toThrow('must be https://');
});

test('a second use takes an explicit option, and a store of your own is asked', async () => {
  const token = await mint();
  const reusing = online({ replay: unchecked });
  expect([
    await result(reusing.verify(token, SWAP)),
    await result(reusing.verify(token, SWAP)),
  ]).toEqual(['accepted', 'accepted']);
  const replay = { claim: async (id) => id !== claimsOf(token).jti };
  expect(await result(offline({ replay }).verify(token, SWAP))).toBe('token_already_used');
});

test('it refuses when the gateway cannot be reached, and sees a revocation when it can', async () => {
  const cut = online({ fetch: () => Promise.reject(new Error('down')) });
  expect(await result(cut.verify(await mint(), SWAP))).toBe('gateway_unreachable');

  const leaver = await home.agent();
  const { token } = await leaver.request({ params: SWAP.params });
  await home.operator('credential.revoke', { id: leaver.credentialId });
  expect(await result(online().verify(token, SWAP))).toBe('token_revoked');
});

describe('time claims', () => {
  const secret = generateKey('secret');
  const keys = [encodeKey('public', secret.subarray(32))];
  const footer = Buffer.from(JSON.stringify({ kid: keyId('public', secret.subarray(32)) }));
  const fromNow = (seconds) => new Date(Date.now() + seconds * 1000).toISOString();

  const signed = (claims) => signPublicToken(secret, Buffer.from(JSON.stringify(claims)), footer);
  const withClaims = async (changes) => signed({ ...claimsOf(await mint()), ...changes });

  test.each([
    [
      'may have fractions (panva/paseto#42)',
      () => ({ exp: '2099-01-01T00:00:00.123456+01:00' }),
      'accepted',
    ],
    [
      'need an offset (paragonie/paseto#31)',
      () => ({ exp: '2099-01-01T00:00:00' }),
      'token_invalid',
    ],
    ['need an expiry', () => ({ exp: undefined }), 'token_invalid'],
    ['may be a little early', () => ({ nbf: fromNow(10) }), 'accepted'],
    ['may not be very early', () => ({ nbf: fromNow(200) }), 'token_invalid'],
    ['may not be a little late', () => ({ exp: fromNow(-1) }), 'token_expired'],
    ['may not be very late', () => ({ exp: fromNow(-200) }), 'token_expired'],
  ])('%s', async (_, changes, expected) => {
    expect(await result(offline({ keys }).verify(await withClaims(changes()), SWAP))).toBe(
      expected,
    );
  });

  test("are not enough: a token needs the gateway's claims", async () => {
    const token = signed({ aud: AUDIENCE, exp: fromNow(60) });
    await expect(offline({ keys }).verify(token, SWAP)).rejects.toThrow(
      "lacks a gateway token's claims",
    );
  });
});

describe('the Express middleware', () => {
  let url;
  beforeAll(async () => {
    const app = express();
    url = await listen(app);
    const guard = requireToken({
      gateway: server.url,
      audience: url,
      expect: (request) => ({
        action: 'buy',
        target: `${url}${request.originalUrl}`,
        amountUsd: request.body.price,
        params: request.body,
      }),
    });
    app.post('/orders', express.json(), guard, (_, response) =>
      response.json(response.locals.claims),
    );
    app.use((error, _request, response, _next) =>
      response.status(500).json({ error: { code: error.name } }),
    );
  });

  const ORDER = { item: 'book', price: 12.5 };
  const mintOrder = () =>
    mint({
      action: 'buy',
      target: `${url}/orders`,
      target_contract: null,
      chain_id: null,
      value_usd: 12.5,
      params: ORDER,
    });

  async function post(token, order, path = '/orders') {
    const headers = {
      ...(order && { 'content-type': 'application/json' }),
      ...(token && bearer(token)),
    };
    const response = await fetch(`${url}${path}`, {
      method: 'POST',
      headers,
      body: JSON.stringify(order),
    });
    const body = await response.json();
    return [response.status, body.error?.code ?? body.sub];
  }

  test('lets exactly the authorised request through, once', async () => {
    const token = await mintOrder();
    expect(await post(undefined, ORDER)).toEqual([401, 'token_missing']);
    expect(await post('v4.public.x', ORDER)).toEqual([401, 'token_invalid']);
    expect(await post(token, { ...ORDER, price: 13 })).toEqual([403, 'token_mismatch']);
    expect(await post(token, ORDER, '/orders?express=1')).toEqual([403, 'token_mismatch']);
    expect(await post(token, { item: 'book' })).toEqual([400, 'invalid_arguments']);
    expect(await post(token, undefined)).toEqual([500, 'TypeError']);
    expect(await post(token, ORDER)).toEqual([200, agent.did]);
    expect(await post(token, ORDER)).toEqual([409, 'token_already_used']);
  });

  test('follows a key rotation', async () => {
    await home.operator('keys.rotate');
    expect(await post(await mintOrder(), ORDER)).toEqual([200, agent.did]);
  });

  test('cannot be made without expect', () => {
    expect(() => requireToken({ gateway: server.url, audience: url })).toThrow(
      'expect is required',
    );
  });
});

test("a page in place of the gateway's keys is the gateway's fault, and not the token's", async () => {
  const gateway = await listen(express().use((_, response) => response.json({ keys: 'none' })));
  await expect(online({ gateway }).verify(await mint(), SWAP)).rejects.toMatchObject({
    code: 'gateway_unreachable',
    message: expect.stringContaining('list of keys is malformed'),
  });
});

test('a forged token is refused for its signature, whatever its claims say', async () => {
  const [version, purpose, payload, footer] = (await mint()).split('.');
  const raised = Buffer.from(payload, 'base64url').toString('latin1').replace('"500"', '"900"');
  const forged = [version, purpose, Buffer.from(raised, 'latin1').toString('base64url'), footer];
  await expect(online().verify(forged.join('.'), SWAP)).rejects.toThrow('signature is wrong');
});

test('a shared key verifies v4.local tokens, and no public token', async () => {
  const before = await mint();
  const { key } = await home.operator('keys.share', { audience: AUDIENCE });
  const verifier = online({ keys: [key] });
  expect(await result(verifier.verify(await mint(), SWAP))).toBe('accepted');
  expect(await result(verifier.verify(before, SWAP))).toBe('token_invalid');
});
