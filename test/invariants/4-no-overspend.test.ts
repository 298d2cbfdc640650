import { describe, expect, test } from 'vitest';
import { DATABASES, homeOn } from '../support/databases.ts';
import { ALLOW_ALL, outcome, swap } from '../support/home.ts';
import { serve } from '../support/server.ts';

function tally(replies) {
  const counts = {};
  for (const { body } of replies) counts[outcome(body)] = (counts[outcome(body)] ?? 0) + 1;
  return counts;
}

describe.each(DATABASES)('on %s', (kind) => {
  test('three gateways racing on one home spend each budget exactly', async () => {
    const limits = [
      { id: 'dollars', actions: ['swap'], per: 'principal', window: '24h', max_usd: 10 },
      { id: 'calls', actions: ['ping'], per: 'principal', window: '24h', max_requests: 40 },
    ];
    const home = await homeOn(kind, { policy: { ...ALLOW_ALL, limits } });
    const agents = [await home.agent(), await home.agent()];
    const capped = await home.agent({ budgets: [{ window: '24h', maxUsd: 7 }] });
    const servers = await Promise.all([serve(home), serve(home), serve(home)]);
    const race = (count, callers, request) =>
      Promise.all(
        Array.from({ length: count }, (_, index) =>
          servers[index % 3].tool(
            callers[index % callers.length],
            'request_authorization',
            swap(request),
          ),
        ),
      ).then(tally);

    const results = await Promise.all([
      race(240, agents, { value_usd: 0.1 }),
      race(90, agents, { action: 'ping' }),
      race(60, [capped], { action: 'buy', value_usd: 0.25 }),
    ]);
    expect(results).toEqual([
      { allow: 100, 'deny: budget_exceeded': 140 },
      { allow: 40, 'deny: budget_exceeded': 50 },
      { allow: 28, 'deny: budget_exceeded': 32 },
    ]);
    const verified = await home.cli(['audit', 'verify', '--json']);
    // With init, the move to PostgreSQL, and each agent's registration and delegation.
    expect(verified.json).toMatchObject({ valid: true, size: 390 + (kind === 'SQLite' ? 7 : 8) });
  });

  test('a process with an older policy cannot hide its spending from a new limit', async () => {
    const home = await homeOn(kind);
    const agent = await home.agent();
    const old = await serve(home);
    // One enclave sleeps through the edit. Both then reject the next, and keep what they have.
    process.kill(old.enclavePid, 'SIGSTOP');
    const limits = [{ id: 'hourly', per: 'agent', window: '1h', max_usd: 1500 }];
    home.writePolicy({ ...ALLOW_ALL, limits });
    expect(outcome(await agent.request())).toBe('allow');
    home.writePolicy('broken: [');
    process.kill(old.enclavePid, 'SIGCONT');

    expect(outcome((await old.tool(agent, 'request_authorization', swap())).body)).toBe('allow');
    expect(outcome(await agent.request())).toBe('allow');
    expect(outcome(await agent.request({ value_usd: 0.01 }))).toBe('deny: budget_exceeded');
  });
});
