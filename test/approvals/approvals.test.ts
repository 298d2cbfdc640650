import { describe, expect, test } from 'vitest';
import { Connection } from '../../dist/src/link/connection.js';
import { signAsPrincipal, signJwt, signRequest } from '../../dist/src/signer/signer.js';
import { ASK_ALWAYS, answer, approvalOf, asPrincipal } from '../support/approvals.ts';
import { atEnd } from '../support/cli.ts';
import { asGateway, DATABASES, homeOn } from '../support/databases.ts';
import { CONTRACT, Home, outcome, swap } from '../support/home.ts';
import { newKey } from '../support/issuers.ts';
import { budgetsLeft } from '../support/payments.ts';
import { claimsOf, eventually } from '../support/server.ts';

const other = newKey();
const trust = [{ did: other.did, types: ['AgentDelegationCredential'] }];
const home = await Home.create({ policy: ASK_ALWAYS, config: { trust } });
const DAILY = { budgets: [{ window: '24h', maxUsd: 1000 }] };

test('opencode#21701, typescript-sdk#2250: a request is answered pending, is approved, and is then granted once', async () => {
  const agent = await home.agent(DAILY);
  const pending = await agent.request({ params: { slippage: 1 } });
  const again = { params: { slippage: 1 }, decision_id: pending.decision_id };
  expect([outcome(pending), pending.token]).toEqual(['pending: approval_required', undefined]);
  expect(await budgetsLeft(agent)).toEqual({ [agent.credentialId]: '1000' });

  const early = await agent.request(again);
  expect(outcome(early)).toBe('pending: approval_required, approval_pending');
  expect(early.decision_id).toBe(pending.decision_id);

  await answer(home, pending);
  const forgetful = await agent.request({ params: again.params });
  expect([forgetful.decision, forgetful.decision_id]).toEqual(['pending', pending.decision_id]);
  expect(outcome(await agent.call('check_policy', swap(again)))).toBe('allow');
  const granted = await agent.request({ ...again, value_usd: '500.00' });
  expect(granted.reasons).toMatchObject([{ code: 'approved', rule: 'ask' }]);
  expect(claimsOf(granted.token)).toMatchObject({
    max_usd: '500',
    decision_id: granted.decision_id,
  });
  expect(outcome(await agent.request(again))).toBe('deny: approval_used');
  expect(await budgetsLeft(agent)).toEqual({ [agent.credentialId]: '500' });

  expect((await home.records({ agent: agent.name })).slice(0, 6).reverse()).toMatchObject([
    { decision: 'pending', decision_id: pending.decision_id },
    { type: 'retry' },
    { type: 'approval', details: { verdict: 'approve', principal: home.principal } },
    { type: 'retry' },
    { decision: 'allow', approval: pending.decision_id },
    { decision: 'deny' },
  ]);
});

test('mcp-context-forge#5437, ai-gateway#2073: a request that differs is refused, and leaves the approval usable', async () => {
  const agent = await home.agent();
  const own = { credential_id: agent.credentialId };
  const second = await home.delegate(agent);
  const approved = { ...own, ...(await answer(home, await agent.request(own))) };

  for (const [member, change] of [
    ['value_usd', { value_usd: 501 }],
    ['value_usd', { value_usd: 499 }],
    ['value_usd', { value_usd: null }],
    ['action', { action: 'withdraw' }],
    ['target', { chain_id: 10 }],
    ['target', { target_contract: `0x${'ba'.repeat(20)}` }],
    ['params', { params: { to: 'someone else' } }],
    ['credential_id', { credential_id: second.id }],
  ]) {
    const refused = await agent.request({ ...approved, ...change });
    expect(outcome(refused)).toBe('deny: approval_mismatch');
    expect(refused.reasons[0].message).toContain(`its ${member} `);
  }
  const reading = await agent.call('get_context', { name: 'kyc', ...approved });
  expect(outcome(reading)).toBe('deny: approval_mismatch');
  expect(outcome(await (await home.agent()).request({ decision_id: approved.decision_id }))).toBe(
    'deny: approval_not_found',
  );
  expect(
    outcome(await agent.request({ ...approved, target_contract: CONTRACT.toLowerCase() })),
  ).toBe('allow');
});

