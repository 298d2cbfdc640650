import { createHash, createPublicKey, verify } from 'node:crypto';
import { beforeAll, describe, expect, test } from 'vitest';
import { ed25519PublicKey } from '../../protocol/did-key.ts';
import { DAY, HOUR } from '../../protocol/time.ts';
import { addPrincipal, SoftPasskey, signIn } from '../support/console.ts';
import { asGateway, DATABASES, homeOn, openDatabase, tamper } from '../support/databases.ts';
import { ALLOW_ALL, Home, outcome, swap } from '../support/home.ts';
import { issue } from '../support/issuers.ts';
import { eventually } from '../support/server.ts';

const POLICY = {
  rules: [...ALLOW_ALL.rules, { id: 'ask', effect: 'ask', actions: ['wire'] }],
  limits: [
    { id: 'monthly', actions: ['stake'], per: 'principal', window: 'month', max_usd: 900 },
    { id: 'rolling', actions: ['stake'], per: 'agent', window: '12h', max_requests: 9 },
    { id: 'unused', actions: ['lend'], per: 'target', window: 'day', max_usd: 1 },
  ],
};
const FILLER = 1100;

/** RFC 9162, section 2.1.3.2, and a signed note, with none of the gateway's own code. */
function provesInclusion({ leaf, index, path, checkpoint }, did) {
  const hash = (...parts) => createHash('sha256').update(Buffer.concat(parts)).digest();
  const [body, signatureLine] = checkpoint.split('\n\n');
  const [, size, root] = body.split('\n');
  const x = Buffer.from(ed25519PublicKey(did)).toString('base64url');
  const key = createPublicKey({ format: 'jwk', key: { kty: 'OKP', crv: 'Ed25519', x } });
  const signature = Buffer.from(signatureLine.split(' ')[2], 'base64').subarray(4);

  let [fn, sn, node] = [index, size - 1, hash(Buffer.of(0), Buffer.from(leaf))];
  for (const sibling of path.map((text) => Buffer.from(text, 'base64'))) {
    const isRight = fn % 2 === 1 || fn === sn;
    node = isRight ? hash(Buffer.of(1), sibling, node) : hash(Buffer.of(1), node, sibling);
    while (isRight && fn % 2 === 0 && fn !== 0) [fn, sn] = [fn >> 1, sn >> 1];
    [fn, sn] = [fn >> 1, sn >> 1];
  }
  const isSigned = verify(null, Buffer.from(`${body}\n`), key, signature);
  return isSigned && sn === 0 && node.toString('base64') === root;
}

