// Ada and Bob share a gateway, and some agents serve them both.
import { beforeAll, describe, expect, test } from 'vitest';
import { setSecret } from '../support/api.ts';
import { answer, approvalOf, asPrincipal } from '../support/approvals.ts';
import { setBankSecret, startBank, TOKEN } from '../support/bank.ts';
import { SoftPasskey, signIn } from '../support/console.ts';
import { outcome } from '../support/home.ts';
import { newKey } from '../support/issuers.ts';
import { budgetsLeft, pay, startMarket } from '../support/payments.ts';
import {
  addAllowance,
  addCredential,
  PRINCIPALS_TYPES,
  passOn,
  payerOf,
  priced,
  startShop,
} from './support.ts';

const market = await startMarket();
const [shop, bank] = [await startShop(market), await startBank()];
const [ada, bob, registrar] = [newKey(), newKey(), newKey()];
const policy = {
  rules: [
    { id: 'all', effect: 'allow' },
    { id: 'wires', effect: 'ask', actions: ['wire'] },
    {
      id: 'intended',
      effect: 'deny',
      actions: ['trade'],
      when: '!credentials.exists(c, c.kind == "intent" && c.covers_request)',
    },
  ],
  limits: [{ id: 'stakes', actions: ['stake'], per: 'principal', window: '7d', max_usd: 500 }],
};
let home;

beforeAll(async () => {
  const config = {
    egress: { ...bank.egress, allow: [...bank.egress.allow, shop.host] },
    sources: { bank: bank.source({ reuse: '1m' }) },
    trust: [
      ...[ada, bob].map(({ did }) => ({ did, types: PRINCIPALS_TYPES })),
      { did: registrar.did, types: ['KycCredential', 'AgentPaymentCredential'] },
    ],
  };
  home = await market.home({ policy, config });
  for (const [name, key] of Object.entries({ ada, bob })) {
    const principal = key.did;
    key.wallet = (await home.operator('wallet.create', { principal })).address;
    await setSecret(home, 'shop', shop.url, { principal, value: `key-of-${name}` });
    await setBankSecret(home, bank, { principal, value: `${TOKEN}-${name}` });
  }
  await addCredential(home, registrar, 'KycCredential', ada, { country: 'DE' });
});

/** An agent of both. `forAda` and `forBob` are the arguments that choose between them. */
async function shared(adasTerms = {}, bobsTerms = {}) {
  const agent = await home.agent(adasTerms, { key: ada });
  const { id } = await home.delegate(agent, bobsTerms, { key: bob });
  return { agent, forAda: { credential_id: agent.credentialId }, forBob: { credential_id: id } };
}

const buy = (agent, usd, args) => pay(agent, market.challenge(priced(usd)), args);
const lastKeyAt = ({ requests }) => requests.at(-1).headers.authorization;