test("a URL's query is part of what is approved", async () => {
  const agent = await home.agent();
  const send = (to, rest) =>
    agent.call('request_authorization', {
      action: 'send',
      target: `https://bank.example/send?to=${to}`,
      ...rest,
    });
  const approved = await answer(home, await send('landlord'));
  expect(outcome(await send('thief', approved))).toBe('deny: approval_mismatch');
  expect(outcome(await send('landlord', approved))).toBe('allow');
});

test('a no is final, and takes back a yes that is unused', async () => {
  const agent = await home.agent();
  const pending = await agent.request();
  await answer(home, pending);
  await answer(home, pending);
  const denied = await answer(home, pending, 'deny');
  await expect(answer(home, pending)).rejects.toMatchObject({ code: 'approval_closed' });
  expect(outcome(await agent.request(denied))).toBe('deny: approval_denied');
});

test('a retry by idempotency key gets the approved token again', async () => {
  const agent = await home.agent();
  const key = { idempotency_key: 'order-1' };
  const approved = await answer(home, await agent.request(key));
  const first = await agent.request({ ...key, ...approved });
  expect(first.token).toBeDefined();
  expect(await agent.request({ ...key, ...approved })).toEqual(first);
});

test('delegation and budget are checked again at use', async () => {
  const agent = await home.agent(DAILY);
  const approved = [];
  for (const usd of [600, 700, 100]) {
    approved.push({
      value_usd: usd,
      ...(await answer(home, await agent.request({ value_usd: usd }))),
    });
  }
  expect(outcome(await agent.request(approved[0]))).toBe('allow');
  expect(outcome(await agent.request(approved[1]))).toBe('deny: budget_exceeded');
  expect((await approvalOf(home, approved[1])).state).toBe('approved');
  await home.operator('credential.revoke', { id: agent.credentialId });
  expect(outcome(await agent.request(approved[2]))).toBe('deny: delegation_revoked');
});

test('policy is checked again at use, after a restart, and a new question is put anew', async () => {
  const own = await Home.create({ policy: ASK_ALWAYS });
  const agent = await own.agent();
  const approved = await answer(own, await agent.request());
  const under = async (rule) => {
    await own.close();
    own.writePolicy({ rules: [...ASK_ALWAYS.rules, rule] });
    return agent.request(approved);
  };
  expect(outcome(await under({ id: 'stop', effect: 'deny' }))).toBe('deny: denied_by_rule');
  const anew = await under({ id: 'sanctioned', effect: 'ask', chains: [1] });
  expect(anew.decision).toBe('pending');
  expect(anew.decision_id).not.toBe(approved.decision_id);
  expect(outcome(await under({ id: 'unrelated', effect: 'deny', chains: [5] }))).toBe('allow');
});

test('it expires, answered or not', async () => {
  const own = await Home.create({ policy: ASK_ALWAYS, config: { approvals: { lifetime: '1s' } } });
  const agent = await own.agent();
  const pending = await agent.request();
  await eventually(async () => (await approvalOf(own, pending)).state).toBe('expired');
  await expect(answer(own, pending)).rejects.toMatchObject({ code: 'approval_closed' });
  expect(await asPrincipal(own, 'approval.list', { state: 'pending' })).toEqual([]);

  await asGateway(own, 'approvals', 'update', {}, { state: 'approved' });
  expect(outcome(await agent.request({ decision_id: pending.decision_id }))).toBe(
    'deny: approval_expired',
  );
});

test('it serves get_context too', async () => {
  const agent = await home.agent();
  const approved = await answer(home, await agent.call('get_context', { name: 'kyc' }));
  const reading = await agent.call('get_context', { name: 'kyc', ...approved });
  // It got past the rule that asks. Since nothing was released, the approval is not used up.
  expect(outcome(reading)).toBe('deny: context_not_found');
  expect((await approvalOf(home, approved)).state).toBe('approved');
});

test.each(DATABASES)(
  'on %s, of twenty uses at once in two processes, one is granted',
  async (kind) => {
    const own = await homeOn(kind, { policy: ASK_ALWAYS });
    const agent = await own.agent();
    const approved = await answer(own, await agent.request());
    const second = new Connection(own.path);
    atEnd(() => second.close());
    const proof = { access_key: agent.access_key };
    await second.request('get_context', {}, proof);

    const results = await Promise.all(
      Array.from({ length: 20 }, (_, index) =>
        index % 2
          ? agent.request(approved)
          : second.request('request_authorization', swap(approved), proof),
      ),
    );
    expect(results.map(outcome).sort()).toEqual([
      'allow',
      ...Array(19).fill('deny: approval_used'),
    ]);
  },
);

