import { beforeAll, describe, expect, test } from 'vitest';
import { CONTRACT, Home, outcome, swap } from '../support/home.ts';
import { issue, newKey } from '../support/issuers.ts';
import { claimsOf, eventually } from '../support/server.ts';

const TYPE = 'AgentDelegationCredential';
const OTHER = `0x${'22'.repeat(20)}`;
const atUrl = (target) => ({ target, target_contract: undefined, chain_id: undefined });
const [secondPrincipal, kycIssuer, stranger] = [newKey(), newKey(), newKey()];
let home;

beforeAll(async () => {
  const trust = [
    { did: secondPrincipal.did, types: [TYPE] },
    { did: kycIssuer.did, types: ['KycCredential'] },
  ];
  home = await Home.create({ config: { trust } });
});

describe('a request must lie within the delegation', () => {
  test.each([
    [{ actions: ['swap'] }, { action: 'SWAP' }, 'allow'],
    [{ actions: ['swap'] }, { action: 'transfer' }, 'deny: action_not_delegated'],
    [{ targets: [CONTRACT] }, { chain_id: 10 }, 'allow'],
    [{ targets: [CONTRACT] }, { target_contract: OTHER }, 'deny: target_not_delegated'],
    [{ targets: ['https://a.example/v1'] }, atUrl('https://a.example/v1/x'), 'allow'],
    [
      { targets: ['https://a.example/v1'] },
      atUrl('https://a.example/v10'),
      'deny: target_not_delegated',
    ],
    [{ chains: [1] }, { chain_id: 10 }, 'deny: chain_not_delegated'],
    [{ chains: [1] }, atUrl('https://a.example'), 'deny: chain_not_delegated'],
    [{ chains: [1], targets: ['https://a.example'] }, atUrl('https://a.example'), 'allow'],
    [{ maxUsd: 500 }, { value_usd: 500 }, 'allow'],
    [{ maxUsd: 500 }, { value_usd: '500.000001' }, 'deny: delegation_cap_exceeded'],
    [{ maxUsd: 500 }, { value_usd: undefined }, 'deny: value_required'],
    [{ budgets: [{ window: '1h', maxUsd: 499 }] }, {}, 'deny: budget_exceeded'],
    [
      { budgets: [{ window: '1h', maxUsd: 499 }] },
      { value_usd: undefined },
      'deny: value_required',
    ],
  ])('%j and %j: %s', async (terms, request, expected) => {
    const agent = await home.agent(terms);
    expect(outcome(await agent.request(request))).toBe(expected);
  });

  test('with no amount stated and no cap, the token covers $0', async () => {
    const { token } = await (await home.agent()).request({ value_usd: undefined });
    expect(claimsOf(token).max_usd).toBe('0');
  });

  test('a token does not outlive its delegation', async () => {
    const validUntil = Math.floor(Date.now() / 1000) * 1000 + 120_000;
    const agent = await home.agent({}, { validUntil });
    expect(Date.parse((await agent.request()).expires_at)).toBe(validUntil);
  });

  test.each(['pay', 'call_api', 'present', 'get_context', 'PAY'])(
    '%s gets no token, but can be weighed',
    async (action) => {
      const agent = await home.agent({ maxUsd: 100 });
      expect(outcome(await agent.request({ action, value_usd: 1 }))).toBe('deny: reserved_action');
      const weighed = outcome(await agent.call('check_policy', swap({ action })));
      expect(weighed).toBe(
        action.toLowerCase() === 'pay' ? 'deny: delegation_cap_exceeded' : 'allow',
      );
    },
  );
});

describe('choosing the delegation', () => {
  test('an agent with none is denied', async () => {
    expect(outcome(await (await home.agent(null)).request())).toBe('deny: delegation_not_found');
  });

  test('the one that fits is taken, and several that fit must be named', async () => {
    const agent = await home.agent({ maxUsd: 100 });
    const large = await home.delegate(agent, { maxUsd: 1000 }, { key: secondPrincipal });
    expect(claimsOf((await agent.request()).token).credential_id).toBe(large.id);

    const ambiguous = await agent.request({ value_usd: 50 });
    expect(outcome(ambiguous)).toBe('deny: delegation_ambiguous');
    expect(ambiguous.reasons[0].message).toContain(large.id);
    expect(outcome(await agent.request({ value_usd: 50, credential_id: large.id }))).toBe('allow');
    const named = await agent.request({ credential_id: agent.credentialId });
    expect(outcome(named)).toBe('deny: delegation_cap_exceeded');
  });

  test("another agent's is of no use, by id or in full", async () => {
    const [owner, thief] = [await home.agent(null), await home.agent(null)];
    const credential = await home.delegate(owner);
    const byId = { credential_id: credential.id };
    expect(outcome(await thief.request(byId))).toBe('deny: delegation_not_found');
    expect(outcome(await thief.request({ credential }))).toBe('deny: subject_mismatch');
    await expect(thief.call('verify_credential', byId)).rejects.toMatchObject({
      code: 'not_found',
    });
  });

  test("one with the id of another agent's does not displace it", async () => {
    const [owner, other] = [await home.agent({ maxUsd: 600 }), await home.agent(null)];
    const draft = { id: owner.credentialId, key: secondPrincipal };
    const credential = await home.signDelegation(other, { maxUsd: 5 }, draft);
    expect(outcome(await other.request({ credential, value_usd: 5 }))).toBe('allow');

    const revoke = (agent) => home.operator('credential.revoke', { id: credential.id, agent });
    await expect(revoke()).rejects.toThrow('Choose one with --agent');
    await revoke(other.name);
    expect(outcome(await owner.request({ credential_id: credential.id }))).toBe('allow');
  });
});

