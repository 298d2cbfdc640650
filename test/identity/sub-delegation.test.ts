import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { ALLOW_ALL, AUDIENCE, CONTRACT, Home, outcome } from '../support/home.ts';
import { newKey } from '../support/issuers.ts';
import { claimsOf, connectMcp, serve } from '../support/server.ts';

const budget = (maxUsd) => [{ window: '24h', maxUsd }];
let home;

beforeAll(async () => {
  home = await Home.create({
    policy: {
      rules: [
        ...ALLOW_ALL.rules,
        { id: 'no-burning', effect: 'deny', agents: ['capped'], actions: ['burn'] },
      ],
      limits: [{ id: 'each-agent', per: 'agent', actions: ['tip'], window: '24h', max_usd: 10 }],
    },
  });
});

/** A new agent, to which `from` passes on through the tool. */
async function below(from, terms = {}) {
  const agent = await home.agent(null);
  const result = await from.call('sub_delegate', { to: agent.name, actions: ['*'], ...terms });
  return Object.assign(agent, { credentialId: result.credential_id });
}

async function withOwnKey(terms = null) {
  const key = newKey();
  return Object.assign(await home.agent(terms, { did: key.did }), { key });
}

describe('through the tool', () => {
  test('more targets than a link can hold are not even parsed', async () => {
    const targets = Array(1000).fill('not a target');
    await expect(below(await home.agent({ depth: 1 }), { targets })).rejects.toThrow(
      /^targets: A delegation that is passed on is limited to 8192 bytes.$/,
    );
  });

  test('an agent with two delegations must say which it passes on', async () => {
    const lead = await home.agent({ depth: 1, maxUsd: 10 });
    await home.delegate(lead, { depth: 1 });
    await expect(below(lead)).rejects.toThrow('Give credential_id');
    const helper = await below(lead, { credential_id: lead.credentialId });
    expect(outcome(await helper.request())).toBe('deny: delegation_cap_exceeded');
  });

  test('which only an agent that may use it is shown', async () => {
    const [lead, plain] = [await home.agent({ depth: 1, maxUsd: 800 }), await home.agent()];
    const server = await serve(home);
    const [leadClient, plainClient] = await Promise.all(
      [lead, plain].map((agent) => connectMcp('http', { server, agent })),
    );
    expect((await plainClient.listTools()).tools).toHaveLength(4);
    expect((await leadClient.listTools()).tools.slice(4).map(({ name }) => name)).toEqual([
      'sub_delegate',
      'revoke_sub_delegation',
    ]);
    await expect(below(plain)).rejects.toMatchObject({ code: 'sub_delegation_refused' });

    const helper = await home.agent(null);
    const passed = await leadClient.callTool({
      name: 'sub_delegate',
      arguments: { to: helper.name, actions: ['swap'], chains: [1], expires: '1h' },
    });
    const id = passed.structuredContent.credential_id;
    expect((await helper.call('get_context')).delegations).toMatchObject([
      { id, principal: home.principal, actions: ['swap'], chains: [1], max_usd: '800' },
    ]);

    const { token, decision_id: decisionId } = await helper.request();
    expect(claimsOf(token)).toMatchObject({ sub: helper.did, credential_id: id });
    expect(await home.records({ decision_id: decisionId })).toMatchObject([
      { principal: home.principal, via: [{ did: lead.did }] },
    ]);
    expect(outcome(await helper.request({ value_usd: 801 }))).toBe('deny: delegation_cap_exceeded');
    expect(outcome(await helper.request({ action: 'stake' }))).toBe('deny: action_not_delegated');
  });

  test.each([
    [{ actions: ['stake'] }, 'actions'],
    [{ actions: ['*'] }, 'actions'],
    [{ targets: ['https://a.example/v10'] }, 'targets'],
    [{ targets: [CONTRACT] }, 'targets'],
    [{ chains: [1, 10] }, 'chains'],
    [{ max_usd: 101 }, 'maxUsd'],
    [{ daily_usd: 501 }, 'budgets'],
    [{ depth: 2 }, 'depth'],
  ])('%j is refused as wider', async (terms, term) => {
    const lead = await home.agent({
      actions: ['swap'],
      targets: ['https://a.example/v1', AUDIENCE],
      chains: [1],
      maxUsd: 100,
      budgets: [{ window: 'day', maxUsd: 500 }],
      depth: 2,
    });
    await expect(below(lead, { actions: ['swap'], ...terms })).rejects.toThrow(
      `Its ${term} would go beyond`,
    );
  });

  test('a chain ends where its depth does, and at eight links', async () => {
    let agent = await home.agent({ depth: 7 });
    for (let depth = 6; depth >= 0; depth--) agent = await below(agent, { depth });
    expect(outcome(await agent.request())).toBe('allow');
    await expect(below(agent)).rejects.toThrow('no such delegation that may be passed on');
    expect(() => home.signDelegation(agent, { depth: 8 })).toThrow('from 0 to 7');
  });

  test('an agent cannot name itself or a stranger, sign with a key we lack, or revoke for another', async () => {
    const lead = await home.agent({ depth: 1 });
    for (const to of [lead.name, 'nobody']) {
      await expect(lead.call('sub_delegate', { to, actions: ['swap'] })).rejects.toThrow(
        'no other agent',
      );
    }
    await expect(below(await withOwnKey({ depth: 1 }))).rejects.toThrow('sign it yourself');
    const helper = await below(lead);
    for (const credential_id of [helper.credentialId, lead.credentialId]) {
      await expect(helper.call('revoke_sub_delegation', { credential_id })).rejects.toMatchObject({
        code: 'not_found',
      });
    }
  });

  test('what is passed to an agent does not make its own delegation ambiguous', async () => {
    const [lead, other] = [await home.agent({ depth: 1 }), await home.agent()];
    await lead.call('sub_delegate', { to: other.name, actions: ['swap'] });
    expect(claimsOf((await other.request()).token).credential_id).toBe(other.credentialId);
  });
});

