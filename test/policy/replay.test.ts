import { renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterEach, beforeAll, describe, expect, test, vi } from 'vitest';
import { Gateway } from '../../dist/enclave/gateway.js';
import { forgetParticulars } from '../../dist/enclave/ledger/particulars.js';
import { replayPolicyFiles } from '../../dist/enclave/policy/replay/replay.js';
import { homeLayout } from '../../dist/protocol/home.js';
import { replayArguments } from '../../dist/protocol/replay.js';
import { parseArguments } from '../../dist/protocol/shapes.js';
import { DAY, MINUTE } from '../../dist/protocol/time.js';
import { answer } from '../support/approvals.ts';
import { scratchFolder } from '../support/cli.ts';
import { DATABASES, homeOn, openDatabase } from '../support/databases.ts';
import { ALLOW_ALL, Home, outcome } from '../support/home.ts';
import { issue, newKey } from '../support/issuers.ts';
import { books, pay, startMarket } from '../support/payments.ts';
import { allow, ask, deny, folderWith, SEEDED } from './support.ts';

const API = 'https://api.example.com';
const daily = (fields) => ({ id: 'daily', per: 'principal', window: '24h', ...fields });
const fileOf = (policy) => folderWith({ 'new.json': JSON.stringify({ version: 1, ...policy }) });

/** With no candidate, the policy in force. */
async function replay(home, candidate, query = {}) {
  const path = candidate ? fileOf(candidate) : join(home.path, 'policies');
  const args = parseArguments(replayArguments, { home: home.path, path, limit: 1000, ...query });
  return replayPolicyFiles(args, undefined, async () => {});
}

const changed = ({ differences }) => differences.map((it) => [it.decision_id, it.would_be]);
const needs = ({ undecided }) => undecided.flatMap((it) => it.needs.map(({ fact }) => fact));

/** The gateway of a home, in this process. */
async function withGateway(home, work) {
  const gateway = await Gateway.open(homeLayout(home.path), undefined, () => {});
  await work(gateway).finally(() => gateway.close());
}

afterEach(() => vi.unstubAllEnvs());

