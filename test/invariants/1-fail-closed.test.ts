import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ALLOW_ALL, Home, outcome, swap } from '../support/home.ts';
import { connectMcp, eventually, serve } from '../support/server.ts';

test('no rule, a rule that fails and a missing fact each deny, and name the cause', async () => {
  const forbid = (action, when) => ({ id: action, effect: 'deny', actions: [action], when });
  const home = await Home.create({
    policy: {
      rules: [
        { id: 'some', effect: 'allow', actions: ['absent', 'divide', 'reputation', 'amount'] },
        forbid('absent', 'request.params.slippage > 1'),
        forbid('divide', '1 / (request.chain_id - 1) > 5'),
        forbid('reputation', 'reputation.score <= 80'),
        forbid('amount', 'request.value_usd > 1000'),
      ],
    },
  });
  const agent = await home.agent();
  const decide = async (action) => outcome(await agent.request({ action, value_usd: undefined }));
  expect(await decide('unheard-of')).toBe('deny: no_matching_rule');
  expect(await decide('absent')).toBe('deny: rule_error');
  expect(await decide('divide')).toBe('deny: rule_error');
  expect(await decide('reputation')).toBe('deny: fact_unavailable');
  expect(await decide('amount')).toBe('deny: value_required');
});

test('an enclave that starts on a broken policy denies everything', async () => {
  const home = await Home.create({ policy: 'version: 1\nrules: [' });
  expect(outcome(await (await home.agent()).request())).toBe('deny: policy_unavailable');
});

test('an error while the token is made is a recorded denial that charges nothing', async () => {
  const home = await Home.create();
  const agent = await home.agent({ budgets: [{ window: '1h', maxUsd: 500 }] });
  home.database().exec('UPDATE token_keys SET sealed_key = zeroblob(104)');

  expect(outcome(await agent.request())).toBe('deny: row_damaged');
  const decisions = (await home.records()).filter(({ decision }) => decision);
  expect(decisions.map(outcome)).toEqual(['deny: row_damaged']);
  expect((await agent.call('get_context')).budgets[0].remaining_usd).toBe('500');
});

test('when the enclave dies, the call under way fails, and it comes back with its books', async () => {
  const limits = [{ id: 'hourly', per: 'agent', window: '1h', max_usd: 1000 }];
  const home = await Home.create({ policy: { ...ALLOW_ALL, limits } });
  const agent = await home.agent();
  const server = await serve(home);
  const client = await connectMcp('http', { server, agent });
  const request = async () => {
    const result = await client.callTool({ name: 'request_authorization', arguments: swap() });
    return result.isError
      ? JSON.parse(result.content[0].text).error.code
      : outcome(result.structuredContent);
  };
  expect(await request()).toBe('allow');

  process.kill(server.enclavePid, 'SIGSTOP');
  const underWay = request();
  await new Promise((resolve) => setTimeout(resolve, 200));
  // The next enclave cannot start either, until the configuration is mended.
  home.writeConfig({ version: 2 });
  process.kill(server.enclavePid, 'SIGKILL');
  expect(await underWay).toBe('enclave_unavailable');
  expect(await server.tool(agent, 'get_context')).toMatchObject({
    status: 503,
    body: { error: { code: 'enclave_unavailable' } },
  });
  expect(await server.request('/readyz')).toMatchObject({ status: 503, body: { ready: false } });

  home.writeConfig({ version: 1 });
  await eventually(async () => (await server.request('/readyz')).status).toBe(200);
  expect([await request(), await request()]).toEqual(['allow', 'deny: budget_exceeded']);
  expect(server.output.stderr).toContain('enclave_stopped');
});

test('a missing database, or one from a newer release, is a fault and not a fresh start', async () => {
  const home = await Home.create();
  const database = home.database();
  database.exec('INSERT INTO migrations VALUES (999)');
  database.close();
  await expect(home.enclave('status')).rejects.toThrow('Upgrade trust-gateway');

  await home.close();
  rmSync(join(home.path, 'ledger.db'));
  await expect(home.enclave('status')).rejects.toMatchObject({ code: 'ledger_unavailable' });
});
