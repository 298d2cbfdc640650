// Rules about a seller's origin, and when the enclave fetches a challenge itself.
import { createServer } from 'node:http';
import { beforeEach, describe, expect, test } from 'vitest';
import { newAddress } from '../support/chain.ts';
import { outcome } from '../support/home.ts';
import { encode, startMarket } from '../support/payments.ts';
import { listen } from '../support/server.ts';

const market = await startMarket();
const { challenge, chain } = market;
const [pinned, shunned, thief] = [newAddress(), newAddress(), newAddress()];

const visits = [];
beforeEach(() => void visits.splice(0));

const ANSWERS = {
  '/free': [200, {}, 'private text'],
  '/moved': [302, { location: '/data' }, ''],
  '/v1': [
    402,
    {},
    JSON.stringify({ x402Version: 1, accepts: [market.offer({ maxAmountRequired: '7' })] }),
  ],
  '/both': [402, { 'payment-required': 'garbled' }, JSON.stringify(challenge())],
};

function startSeller() {
  return listen(
    createServer(({ url, headers }, response) => {
      visits.push(`http://${headers.host}${url}`);
      const [status, head, body] = ANSWERS[url] ?? [
        402,
        { 'payment-required': encode(challenge()) },
        '{}',
      ];
      response.writeHead(status, head).end(body);
    }),
  );
}

const [named, unnamed, byPin, notAllowed] = await Promise.all(
  Array.from({ length: 4 }, startSeller),
);
const PAY = { effect: 'allow', actions: ['pay'] };
const home = await market.home({
  policy: {
    rules: [
      {
        id: 'by-origin',
        ...PAY,
        chains: [chain.chainId],
        targets: [named, notAllowed, chain.rpcUrl, 'https://pinned.example'],
        agents: ['origin', 'swapper', 'narrow'],
      },
      { id: 'by-condition', ...PAY, agents: ['condition'], when: `request.origin in ["${named}"]` },
      { id: 'by-exclusion', ...PAY, agents: ['exclusion'], when: `request.origin != "${named}"` },
      { id: 'anywhere', ...PAY, agents: ['anywhere', 'metered'] },
      { id: 'off-limits', effect: 'deny', targets: [`${named}/admin`, 'https://shunned.example'] },
    ],
    limits: [
      {
        id: 'per-seller',
        agents: ['metered'],
        targets: ['https://pinned.example'],
        per: 'agent',
        window: '1h',
        max_requests: 1,
      },
    ],
  },
  config: {
    egress: { allow: [named, unnamed, byPin, chain.rpcUrl].map((url) => new URL(url).host) },
    payments: {
      pins: [
        { origin: 'https://pinned.example', payees: [pinned] },
        { origin: 'https://shunned.example', payees: [`eip155:${chain.chainId}:${shunned}`] },
        { origin: byPin, payees: [pinned] },
      ],
    },
  },
});
const agents = {};
for (const [name, terms] of Object.entries({
  origin: {},
  condition: {},
  exclusion: {},
  anywhere: {},
  metered: {},
  swapper: { actions: ['swap'] },
  narrow: { targets: [`${named}/data`] },
})) {
  agents[name] = await home.agent(terms, { name });
}
const fetched = (name, url, rest) => agents[name].call('pay', { url, ...rest });
const relayed = (name, url, payTo) =>
  fetched(name, url, { payment_required: challenge({ payTo }) });