describe.each(DATABASES)('random policies and traffic on %s', (database) => {
  const CASES = database === 'SQLite' ? 8 : 3;
  const STEPS = 30;
  const maybe = (...values) => fc.constantFrom(undefined, ...values);
  const filters = {
    actions: maybe(undefined, 'swap', 'buy'),
    hours: maybe(undefined, undefined, '06:00-18:00'),
    when: maybe(
      'request.value_usd > 20',
      'has(request.params.size) && request.params.size > 1',
      'request.target.endsWith("?page=2")',
      'request.params.size == 1 || request.value_usd < 10',
    ),
  };
  const policies = fc.record({
    rules: fc.array(
      fc.record({
        ...filters,
        effect: fc.constantFrom('ask', 'deny'),
        actions: fc.constant('buy'),
      }),
      { maxLength: 2 },
    ),
    limits: fc.array(
      fc.record({
        ...filters,
        per: fc.constantFrom('agent', 'principal', 'target'),
        window: fc.constantFrom('1h', '7h', 'day'),
        max_usd: fc.constantFrom(40, 100),
        max_requests: maybe(3),
      }),
      { minLength: 1, maxLength: 2 },
    ),
  });
  const requests = fc.record({
    action: fc.constantFrom('swap', 'swap', 'buy', 'buy', 'undelegated'),
    target: fc.constantFrom(`${API}/a`, `${API}/a?page=2`, 'https://other.example/'),
    value_usd: fc.constantFrom(5, 5, 15, 30, undefined),
    params: maybe({ size: 1 }, { size: 2 }),
  });
  const cases = fc.sample(
    fc.record({
      first: policies,
      second: policies,
      traffic: fc.array(requests, { minLength: STEPS, maxLength: STEPS }),
    }),
    { seed: SEEDED.seed + CASES, numRuns: CASES },
  );

  /** Each case's policy, for that case's agent of the given name. */
  function merged(which, name) {
    const own = (kind) =>
      cases.flatMap((each, index) =>
        each[which][kind].map((entry, position) => ({
          ...entry,
          id: `${name}-${index}-${kind}-${position}`,
          agents: `${name}-${index}`,
        })),
      );
    return { rules: [allow({ id: name }), ...own('rules')], limits: own('limits') };
  }

  // An agent lives under one policy, and its twin sends the same requests under another.
  const pairs = [];
  let home, midway;
  beforeAll(async () => {
    const [ours, twins] = [merged('first', 'agent'), merged('second', 'twin')];
    const rules = [...ours.rules, ...twins.rules];
    const clock = join(scratchFolder(), 'shift');
    const shiftClock = (milliseconds) => {
      writeFileSync(`${clock}.new`, String(milliseconds));
      renameSync(`${clock}.new`, clock);
    };
    shiftClock(0);
    vi.stubEnv('NODE_OPTIONS', `--import=${new URL('../faults/clock-shift.js', import.meta.url)}`);
    vi.stubEnv('CLOCK_SHIFT_FILE', clock);
    home = await homeOn(database, {
      config: { approvals: { lifetime: '10m' } },
      policy: { rules, limits: [...ours.limits, ...twins.limits] },
    });

    const senders = [];
    for (const [index, { traffic }] of cases.entries()) {
      const add = (name) => home.agent({ actions: ['swap', 'buy'] }, { name: `${name}-${index}` });
      senders.push({ traffic, agents: [await add('agent'), await add('twin')] });
    }
    // No step comes within minutes of the edge of a window.
    const start = (Math.floor(Date.now() / DAY) + 1) * DAY + 2 * MINUTE;
    const timeOf = (step) => start + step * 55 * MINUTE;
    midway = new Date(timeOf(STEPS / 2) - MINUTE).toISOString();
    for (let step = 0; step < STEPS; step++) {
      shiftClock(timeOf(step) - Date.now());
      const sent = senders.map(({ traffic, agents }) =>
        Promise.all(agents.map((agent) => agent.call('request_authorization', traffic[step]))),
      );
      pairs.push(...(await Promise.all(sent)));
    }
    await home.close();
  });

  test('the policy in force makes no difference, from whenever it is replayed', async () => {
    const outcomes = pairs.flat().map(outcome);
    const undelegated = outcomes.filter((it) => it === 'deny: action_not_delegated').length;
    expect(outcomes).toEqual(
      expect.arrayContaining(['allow', 'deny: budget_exceeded', 'pending: approval_required']),
    );
    expect(await replay(home)).toMatchObject({
      requests: outcomes.length,
      same: outcomes.length - undelegated,
      beyond_policy: undelegated,
    });
    expect(await replay(home, undefined, { since: midway })).toMatchObject({
      requests: outcomes.length / 2,
      different: 0,
      cannot_tell: 0,
    });
  });

  test('another policy decides as it really did for the twins', async () => {
    const report = await replay(home, merged('second', 'agent'));
    const ours = report.differences.filter(({ agent_name: name }) => name.startsWith('agent'));
    const expected = pairs
      .filter(([agent, twin]) => agent.decision !== twin.decision)
      .map(([agent, twin]) => [agent.decision_id, twin.decision]);
    expect(expected.length).toBeGreaterThan(5);
    expect(changed({ differences: ours }).sort()).toEqual(expected.sort());
    expect(report.cannot_tell).toBe(0);
  });

  test('particulars are forgotten when their time is over, and no record is', async () => {
    const { reader } = await openDatabase(home);
    const kept = async () => (await reader.get('SELECT COUNT(*) AS n FROM particulars')).n;
    const forgetAt = async (time) => {
      const clock = vi.spyOn(Date, 'now').mockReturnValue(time);
      await withGateway(home, forgetParticulars).finally(() => clock.mockRestore());
      return kept();
    };
    const all = await kept();
    expect(await forgetAt(Date.parse(midway) + 28 * DAY)).toBe(all);
    expect(await forgetAt(Date.parse(midway) + 30 * DAY)).toSatisfy((n) => n > 0 && n < all);

    const report = await replay(home);
    expect(report).toMatchObject({ requests: 2 * pairs.length, different: 0 });
    expect(report.cannot_tell).toBeGreaterThan(0);
  });
});

