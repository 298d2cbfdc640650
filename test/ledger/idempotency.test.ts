import { beforeAll, describe, expect, test } from 'vitest';
import { asGateway, DATABASES, homeOn } from '../support/databases.ts';
import { ALLOW_ALL, CONTRACT, outcome, swap } from '../support/home.ts';
import { eventually, serve } from '../support/server.ts';

const KEY = { idempotency_key: 'order-1' };

describe.each(DATABASES)('on %s', (kind) => {
  let home, server;

  beforeAll(async () => {
    const limits = [{ id: 'daily', per: 'agent', window: '24h', max_usd: 1000 }];
    home = await homeOn(kind, { policy: { ...ALLOW_ALL, limits } });
    server = await serve(home);
  });

  const left = async (agent) => (await agent.call('get_context')).budgets[0].remaining_usd;

  test('retries racing through two processes get one token and one charge', async () => {
    const agent = await home.agent();
    const overRest = async () =>
      (await server.tool(agent, 'request_authorization', swap(KEY))).body;
    const results = await Promise.all(
      Array.from({ length: 20 }, (_, index) => (index % 2 ? overRest() : agent.request(KEY))),
    );
    expect(results[0].decision).toBe('allow');
    for (const result of results) expect(result).toEqual(results[0]);
    expect(await left(agent)).toBe('500');

    const types = (await home.records({ agent: agent.name })).map(({ type }) => type);
    expect(types.filter((type) => type !== 'operator').sort()).toEqual([
      'decision',
      ...Array(19).fill('retry'),
    ]);
  });

  test('a retry is answered after a restart, though the budget is gone by then', async () => {
    const agent = await home.agent();
    const first = await agent.request({ ...KEY, value_usd: 1000, params: { a: 1, b: 2 } });
    await home.close();
    const respelt = {
      value_usd: '1000.0',
      target_contract: CONTRACT.toLowerCase(),
      params: { b: 2, a: 1 },
    };
    expect(await agent.request({ ...KEY, ...respelt })).toEqual(first);
  });

  test.each([
    { value_usd: 499 },
    { action: 'transfer' },
    { chain_id: 10 },
    { params: { to: 'elsewhere' } },
  ])('the same key with %j is refused, and charges nothing', async (change) => {
    const agent = await home.agent();
    const first = await agent.request(KEY);
    expect(outcome(await agent.request({ ...KEY, ...change }))).toBe('deny: idempotency_conflict');
    expect(await left(agent)).toBe('500');
    expect(await agent.request(KEY)).toEqual(first);
  });

  test('a key belongs to one agent, and a denial does not use it up', async () => {
    const [one, two] = [await home.agent(), await home.agent()];
    expect(outcome(await two.request({ ...KEY, value_usd: 5000 }))).toBe('deny: budget_exceeded');
    const results = [await one.request(KEY), await two.request(KEY)];
    expect(results.map(outcome)).toEqual(['allow', 'allow']);
    expect(results[0].token).not.toBe(results[1].token);
  });

  test('a retry releases nothing once the delegation is revoked, even if there is another', async () => {
    const agent = await home.agent();
    await agent.request(KEY);
    await home.operator('credential.revoke', { id: agent.credentialId });
    await home.delegate(agent);
    const retry = await agent.request(KEY);
    expect([outcome(retry), retry.token]).toEqual(['deny: delegation_revoked', undefined]);
  });

  test('nor once the agent is revoked, or the delegation has expired', async () => {
    const agent = await home.agent();
    await agent.request(KEY);
    await home.operator('agent.revoke', { agent: agent.name });
    await expect(agent.request(KEY)).rejects.toMatchObject({ code: 'agent_revoked' });

    const brief = await home.agent();
    await brief.request(KEY);
    const id = brief.credentialId;
    await asGateway(home, 'credentials', 'update', { id }, { valid_until: Date.now() });
    await eventually(async () => outcome(await brief.request(KEY))).toBe(
      'deny: delegation_expired',
    );
  });
});
