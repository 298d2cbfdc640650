import { beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { ASK_ALWAYS, answer, approvalOf } from '../support/approvals.ts';
import { newAddress } from '../support/chain.ts';
import { outcome } from '../support/home.ts';
import { books, budgetsLeft, DOLLAR, pay, startMarket } from '../support/payments.ts';
import { addAllowance, expirePayments, priced, startShop } from './support.ts';

const market = await startMarket();
const shop = await startShop(market);
const url = shop.paidUrl;
const policy = {
  rules: [
    { id: 'all', effect: 'allow' },
    { id: 'shop', effect: 'allow', actions: ['pay'], targets: [shop.url] },
    { id: 'payments', effect: 'ask', actions: ['pay'] },
  ],
  limits: [{ id: 'one-call', per: 'agent', window: '1h', max_requests: 1, actions: ['call_api'] }],
};
let home, agent;

beforeAll(async () => {
  home = await market.home({ policy, config: { egress: { allow: [shop.host] } } });
});

beforeEach(async () => {
  Object.assign(shop, { offer: priced(1), payments: [] });
  agent = await home.agent({ budgets: [{ window: '7d', maxUsd: 3 }] });
});

const left = async () => (await budgetsLeft(agent))[agent.credentialId];
const buy = (usd, args) => pay(agent, market.challenge(priced(usd)), args);
const approved = async (usd) => answer(home, await buy(usd));

describe('a payment that a person approved', () => {
  test.each([
    ['raises its price', priced(2)],
    ['names another payee', priced(1, { payTo: newAddress() })],
  ])('is not made to a seller that then %s, and stays usable', async (_, offer) => {
    const approval = await answer(home, await agent.call('pay', { url }));
    shop.offer = offer;
    expect(outcome(await agent.call('pay', { url, ...approval }))).toBe('deny: approval_mismatch');
    expect(await left()).toBe('3');

    shop.offer = priced(1);
    expect(outcome(await agent.call('pay', { url, ...approval }))).toBe('allow');
  });

  test('is for the offer that they saw, though a cheaper one has been added', async () => {
    const cheaper = priced(1, { payTo: newAddress() });
    const { payment } = await pay(agent, market.challenge(cheaper, priced(2)), await approved(2));
    expect(payment.accepted).toEqual(market.offer(priced(2)));
  });

  test('as one to a proven seller cannot be had for a relayed challenge', async () => {
    const approval = await answer(home, await agent.call('pay', { url }));
    expect((await buy(1, { url, ...approval })).reasons).toMatchObject([
      { code: 'approval_mismatch', message: expect.stringContaining('seller') },
    ]);
  });

  test('is signed once, whatever keys race for it', async () => {
    const approval = await approved(1);
    const keys = ['a', 'a', 'b', undefined];
    const results = await Promise.all(
      keys.map((key) => buy(1, { ...approval, idempotency_key: key })),
    );
    expect(results.map(outcome)).toEqual([
      'allow',
      'allow',
      'deny: approval_used',
      'deny: approval_used',
    ]);
    expect([results[1], await left()]).toEqual([results[0], '2']);
  });

  test('is not given again once the allowance has been revoked', async () => {
    const id = await addAllowance(home, home.principalKey, agent, 5);
    const args = { ...(await approved(1)), idempotency_key: 'a' };
    expect(outcome(await buy(1, args))).toBe('allow');
    await home.operator('credential.revoke', { id });
    const retry = await buy(1, args);
    expect([outcome(retry), retry.payment]).toEqual(['deny: allowance_ended', undefined]);
  });

  test('waits for budget that comes back, and is not revived by its own expiry', async () => {
    const [first, second] = [await approved(3), await approved(2)];
    const keyed = { ...first, idempotency_key: 'a' };
    const paid = await buy(3, keyed);
    expect(outcome(await buy(2, second))).toBe('deny: budget_exceeded');

    await expirePayments(home, market);
    expect(outcome(await buy(3, first))).toBe('deny: approval_used');
    expect([await buy(3, keyed), await left()]).toEqual([paid, '3']);
    expect([outcome(await buy(2, second)), await left()]).toEqual(['allow', '1']);
  });
});

describe('a call that stopped at a 402', () => {
  async function stopped() {
    const args = { url, idempotency_key: 'a' };
    const { payment } = await agent.call('call_api', args);
    return {
      payment,
      resume: () => agent.call('call_api', { ...args, payment_decision_id: payment.decision_id }),
    };
  }

  test('pays what was approved, whatever the seller asks by then', async () => {
    const { payment, resume } = await stopped();
    await answer(home, payment);
    shop.offer = priced(2, { payTo: newAddress() });
    expect((await resume()).payment.value_usd).toBe('1');
    await resume();
    expect(shop.payments).toMatchObject([{ to: market.payee, value: `${DOLLAR}` }]);
  });

  test('pays nothing once the yes is taken back', async () => {
    const { payment, resume } = await stopped();
    await answer(home, payment);
    await answer(home, payment, 'deny');
    expect(outcome((await resume()).payment)).toBe('deny: approval_denied');
    expect([shop.payments, await left()]).toEqual([[], '3']);
  });

  test('does not pay again if the agent spent the approval on `pay`', async () => {
    const { payment, resume } = await stopped();
    expect(outcome(await agent.call('pay', { url, ...(await answer(home, payment)) }))).toBe(
      'allow',
    );
    expect(outcome((await resume()).payment)).toBe('deny: approval_used');
    expect((await books(home)).filter((each) => each.agent === agent.did)).toHaveLength(1);
  });

  test('is held by a rule that asks since, though it took the last request of a limit', async () => {
    const { payment, resume } = await stopped();
    await answer(home, payment);
    const since = { ...ASK_ALWAYS.rules[1], actions: ['call_api'], agents: [agent.name] };
    home.writePolicy({ rules: [since] }, 'since.yaml');
    await home.close();
    expect(outcome(await resume())).toBe('deny: approval_required');
    expect([shop.payments, (await approvalOf(home, payment)).state]).toEqual([[], 'approved']);
  });
});