describe('the command', () => {
  let home, ids;
  const candidate = { ...ALLOW_ALL, limits: [daily({ max_usd: 800 })] };
  const run = (...flags) => home.cli(['policy', 'replay', fileOf(candidate), ...flags]);

  beforeAll(async () => {
    home = await Home.create();
    const [ann, bob] = [
      await home.agent({}, { name: 'ann' }),
      await home.agent({}, { name: 'bob' }),
    ];
    ids = [];
    for (const [agent, usd] of [
      [ann, 500],
      [bob, 500],
      [bob, 300],
      [ann, 1],
    ]) {
      ids.push((await agent.request({ value_usd: usd })).decision_id);
    }
    await home.close();
  });

  test('says what would differ and why, and changes nothing', async () => {
    const database = home.database();
    const version = database.pragma('data_version');
    const { code, json } = await run('--json');
    expect(code).toBe(0);
    // What the candidate denies uses none of its budget, so the $300 still fit.
    expect(changed(json)).toEqual([
      [ids[1], 'deny'],
      [ids[3], 'deny'],
    ]);
    expect(json).toMatchObject({
      requests: 4,
      same: 2,
      changes: [
        { was: 'allow', would_be: 'deny', code: 'budget_exceeded', rule: 'daily', count: 2 },
      ],
    });
    expect(json.differences[0]).toMatchObject({
      was: 'allow',
      was_reasons: [{ rule: 'all' }],
      reasons: [{ rule: 'daily', message: expect.stringContaining('$300 is left') }],
    });
    expect(database.pragma('data_version')).toEqual(version);
    expect(database.prepare('SELECT * FROM particulars').all()).toEqual([]);
  });

  test('lists one agent, counts all against shared limits, and exits 1 with --strict', async () => {
    const { code, stdout } = await run('--agent', 'bob', '--since', '1d', '--strict');
    expect(code).toBe(1);
    expect(stdout).toMatch(/bob +swap \$500 .* allow +deny +budget_exceeded \(daily\)/);
    expect(stdout).toContain('Replayed 2 requests');
  });

  test('counts beyond what it lists, and stops at --until', async () => {
    const report = await replay(home, candidate, { limit: 1 });
    expect([report.different, changed(report)]).toEqual([2, [[ids[1], 'deny']]]);
    expect((await replay(home, candidate, { until: '1d' })).requests).toBe(0);
  });

  test.each([
    [{ agent: 'nobody' }, 'There is no agent "nobody"'],
    [{ since: 'yesterday' }, 'since: "yesterday" is not a time'],
    [{ since: '1d', until: '2d' }, 'since must be before until'],
    [{ limit: 1001 }, 'from 0 to 1000'],
    [{ path: '/nonexistent' }, 'no such file'],
  ])('refuses %j', (query, why) => expect(replay(home, candidate, query)).rejects.toThrow(why));
});

describe('with no particulars kept', () => {
  let home;
  const denying = (when) => replay(home, { rules: [allow(), deny({ when })] });

  beforeAll(async () => {
    home = await Home.create({ config: { replay: { keep: 'none' } } });
    const agent = await home.agent();
    const read = (target, params) =>
      agent.call('request_authorization', { action: 'read', target, value_usd: 10, params });
    await read(`${API}/?key=1`, { size: 1 });
    await read(API);
  });

  test.each([
    ['has(request.params.size)', ['params']],
    ['"size" in request.params', ['params']],
    ['request.target.contains("key")', ['query']],
    ['request.chain_id == 1 || size(credentials) == 0', ['credentials', 'credentials']],
    ['reputation.score < 50', ['reputation', 'reputation']],
    ['request.value_usd > 10 && request.params.size == 1', []],
    ['request.path == "/admin"', []],
  ])('%s needs %j', async (when, facts) => {
    const report = await denying(when);
    expect([needs(report), report.different]).toEqual([facts, 0]);
  });

  test('a request that is denied either way is a difference', async () => {
    const rules = [allow({ when: 'has(request.params.size)', max_usd: 5 })];
    expect(await replay(home, { rules })).toMatchObject({ different: 2, cannot_tell: 0 });
  });

  test('a request in doubt casts doubt on a later one only if a limit turns on it', async () => {
    const rules = [allow(), deny({ when: 'has(request.params.size)' })];
    const within = async (usd) =>
      needs(await replay(home, { rules, limits: [daily({ max_usd: usd })] }));
    expect(await within(15)).toEqual(['params', 'usage']);
    expect(await within(20)).toEqual(['params']);
  });
});

