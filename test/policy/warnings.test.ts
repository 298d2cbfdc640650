import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { evaluate } from '../../enclave/policy/evaluate.ts';
import { policyWarnings } from '../../enclave/policy/lint/warnings.ts';
import { toActionRequest } from '../../protocol/requests.ts';
import { parseTarget } from '../../protocol/targets.ts';
import { STARTER_POLICY } from '../../src/cli/starter-files.ts';
import { ROOT } from '../support/cli.ts';
import { ADDRESS, allow, ask, compile, deny, OTHER_ADDRESS, SEEDED } from './support.ts';

const API = 'https://api.example.com';
const limit = (fields) => ({ id: 'limit', per: 'agent', window: 'day', max_usd: 50, ...fields });
const warnings = (rules, limits = [limit()]) => policyWarnings(compile({ rules, limits }));
const codes = (...policy) => warnings(...policy).map(({ code, rule }) => `${rule} ${code}`);

test('the starter policy and the examples are free of warnings', () => {
  const examples = readdirSync(join(ROOT, 'policies'))
    .filter((name) => !name.includes('.test.'))
    .map((name) => readFileSync(join(ROOT, 'policies', name), 'utf8'));
  for (const text of [STARTER_POLICY, ...examples])
    expect(policyWarnings(compile(text))).toEqual([]);
});

describe('a rule that can never match', () => {
  const FILTERS = 'passes its other filters';
  test.each([
    [{ actions: 'read', chains: 1, targets: API }, 'on one of its chains'],
    [{ chains: 1, targets: `eip155:8453:${ADDRESS}` }, 'on one of its chains'],
    [{ actions: 'get_context', chains: 1 }, 'on one of its chains'],
    [{ actions: 'call_api', targets: ADDRESS }, 'never have such targets'],
    [{ actions: 'get_context', targets: API }, 'never have such targets'],
    [{ actions: ['swap', 'pay'], targets: 'context:*' }, 'never have such targets'],
    [{ when: 'false' }, 'never true'],
    [{ when: '1 > 2 || !true' }, 'never true'],
    [{ when: 'request.value_usd > 500 && 100 > request.value_usd' }, 'never true'],
    [{ when: 'request.action == "a" && request.action == "b"' }, 'never true'],
    [{ when: 'request.params.n in [1, 2] && request.params.n > 2.0' }, 'never true'],
    [{ when: 'has(request.params.to) && !has(request.params.to)' }, 'never true'],
    [{ when: 'request.value_usd > 500', max_usd: 500 }, FILTERS],
    [{ when: 'request.value_usd < 0' }, FILTERS],
    [{ when: 'request.value_usd > 0', actions: 'call_api' }, FILTERS],
    [{ when: 'request.action == "Buy"', actions: 'swap' }, FILTERS],
    [{ when: 'request.chain_id == 10', chains: [1, 8453] }, FILTERS],
    [{ when: 'request.chain_id == 1', actions: 'read', targets: API }, FILTERS],
    [{ when: 'request.host == "b.example"', actions: 'read', targets: API }, FILTERS],
    [{ when: 'agent.name != "ann"', agents: 'ann' }, FILTERS],
    [{ when: '!request.signed', signed: true }, FILTERS],
  ])('%j', (fields, why) => {
    expect(warnings([allow(fields)])).toMatchObject([
      { code: 'never_matches', rule: 'allow', line: 1, message: expect.stringContaining(why) },
    ]);
  });

  test.each([
    { actions: 'pay', chains: 1, targets: API },
    { chains: 1, targets: API },
    { chains: 1, targets: [`eip155:8453:${ADDRESS}`, OTHER_ADDRESS] },
    { when: 'request.value_usd >= 500', max_usd: 500 },
    { when: 'request.value_usd > 1 && request.value_usd < 2' },
    { when: 'request.params.a == 1 && request.params.b == 2' },
    { when: 'request.params.n == 9007199254740993 && request.params.n != 9007199254740992' },
    { when: 'agent.name == "bob"', agents: ['ann', 'did:example:bob'] },
  ])('is not %j', (fields) => expect(codes([allow(fields)])).toEqual([]));

  test.each([
    [[]],
    [[allow({ actions: 'buy' })]],
    [[allow({ chains: 8453 })]],
    [[allow({ max_usd: 500 })]],
  ])('is an ask beside %j', (allows) => {
    const large = ask({ actions: 'swap', chains: 1, when: 'request.value_usd > 500' });
    expect(warnings([large, ...allows])).toMatchObject([
      { rule: 'ask', code: 'never_matches', message: expect.stringContaining('no allow rule') },
    ]);
  });

  test('is not an ask for one agent, which also holds those to whom it passes authority', () => {
    expect(codes([ask({ agents: 'ann' }), allow({ agents: 'bob' })])).toEqual([]);
  });
});