describe.each(DATABASES)('on %s', (kind) => {
  let home, other, mine, theirs, operator, principal, early;

  async function search(session, query) {
    const found = [];
    let before;
    do {
      const page = await session.read('audit', { limit: 400, ...query, before });
      found.push(...page.records);
      before = page.next;
    } while (before !== undefined);
    return found;
  }

  async function proofOf(index) {
    for (;;) {
      const { proof } = await operator.read('record', { id: String(index) });
      if (proof) return proof;
    }
  }

  beforeAll(async () => {
    home = await homeOn(kind, { policy: POLICY });
    other = addPrincipal(home);
    await home.close();
    mine = await home.agent({ depth: 1, maxUsd: 600 }, { name: 'mine' });
    const terms = { budgets: [{ window: 'month', maxUsd: 700 }] };
    theirs = await home.agent(terms, { name: 'theirs', key: other });
    early = await mine.request({ action: '100%_"Rare"', value_usd: 601 });
    await Promise.all(Array.from({ length: FILLER }, () => mine.request()));
    await mine.request({ action: 'stake', value_usd: 200 });
    await theirs.request({ action: 'stake', value_usd: 0.25 });
    [operator, principal] = [await signIn(home), await signIn(home, other.did)];
  });

  test('the log keeps the hashes of its subtrees as it grows', async () => {
    const { reader } = await openDatabase(home);
    const rows = await reader.all('SELECT size FROM audit_subtrees ORDER BY start + size');
    expect(rows.map(({ size }) => size)).toEqual([128, 256, 128, 512, 128, 256, 128, 1024]);
  });

  test('paging through a search gives every match once', async () => {
    const { end } = await home.operator('audit.head');
    const indexes = (await search(operator, {})).map(({ index }) => index);
    expect(indexes).toEqual(Array.from({ length: end }, (_, back) => end - 1 - back));
    expect(await search(operator, { agent: 'mine', outcome: 'allow' })).toHaveLength(FILLER + 1);
  });

  test('a search goes by outcome, text, decision id and time', async () => {
    const { record } = await operator.read('record', { id: early.decision_id });
    const instant = { from: record.time, to: new Date(Date.parse(record.time) + 1).toISOString() };
    const ids = async (query) => (await search(operator, query)).map((each) => each.decision_id);
    for (const query of [{ outcome: 'deny' }, { text: '0%_"rARE' }, { text: early.decision_id }]) {
      expect(await ids(query)).toEqual([early.decision_id]);
    }
    expect(await ids(instant)).toContain(early.decision_id);
    expect(await ids({ outcome: 'deny', from: instant.to })).toEqual([]);
    expect(await ids({ outcome: 'deny', to: instant.from })).toEqual([]);
    expect(await ids({ text: '100%rare' })).toEqual([]);
  });

  test('a decision has the timings of its steps', async () => {
    const { laps } = await operator.read('record', { id: (await mine.request()).decision_id });
    const steps = ['admit', 'queue', 'authenticate', 'delegation', 'policy', 'charge', 'release'];
    expect(laps.map(({ step }) => step)).toEqual(steps);
    expect(laps.at(-1).ms).toBeGreaterThan(0);
  });

  test('budgets show their use over time, limits, delegations and allowances alike', async () => {
    const claims = { id: mine.did, budgets: [{ window: '1h', maxUsd: '5' }] };
    const allowance = await issue(home.principalKey, 'AgentPaymentCredential', claims);
    await home.operator('credential.add', { credential: allowance });
    // What `mine` has staked is moved into the last month, and out of the last twelve hours.
    const move = (slot, counter) =>
      asGateway(home, 'charges', 'update', {}, { slot }, 'AND counter LIKE ?', counter);
    const { history } = (await operator.read('budgets')).budgets[0];
    await move(Date.parse(history.at(-2).at), `% ${home.principal}`);
    await move(Date.now() - 13.5 * HOUR, `% ${mine.did}`);

    const { budgets } = await operator.read('budgets');
    const of = (id, party) => budgets.find((each) => each.id === id && each.party === party);
    const dollars = (budget) => budget.history.slice(-3).map(({ usd }) => usd);
    expect(budgets).toHaveLength(7);
    expect(dollars(of('monthly', home.principal))).toEqual(['0', '200', '0']);
    expect(dollars(of('monthly', other.did))).toEqual(['0', '0', '0.25']);
    const counts = of('rolling', 'mine').history.map(({ requests }) => requests);
    expect(counts.join('')).toBe(`${'0'.repeat(11)}${'1'.repeat(12)}00`);
    expect(of('rolling', 'theirs').remaining_requests).toBe(8);
    expect(of(theirs.credentialId, 'theirs').remaining_usd).toBe('699.75');
    expect(budgets.find(({ per }) => per === 'allowance')).toMatchObject({ party: 'mine' });
    const [first, second] = of('unused', undefined).history.map(({ at }) => Date.parse(at));
    expect(second - first).toBe(DAY);
    expect((await operator.read('budgets', { skip: 5 })).budgets).toHaveLength(2);
  });

  test("a principal's sign-in sees only what is theirs", async () => {
    const [asked] = [
      await theirs.request({ action: 'wire' }),
      await mine.request({ action: 'wire' }),
    ];
    await SoftPasskey.enrolled(home);
    await home.operator('freeze', { agent: 'mine' });
    const views = await Promise.all(
      ['session', 'budgets', 'approvals', 'agents'].map((view) => principal.read(view)),
    );
    await home.operator('unfreeze', { agent: 'mine' });
    const records = await search(principal, {});

    expect(views).toMatchObject([
      { waiting: 1, freezes: [], passkeys: [] },
      { budgets: [{ id: 'monthly' }, { per: 'delegation' }] },
      { approvals: [{ decision_id: asked.decision_id }] },
      { agents: [{ name: 'theirs', delegations: [{ status: 'active' }] }] },
    ]);
    expect(records.filter(({ type }) => type === 'decision')).toHaveLength(2);
    expect(JSON.stringify([views, records])).not.toMatch(
      new RegExp(`${mine.did}|${home.principal}`),
    );
    await expect(principal.read('record', { id: early.decision_id })).rejects.toThrow(
      'There is no record',
    );
  });

  test("a principal's sign-in narrows only what is theirs", async () => {
    const { decision_id: id } = await mine.request({ action: 'wire' });
    const { code } = await SoftPasskey.enrolled(home);
    const rehearsal = { agent: 'theirs', tool: 'get_context', arguments: {} };
    for (const [call, refusal] of [
      [() => principal.narrow('freeze', { agent: 'mine' }), 'not_found'],
      [
        () => principal.narrow('revoke_delegation', { agent: 'mine', id: mine.credentialId }),
        'not_found',
      ],
      [() => principal.narrow('deny', { decision_id: id }), 'not_found'],
      [() => principal.narrow('remove_passkey', { code }), 'not_found'],
      [() => principal.narrow('revoke_agent', { agent: 'theirs' }), 'operator_only'],
      [() => principal.call('console.rehearse', rehearsal), 'operator_only'],
      [() => principal.read('tools'), 'operator_only'],
      [() => principal.read('policy_tests'), 'operator_only'],
    ]) {
      await expect(call()).rejects.toMatchObject({ code: refusal });
    }

    await principal.narrow('revoke_delegation', { agent: 'theirs', id: theirs.credentialId });
    expect(outcome(await theirs.request())).toBe('deny: delegation_revoked');
    const [, record] = await home.records({ limit: 2 });
    expect(record).toMatchObject({ operator: 'console', details: { principal: other.did } });
  });

  test('a principal sees the agents to whom their authority was passed on', async () => {
    await mine.call('sub_delegate', { to: 'theirs', actions: ['swap'] });
    const { agents } = await (await signIn(home, home.principal)).read('agents', { name: 'HEIR' });
    expect(agents).toMatchObject([{ name: 'theirs', delegations: [{ via: [{ name: 'mine' }] }] }]);
  });

  test.each([
    ['the hashes that were kept', () => {}],
    ['a log from before any were kept', () => tamper(home, 'DELETE FROM audit_subtrees')],
  ])('inclusion proofs verify, from %s', async (_, prepare) => {
    await prepare();
    const { end } = await home.operator('audit.head');
    for (const index of [0, 127, 128, 511, 700, 1023, 1024, end - 1]) {
      const proof = await proofOf(index);
      expect([proof.verified, provesInclusion(proof, home.did)]).toEqual([true, true]);
      expect(JSON.parse(proof.leaf).index).toBe(index);
    }
  });

  test('an altered record has no proof that verifies', async () => {
    await tamper(
      home,
      "UPDATE audit SET record = REPLACE(record, 'swap', 'swop') WHERE position = 300",
    );
    const proof = await proofOf(300);
    expect([proof.verified, provesInclusion(proof, home.did)]).toEqual([false, false]);
  });
});

