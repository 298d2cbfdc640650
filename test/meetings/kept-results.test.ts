// A completed A2A task gives its result again only while all that it rested on stands.
import { beforeAll, expect, test } from 'vitest';
import { A2A_ON, calling, connect, detailsOf, resultOf, stateOf } from '../a2a/support.ts';
import { answer } from '../support/approvals.ts';
import { setBankSecret, startBank } from '../support/bank.ts';
import { newKey } from '../support/issuers.ts';
import { startMarket } from '../support/payments.ts';
import { serve } from '../support/server.ts';
import { addAllowance, addCredential, passOn, startShop } from './support.ts';

const market = await startMarket();
const [shop, bank] = [await startShop(market), await startBank()];
const registrar = newKey();
const policy = {
  rules: [
    { id: 'all', effect: 'allow' },
    { id: 'ask', effect: 'ask', actions: ['get_context', 'pay'] },
  ],
};
const purchase = { payment_required: market.challenge() };
let home, server;

beforeAll(async () => {
  const config = {
    ...A2A_ON,
    egress: { ...bank.egress, allow: [...bank.egress.allow, shop.host] },
    sources: { bank: bank.source() },
    trust: [{ did: registrar.did, types: ['KycCredential'] }],
  };
  home = await market.home({ policy, config });
  server = await serve(home);
});

/** Gives a way to read the task again, which gives "given" or the code of the refusal. */
async function completed(agent, tool, args) {
  const client = await connect(server.url, agent);
  const task = await client.sendMessage(calling(tool, args));
  await answer(home, detailsOf(task));
  const first = resultOf(await client.getTask({ id: task.id }));
  expect(first.decision).toBe('allow');

  const reread = async () => {
    const again = await client.getTask({ id: task.id });
    expect(stateOf(again)).toBe('COMPLETED');
    if (resultOf(again) === undefined) return detailsOf(again).reasons[0].code;
    expect(resultOf(again)).toEqual(first);
    return 'given';
  };
  expect(await reread()).toBe('given');
  return reread;
}

test('a claim is withheld once its credential is revoked, though another has that claim', async () => {
  const agent = await home.agent();
  const attest = (country) => addCredential(home, registrar, 'KycCredential', agent, { country });
  const id = await attest('DE');
  const reread = await completed(agent, 'get_context', { name: 'country' });
  await attest('FR');
  expect(await reread()).toBe('given');
  await home.operator('credential.revoke', { id });
  expect(await reread()).toBe('context_not_found');
});

test("a source's reading, or its word on a statement, is withheld once its secret is removed", async () => {
  await setBankSecret(home, bank);
  const agent = await home.agent();
  const question = { predicate: { field: 'balance', at_least: 90000 }, nonce: 'n', audience: 'a' };
  const rereads = [
    await completed(agent, 'get_context', { name: 'bank' }),
    await completed(agent, 'get_context', { name: 'bank', ...question }),
  ];
  await home.operator('secret.remove', { name: 'bank', principal: home.principal });
  for (const reread of rereads) expect(await reread()).toBe('secret_missing');
});

test('a payment is withheld once the allowance is revoked', async () => {
  const agent = await home.agent();
  const id = await addAllowance(home, home.principalKey, agent, 5);
  const reread = await completed(agent, 'pay', purchase);
  await home.operator('credential.revoke', { id });
  expect(await reread()).toBe('allowance_ended');
});

test("an API's answer goes by the call's delegation, though only its payment was approved", async () => {
  const agent = await home.agent({ actions: ['call_api'] });
  await home.delegate(agent, { actions: ['pay'] });
  const reread = await completed(agent, 'call_api', { url: shop.paidUrl });
  await home.operator('credential.revoke', { id: agent.credentialId });
  expect(await reread()).toBe('delegation_revoked');
});

test('a result is withheld during a freeze, and once its agent or one above is revoked', async () => {
  const [above, agent] = [await home.agent({ depth: 1 }), await home.agent(null)];
  await passOn(above, agent);
  const reread = await completed(agent, 'pay', purchase);
  for (const extent of [
    { agent: agent.name },
    { agent: above.name },
    { principal: home.principal },
  ]) {
    await home.operator('freeze', extent);
    expect(await reread()).toBe('frozen');
    await home.operator('unfreeze', extent);
    expect(await reread()).toBe('given');
  }
  await home.operator('agent.revoke', { agent: above.name });
  expect(await reread()).toBe('delegation_revoked');
  await home.operator('agent.revoke', { agent: agent.name });
  await expect(reread()).rejects.toThrow('This agent has been revoked');
});