test.each([
  [{ actions: 'swap' }, {}, true],
  [{ actions: 'swap' }, { actions: ['swap', 'buy'] }, true],
  [{ targets: `${API}/v1/admin` }, { targets: `${API}/V1` }, true],
  [{ targets: `eip155:1:${ADDRESS}` }, { chains: 1 }, true],
  [{ targets: ADDRESS, chains: 1 }, { targets: `eip155:1:${ADDRESS}` }, true],
  [{ days: 'sat', hours: '09:00-17:00' }, { days: 'sat-sun' }, true],
  [{ actions: ['swap', 'buy'] }, { actions: 'swap' }, false],
  [{ targets: `${API}/v10` }, { targets: `${API}/v1` }, false],
  [{ targets: ADDRESS }, { chains: 1 }, false],
  [{}, { days: 'sat' }, false],
  [{}, { signed: false }, false],
  [{}, { when: 'request.value_usd > 5' }, false],
])('an allow of %j is overridden by a deny of %j: %s', (allowed, denied, isOverridden) => {
  expect(codes([allow(allowed), deny(denied)])).toEqual(isOverridden ? ['allow overridden'] : []);
});

test.each([
  [{}, [], 'no_money_limit'],
  [{}, [{ max_usd: undefined, max_requests: 5 }], 'no_money_limit'],
  [{ actions: ['swap', 'buy'] }, [{ actions: 'swap' }], 'no_money_limit'],
  [{ targets: API }, [{ targets: `${API}/v1` }], 'no_money_limit'],
  [{ when: 'has(request.params.to)' }, [{ agents: 'ann' }], 'no_money_limit'],
  [{ max_usd: 100 }, [], 'cap_only'],
  [{ when: 'request.value_usd <= 100' }, [], 'cap_only'],
  [{ max_usd: 100 }, [{ max_usd: undefined, max_requests: 5 }], undefined],
  [{ max_usd: 0 }, [], undefined],
  [{ when: '!has(request.value_usd)' }, [], undefined],
  [{ actions: ['call_api', 'get_context', 'present'] }, [], undefined],
  [{ targets: 'context:*' }, [], undefined],
  [{ actions: ['swap', 'buy'] }, [{ actions: 'swap' }, { actions: 'buy' }], undefined],
  [{ agents: 'ann' }, [{ agents: 'did:example:ann' }], undefined],
  [{ when: 'request.action.startsWith("sw")' }, [{ actions: 'swap' }], undefined],
])('money under an allow of %j with limits %j: %s', (allowed, limits, code) => {
  const named = limits.map((fields, index) => limit({ id: `limit-${index}`, ...fields }));
  expect(codes([allow(allowed)], named)).toEqual(code ? [`allow ${code}`] : []);
});

test('the most rules that a policy may have are all examined', () => {
  const rules = Array.from({ length: 10_000 }, (_, index) => ({
    id: `rule-${index}`,
    effect: ['allow', 'deny'][index % 2],
    targets: `${API}/${index === 9999 ? 0 : index}`,
  }));
  expect(codes(rules)).toEqual(['rule-0 overridden']);
});