describe('an agent of both', () => {
  test('gets the wallet, secret, reading, claims and limit of the one whom it names', async () => {
    const { agent, forAda, forBob } = await shared();
    for (const [name, key, named] of [
      ['ada', ada, forAda],
      ['bob', bob, forBob],
    ]) {
      await agent.call('call_api', { url: shop.paidUrl, ...named });
      expect([lastKeyAt(shop), shop.payments.at(-1).from]).toEqual([
        `Bearer key-of-${name}`,
        key.wallet,
      ]);
      const { data } = await agent.call('get_context', { name: 'bank', ...named });
      expect([lastKeyAt(bank), data.subject]).toEqual([`Bearer ${TOKEN}-${name}`, key.did]);
      const stake = async () => outcome(await agent.request({ action: 'stake', ...named }));
      expect([await stake(), await stake()]).toEqual(['allow', 'deny: budget_exceeded']);
    }
    const read = (named) => agent.call('get_context', { name: 'country', ...named });
    expect((await read(forAda)).data.value).toBe('DE');
    expect(outcome(await read(forBob))).toBe('deny: context_not_found');
    expect(outcome(await buy(agent, 1))).toBe('deny: delegation_ambiguous');
  });

  test("does not pay for Ada's call from Bob's wallet", async () => {
    const { agent } = await shared({ actions: ['call_api'] }, { actions: ['pay'] });
    const call = async () => (await agent.call('call_api', { url: shop.paidUrl })).payment;
    expect(outcome(await call())).toBe('deny: action_not_delegated');

    await home.delegate(agent, { actions: ['pay'] }, { key: ada });
    expect([outcome(await call()), shop.payments.at(-1).from]).toEqual(['allow', ada.wallet]);
  });

  test("does not spend Ada's allowance on Bob, and a third party's binds for both", async () => {
    const { agent, forAda, forBob } = await shared();
    const [adas, both] = [
      await addAllowance(home, ada, agent, 2),
      await addAllowance(home, registrar, agent, 5),
    ];
    expect(payerOf(await buy(agent, 3, forBob))).toBe(bob.wallet);
    expect(outcome(await buy(agent, 1, forAda))).toBe('allow');
    expect(await budgetsLeft(agent)).toMatchObject({ [adas]: '1', [both]: '1' });
  });

  test("pays nothing for Ada once her allowance has ended, whatever Bob's says", async () => {
    const { agent, forAda, forBob } = await shared();
    await home.operator('credential.revoke', { id: await addAllowance(home, ada, agent, 2) });
    await addAllowance(home, bob, agent, 50);
    expect(outcome(await buy(agent, 10, forAda))).toBe('deny: allowance_ended');
    expect(outcome(await buy(agent, 10, forBob))).toBe('allow');
  });

  test("has Ada's intent only while it acts for her", async () => {
    const { agent, forAda, forBob } = await shared();
    await addCredential(home, ada, 'AgentIntentCredential', agent, { objective: 'Sell it all' });
    const uses = async (named) => [
      outcome(await agent.request({ action: 'trade', ...named })),
      outcome(await agent.call('get_context', { name: 'objective', ...named })),
    ];
    expect(await uses(forAda)).toEqual(['allow', 'allow']);
    expect(await uses(forBob)).toEqual(['deny: denied_by_rule', 'deny: context_not_found']);
  });

  test("cannot use Ada's yes for Bob, who can neither see nor answer her question", async () => {
    const { agent, forAda, forBob } = await shared();
    const wire = (args) => agent.request({ action: 'wire', ...args });
    const pending = await wire(forAda);
    const { decision_id, request_hash } = await approvalOf(home, pending, ada);
    expect(await approvalOf(home, pending, bob)).toBeUndefined();
    await expect(
      asPrincipal(home, 'approval.answer', { decision_id, request_hash, verdict: 'deny' }, bob),
    ).rejects.toMatchObject({ code: 'not_found' });
    const assertion = (await SoftPasskey.enrolled(home, bob)).sign(request_hash);
    await expect(
      (await signIn(home, ada.did)).widen('approve', { decision_id, assertion }),
    ).rejects.toThrow('not of the principal who was asked');

    const approval = await answer(home, pending, 'approve', ada);
    expect(outcome(await wire({ ...forBob, ...approval }))).toBe('deny: approval_mismatch');
    expect(outcome(await wire({ ...forAda, ...approval }))).toBe('allow');
  });

  test("shows nothing of Ada's in Bob's console, from which he stops it only for himself", async () => {
    const { agent, forAda, forBob } = await shared({ budgets: [{ window: '7d', maxUsd: 900 }] });
    const allowance = await addAllowance(home, ada, agent, 5);
    await agent.call('call_api', { url: shop.paidUrl, ...forAda });
    await agent.request({ action: 'wire', ...forAda });
    await agent.request(forBob);

    const session = await signIn(home, bob.did);
    const views = ['session', 'budgets', 'approvals', 'agents', 'audit'];
    const seen = JSON.stringify(await Promise.all(views.map((view) => session.read(view))));
    expect(seen).toContain(forBob.credential_id);
    for (const hers of [ada.did, forAda.credential_id, allowance]) expect(seen).not.toContain(hers);

    await expect(
      session.narrow('revoke_delegation', { agent: agent.name, id: forAda.credential_id }),
    ).rejects.toMatchObject({ code: 'not_found' });
    await session.narrow('freeze', { agent: agent.name });
    expect(outcome(await buy(agent, 1, forBob))).toBe('deny: frozen');
    expect(outcome(await buy(agent, 1, forAda))).toBe('allow');
  });
});

describe("a link that an agent of Bob's passes to one of Ada's", () => {
  const fromBob = async (agent) => passOn(await home.agent({ depth: 1 }, { key: bob }), agent);
  const post = (agent, args) =>
    agent.call('call_api', { url: shop.url, method: 'POST', body: 'Private', ...args });

  test('is used only if it is named, so nothing that Ada refused goes to Bob', async () => {
    const agent = await home.agent({ actions: ['swap'] }, { key: ada });
    const link = await fromBob(agent);
    expect(outcome(await post(agent))).toBe('deny: action_not_delegated');
    await home.operator('credential.revoke', { id: agent.credentialId });
    expect(outcome(await post(agent))).toBe('deny: delegation_revoked');
    const decisions = await home.records({ agent: agent.name, decision: 'deny' });
    expect(decisions.map(({ principal }) => principal)).toEqual([ada.did, ada.did]);

    expect(outcome(await post(agent, { credential_id: link }))).toBe('allow');
    expect(lastKeyAt(shop)).toBe('Bearer key-of-bob');
  });

  test('makes a helper, which has only links, name the one that it means', async () => {
    const helper = await home.agent(null);
    await passOn(await home.agent({ depth: 1 }, { key: ada }), helper, { actions: ['swap'] });
    await fromBob(helper);
    expect(outcome(await post(helper))).toBe('deny: delegation_ambiguous');
  });

  test("does not get in the way of a link of Ada's own", async () => {
    const agent = await home.agent({ actions: ['swap'] }, { key: ada });
    await passOn(await home.agent({ depth: 1 }, { key: ada }), agent);
    await fromBob(agent);
    expect([outcome(await post(agent)), lastKeyAt(shop)]).toEqual(['allow', 'Bearer key-of-ada']);
  });
});