test('credentials are kept if a rule looked them up, and large params are not', async () => {
  const lab = newKey();
  const certified = 'credentials.exists(c, c.types.exists(t, t == "Audit"))';
  const home = await Home.create({
    config: { trust: [{ did: lab.did, types: ['Audit'] }] },
    policy: {
      rules: [allow({ actions: 'swap', when: certified }), allow({ id: 'buy', actions: 'buy' })],
    },
  });
  const lead = await home.agent({ depth: 1 });
  const helper = await home.agent(null);
  await lead.call('sub_delegate', { to: helper.name, actions: ['*'] });
  for (const { did } of [lead, helper]) {
    await home.operator('credential.add', { credential: await issue(lab, 'Audit', { id: did }) });
  }
  const { decision_id: id } = await helper.request();
  await lead.request({ action: 'buy', params: { memo: 'x'.repeat(20_000) } });

  expect(await replay(home)).toMatchObject({ requests: 2, same: 2 });
  const above = await replay(home, {
    rules: [allow(), deny({ agents: lead.name, when: certified })],
  });
  expect([changed(above), needs(above)]).toEqual([[[id, 'deny']], ['credentials']]);
  const onMemo = { rules: [allow({ when: '!has(request.params.memo)' })] };
  expect(needs(await replay(home, onMemo))).toEqual(['params']);
});

describe('requests that a person is asked about', () => {
  const asking = { rules: [allow(), ask({ when: 'has(request.params.large)' })] };
  const large = { params: { large: true } };
  let home, first, used, small, waiting, excess;
  const under = async (policy, usd) =>
    changed(await replay(home, { ...policy, limits: [daily({ max_usd: usd })] }));

  beforeAll(async () => {
    home = await Home.create({ policy: asking, config: { approvals: { max_pending: 1 } } });
    const agent = await home.agent();
    const send = async (request) => (await agent.request(request)).decision_id;
    first = await send(large);
    used = await send({ ...large, ...(await answer(home, { decision_id: first })) });
    small = await send({ value_usd: 100 });
    waiting = await send({ ...large, value_usd: 0 });
    excess = await send({ ...large, value_usd: 0, action: 'buy' });
  });

  test('stay as they were answered, while the candidate asks', async () => {
    expect(await replay(home)).toMatchObject({ requests: 5, same: 5 });
    expect(await under(asking, 599)).toEqual([[small, 'deny']]);
    expect(await under(asking, 499)).toEqual([first, used].map((id) => [id, 'deny']));
  });

  test('count once, if the candidate allows them outright', async () => {
    expect(await under(ALLOW_ALL, 600)).toEqual(
      [first, waiting, excess].map((id) => [id, 'allow']),
    );
  });
});

test('a payment that expired unspent gives its dollars back', async () => {
  const market = await startMarket();
  const policyOf = (usd) => ({ ...ALLOW_ALL, limits: [daily({ max_usd: usd })] });
  const home = await market.home({ policy: policyOf(0.02) });
  const agent = await home.agent();
  const buy = () => pay(agent, market.challenge());

  const early = [await buy(), await buy(), await buy()];
  await market.chain.client.increaseTime({ seconds: 3600 });
  await market.chain.finalize();
  expect((await books(home)).map(({ state }) => state)).toEqual(['expired', 'expired']);
  const late = [await buy(), await buy()];
  expect(outcome(await agent.call('pay', { url: `${API}/data` }))).toBe('deny: seller_not_named');

  expect(await replay(home)).toMatchObject({ requests: 6, same: 6 });
  const tighter = await replay(home, policyOf(0.01));
  expect(changed(tighter)).toEqual([early[1], late[1]].map((it) => [it.decision_id, 'deny']));
  expect(needs(tighter)).toEqual(['challenge']);
});