describe('against the evaluator', () => {
  const some = (...values) => fc.subarray(values, { minLength: 1, maxLength: 2 });
  const rarely = (arbitrary) =>
    fc.oneof({ arbitrary: fc.constant(undefined), weight: 3 }, { arbitrary, weight: 1 });
  const comparison = fc.constantFrom(
    ...['> 5', '<= 5', '== 0', '>= 10', 'in [1, 10]'].map((it) => `request.value_usd ${it}`),
    ...['== 1', '!= 1.0', '> 1', '== "1"'].map((it) => `request.params.n ${it}`),
    ...['request.action == "swap"', 'request.chain_id == 1', 'request.host == "api.example.com"'],
    ...['has(request.params.n)', 'request.signed', 'agent.name == "ann"', 'false'],
  );
  const { condition } = fc.letrec((tie) => ({
    condition: fc.oneof(
      { maxDepth: 2 },
      comparison,
      tie('condition').map((it) => `!(${it})`),
      fc
        .tuple(tie('condition'), fc.constantFrom('&&', '||'), tie('condition'))
        .map((parts) => `(${parts.join(' ')})`),
    ),
  }));
  const filters = {
    actions: fc.option(some('swap', 'pay', 'call_api', 'get_context'), { nil: undefined }),
    agents: rarely(some('ann', 'did:example:ann', 'bob')),
    chains: rarely(some(1, 10)),
    targets: rarely(some(ADDRESS, `eip155:10:${ADDRESS}`, API, `${API}/v1`, 'context:*')),
    signed: rarely(fc.boolean()),
    days: rarely(some('mon', 'sat')),
  };
  const rule = fc.record({
    ...filters,
    effect: fc.constantFrom('allow', 'allow', 'ask', 'deny'),
    max_usd: rarely(fc.constantFrom(0, 5)),
    when: fc.option(condition, { nil: undefined, freq: 2 }),
  });
  const policies = fc.record({
    rules: fc.array(rule, { minLength: 2, maxLength: 4 }),
    limits: fc.array(fc.record(filters), { maxLength: 2 }),
  });

  const accounts = [1, 10, 99].flatMap((chain) =>
    [ADDRESS, OTHER_ADDRESS].map((address) => `eip155:${chain}:${address}`),
  );
  const urls = [`${API}/v1/x`, `${API}/x`, 'https://other.example/'];
  const sellers = urls.map((url) => ({ url: parseTarget(url), isProven: true, pinnedTo: [] }));
  sellers.push({ url: undefined, isProven: false, pinnedTo: [API] });
  const deeds = [
    ...['swap', 'other'].flatMap((action) => [...accounts, ...urls].map((to) => [action, to])),
    ...accounts.flatMap((to) => sellers.map((seller) => ['pay', to, seller])),
    ...urls.map((to) => ['call_api', to]),
    ['get_context', 'context:name'],
  ];
  const agent = (name) => ({ name, did: `did:example:${name}` });
  const requests = fc
    .record({
      deed: fc.constantFrom(...deeds),
      value: fc.constantFrom(undefined, 0n, 1_000_000n, 5_000_000n, 10_000_000n),
      params: fc.constantFrom({}, { n: 1 }, { n: 2 }, { n: '1' }),
      agent: fc.constantFrom('ann', 'bob', 'cy').map(agent),
      via: fc.constantFrom([], [], [agent('ann')]),
      signed: fc.boolean(),
      now: fc.constantFrom('2026-03-02', '2026-03-07').map(Date.parse),
    })
    .map(({ deed: [action, to, seller], value, params, ...facts }) => {
      const request = toActionRequest({
        action,
        target: parseTarget(to),
        value_usd: value,
        params,
      });
      return { ...facts, principal: 'did:example:p', request: { ...request, seller } };
    });
  const traffic = fc.sample(requests, { seed: SEEDED.seed, numRuns: 1200 });

  /** Whether a warning agrees with the rulings in which its rule matched. */
  const HOLDS = {
    never_matches: (rulings, { effect }) =>
      rulings.every(({ outcome }) => effect === 'ask' && outcome === 'deny'),
    overridden: (rulings) => rulings.every(({ outcome }) => outcome === 'deny'),
    inverted_cap: (_, { maxUsd }) => maxUsd !== undefined,
    no_money_limit: (rulings) => rulings.some(({ budgets }) => budgets.length === 0),
  };
  HOLDS.cap_only = HOLDS.no_money_limit;

  test('no warning is a false alarm', () => {
    const seen = new Set();
    const property = fc.property(policies, ({ rules, limits }) => {
      const policy = compile({
        rules: rules.map((fields, index) => ({ id: `rule-${index}`, ...fields })),
        limits: limits.map((fields, index) => limit({ id: `limit-${index}`, ...fields })),
      });
      const rulings = traffic.map((facts) => evaluate(policy, facts));
      for (const { code, rule: id } of policyWarnings(policy)) {
        const warned = policy.rules.find((it) => it.id === id);
        const matching = rulings.filter(({ weighed }) =>
          weighed.some((it) => it.rule === warned && it.match.result === 'match'),
        );
        // That money gets past every limit takes a witness, and a narrow rule may have none here.
        if (HOLDS[code] === HOLDS.cap_only && matching.length < 20) continue;
        expect(HOLDS[code](matching, warned), `${id} ${code}`).toBe(true);
        seen.add(code);
      }
    });
    fc.assert(property, { ...SEEDED, numRuns: 150 });
    expect([...seen].sort()).toEqual(Object.keys(HOLDS).sort());
  });
});
