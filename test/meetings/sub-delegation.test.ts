// A helper two links below a principal, with that principal's secrets, source and wallet.
import { beforeAll, expect, test } from 'vitest';
import { setSecret } from '../support/api.ts';
import { answer, approvalOf } from '../support/approvals.ts';
import { setBankSecret, startBank } from '../support/bank.ts';
import { outcome } from '../support/home.ts';
import { budgetsLeft, pay, startMarket } from '../support/payments.ts';
import { addAllowance, expirePayments, passOn, payerOf, priced, startShop } from './support.ts';

const market = await startMarket();
const [shop, bank] = [await startShop(market), await startBank()];
const policy = {
  rules: [
    { id: 'all', effect: 'allow' },
    { id: 'large', effect: 'ask', when: 'request.value_usd > 5' },
  ],
  limits: [{ id: 'each', per: 'agent', window: '7d', max_usd: 20 }],
};
let home;

beforeAll(async () => {
  const egress = { ...bank.egress, allow: [...bank.egress.allow, shop.host] };
  home = await market.home({ policy, config: { egress, sources: { bank: bank.source() } } });
  await setBankSecret(home, bank);
  await setSecret(home, 'shop', shop.url, { value: 'the-principals-key' });
});

async function chain(terms) {
  const top = await home.agent({ depth: 2, budgets: [{ window: '7d', maxUsd: 10 }], ...terms });
  const [middle, helper] = [await home.agent(null), await home.agent(null)];
  const actions = terms?.actions ?? ['*'];
  const link = await passOn(top, middle, { actions, depth: 1 });
  await passOn(middle, helper, { actions });
  const buy = (usd, args) => pay(helper, market.challenge(priced(usd)), args);
  const useAll = () =>
    Promise.all([
      helper.call('call_api', { url: shop.url, idempotency_key: 'a' }),
      helper.call('get_context', { name: 'bank' }),
      buy(1, { idempotency_key: 'a' }),
    ]);
  return { top, middle, helper, link, buy, useAll };
}

const contacts = () => shop.requests.length + bank.requests.length;

test('it uses the secret, the source and the wallet of whoever signed the top link', async () => {
  const [, reading, payment] = await (await chain()).useAll();
  expect(shop.requests.at(-1).headers.authorization).toBe('Bearer the-principals-key');
  expect(reading.data).toMatchObject({ subject: home.principal, value: { currency: 'USD' } });
  expect(payerOf(payment)).toBe(home.wallet);
});

test.each([
  [{ actions: ['swap'] }, 'action_not_delegated'],
  [{ targets: ['https://other.example'] }, 'target_not_delegated'],
])('it reaches none of them below a top link with %j', async (terms, code) => {
  const [{ useAll }, before] = [await chain(terms), contacts()];
  expect((await useAll()).map(outcome)).toEqual(Array(3).fill(`deny: ${code}`));
  expect(contacts()).toBe(before);
});

test.each([
  [
    'the top link is revoked',
    ({ top }) => home.operator('credential.revoke', { id: top.credentialId }),
    'delegation_revoked',
  ],
  [
    'a link above is taken back',
    ({ top, link }) => top.call('revoke_sub_delegation', { credential_id: link }),
    'delegation_revoked',
  ],
  [
    'an agent above is revoked',
    ({ middle }) => home.operator('agent.revoke', { agent: middle.name }),
    'delegation_revoked',
  ],
  [
    'the principal freezes the top agent',
    ({ top }) => home.operator('freeze', { agent: top.name, principal: home.principal }),
    'frozen',
  ],
])('once %s, it gets none of them, nor what it got before', async (_, end, code) => {
  const agents = await chain();
  expect((await agents.useAll()).map(outcome)).toEqual(Array(3).fill('allow'));
  await end(agents);
  const before = contacts();
  const results = await agents.useAll();
  expect(results.map(outcome)).toEqual(Array(3).fill(`deny: ${code}`));
  expect(results.map(Object.keys)).toEqual(Array(3).fill(['decision', 'decision_id', 'reasons']));
  expect(contacts()).toBe(before);
});

test("its request goes to the principal, whose yes is no other agent's and ends with the chain", async () => {
  const { top, link, buy } = await chain();
  const pending = await buy(6);
  expect((await approvalOf(home, pending)).request.principal).toBe(home.principal);
  const approval = await answer(home, pending);
  expect(outcome(await pay(top, market.challenge(priced(6)), approval))).toBe(
    'deny: approval_not_found',
  );
  await top.call('revoke_sub_delegation', { credential_id: link });
  expect(outcome(await buy(6, approval))).toBe('deny: delegation_revoked');
});

test('what its call pays is charged to all above, and given back to all, even once it is revoked', async () => {
  const { top, middle, helper } = await chain();
  const allowance = await addAllowance(home, home.principalKey, top, 5);
  const left = async () => {
    const [ofTop, ofMiddle] = [await budgetsLeft(top), await budgetsLeft(middle)];
    return [ofTop[top.credentialId], ofTop[allowance], ofTop.each, ofMiddle.each];
  };
  await helper.call('call_api', { url: shop.paidUrl });
  expect(await left()).toEqual(['9', '4', '19', '19']);

  await home.operator('agent.revoke', { agent: helper.name });
  await expirePayments(home, market);
  expect(await left()).toEqual(['10', '5', '20', '20']);
});