test('each revision of the policy keeps the results of its tests', async () => {
  const home = await Home.create();
  const tests = [{ name: 'swaps', request: swap(), expect: { decision: 'allow' } }];
  home.writePolicy({ now: '2026-03-02T12:00:00Z', tests }, 'policy.test.yaml');
  const session = await signIn(home);
  const revisions = async () => (await session.read('policy_tests')).revisions;
  await eventually(revisions).toMatchObject([{ passed: 1, failed: 0 }]);

  home.writePolicy({ rules: [{ id: 'none', effect: 'deny' }] });
  const failure = {
    name: 'swaps',
    file: 'policy.test.yaml',
    message: expect.stringContaining('got deny'),
  };
  await eventually(revisions).toMatchObject([{ failed: 1, tests: [failure] }, { passed: 1 }]);
  expect((await revisions())[0].revision).toBe((await home.enclave('status')).policy_revision);

  home.writePolicy('tests: [', 'policy.test.yaml');
  await eventually(revisions).toMatchObject([
    { tests: [{ name: 'the tests run' }] },
    { passed: 1 },
  ]);
});

test("a principal's budgets include their allowances, and what was passed on", async () => {
  const home = await Home.create();
  const [agent, below] = [await home.agent({ depth: 1 }), await home.agent(null)];
  await agent.call('sub_delegate', { to: below.name, actions: ['swap'], daily_usd: 9 });
  const claims = { id: agent.did, budgets: [{ window: 'day', maxUsd: '5' }] };
  const credential = await issue(home.principalKey, 'AgentPaymentCredential', claims);
  await home.operator('credential.add', { credential });

  const { budgets } = await (await signIn(home, home.principal)).read('budgets');
  expect(budgets).toMatchObject([
    { per: 'allowance', party: agent.name },
    { per: 'delegation', party: below.name },
  ]);
});
