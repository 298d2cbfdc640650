import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { beforeAll, expect, test } from 'vitest';
import { kinds } from '../../protocol/kinds.ts';
import { ROOT } from '../support/cli.ts';
import { asGateway } from '../support/databases.ts';
import { Home, outcome } from '../support/home.ts';
import { issue, newKey } from '../support/issuers.ts';

const [bank, lab] = [newKey(), newKey()];
const rule = (id, when) => ({ id, effect: 'allow', actions: [id], when });
let home;

beforeAll(async () => {
  const has = (test) => `credentials.exists(c, ${test})`;
  home = await Home.create({
    config: {
      trust: [
        { did: bank.did, types: [kinds.principal.type] },
        { did: lab.did, types: [kinds.certification.type, kinds.reputation.type] },
      ],
    },
    policy: {
      rules: [
        rule(
          'swap',
          `${has('c.kind == "certification"')} && ${has('c.kind == "principal" && c.claims.kycLevel == "enhanced"')}`,
        ),
        rule(
          'lend',
          has('c.kind == "reputation" && c.claims.score > 80 && c.claims.dimensions.safety >= 90'),
        ),
        rule(
          'buy',
          `${has('c.kind == "intent"')} && ${has('c.kind == "payment"')} && credentials.all(c, c.covers_request)`,
        ),
      ],
    },
  });
});

const kyc = (principal = home.principal) => ({
  principal,
  principalType: 'person',
  kycLevel: 'Enhanced',
});
const CERTIFIED = { standard: 'Prompt injection suite', level: 'gold' };

async function store(key, kind, subject, claims, members) {
  const credential = await issue(key, kinds[kind].type, { id: subject, ...claims }, members);
  await home.operator('credential.add', { credential });
  return credential;
}

test('credential issue makes each kind to its schema, and policy reads each', async () => {
  const agent = await home.agent();
  const claims = {
    principal: [bank, kyc()],
    certification: [lab, CERTIFIED],
    reputation: [lab, { score: '85', dimensions: { safety: 90 } }],
    intent: [undefined, { objective: 'Buy office supplies', actions: ['buy'], chains: [1] }],
    payment: [undefined, { budgets: [{ window: 'month', maxUsd: '900' }], maxUsd: '600' }],
  };
  const ajv = new Ajv2020({ allowUnionTypes: true, strictTypes: false });
  await Promise.all(
    Object.entries(claims).map(async ([kind, [key, said]]) => {
      const flags = [
        '--agent',
        agent.name,
        '--claims',
        JSON.stringify(said),
        '--expires',
        '1d',
        '--json',
      ];
      const run = await home.cli([
        'credential',
        'issue',
        kind,
        ...flags,
        ...(key ? ['--issuer', key.path] : []),
      ]);
      const schema = JSON.parse(
        readFileSync(join(ROOT, `schemas/${kind}-credential.schema.json`), 'utf8'),
      );
      expect([ajv.validate(schema, run.json.credential), ajv.errors]).toEqual([true, null]);
    }),
  );

  for (const action of ['swap', 'lend', 'buy'])
    expect(outcome(await agent.request({ action }))).toBe('allow');
  for (const beyond of [{ chain_id: 10 }, { value_usd: 601 }]) {
    expect(outcome(await agent.request({ action: 'buy', ...beyond }))).toBe(
      'deny: no_matching_rule',
    );
  }
});

test.each([
  ['is about another agent', async () => store(bank, 'principal', (await home.agent()).did, kyc())],
  [
    'is about the principal and not the agent',
    () => store(bank, 'principal', home.principal, kyc()),
  ],
  ['names another principal', (agent) => store(bank, 'principal', agent.did, kyc(lab.did))],
  [
    'was revoked',
    async (agent) =>
      home.operator('credential.revoke', {
        id: (await store(bank, 'principal', agent.did, kyc())).id,
      }),
  ],
  [
    'has expired',
    async (agent) => {
      const { id } = await store(bank, 'principal', agent.did, kyc());
      expect(outcome(await agent.request())).toBe('allow');
      await asGateway(home, 'credentials', 'update', { id }, { valid_until: Date.now() });
    },
  ],
])('KYC does not reach policy when it %s', async (_, arrange) => {
  const agent = await home.agent();
  await store(lab, 'certification', agent.did, CERTIFIED);
  await arrange(agent);
  expect(outcome(await agent.request())).toBe('deny: no_matching_rule');
});

test('a credential is not stored from an issuer trusted for another kind, or out of shape', async () => {
  const { did } = await home.agent();
  await expect(store(lab, 'principal', did, kyc())).rejects.toThrow('issuer is not trusted');
  await expect(store(lab, 'reputation', did, { score: 101 })).rejects.toThrow(
    'not a score from 0 to 100',
  );
  await expect(store(lab, 'certification', did, { ...CERTIFIED, until: 1 })).rejects.toThrow(
    'Unknown key "until"',
  );
  const both = await issue(lab, [kinds.certification.type, kinds.reputation.type], {
    id: did,
    ...CERTIFIED,
  });
  await expect(home.operator('credential.add', { credential: both })).rejects.toThrow(
    'two kinds at once',
  );
});

test.each([
  ['certificate', '{}', 'Did you mean "certification"?'],
  ['certification', '{"standart": "x"}', 'Did you mean "standard"?'],
  ['certification', '{"id": "did:example:a"}', 'Leave out id'],
])('credential issue %s with %s is refused', async (kind, claims, message) => {
  const run = await home.cli([
    'credential',
    'issue',
    kind,
    '--agent',
    'did:example:a',
    '--claims',
    claims,
  ]);
  expect(run).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
});

test("an agent's intent and allowance bind those to whom it passes its authority", async () => {
  const [lead, helper] = [await home.agent({ depth: 1 }), await home.agent(null)];
  await lead.call('sub_delegate', { to: helper.name, actions: ['buy'] });
  await store(home.principalKey, 'intent', lead.did, { objective: 'Small things', chains: [1] });
  await store(home.principalKey, 'payment', lead.did, { budgets: [{ window: 'day', maxUsd: 10 }] });

  const buy = async (request) => (await helper.request({ action: 'buy', ...request })).decision;
  expect(await buy({ value_usd: 10 })).toBe('allow');
  expect(await buy({ value_usd: 11 })).toBe('deny');
  expect(await buy({ value_usd: 10, chain_id: 10 })).toBe('deny');
});
