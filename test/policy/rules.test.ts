import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { failingFilter } from '../../enclave/policy/filters.ts';
import {
  ADDRESS,
  allow,
  ask,
  compile,
  deny,
  judge,
  OTHER_ADDRESS,
  SEEDED,
  verdict,
} from './support.ts';

const UNMATCHED = 'deny: no_matching_rule';

describe('precedence', () => {
  test.each([
    ['no rule denies', [], UNMATCHED],
    ['an allow allows', [allow()], 'allow'],
    ['ask beats allow', [allow(), ask()], 'pending: approval_required (ask)'],
    ['deny beats both', [allow(), ask(), deny()], 'deny: denied_by_rule (deny)'],
    ['an ask alone allows nothing', [ask()], UNMATCHED],
    ['an ask lifts no cap', [allow({ max_usd: 1 }), ask()], 'deny: rule_cap_exceeded (allow)'],
    ['one allow is enough', [allow({ max_usd: 1 }), allow({ id: 'wide' })], 'allow'],
  ])('%s', (_, rules, expected) => {
    expect(verdict({ rules })).toBe(expected);
  });

  test("a rule's message reaches the agent", () => {
    const { reasons } = judge({ rules: [deny({ message: 'Not today.' })] });
    expect(reasons).toEqual([{ code: 'denied_by_rule', message: 'Not today.', rule: 'deny' }]);
  });

  test('a decision gives ten reasons at most', () => {
    const rules = Array.from({ length: 30 }, (_, index) => deny({ id: `deny-${index}` }));
    expect(judge({ rules }).reasons).toHaveLength(10);
  });
});

describe('filters', () => {
  const url = { target: 'https://api.example.com/v1' };
  const ethr = `did:ethr:${ADDRESS}`;

  test.each([
    [{ actions: ['buy', 'swap'] }, {}, {}],
    [{ actions: 'SWAP' }, { action: 'Swap' }, {}],
    [{ actions: 'swap' }, { action: 'ｓｗａｐ' }, {}],
    [{ actions: '*' }, { action: 'anything' }, {}],
    [{ agents: 'Trader' }, {}, { agent: 'trader' }],
    [{ agents: ethr }, {}, { agent: ethr.toLowerCase() }],
    [{ principals: ethr }, {}, { principal: `did:ethr:mainnet:${ADDRESS}` }],
    [{ chains: ['0x1', 8453] }, {}, {}],
    [{ targets: ADDRESS.toLowerCase() }, { chain_id: 8453 }, {}],
    [{ targets: `eip155:1:${ADDRESS}` }, {}, {}],
    [{ targets: 'https://api.example.com' }, url, {}],
    [{ targets: 'context:*' }, { target: 'context:age' }, {}],
    [{ max_usd: 500 }, {}, {}],
  ])('%j covers %j %j', (filters, request, who) => {
    expect(verdict({ rules: [allow(filters)] }, request, who)).toBe('allow');
  });

  test.each([
    [{ actions: 'swap' }, { action: 'swaps' }, {}],
    [{ agents: 'trader' }, {}, { agent: 'trader-2' }],
    [{ principals: ethr }, {}, { principal: `did:ethr:${OTHER_ADDRESS}` }],
    [{ chains: 8453 }, {}, {}],
    [{ chains: 1 }, url, {}],
    [{ targets: OTHER_ADDRESS }, {}, {}],
    [{ targets: `eip155:8453:${ADDRESS}` }, {}, {}],
    [{ targets: 'context:age' }, { target: 'context:name' }, {}],
    [{ actions: 'swap', chains: 8453 }, {}, {}],
  ])('%j does not cover %j %j', (filters, request, who) => {
    expect(verdict({ rules: [allow(filters)] }, request, who)).toBe(UNMATCHED);
  });

  test.each(['/Admin', '/admin;v=1/users', '//admin', '/admin%20', '/%61dmin', '/x/../admin'])(
    'a deny, an ask and a limit on /admin all cover %s',
    (path) => {
      const targets = 'https://api.example.com/admin';
      const request = { target: `https://api.example.com${path}` };
      const limit = { id: 'none', per: 'agent', window: 'day', max_requests: 0, targets };
      expect([
        verdict({ rules: [allow(), deny({ targets })] }, request),
        verdict({ rules: [allow(), ask({ targets })] }, request),
        verdict({ rules: [allow()], limits: [limit] }, request),
      ]).toEqual([
        'deny: denied_by_rule (deny)',
        'pending: approval_required (ask)',
        'deny: budget_exceeded (none)',
      ]);
    },
  );

  test.each(['/Public', '/public;private'])('an allow on /public does not cover %s', (path) => {
    const rules = [allow({ targets: 'https://api.example.com/public' })];
    expect(verdict({ rules }, { target: `https://api.example.com${path}` })).toBe(UNMATCHED);
  });
});

