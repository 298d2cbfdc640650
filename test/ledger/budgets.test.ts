import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { charge, readAccounts } from '../../enclave/ledger/charges.ts';
import { calendarOf } from '../../enclave/policy/calendar.ts';
import { parseWindow } from '../../protocol/windows.ts';
import { DATABASES, homeOn, openDatabase, withRowKey } from '../support/databases.ts';
import { ALLOW_ALL, outcome } from '../support/home.ts';
import { newKey } from '../support/issuers.ts';
import { eventually } from '../support/server.ts';

const withLimits = (...limits) => ({ ...ALLOW_ALL, limits });
const atUrl = (target) => ({ target, target_contract: undefined, chain_id: undefined });

describe.each(DATABASES)('through the gateway, on %s', (kind) => {
  test('limits count per principal, per agent and per target', async () => {
    const second = newKey();
    const limit = (per) => ({ id: per, per, actions: [per], window: '24h', max_usd: 500 });
    const home = await homeOn(kind, {
      policy: withLimits(limit('principal'), limit('agent'), limit('target')),
      config: { trust: [{ did: second.did, types: ['AgentDelegationCredential'] }] },
    });
    const agents = [await home.agent(), await home.agent(), await home.agent({}, { key: second })];
    const round = async (action) => {
      const decisions = [];
      for (const agent of [agents[0], ...agents])
        decisions.push((await agent.request({ action })).decision);
      return decisions.join(' ');
    };
    expect(await round('principal')).toBe('allow deny deny allow');
    expect(await round('agent')).toBe('allow deny allow allow');
    expect(await round('target')).toBe('allow deny deny deny');

    const buy = async (url) =>
      outcome(await agents[0].request({ action: 'target', ...atUrl(url) }));
    expect(await buy('https://a.example/one')).toBe('allow');
    expect(await buy('https://A.example.:443/two')).toBe('deny: budget_exceeded');
    expect(await buy('https://b.example/one')).toBe('allow');
  });

  test('a rolling window frees what leaves it, and two limits on one counter charge it once', async () => {
    const home = await homeOn(kind, {
      policy: withLimits(
        { id: 'dollars', per: 'agent', window: '1h', max_usd: 1000 },
        { id: 'calls', per: 'agent', window: '1h', max_requests: 3 },
        { id: 'burst', per: 'agent', window: '1s', actions: ['ping'], max_requests: 1 },
      ),
    });
    const [agent, pinger] = [await home.agent(), await home.agent()];
    const results = await Promise.all(
      [500, 500, 1, 0, 0].map((value_usd) => agent.request({ value_usd })),
    );
    expect(results.map(({ reasons }) => reasons[0].rule)).toEqual([
      'all',
      'all',
      'dollars',
      'all',
      'calls',
    ]);

    const ping = async () => outcome(await pinger.request({ action: 'ping', value_usd: 0 }));
    expect(await Promise.all([ping(), ping()])).toEqual(['allow', 'deny: budget_exceeded']);
    await eventually(ping).toBe('allow');
  });

  test('no edit to a limit resets what was spent', async () => {
    const home = await homeOn(kind);
    const agent = await home.agent();
    const leftUnder = async (...limits) => {
      home.writePolicy(withLimits(...limits));
      await home.close();
      return (await agent.call('get_context')).budgets.map((budget) => budget.remaining_usd);
    };
    const daily = { id: 'daily', per: 'agent', window: '24h', max_usd: 2000 };
    await agent.request({ value_usd: 300 });
    await agent.request({ value_usd: 50, action: 'buy', ...atUrl('https://a.example/x?q=1') });
    await agent.request({ action: 'pay' });

    expect(await leftUnder(daily)).toEqual(['1650']);
    await agent.request({ value_usd: 100 });
    const narrowed = { ...daily, id: 'swaps', actions: ['swap'], per: 'principal', window: '7d' };
    expect(await leftUnder(narrowed)).toEqual(['1600']);
    await agent.request({ value_usd: 200 });
    expect(await leftUnder({ ...daily, id: 'renamed', max_usd: 700 }, narrowed)).toEqual([
      '50',
      '1400',
    ]);
    expect(await leftUnder({ ...daily, max_usd: 100 })).toEqual(['0']);
  });
});

describe.each(DATABASES)('the counters, on %s', (kind) => {
  let home, database, reader;
  beforeAll(async () => {
    home = await homeOn(kind);
    database = await openDatabase(home);
    reader = await withRowKey(home, database.reader);
  });
  const START = Date.parse('2026-03-27T00:00:00Z');
  let counters = 0;

  function counter(name) {
    const window = parseWindow(name);
    const id = `counter-${counters++}`;
    const spanAt = (now) => calendarOf('Europe/Berlin').span(window, now);
    const read = (sql, now) => readAccounts(sql, [{ counter: id, window, span: spanAt(now) }]);
    return {
      spanAt,
      used: async (now) => (await read(reader, now))[0].used.usd,
      spend: (usd, now) =>
        database.exclusively(async (session) => {
          const sql = reader.rowKey.attachTo(session);
          return charge(sql, await read(sql, now), { usd, requests: 1 }, now);
        }),
    };
  }

  const histories = (earliestStep) =>
    fc.tuple(
      fc.constantFrom('90s', '24h', 'day', 'week', 'month'),
      fc.array(
        fc.record({
          step: fc.oneof(
            fc.constantFrom(0, 1, 89_999, 90_000),
            fc.integer({ min: earliestStep, max: 2e8 }),
          ),
          usd: fc.bigInt(0n, 10n ** 15n),
        }),
        { maxLength: 15 },
      ),
    );

  async function replay([window, events], compare) {
    const { spanAt, used, spend } = counter(window);
    const history = [];
    let now = START;
    for (const { step, usd } of events) {
      now += step;
      const inside = history.filter(({ at }) => at >= spanAt(now).start);
      compare(
        await used(now),
        inside.reduce((sum, past) => sum + past.usd, 0n),
      );
      await spend(usd, now);
      history.push({ at: now, usd });
    }
  }

  test('agree with adding up the charges in the window', async () => {
    const agrees = (history) => replay(history, (used, sum) => expect(used).toBe(sum));
    await fc.assert(fc.asyncProperty(histories(0), agrees), { seed: 1, numRuns: 60 });
  });

  test('never show less than that when the clock steps back', async () => {
    const holds = (history) =>
      replay(history, (used, sum) => expect(used).toBeGreaterThanOrEqual(sum));
    await fc.assert(fc.asyncProperty(histories(-2e8), holds), { seed: 2, numRuns: 60 });
  });

  test('stay exact beyond 64 bits', async () => {
    const { used, spend } = counter('day');
    for (const usd of [2n ** 63n, 2n ** 63n, 1n]) await spend(usd, START);
    expect(await used(START)).toBe(2n ** 64n + 1n);
  });
});
