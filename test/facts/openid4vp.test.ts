// The range proof as an answer to an outside verifier's request.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { verifyRangeProof } from '../../dist/src/verify/index.js';
import { answer } from '../support/approvals.ts';
import { BALANCE_FORMS, homeWithBank, startBank } from '../support/bank.ts';
import { scratchFolder } from '../support/cli.ts';
import { outcome } from '../support/home.ts';
import { egressTo, startVerifier } from '../support/verifier.ts';

const policy = {
  rules: [
    { id: 'all', effect: 'allow' },
    { id: 'ask', effect: 'ask', targets: ['context:asked'] },
  ],
  limits: [{ id: 'two', per: 'agent', window: 'day', max_requests: 2, targets: ['context:bank'] }],
};

let bank;
let verifier;
let home;

beforeAll(async () => {
  [bank, verifier] = [await startBank(), await startVerifier()];
  const parties = [bank.egress, egressTo(verifier)];
  const roots = join(scratchFolder(), 'roots.pem');
  writeFileSync(roots, parties.map(({ ca_file: file }) => readFileSync(file)).join(''));
  const egress = { allow: parties.flatMap(({ allow }) => allow), ca_file: roots };
  const sources = { bank: bank.source(), asked: bank.source() };
  home = await homeWithBank(bank, { policy, egress, sources });
});

async function present(agent, bound, source = 'bank', args = {}) {
  const predicate = { field: 'balance', at_least: bound };
  const query = { id: 'solvent', format: 'trust_gateway_range_proof', meta: { source, predicate } };
  const asked = await verifier.ask({ credentials: [query] });
  const again = (changes) =>
    agent.call('present_credentials', { authorization_url: asked.url, ...args, ...changes });
  return { ...asked, predicate, again, result: await again() };
}

test('the verifier gets a proof for its nonce and client id, and not the balance', async () => {
  const agent = await home.agent();
  const { result, token, posted, predicate, nonce, audience } = await present(agent, 1000);
  expect(result.delivery.state).toBe('accepted');
  const [proof] = (await token()).solvent;
  const expected = { issuer: home.did, source: 'bank', predicate, nonce, audience, maxAge: '1h' };
  expect((await verifyRangeProof(proof, expected)).agent).toBe(agent.did);
  expect(JSON.stringify([result, posted(), await home.records()])).not.toMatch(BALANCE_FORMS);
});

test('a false statement sends nothing, and shares its limit with get_context', async () => {
  const agent = await home.agent();
  const { result, posted, predicate } = await present(agent, 90000);
  expect([outcome(result), posted()]).toEqual(['deny: predicate_false', []]);
  await agent.call('get_context', { name: 'bank', predicate, nonce: 'n', audience: 'a' });
  expect(outcome((await present(agent, 80000)).result)).toBe('deny: budget_exceeded');
});

test.each([
  ['bound_not_allowed', {}, 73000, 'bank'],
  ['action_not_delegated', { actions: ['present'] }, 1000, 'bank'],
  ['action_not_delegated', { actions: ['get_context'] }, 1000, 'bank'],
  ['query_unsatisfied', {}, 1000, 'unknown'],
  ['request_malformed', {}, 'plenty', 'bank'],
])('%s keeps the bank from being asked (%#)', async (code, terms, bound, source) => {
  const before = bank.requests.length;
  const { result } = await present(await home.agent(terms), bound, source);
  expect([outcome(result), bank.requests.length]).toEqual([`deny: ${code}`, before]);
});

test('more questions at once than the prover takes are denied with that reason', async () => {
  const meta = { source: 'bank', predicate: { field: 'balance', at_least: 90000 } };
  const format = 'trust_gateway_range_proof';
  const credentials = Array.from({ length: 9 }, (_, index) => ({ id: `q${index}`, format, meta }));
  const { url } = await verifier.ask({ credentials });
  const agent = await home.agent();
  const { reasons } = await agent.call('present_credentials', { authorization_url: url });
  expect(reasons).toEqual([
    { code: 'fact_unavailable', message: expect.stringContaining('8 proofs under way') },
  ]);
});

test('a question that a rule asks about waits for the person', async () => {
  const { result, again } = await present(await home.agent(), 90000, 'asked');
  expect(outcome(result)).toBe('deny: approval_pending');
  await answer(
    home,
    (await home.records()).find(({ decision }) => decision === 'pending'),
  );
  expect(outcome(await again())).toBe('deny: predicate_false');
  expect(outcome(await again())).toBe('deny: approval_pending');
});

test('a yes under one delegation does not keep the question from being put under another', async () => {
  const agent = await home.agent();
  const { id } = await home.delegate(agent);
  const { again } = await present(agent, 90000, 'asked', { credential_id: agent.credentialId });
  await answer(home, (await home.records({ agent: agent.name, decision: 'pending' }))[0]);
  expect(outcome(await again({ credential_id: id }))).toBe('deny: approval_pending');
});
