// Calls that meet a 402: the official seller, a local chain, and tokens that move.
import { beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { GatewayClient } from '../../src/client/index.ts';
import { ENABLED, newPeer } from '../didcomm/peers.ts';
import { outcomesOf, setSecret, startApi } from '../support/api.ts';
import { ASK_ALWAYS, answer, approvalOf } from '../support/approvals.ts';
import { outcome } from '../support/home.ts';
import { newKey } from '../support/issuers.ts';
import { books, encode, startMarket } from '../support/payments.ts';
import { connectMcp, serve } from '../support/server.ts';

const PRICE = 250_000n;
const KEY = 'seller-key-0123456789';

const market = await startMarket();
const served = [];
const seller = await market.seller(
  { 'GET /data': PRICE, 'POST /order': PRICE },
  {
    route: (app) =>
      app.use((request, _, next) => {
        served.push(request.query.key);
        next();
      }),
  },
);
const greedy = await startApi({
  '/': (_, response) =>
    response.writeHead(402, { 'payment-required': encode(market.challenge()) }).end(),
});
const earnings = () => market.token.read('balanceOf', [market.payee]);

async function buyerHome(policy, settings) {
  const config = { egress: { allow: [new URL(seller).host, greedy.host] }, ...settings };
  const home = await market.home({ policy, config });
  await setSecret(home, 'key', seller, { value: KEY, delivery: { as: 'query', parameter: 'key' } });
  return home;
}

let before;
beforeEach(async () => {
  served.length = 0;
  greedy.requests.length = 0;
  before = await earnings();
});
const paid = async () => (await earnings()) - before;

describe('a 402', () => {
  const url = `${seller}/data`;
  let home, server;

  beforeAll(async () => {
    home = await buyerHome({
      rules: [
        { id: 'calls', effect: 'allow', actions: ['call_api'] },
        { id: 'sellers', effect: 'allow', actions: ['pay'], targets: [seller, greedy.url] },
        { id: 'signing', effect: 'deny', agents: ['signer'], signed: false },
      ],
    });
    server = await serve(home);
  });

  test('is paid through a decision of its own, once for a key', async () => {
    const client = await connectMcp('http', { server, agent: await home.agent() });
    const buy = async () =>
      (await client.callTool({ name: 'call_api', arguments: { url, idempotency_key: 'a' } }))
        .structuredContent;
    const result = await buy();
    expect(result.response).toMatchObject({ status: 200, body: '{"bought":"/data"}' });
    const { decision_id: id, reasons, ...payment } = result.payment;
    expect(payment).toEqual({ decision: 'allow', value_usd: '0.25' });
    expect(await buy()).toEqual(result);
    expect([await paid(), served]).toEqual([PRICE, [KEY]]);

    expect(await home.records({ decision_id: id })).toMatchObject([
      { action: 'pay', value_usd: '0.25', seller: { url, proven: true }, reasons },
    ]);
    expect(await outcomesOf(home, result)).toMatchObject([
      { status: 200, requests: 2, payment_decision_id: id },
    ]);
    expect(await books(home)).toMatchObject([{ decision_id: id, state: 'settled' }]);
  });

  test.each([
    [{ actions: ['call_api'] }, 'action_not_delegated'],
    [{ budgets: [{ window: '1h', maxUsd: 0.1 }] }, 'budget_exceeded'],
  ])('is not paid under %j, and the agent gets it with the denial', async (terms, code) => {
    const result = await (await home.agent(terms)).call('call_api', { url });
    expect(result).toMatchObject({ decision: 'allow', response: { status: 402 } });
    expect([outcome(result.payment), await paid()]).toEqual([`deny: ${code}`, 0n]);
    // This seller writes the whole URL into its challenge.
    const challenge = Buffer.from(result.response.headers['payment-required'], 'base64');
    expect(challenge.toString()).not.toContain(KEY.slice(4, -4));
  });

  test('is paid for a signed request, whose signature counts for both decisions', async () => {
    const signer = newKey();
    const agent = await home.agent({}, { name: 'signer', did: signer.did });
    const client = new GatewayClient({ url: server.url, accessKey: agent.access_key, signer });
    const { response, payment } = await client.callApi({ url });
    expect([response.status, await paid()]).toEqual([200, PRICE]);
    expect(await home.records({ decision_id: payment.decision_id })).toMatchObject([
      { signed_by: signer.kid },
    ]);
  });

  test('that answers a payment is not paid again', async () => {
    const result = await (await home.agent()).call('call_api', { url: greedy.url });
    expect(result).toMatchObject({ response: { status: 402 }, payment: { decision: 'allow' } });
    expect(greedy.requests.map(({ headers }) => 'payment-signature' in headers)).toEqual([
      false,
      true,
    ]);
  });
});

describe('approvals', () => {
  const order = { url: `${seller}/order`, method: 'POST', body: { item: 1 } };
  let home;

  beforeAll(async () => {
    home = await buyerHome({
      rules: [
        { id: 'all', effect: 'allow' },
        { id: 'orders', effect: 'ask', actions: ['call_api'], when: 'request.method != "GET"' },
        { id: 'payments', effect: 'ask', actions: ['pay'] },
      ],
      limits: [
        {
          id: 'one',
          per: 'agent',
          window: '1h',
          max_requests: 1,
          agents: ['sparing'],
          actions: ['call_api'],
        },
      ],
    });
  });

  /** Has the call approved and made, and gives the arguments that bring both approvals. */
  async function approveBoth(agent, args) {
    const approved = { ...args, ...(await answer(home, await agent.call('call_api', args))) };
    const { response, payment } = await agent.call('call_api', approved);
    expect([response.status, payment.decision]).toEqual([402, 'pending']);
    const both = { ...approved, payment_decision_id: payment.decision_id };
    expect((await agent.call('call_api', both)).payment.decision).toBe('pending');
    await answer(home, payment);
    return both;
  }

  test('of a call cover its method, headers and body, and work once', async () => {
    const agent = await home.agent({ actions: ['call_api'] });
    const args = { ...order, url: `${seller}/free`, headers: { A: 'b' } };
    const pending = await agent.call('call_api', args);
    expect((await approvalOf(home, pending)).request).toMatchObject({
      method: 'POST',
      terms: { headers: { a: 'b' }, body: { item: 1 } },
    });
    const approved = { ...args, ...(await answer(home, pending)) };
    const attempt = async (changes) =>
      outcome(await agent.call('call_api', { ...approved, ...changes }));

    for (const changes of [{ method: 'PUT' }, { headers: {} }, { body: { item: 2 } }]) {
      expect(await attempt(changes)).toBe('deny: approval_mismatch');
    }
    expect(served).toEqual([]);
    expect((await Promise.all([attempt(), attempt()])).sort()).toEqual([
      'allow',
      'deny: approval_used',
    ]);
    expect(served).toEqual([KEY]);
  });

  test('of a payment alone complete the call', async () => {
    const agent = await home.agent();
    const { payment } = await agent.call('call_api', { url: `${seller}/data` });
    expect(payment.reasons.at(-1).message).toContain('payment_decision_id');
    const { decision_id: id } = await answer(home, payment);
    const result = await agent.call('call_api', { url: `${seller}/data`, payment_decision_id: id });
    expect([result.response.status, await paid()]).toEqual([200, PRICE]);
  });

  test.each([
    ['with no key, on the last request of a budget', 'sparing', {}],
    ['with a key', 'keyed', { idempotency_key: 'a' }],
  ])('of both complete one purchase in a race, %s', async (_, name, key) => {
    const agent = await home.agent({}, { name });
    const both = await approveBoth(agent, { ...order, ...key });
    const results = await Promise.all([1, 2, 3].map(() => agent.call('call_api', both)));
    expect(results.some(({ response }) => response?.status === 200)).toBe(true);
    await agent.call('call_api', both);
    expect([await paid(), served]).toEqual([PRICE, [KEY]]);
  });

  test('complete nothing once the delegation or the policy forbids the call', async () => {
    const [revoked, denied] = [await home.agent(), await home.agent()];
    const waiting = [await approveBoth(revoked, order), await approveBoth(denied, order)];
    await home.operator('credential.revoke', { id: revoked.credentialId });
    expect(outcome(await revoked.call('call_api', waiting[0]))).toBe('deny: delegation_revoked');

    const stop = { id: 'stop', effect: 'deny', actions: ['call_api'] };
    home.writePolicy({ rules: [...ASK_ALWAYS.rules, stop] });
    await home.close();
    expect(outcome(await denied.call('call_api', waiting[1]))).toBe('deny: denied_by_rule');

    home.writePolicy({ rules: [...ASK_ALWAYS.rules, { ...stop, effect: 'ask' }] });
    await home.close();
    expect(outcome(await denied.call('call_api', waiting[1]))).toBe('deny: approval_required');
    expect([await paid(), served]).toEqual([0n, []]);
  });
});

test('the payment of a call that DIDComm authenticated counts as signed too', async () => {
  const home = await buyerHome({ rules: [{ id: 'all', effect: 'allow', signed: true }] }, ENABLED);
  const peer = await newPeer(home, await serve(home));
  const { payment } = await peer.tool('call_api', { url: `${seller}/data` });
  expect(outcome(payment)).toBe('allow');
  expect(await paid()).toBe(PRICE);
});
