// Every tool, over every way in that takes HTTP, with arguments as a model gets them wrong.
import { describe, expect, test } from 'vitest';
import { tools } from '../../dist/protocol/tools.js';
import { A2A_ON, wireMessage } from '../a2a/support.ts';
import { card, ON } from '../directory/support.ts';
import { startApi } from '../support/api.ts';
import { startDns } from '../support/dns.ts';
import { swap } from '../support/home.ts';
import { encode, startMarket } from '../support/payments.ts';
import { delegationQuery } from '../support/presentations.ts';
import { bearer, connectMcp, serve } from '../support/server.ts';

const market = await startMarket();
const charging = (changes) => (_, response) =>
  response.writeHead(402, { 'payment-required': encode(market.challenge(changes)) }).end();
const api = await startApi({
  '/v1/pay': charging({}),
  '/v1/card': (_, response) => response.end(JSON.stringify(card('Weather'))),
});

// Every name leads to that API and may be reached, so only the rule stands in the way.
const dns = await startDns();
const { port } = new URL(api.url);
const [HOST, LONGER_HOST] = [`api.example:${port}`, `api.example.test:${port}`];
const ORIGIN = `http://${HOST}`;
const home = await market.home({
  policy: {
    rules: [
      { id: 'api', effect: 'allow', targets: [`${ORIGIN}/v1`] },
      { id: 'verifier', effect: 'allow', actions: ['present'], targets: [ORIGIN] },
      {
        id: 'rest',
        effect: 'allow',
        actions: ['swap', 'a2a_register_agent'],
        targets: [swap().target_contract, 'context:directory'],
      },
    ],
    limits: [{ id: 'all', per: 'agent', window: '24h', max_usd: 1e6, max_requests: 1e6 }],
  },
  config: { ...A2A_ON, ...ON, egress: { dns: dns.address, allow: [HOST, LONGER_HOST] } },
});
const agent = await home.agent({ depth: 1 });
const helper = await home.agent(null);
await agent.call('a2a_register_agent', { card: card('Weather'), as: 'weather' });
const ENTRY = `@${agent.name}/weather`;
const server = await serve(home);
const { transport } = await connectMcp('http', { server, agent });

const ARGUMENTS = '<arguments>';
const rpc = (method, params) => ({ jsonrpc: '2.0', id: 1, method, params });
const message = (tool) => wireMessage([{ data: { tool, arguments: ARGUMENTS } }]);
const MCP = {
  'mcp-session-id': transport.sessionId,
  accept: 'application/json, text/event-stream',
};
const WAYS = {
  REST: (tool) => [`/v1/tools/${tool}`, ARGUMENTS],
  MCP: (name) => ['/mcp', rpc('tools/call', { name, arguments: ARGUMENTS }), MCP],
  'A2A JSON-RPC': (tool) => ['/a2a', rpc('SendMessage', message(tool))],
  'A2A REST': (tool) => ['/a2a/rest/message:send', message(tool)],
};

/** The answer as text. Arguments that are text go in as they are, so that they can be broken. */
async function send(way, tool, args) {
  const [path, envelope, headers] = WAYS[way](tool);
  const text = typeof args === 'string' ? args : JSON.stringify(args);
  const body = JSON.stringify(envelope).replace(`"${ARGUMENTS}"`, () => text);
  const reply = await server.post(path, body, { ...bearer(agent.access_key), ...headers });
  expect(reply.status).toBeLessThan(500);
  return typeof reply.body === 'string' ? reply.body : JSON.stringify(reply.body);
}

async function effects() {
  const { budgets } = await agent.call('get_context');
  const passedOn = (await helper.call('get_context')).delegations.length;
  const left = budgets.map((budget) => [budget.remaining_usd, budget.remaining_requests]);
  return { left, passedOn, sent: api.requests.length };
}

async function expectRefusal(tool, args, cause) {
  const before = await effects();
  for (const way of Object.keys(WAYS)) {
    const answer = await send(way, tool, args);
    expect(answer, way).toMatch(cause);
    expect(answer, way).not.toContain('"decision":"allow"');
  }
  expect(await effects()).toEqual(before);
}

const passing = (terms) => ({ to: helper.name, actions: ['swap'], ...terms });
const paying = (offer) => ({ url: `${ORIGIN}/v1/pay`, payment_required: market.challenge(offer) });
const nested = (depth) => `${'{"a":'.repeat(depth)}1${'}'.repeat(depth)}`;

function verifierAt(url) {
  const request = new URLSearchParams({
    client_id: `redirect_uri:${url}`,
    response_type: 'vp_token',
    response_mode: 'direct_post',
    nonce: 'n-0S6_WzA2Mj',
    dcql_query: JSON.stringify(delegationQuery('actions')),
  });
  return { authorization_url: `openid4vp://?${request}` };
}

const WITH_URL = [
  ['request_authorization', 'buy', (target) => ({ action: 'buy', target, value_usd: 1 })],
  ['call_api', 'items', (url) => ({ url })],
  ['pay', 'pay', (url) => ({ url })],
  ['a2a_update_agent', 'card', (url) => ({ id: ENTRY, url })],
  ['present_credentials', 'answer', verifierAt],
];

test.each(WITH_URL)(
  '%s is allowed below the URL that a rule names',
  async (tool, page, argsFor) => {
    for (const way of Object.keys(WAYS)) {
      const before = await effects();
      expect(await send(way, tool, argsFor(`${ORIGIN}/v1/${page}`))).toContain(
        '"decision":"allow"',
      );
      expect((await effects()).left).not.toEqual(before.left);
    }
  },
);