describe('a delegation that comes with the request', () => {
  test('is stored once used, so that its budget and its revocation hold', async () => {
    const agent = await home.agent(null);
    const credential = await home.signDelegation(agent, {
      budgets: [{ window: '24h', maxUsd: 1000 }],
    });
    const stored = () => home.operator('credential.list', { agent: agent.name });
    expect(outcome(await agent.call('check_policy', swap({ credential })))).toBe('allow');
    expect(await stored()).toEqual([]);

    expect(outcome(await agent.request({ credential }))).toBe('allow');
    const asText = JSON.stringify(credential, null, 2);
    expect(outcome(await agent.request({ credential: asText }))).toBe('allow');
    expect(outcome(await agent.request({ credential }))).toBe('deny: budget_exceeded');

    await home.operator('credential.revoke', { id: credential.id });
    expect(outcome(await agent.request({ credential, value_usd: 0 }))).toBe(
      'deny: delegation_revoked',
    );
    const reissued = await home.signDelegation(agent, {}, { id: credential.id });
    expect(outcome(await agent.request({ credential: reissued }))).toBe('deny: delegation_revoked');
  });

  test('cannot replace a stored one with the same id', async () => {
    const agent = await home.agent({ maxUsd: 1 });
    const credential = await home.signDelegation(agent, {}, { id: agent.credentialId });
    expect(outcome(await agent.request({ credential }))).toBe('deny: delegation_conflict');
    await expect(home.operator('credential.add', { credential })).rejects.toThrow('is in use');
  });

  const subject = (agent, more) => ({ id: agent.did, actions: ['swap'], ...more });
  const signed = (agent, more, members) =>
    issue(secondPrincipal, TYPE, subject(agent, more), members);

  test.each([
    [
      "a stranger's",
      (agent) => issue(stranger, TYPE, subject(agent)),
      'issuer_not_trusted',
      'not trusted',
    ],
    [
      'from an issuer trusted for another type',
      (agent) => issue(kycIssuer, TYPE, subject(agent)),
      'issuer_not_trusted',
      'not trusted',
    ],
    [
      'altered after signing',
      async (agent) => ({
        ...(await signed(agent, { maxUsd: 1 })),
        credentialSubject: subject(agent),
      }),
      'delegation_invalid',
      'signature',
    ],
    [
      "signed by a stranger in a principal's name",
      (agent) => issue(stranger, TYPE, subject(agent), { issuer: secondPrincipal.did }),
      'delegation_invalid',
      stranger.did,
    ],
    [
      'with a limit that we do not know',
      (agent) => signed(agent, { maxEur: 1 }),
      'delegation_invalid',
      'maxEur',
    ],
    [
      'with an empty list',
      (agent) => signed(agent, { targets: [] }),
      'delegation_invalid',
      'empty',
    ],
    ['with no id', (agent) => signed(agent, {}, { id: undefined }), 'delegation_invalid', 'id'],
    [
      'expired',
      (agent) => signed(agent, {}, { validUntil: '2020-01-01T00:00:00Z' }),
      'delegation_expired',
      '2020',
    ],
    [
      'not yet valid',
      (agent) => signed(agent, {}, { validFrom: '2099-01-01T00:00:00Z' }),
      'delegation_not_yet_valid',
      '2099',
    ],
  ])('is refused, and cannot be added, when it is %s', async (_, make, code, cause) => {
    const agent = await home.agent(null);
    const credential = await make(agent);
    expect(outcome(await agent.request({ credential }))).toBe(`deny: ${code}`);
    await expect(home.operator('credential.add', { credential })).rejects.toMatchObject({
      code: 'credential_refused',
      message: expect.stringContaining(cause),
    });
  });

  test('must be a delegation', async () => {
    const agent = await home.agent(null);
    const credential = await issue(kycIssuer, 'KycCredential', subject(agent));
    expect(outcome(await agent.request({ credential }))).toBe('deny: delegation_invalid');
    await home.operator('credential.add', { credential });
    expect(outcome(await agent.request({ credential_id: credential.id }))).toBe(
      'deny: delegation_not_found',
    );
  });
});

test('a stored delegation stops working when its issuer is no longer trusted', async () => {
  const agent = await home.agent({}, { key: secondPrincipal });
  expect(outcome(await agent.request())).toBe('allow');
  home.writeConfig({ trusted_issuers: [] });
  await eventually(async () => outcome(await agent.request())).toBe('deny: issuer_not_trusted');
});