describe('a request that states no value', () => {
  const limits = [{ id: 'daily', per: 'agent', window: 'day', max_usd: 1 }];

  test.each([
    [{ rules: [allow()] }, 'allow'],
    [{ rules: [allow({ max_usd: 1 })] }, 'deny: value_required (allow)'],
    [{ rules: [allow(), ask({ when: 'request.value_usd > 1' })] }, 'deny: value_required (ask)'],
    [{ rules: [allow()], limits }, 'deny: value_required (daily)'],
    [{ rules: [allow(), allow({ id: 'other', actions: 'buy', max_usd: 1 })] }, 'allow'],
    [{ rules: [allow({ when: '!has(request.value_usd)' })] }, 'allow'],
  ])('under %j gives %s', (policy, expected) => {
    expect(verdict(policy, { value_usd: undefined })).toBe(expected);
  });

  test('counts as $0 when it reads context', () => {
    const request = { action: 'get_context', target: 'context:age', value_usd: undefined };
    expect(verdict({ rules: [allow({ max_usd: 0 })], limits }, request)).toBe('allow');
  });
});

describe('a rule that cannot be evaluated', () => {
  const when = 'request.params.size > 1';

  test.each(['allow', 'ask', 'deny'])('denies beside an allow, if its effect is %s', (effect) => {
    const rules = [allow(), { id: 'broken', effect, when }];
    expect(verdict({ rules })).toBe('deny: rule_error (broken)');
  });

  test('denies if it is a limit', () => {
    const limits = [{ id: 'broken', per: 'agent', window: 'day', max_requests: 9, when }];
    expect(judge({ rules: [allow()], limits }).reasons).toMatchObject([
      { code: 'rule_error', message: expect.stringContaining('The limit "broken"') },
    ]);
  });

  test('is harmless where its filters do not apply', () => {
    expect(verdict({ rules: [allow(), deny({ when, actions: 'buy' })] })).toBe('allow');
  });

  test('needs a fact only when the outcome turns on it', () => {
    const rules = [allow(), deny({ when: 'request.value_usd > 500 && reputation.score <= 80' })];
    const large = (reputation) => verdict({ rules }, { value_usd: 501 }, { reputation });
    expect(verdict({ rules })).toBe('allow');
    expect(large(undefined)).toBe('deny: fact_unavailable (deny)');
    expect(large({ score: 80 })).toBe('deny: denied_by_rule (deny)');
    expect(large({ score: 80.5 })).toBe('allow');
  });
});

describe('any policy', () => {
  const actions = ['swap', 'buy', 'read'];
  const agents = ['ant', 'bee', 'did:example:ant'];
  const principals = ['did:example:one', 'did:example:two'];
  const targets = [
    `eip155:1:${ADDRESS}`,
    `eip155:2:${ADDRESS}`,
    `eip155:1:${OTHER_ADDRESS}`,
    'https://a.example.com',
    'https://a.example.com/v1',
    'https://b.example.com/v1',
    'context:age',
  ];
  const some = (values) => fc.subarray(values, { minLength: 1 });
  const rule = fc.record(
    {
      effect: fc.constantFrom('allow', 'allow', 'allow', 'ask', 'deny'),
      actions: some([...actions, '*']),
      agents: some(agents),
      principals: some(principals),
      chains: some([1, 2]),
      targets: some([...targets, ADDRESS, 'context:*']),
      max_usd: fc.constantFrom(100, 1000),
      when: fc.constantFrom('true', 'false', 'request.chain_id == 1'),
    },
    { requiredKeys: ['effect'] },
  );
  const rules = fc
    .array(rule, { maxLength: 12, size: 'max' })
    .map((list) => list.map((each, index) => ({ ...each, id: `rule-${index}` })));
  const request = fc.record({
    action: fc.constantFrom(...actions),
    target: fc.constantFrom(...targets),
  });
  const who = fc.record({
    agent: fc.constantFrom(...agents),
    principal: fc.constantFrom(...principals),
  });

  test('gives through its index every rule that a full scan finds', () => {
    let found = 0;
    const property = fc.property(rules, request, who, (rules, request, who) => {
      const policy = compile({ rules });
      const { facts } = judge(policy, request, who);
      const matching = (list) =>
        [...list]
          .filter(({ filters, calendar }) => !failingFilter(filters, calendar, facts))
          .map(({ id }) => id)
          .sort();
      expect(matching(policy.ruleIndex.candidates(facts))).toEqual(matching(policy.rules));
      found += matching(policy.rules).length;
    });
    fc.assert(property, SEEDED);
    expect(found).toBeGreaterThan(50);
  });

  test('decides the same, for the same reasons, in any order', () => {
    const reordered = rules.chain((list) =>
      fc.tuple(fc.constant(list), fc.shuffledSubarray(list, { minLength: list.length })),
    );
    const property = fc.property(reordered, request, who, ([first, second], request, who) => {
      expect(verdict({ rules: second }, request, who)).toBe(
        verdict({ rules: first }, request, who),
      );
    });
    fc.assert(property, { ...SEEDED, numRuns: 100 });
  });

  test('lets nothing more through when an ask is added', () => {
    const property = fc.property(rules, request, who, (rules, request, who) => {
      const before = judge({ rules }, request, who).outcome;
      const after = judge({ rules: [...rules, ask()] }, request, who).outcome;
      expect(after).toBe(before === 'deny' ? 'deny' : 'pending');
    });
    fc.assert(property, { ...SEEDED, numRuns: 100 });
  });
});