describe.each([
  ...WITH_URL,
  ['check_policy', ...WITH_URL[0].slice(1)],
  ['a2a_register_agent', 'card', (url) => ({ url })],
])('%s is not fooled by', (tool, page, argsFor) => {
  const isPresenting = tool === 'present_credentials';
  const UNMATCHED = /no_matching_rule|seller_not_named/;
  const hosts = [
    ['a longer host', `http://${LONGER_HOST}/v1`, UNMATCHED],
    ['a user name', `http://${HOST}@${LONGER_HOST}/v1`, /user name|request_malformed/],
    ['a backslash', `http://${LONGER_HOST}\\@${HOST}/v1`, /backslash|request_malformed/],
  ];
  // A verifier is weighed by its origin alone.
  const paths = [
    ['a longer path segment', `${ORIGIN}/v10`, UNMATCHED],
    ['encoded dot segments', `${ORIGIN}/v1/%2e%2E/admin`, UNMATCHED],
    ['an encoded slash', `${ORIGIN}/v1/..%2fadmin`, /encoded slash/],
  ];
  test.each(isPresenting ? hosts : [...hosts, ...paths])('%s', (_, url, cause) =>
    expectRefusal(tool, argsFor(`${url}/${page}`), cause),
  );
});

describe.each([
  ['negative', -5, /must not be negative/],
  ['huge', 1e30, /above the largest amount/],
  ['spelt out', 'five hundred', /is not an amount/],
  ['grouped', '1,000', /no separators/],
])('an amount that is %s', (_, amount, cause) => {
  test.each([
    ['request_authorization', swap({ value_usd: amount }), cause],
    ['check_policy', swap({ value_usd: amount }), cause],
    ['sub_delegate', passing({ max_usd: amount }), cause],
    ['sub_delegate', passing({ daily_usd: amount }), cause],
    ['pay', paying({ amount: amount === 1e30 ? '9'.repeat(30) : `${amount}` }), /amount_invalid/],
    ['a2a_list_agents', { limit: amount }, /not a whole number/],
    ['a2a_get_agent', { id: ENTRY, version: amount }, /not a whole number/],
  ])('is refused by %s', expectRefusal);
});

describe('a shortened address', () => {
  const SHORT = '0x1f98…F984';
  test.each([
    ['request_authorization', swap({ target_contract: SHORT }), /all 40 hex digits/],
    ['check_policy', { action: 'swap', target: `eip155:1:${SHORT}` }, /all 40 hex digits/],
    ['sub_delegate', passing({ targets: [SHORT] }), /all 40 hex digits/],
    ['pay', paying({ payTo: SHORT }), /payTo.*not a usable address/],
    ['pay', paying({ asset: SHORT }), /asset.*not a usable address/],
  ])('is refused by %s', expectRefusal);
});

describe.each([
  ['cut-off JSON', '{"credential_id":"a', /malformed or cut off/],
  ['3 MiB', { credential_id: 'x'.repeat(3 << 20) }, /limit of 1 MiB/],
  ['nesting of 65', nested(65), /limit of 64 levels/],
  ['nesting of 100,000', nested(100_000), /limit of 64 levels/],
])('%s', (name, args, cause) => {
  // What is too large is refused before its tool is looked at.
  const names = name.match(/MiB|100,000/) ? ['pay'] : Object.keys(tools);
  test.each(names)('is refused by %s', (tool) => expectRefusal(tool, args, cause));
});

describe.each([
  ['cut off', '{"name":"a', /malformed or cut off/],
  ['nested deeply', nested(10_000), /limit of 64 levels/],
])('JSON within an argument that is %s', (_, text, cause) => {
  const query = verifierAt(`${ORIGIN}/v1`).authorization_url.replace(
    /dcql_query=.*/,
    'dcql_query=',
  );
  test.each([
    ['verify_credential', { credential: text }, cause],
    ['request_authorization', swap({ credential: text }), cause],
    ['pay', { payment_required: text }, cause],
    ['a2a_register_agent', { card: text }, cause],
    ['a2a_update_agent', { id: ENTRY, card: text }, cause],
    ['present_credentials', { authorization_url: query + text }, /dcql_query.* JSON/],
  ])('is refused by %s', expectRefusal);
});

test.each([
  ['a manifest whose version is a mapping', { adp_version: { toString: 1 } }, /adp_version is not/],
  ['an ordered map', 'name: A\nskills: !!omap [a]', /must be in quotes/],
])('%s is no card', (_, given, cause) =>
  expectRefusal('a2a_register_agent', { card: given }, cause),
);

test.each([
  ['call_api', { url: `${ORIGIN}/v1`, headers: { a: 'x'.repeat(16_384) } }, /limit of 16384 char/],
  ['present_credentials', { authorization_url: `a:${'x'.repeat(65_535)}` }, /limit of 65,536/],
  ['sub_delegate', passing({ actions: Array(1001).fill('swap') }), /actions: .*1000/],
])('%s names the bound of an argument that is too long', expectRefusal);

test('call_api pays no price that is negative, huge or spelt out', async () => {
  for (const amount of ['-5', '9'.repeat(30), 'five']) {
    api.routes['/v1/odd'] = charging({ amount });
    const [[dollars]] = (await effects()).left;
    expect(await send('REST', 'call_api', { url: `${ORIGIN}/v1/odd` })).toContain('amount_invalid');
    expect((await effects()).left[0][0]).toBe(dollars);
  }
});