describe('a relayed challenge', () => {
  test.each(['origin', 'condition', 'exclusion', 'narrow'])(
    'proves no origin for the agent %s',
    async (name) => {
      expect(outcome(await relayed(name, `${named}/data`, thief))).toBe('deny: seller_unproven');
      expect(visits).toEqual([]);
    },
  );

  test('proves the origin that its payee is pinned to, and no other', async () => {
    expect(outcome(await relayed('origin', 'https://pinned.example/x', pinned))).toBe('allow');
    expect(outcome(await relayed('origin', 'https://pinned.example/x', thief))).toBe(
      'deny: seller_unproven',
    );
    expect(outcome(await relayed('origin', `${named}/data`, pinned))).toBe('deny: seller_unproven');
    expect(outcome(await relayed('origin', 'https://pinned.example.net/x', pinned))).toBe(
      'deny: no_matching_rule',
    );
  });

  test('meets what restricts its claimed origin, and those of its payee whatever it claims', async () => {
    expect(outcome(await relayed('anywhere', 'https://shunned.example/', thief))).toBe(
      'deny: denied_by_rule',
    );
    expect(outcome(await relayed('anywhere', 'https://else.example/', shunned))).toBe(
      'deny: denied_by_rule',
    );
    expect(outcome(await relayed('metered', 'https://pinned.example/', pinned))).toBe('allow');
    expect(outcome(await relayed('metered', 'https://else.example/', pinned))).toBe(
      'deny: budget_exceeded',
    );
  });

  test('is not held to the egress rules, since its URL is not contacted', async () => {
    expect(outcome(await relayed('anywhere', `${notAllowed}/data`, thief))).toBe('allow');
    expect(visits).toEqual([]);
  });
});

describe('the enclave fetches a challenge', () => {
  test.each(['origin', 'condition', 'narrow'])(
    'once, on record, for the agent %s',
    async (name) => {
      const url = `${named}/data?key=hidden`;
      const paid = await fetched(name, url, { idempotency_key: 'k' });
      expect(paid.payment.payload.authorization.to).toBe(market.payee);
      expect(await fetched(name, url, { idempotency_key: 'k' })).toEqual(paid);
      expect(visits).toEqual([url]);

      const records = (await home.records({ agent: name })).slice(1, 3);
      expect(records).toMatchObject([
        { decision: 'allow', seller: { url: `${named}/data`, proven: true } },
        { type: 'fetch', details: { urls: [`${named}/data`] } },
      ]);
    },
  );

  test('from an origin that only a pin names', async () => {
    expect(outcome(await fetched('anywhere', `${byPin}/data`))).toBe('allow');
  });

  test('from the body, in version 1', async () => {
    expect(Object.keys((await fetched('origin', `${named}/v1`)).headers)).toEqual(['X-PAYMENT']);
  });

  test.each([
    ['/free', 'challenge_unavailable', 'with 200'],
    ['/moved', 'challenge_unavailable', 'with 302'],
    ['/both', 'challenge_malformed', 'base64'],
  ])('and from %s passes on nothing but %s', async (path, code, words) => {
    const { reasons } = await fetched('origin', `${named}${path}`);
    expect(reasons).toEqual([{ code, message: expect.stringContaining(words) }]);
    expect(reasons[0].message).not.toContain('private text');
    expect(visits).toEqual([`${named}${path}`]);
  });
});

test.each([
  ['the delegation is not for paying', 'swapper', `${named}/data`, 'action_not_delegated'],
  ['the delegation is for another path', 'narrow', `${named}/other`, 'target_not_delegated'],
  ['no rule names the origin', 'origin', `${unnamed}/data`, 'seller_not_named'],
  ["only another agent's rule names it", 'anywhere', `${named}/data`, 'seller_not_named'],
  ['a rule names it only to exclude it', 'exclusion', `${named}/data`, 'seller_not_named'],
  ['a rule forbids the path', 'origin', `${named}/Admin/x`, 'denied_by_rule'],
  ['the egress rules forbid it', 'origin', `${notAllowed}/data`, 'egress_refused'],
  ["it is a chain's endpoint", 'origin', chain.rpcUrl, 'egress_refused'],
])('nothing is fetched when %s', async (_, name, url, code) => {
  expect(outcome(await fetched(name, url))).toBe(`deny: ${code}`);
  expect(visits).toEqual([]);
});