describe('an agent cannot bury a person', () => {
  test('in repeats, in many requests, or in a long one', async () => {
    const agent = await home.agent();
    const repeats = await Promise.all(
      Array.from({ length: 30 }, (_, index) => agent.request({ idempotency_key: `${index}` })),
    );
    expect(new Set(repeats.map(({ decision_id: id }) => id)).size).toBe(1);

    const many = await Promise.all(
      Array.from({ length: 50 }, (_, usd) => agent.request({ value_usd: usd })),
    );
    expect(many.filter(({ decision }) => decision === 'pending')).toHaveLength(19);
    expect(outcome(many.at(-1))).toBe('deny: too_many_approvals');

    const neighbour = await home.agent();
    expect((await neighbour.request()).decision).toBe('pending');
    const long = await neighbour.request({ params: { note: 'x'.repeat(70_000) } });
    expect(outcome(long)).toBe('deny: approval_too_large');
  });

  test('by asking again after each no', async () => {
    const own = await Home.create({
      policy: ASK_ALWAYS,
      config: { approvals: { max_per_hour: 3 } },
    });
    const agent = await own.agent();
    for (let round = 0; round < 3; round++) await answer(own, await agent.request(), 'deny');
    const { reasons } = await agent.request();
    expect(reasons).toMatchObject([
      { code: 'too_many_approvals', message: expect.stringContaining('3 times in an hour') },
    ]);
  });
});

test('neither agent, host, operator nor another principal can approve', async () => {
  const agentKey = newKey();
  const agent = await home.agent({}, { did: agentKey.did });
  const pending = await agent.request();
  const { request_hash: hash } = await approvalOf(home, pending);
  const args = { decision_id: pending.decision_id, request_hash: hash, verdict: 'approve' };
  const call = { gatewayDid: home.did, tool: 'approval.answer', args };
  const key = home.principalKey;
  const send = async (signature) =>
    home.enclave('approval.answer', args, { principal_signature: await signature });
  const refused = (attempt, code, words = '') =>
    expect(attempt).rejects.toMatchObject({ code, message: expect.stringContaining(words) });

  await refused(agent.call('approval.answer', args), 'unauthenticated');
  await refused(home.operator('approval.answer', args), 'unauthenticated');
  await refused(send(signAsPrincipal(agentKey, call)), 'signature_invalid', 'not a principal');
  await refused(
    send(signAsPrincipal({ ...agentKey, did: key.did }, call)),
    'signature_invalid',
    'not by a key',
  );
  await refused(send(signAsPrincipal(other, call)), 'not_found');
  expect(await approvalOf(home, pending, other)).toBeUndefined();

  // The principal's own signatures, made for something else.
  await refused(send(signRequest(key, call)), 'signature_invalid', 'principal+jwt');
  await refused(
    send(signAsPrincipal(key, { ...call, gatewayDid: other.did })),
    'signature_invalid',
    'another gateway',
  );
  const denial = { ...call, args: { ...args, verdict: 'deny' } };
  await refused(send(signAsPrincipal(key, denial)), 'signature_invalid', 'other arguments');
  const { request_hash: otherHash } = await approvalOf(home, await agent.request({ value_usd: 1 }));
  const swapped = asPrincipal(home, 'approval.answer', { ...args, request_hash: otherHash });
  await refused(swapped, 'signature_invalid', 'another request');
  const claims = JSON.parse(
    Buffer.from((await signAsPrincipal(key, call)).split('.')[1], 'base64url'),
  );
  const old = signJwt(key, 'trust-gateway-principal+jwt', { ...claims, iat: claims.iat - 600 });
  await refused(send(old), 'signature_stale');

  expect((await approvalOf(home, pending)).state).toBe('pending');
});

test('a restore drops an approval that may have been used since', async () => {
  const own = await Home.create({ policy: ASK_ALWAYS });
  const agent = await own.agent();
  const approved = await answer(own, await agent.request());
  const file = `${own.path}.backup`;
  await own.cli(['backup', file]);
  expect(outcome(await agent.request(approved))).toBe('allow');
  expect((await own.cli(['restore', file])).code).toBe(0);
  expect(outcome(await agent.request(approved))).toBe('deny: approval_not_found');
});