describe('spending', () => {
  test('counts against every link above, also in a race between siblings', async () => {
    const lead = await home.agent({ depth: 2, budgets: budget(100) });
    const middle = await below(lead, { depth: 1, daily_usd: 60 });
    const leaves = [await below(middle), await below(middle)];
    const results = await Promise.all(
      Array.from({ length: 20 }, (_, index) => leaves[index % 2].request({ value_usd: 10 })),
    );
    expect(results.filter(({ token }) => token)).toHaveLength(6);
    expect(outcome(await lead.request({ value_usd: 41 }))).toBe('deny: budget_exceeded');
    expect(outcome(await lead.request({ value_usd: 40 }))).toBe('allow');
  });

  test("and against the policy's limits on each agent above, whose deny rules hold too", async () => {
    const lead = await home.agent({ depth: 1 }, { name: 'capped' });
    const helpers = [await below(lead), await below(lead)];
    const tip = async (agent, value_usd) =>
      outcome(await agent.request({ action: 'tip', value_usd }));
    expect([await tip(helpers[0], 6), await tip(helpers[1], 6), await tip(lead, 4)]).toEqual([
      'allow',
      'deny: budget_exceeded',
      'allow',
    ]);
    expect(outcome(await helpers[0].request({ action: 'burn' }))).toBe('deny: denied_by_rule');

    // A limit that is added later finds the same in the log.
    home.writePolicy(
      { limits: [{ id: 'later', per: 'agent', agents: ['capped'], window: '7d', max_usd: 50 }] },
      'later.yaml',
    );
    await home.close();
    const { budgets } = await lead.call('get_context');
    expect(budgets.find(({ id }) => id === 'later').remaining_usd).toBe('40');
  });
});

test.each([
  [
    'the operator revokes the top link',
    ({ lead }) => home.operator('credential.revoke', { id: lead.credentialId }),
  ],
  [
    'an agent takes its link back',
    ({ lead, middle }) =>
      lead.call('revoke_sub_delegation', { credential_id: middle.credentialId }),
  ],
  [
    'an agent above is revoked',
    ({ middle }) => home.operator('agent.revoke', { agent: middle.name }),
  ],
])('when %s, all below it ends, with its tokens', async (_, revoke) => {
  const lead = await home.agent({ depth: 2 });
  const middle = await below(lead, { depth: 1 });
  const leaf = await below(middle);
  const { token } = await leaf.request({ idempotency_key: 'a' });
  await revoke({ lead, middle });

  expect(outcome(await leaf.request())).toBe('deny: delegation_revoked');
  expect(outcome(await leaf.request({ idempotency_key: 'a' }))).toBe('deny: delegation_revoked');
  await expect(home.enclave('token.redeem', { token, audience: AUDIENCE })).rejects.toMatchObject({
    code: 'token_revoked',
  });
  expect(
    (await leaf.call('verify_credential', { credential_id: leaf.credentialId })).errors,
  ).toMatchObject([{ code: 'revoked' }]);
  expect(await home.operator('credential.list', { agent: leaf.name })).toMatchObject([
    { status: 'revoked' },
  ]);
});

