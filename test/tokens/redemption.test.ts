import { createHash } from 'node:crypto';
import { decrypt, encrypt } from 'paseto-ts/v4';
import { beforeAll, describe, expect, test } from 'vitest';
import { AUDIENCE, CONTRACT, Home } from '../support/home.ts';
import { claimsOf, eventually, serve } from '../support/server.ts';

const SHOP = 'https://shop.example';
const atShop = {
  target: `${SHOP}/buy?item=1#top`,
  target_contract: undefined,
  chain_id: undefined,
};
let home, servers, agent;

beforeAll(async () => {
  home = await Home.create();
  agent = await home.agent();
  servers = await Promise.all([serve(home), serve(home)]);
});

const mint = async (overrides) => (await agent.request(overrides)).token;
const kidOf = (token) => JSON.parse(Buffer.from(token.split('.')[3], 'base64url')).kid;
const publishedKids = async () =>
  (await servers[0].request('/.well-known/paseto-keys.json')).body.keys.map(({ kid }) => kid);

async function redeem(token, audience = AUDIENCE, server = servers[0]) {
  const { status, body } = await server.redeem(token, audience);
  return body.error ? `${status} ${body.error.code}` : status;
}

test('a token for a URL names its origin, the exact URL and the JCS hash of its params', async () => {
  const params = JSON.parse('{"b":[1.50,"é"],"__proto__":{"x":1},"a":null}');
  const claims = claimsOf(await mint({ ...atShop, action: 'buyNow', params }));
  expect(claims).toMatchObject({ aud: SHOP, target: `${SHOP}/buy?item=1`, action: 'buyNow' });
  expect(claims).not.toHaveProperty('chain_id');
  const canonical = '{"__proto__":{"x":1},"a":null,"b":[1.5,"é"]}';
  expect(claims.params_hash).toBe(createHash('sha256').update(canonical).digest('hex'));
});

describe('redemption', () => {
  test('works once, also in a race between two gateways, and is recorded', async () => {
    const { token, decision_id: id } = await agent.request();
    const attempts = Array.from({ length: 20 }, (_, index) =>
      redeem(token, AUDIENCE, servers[index % 2]),
    );
    expect((await Promise.all(attempts)).sort()).toEqual([
      200,
      ...Array(19).fill('409 token_already_used'),
    ]);
    const [record] = await home.records({ limit: 1 });
    expect(record).toMatchObject({ type: 'redemption', details: { decision_id: id } });
    expect(record).not.toHaveProperty('decision');
  });

  test('for another audience is refused, and does not use the token up', async () => {
    const token = await mint();
    expect(await redeem(token, SHOP)).toBe('401 token_wrong_audience');
    expect(await redeem(token, 'nobody')).toBe('401 token_wrong_audience');
    expect(await redeem(token, `eip155:1:${CONTRACT}`)).toBe(200);
    expect((await servers[0].post('/v1/tokens/redeem', { token })).status).toBe(400);
  });

  test("refuses what is altered, malformed or another gateway's", async () => {
    const token = await mint();
    const [version, purpose, payload, footer] = token.split('.');
    const raised = Buffer.from(payload, 'base64url').toString('latin1').replace('"500"', '"900"');
    const foreign = (await (await (await Home.create()).agent()).request()).token;
    for (const bad of [
      [version, purpose, Buffer.from(raised, 'latin1').toString('base64url'), footer].join('.'),
      [version, 'local', payload, footer].join('.'),
      [version, purpose, payload].join('.'),
      token.replace('v4', 'v2'),
      `${token}=`,
      foreign,
      '',
    ]) {
      expect(await redeem(bad)).toBe('401 token_invalid');
    }
  });

  test("refuses a revoked agent's token", async () => {
    const leaver = await home.agent();
    const { token } = await leaver.request();
    await home.operator('agent.revoke', { agent: leaver.name });
    const { status, body } = await servers[0].redeem(token, AUDIENCE);
    expect([status, body.error.message]).toEqual([
      401,
      expect.stringContaining('agent has been revoked'),
    ]);
  });

  test('refuses an expired token, and its key is published no longer than needed', async () => {
    const brief = await Home.create({ config: { tokens: { lifetime: '2s' } } });
    const { token } = await (await brief.agent()).request();
    const verify = () => brief.enclave('token.verify', { token }).catch(({ code }) => code);
    await eventually(verify).toBe('token_expired');
    await brief.operator('keys.rotate');
    await eventually(async () => (await brief.enclave('token.keys')).keys).toHaveLength(1);
  });
});

describe('rotation', () => {
  test('reaches every running gateway at once, and keeps the old key for its tokens', async () => {
    const before = await mint();
    const { kid } = (await home.cli(['keys', 'rotate', '--json'])).json;
    const after = await mint();
    expect(kidOf(after)).toBe(kid);
    expect(await publishedKids()).toEqual([kid, kidOf(before)]);
    expect([await redeem(before), await redeem(after)]).toEqual([200, 200]);
  });

  test('with --revoke withdraws the old keys and their tokens', async () => {
    const before = await mint();
    const { kid } = await home.operator('keys.rotate', { revoke: true });
    expect(await publishedKids()).toEqual([kid]);
    expect(await redeem(before)).toBe('401 token_invalid');
  });
});

describe('a shared key', () => {
  test("makes that audience's tokens v4.local, which another library reads", async () => {
    const { key, kid } = (await home.cli(['keys', 'share', `${SHOP}/`, '--json'])).json;
    const token = await mint(atShop);
    expect([token.slice(0, 9), kidOf(token)]).toEqual(['v4.local.', kid]);
    expect((await decrypt(key, token)).payload).toMatchObject({ aud: SHOP, max_usd: '500' });
    expect(await publishedKids()).not.toContain(kid);
    expect(await mint()).toMatch(/^v4\.public\./);

    await home.operator('keys.unshare', { audience: SHOP });
    expect(await mint(atShop)).toMatch(/^v4\.public\./);
    expect(await redeem(token, SHOP)).toBe(200);
    await expect(home.operator('keys.unshare', { audience: SHOP })).rejects.toThrow(
      'No key is shared',
    );
  });

  test('can be withdrawn at once after a leak', async () => {
    await home.operator('keys.share', { audience: SHOP });
    const [local, signed] = [await mint(atShop), await mint()];
    await home.operator('keys.unshare', { audience: SHOP, revoke: true });
    expect([await redeem(local, SHOP), await redeem(signed)]).toEqual(['401 token_invalid', 200]);
  });

  test("lets its holder neither forge another audience's token nor use one up", async () => {
    const { key, kid } = await home.operator('keys.share', { audience: SHOP });
    const genuine = await mint();
    const forge = (aud) =>
      encrypt(key, { ...claimsOf(genuine), aud }, { footer: { kid }, validatePayload: false });
    expect(await redeem(await forge(AUDIENCE))).toBe('401 token_wrong_audience');
    await redeem(await forge(SHOP), SHOP);
    expect(await redeem(genuine)).toBe(200);
  });
});
