import { expect, test } from 'vitest';
import { delegation, newParty, statusEntry, statusList } from '../support/credential-issuers.ts';
import { startServer } from '../support/credential-server.ts';
import { outcome } from '../support/home.ts';
import { startMarket } from '../support/payments.ts';
import { eventually } from '../support/server.ts';

const [market, lists] = [await startMarket(), await startServer()];

test('an allowance whose status cannot be read is not taken for none', async () => {
  const [bank, url] = [newParty(), lists.newUrl()];
  const config = {
    egress: { allow: [new URL(url).host] },
    credentials: { status_max_age: '1s' },
    trust: [{ did: bank.did, types: ['AgentPaymentCredential'] }],
  };
  const home = await market.home({ config });
  const agent = await home.agent();
  lists.serve(url, await bank.jcs(statusList(bank.did, url, [])));
  const allowance = delegation(bank.did, {
    type: ['VerifiableCredential', 'AgentPaymentCredential'],
    validUntil: undefined,
    credentialSubject: { id: agent.did, budgets: [{ window: '7d', maxUsd: '5000' }] },
    credentialStatus: statusEntry(url, 7),
  });
  await home.operator('credential.add', { credential: await bank.jcs(allowance) });
  const pay = async () =>
    outcome(await agent.call('pay', { payment_required: market.challenge() }));
  expect(await pay()).toBe('allow');

  lists.serve(url, 'Down for maintenance.');
  await eventually(pay).toBe('deny: fact_unavailable');
});