describe('a link that an agent signs itself', () => {
  const link = (from, to, terms) =>
    home.signDelegation(to, { parent: from.credentialId, ...terms }, { key: from.key });

  test("needs the parent's permission, and must be by the parent's holder", async () => {
    const [lead, barred, stranger] = [
      await withOwnKey({ depth: 1 }),
      await withOwnKey({}),
      await withOwnKey(),
    ];
    const helper = await home.agent(null);
    const reason = async (credential) => (await helper.request({ credential })).reasons[0].message;
    expect(await reason(await link(barred, helper))).toContain('may not be passed on');
    const stolen = await link({ ...stranger, credentialId: lead.credentialId }, helper);
    expect(await reason(stolen)).toContain('Its issuer holds no stored delegation');
    expect(outcome(await helper.request({ credential: await link(lead, helper) }))).toBe('allow');
  });

  test('is bounded in size and in number, and needs an id that it can be revoked by', async () => {
    const [lead, helper] = [await withOwnKey({ depth: 1 }), await home.agent(null)];
    const present = async (terms, id) => {
      const draft = { key: lead.key, id };
      const credential = await home.signDelegation(
        helper,
        { parent: lead.credentialId, ...terms },
        draft,
      );
      return (await helper.request({ credential })).reasons[0].message;
    };
    const targets = Array.from({ length: 400 }, (_, index) => `https://a.example/${index}`);
    expect(await present({ targets })).toContain('limited to 8192 bytes');
    for (const id of [`urn:${'a'.repeat(600)}`, 'urn:a\u200bb']) {
      expect(await present({}, id)).toContain('at most 512 visible characters');
    }
    await Promise.all(Array.from({ length: 100 }, () => present({})));
    expect(await present({})).toContain('passed on 100 already');
  });

  test('cannot be its own parent, or outlive the link above it', async () => {
    const loner = await withOwnKey();
    const loop = await home.signDelegation(
      loner,
      { parent: 'urn:loop', depth: 7 },
      { key: loner.key, id: 'urn:loop' },
    );
    expect(outcome(await loner.request({ credential: loop }))).toBe('deny: delegation_invalid');

    const validUntil = Math.floor(Date.now() / 1000) * 1000 + 100_000;
    const lead = await withOwnKey();
    lead.credentialId = (await home.delegate(lead, { depth: 1 }, { validUntil })).id;
    const result = await loner.request({ credential: await link(lead, loner) });
    expect(Date.parse(result.expires_at)).toBe(validUntil);
  });

  test('never widens the chain, whatever it says', async () => {
    const ACTIONS = ['swap', 'stake'];
    const TARGETS = [`0x${'11'.repeat(20)}`, `0x${'22'.repeat(20)}`];
    const sometimes = (value) => fc.option(value, { nil: undefined, freq: 2 });
    const someOf = (items) => fc.subarray(items, { minLength: 1 });
    const terms = fc.record({
      actions: fc.oneof(fc.constant(ACTIONS), fc.constant(ACTIONS), someOf([...ACTIONS, '*'])),
      targets: sometimes(someOf(TARGETS)),
      chains: sometimes(someOf([1, 10])),
      maxUsd: sometimes(fc.constantFrom(3, 5, 5)),
      budgets: sometimes(fc.constantFrom(6, 12).map(budget)),
    });
    const request = fc.record({
      action: fc.constantFrom(...ACTIONS),
      target_contract: fc.constantFrom(...TARGETS),
      chain_id: fc.constantFrom(1, 10),
      value_usd: fc.integer({ min: 1, max: 6 }),
    });
    const permits = ({ actions, targets, chains, maxUsd = 99, budgets }, spent, asked) =>
      (actions.includes('*') || actions.includes(asked.action)) &&
      (targets ?? TARGETS).includes(asked.target_contract) &&
      (chains ?? [1, 10]).includes(asked.chain_id) &&
      asked.value_usd <= maxUsd &&
      spent + asked.value_usd <= (budgets?.[0].maxUsd ?? 999);

    const agents = [await withOwnKey(), await withOwnKey(), await withOwnKey(), await withOwnKey()];
    let grantedBelowTheTop = 0;

    async function holds(chain, requests) {
      const links = [];
      for (const [level, stated] of chain.entries()) {
        const above = links.at(-1);
        const more = { depth: chain.length - 1 - level, parent: above?.id };
        const credential = await home.signDelegation(
          agents[level],
          { ...stated, ...more },
          { key: agents[level - 1]?.key },
        );
        // A link that says too much is refused. One that says too little is the interesting one.
        const refusal = await home.operator('credential.add', { credential }).then(
          () => {},
          (error) => error,
        );
        if (refusal) expect(refusal.message).toContain('would go beyond');
        if (refusal) break;
        links.push({ id: credential.id, stated, spent: 0 });
      }

      for (const [turn, asked] of requests.entries()) {
        const path = links.slice(0, links.length - (turn % links.length));
        const result = await agents[path.length - 1].request({
          ...asked,
          credential_id: path.at(-1).id,
        });
        const isPermitted = path.every(({ stated, spent }) => permits(stated, spent, asked));
        expect(result.decision).toBe(isPermitted ? 'allow' : 'deny');
        if (!isPermitted) continue;
        for (const each of path) each.spent += asked.value_usd;
        if (path.length > 1) grantedBelowTheTop += 1;
      }
    }

    const chains = fc.array(terms, { minLength: 2, maxLength: 4 });
    const requests = fc.array(request, { minLength: 16, maxLength: 16 });
    await fc.assert(fc.asyncProperty(chains, requests, holds), { seed: 3, numRuns: 60 });
    expect(grantedBelowTheTop).toBeGreaterThan(20);
  });
});
