import { beforeAll, expect, test } from 'vitest';
import { Home, outcome, swap } from '../support/home.ts';
import { issue, newKey } from '../support/issuers.ts';

const issuer = newKey();
const VALID_UNTIL = '2099-01-01T00:00:00Z';
let home, aboutPrincipal;

async function store(subject, claims, members) {
  const credential = await issue(issuer, 'KycCredential', { id: subject, ...claims }, members);
  await home.operator('credential.add', { credential });
  return credential;
}

beforeAll(async () => {
  const kyc = 'credentials.exists(c, c.about == "agent" && c.claims.level >= 2)';
  home = await Home.create({
    config: { trust: [{ did: issuer.did, types: ['KycCredential'] }] },
    policy: {
      rules: [
        { id: 'read', effect: 'allow', actions: ['get_context'] },
        { id: 'private', effect: 'deny', targets: ['context:tax_id'] },
        { id: 'checked-agents', effect: 'allow', actions: ['swap'], when: kyc },
        { id: 'buy', effect: 'allow', actions: ['buy'] },
        { id: 'large', effect: 'ask', actions: ['buy'], when: 'request.value_usd > 100' },
      ],
      limits: [
        { id: 'hourly', per: 'agent', window: '1h', max_usd: 2000, max_requests: 50 },
        { id: 'not-theirs', per: 'agent', window: '1h', agents: ['another'], max_usd: 1 },
      ],
    },
  });
  const claims = { country: 'DE', tax_id: 'secret-4711' };
  aboutPrincipal = await store(home.principal, claims, { validUntil: VALID_UNTIL });
});

test('with no name, it shows delegations, budgets left and only the readable names', async () => {
  const agent = await home.agent({ maxUsd: 900, budgets: [{ window: '24h', maxUsd: 1000 }] });
  await store(agent.did, { level: 2 });
  await agent.request({ value_usd: 250.5 });

  expect(await agent.call('get_context')).toEqual({
    agent: { name: agent.name, did: agent.did },
    delegations: [
      { id: agent.credentialId, principal: home.principal, actions: ['*'], max_usd: '900' },
    ],
    budgets: [
      {
        id: agent.credentialId,
        per: 'delegation',
        window: '24h',
        max_usd: '1000',
        remaining_usd: '749.5',
      },
      {
        id: 'hourly',
        per: 'agent',
        window: '1h',
        max_usd: '2000',
        remaining_usd: '1749.5',
        max_requests: 50,
        remaining_requests: 49,
      },
    ],
    available: ['country', 'level'],
  });
});

test('a name gives the claim with its issuer and expiry, and a record without its value', async () => {
  const agent = await home.agent({ actions: ['get_context'], chains: [1], maxUsd: 1 });
  const reading = await agent.call('get_context', { name: 'country' });
  expect(reading.data).toEqual({
    name: 'country',
    value: 'DE',
    issuer: issuer.did,
    subject: home.principal,
    credential_id: aboutPrincipal.id,
    expires_at: VALID_UNTIL,
  });
  const [record] = await home.records({ decision_id: reading.decision_id });
  expect(record).toMatchObject({
    action: 'get_context',
    target: 'context:country',
    value_usd: '0',
  });
  expect(JSON.stringify(record)).not.toContain('"DE"');
});

test.each([
  [{}, 'tax_id', 'deny: denied_by_rule'],
  [{}, 'shoe_size', 'deny: context_not_found'],
  [{}, 'constructor', 'deny: context_not_found'],
  [{ actions: ['swap'] }, 'country', 'deny: action_not_delegated'],
  [{ targets: ['context:level'] }, 'country', 'deny: target_not_delegated'],
])('under %j, reading %s is %s, on record and free', async (terms, name, expected) => {
  const agent = await home.agent(terms);
  const reading = await agent.call('get_context', { name });
  expect([outcome(reading), reading.data]).toEqual([expected, undefined]);
  const decisions = (await home.records({ agent: agent.name })).filter(({ decision }) => decision);
  expect(decisions).toMatchObject([{ decision: 'deny', decision_id: reading.decision_id }]);
  expect((await agent.call('get_context')).budgets[0].remaining_requests).toBe(50);
});

test("neither another agent's claim nor a revoked one is read, or reaches policy", async () => {
  const [holder, other] = [await home.agent(), await home.agent()];
  const credential = await store(holder.did, { level: 3 });
  const outcomes = async (agent) => [
    outcome(await agent.call('get_context', { name: 'level' })),
    outcome(await agent.request()),
  ];
  const refused = ['deny: context_not_found', 'deny: no_matching_rule'];
  expect(await outcomes(holder)).toEqual(['allow', 'allow']);
  expect(await outcomes(other)).toEqual(refused);

  await home.operator('credential.revoke', { id: credential.id });
  expect(await outcomes(holder)).toEqual(refused);
  const report = await holder.call('verify_credential', { credential });
  expect(report).toMatchObject({ valid: false, trusted: false, errors: [{ code: 'revoked' }] });
});

test('an issuer trusted for one type cannot add another beside it', async () => {
  const agent = await home.agent();
  const claims = { id: agent.did, actions: ['swap'] };
  const stuffed = await issue(
    home.principalKey,
    ['AgentDelegationCredential', 'KycCredential'],
    claims,
  );
  expect((await agent.call('verify_credential', { credential: stuffed })).trusted).toBe(false);

  const credential = await issue(issuer, ['KycCredential', 'AuditCredential'], {
    id: agent.did,
    a: 1,
  });
  expect(await agent.call('verify_credential', { credential })).toMatchObject({
    valid: true,
    trusted: false,
  });
  await expect(home.operator('credential.add', { credential })).rejects.toThrow('not trusted');
});

test("verify_credential does not show an agent what is stored about its principal's claims", async () => {
  const agent = await home.agent();
  const report = await agent.call('verify_credential', { credential_id: aboutPrincipal.id });
  expect(report.valid).toBe(true);
  expect(JSON.stringify(report)).not.toContain('secret-4711');
  await expect(agent.call('verify_credential', {})).rejects.toThrow(
    'either credential or credential_id',
  );
});

test('pending and dry runs release nothing and charge nothing, and only pending is recorded', async () => {
  const agent = await home.agent();
  const pending = await agent.request({ action: 'buy' });
  expect([outcome(pending), pending.token]).toEqual(['pending: approval_required', undefined]);
  const check = await agent.call('check_policy', swap({ action: 'buy', value_usd: 100 }));
  expect(check).toMatchObject({ decision: 'allow', budgets: [{ remaining_usd: '2000' }] });
  expect(check.token).toBeUndefined();

  const decisions = (await home.records({ agent: agent.name })).filter(({ decision }) => decision);
  expect(decisions.map(({ decision }) => decision)).toEqual(['pending']);
  // A budget that does not fit beats the ask.
  expect(outcome(await agent.request({ action: 'buy', value_usd: 2001 }))).toBe(
    'deny: budget_exceeded',
  );
});
