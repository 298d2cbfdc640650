import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseEther } from 'viem';
import { afterEach, beforeAll, describe, expect, test } from 'vitest';
import { ethereumSigner } from '../../dist/src/signer/ethereum.js';
import { signJwt } from '../../dist/src/signer/signer.js';
import { reportOutcome } from '../../dist/src/verify/index.js';
import { newAddress } from '../support/chain.ts';
import { scratchFolder } from '../support/cli.ts';
import { DATABASES, tamper, whileEdited } from '../support/databases.ts';
import { AUDIENCE } from '../support/home.ts';
import { issue, newKey } from '../support/issuers.ts';
import { pay } from '../support/payments.ts';
import { outage, refusal, startRegistries } from '../support/reputation.ts';
import { eventually, serve } from '../support/server.ts';

const TYPE = 'trust-gateway-outcome+jwt';
const REPUTATION = 'AgentReputationCredential';
const [shop, lab] = [newKey(), newKey()];
let world, home;

beforeAll(async () => {
  world = await startRegistries();
  home = await newHome();
});

afterEach(() => {
  world.endpoint.intercept = undefined;
});

async function newHome(database) {
  const trust = [{ did: lab.did, types: [REPUTATION] }];
  const made = await world.home({ database, config: { trust } });
  made.gas = (await made.operator('wallet.gateway')).gas_account;
  await world.chain.fund(made.gas);
  await addParty('shop', shop, made);
  return made;
}

const addParty = (name, { did }, at = home) =>
  at.operator('relying_party.add', { name, did, audiences: [AUDIENCE] });
const allowed = async (agent, changes) => (await agent.request(changes)).decision_id;
const flush = async (at = home) => (await at.operator('reputation.flush')).problem;
const entryFor = async (id, at = home) =>
  (await at.operator('reputation.queue')).feedback.find(({ source }) => source === id);

async function report(id, { at = home, key = shop, outcome = 'success', typ = TYPE, claims } = {}) {
  const said = { decision_id: id, outcome };
  const signature = await signJwt(key, typ, { iss: key.did, aud: at.did, ...said, ...claims });
  return at.enclave('report_outcome', { ...said, signature });
}

/** A report that the chain has not been told of. */
async function queuedReport(agent, options) {
  const id = await allowed(agent);
  world.endpoint.intercept = outage;
  await report(id, options);
  return id;
}

describe.each(DATABASES)('on %s', (database) => {
  test('racing reports and writers in two processes write a decision once', async () => {
    const at = database === 'SQLite' ? home : await newHome(database);
    const [agent, server] = [await world.linkedAgent(at), await serve(at)];
    const decisionId = await allowed(agent);
    const overHttp = () =>
      reportOutcome({ url: server.url, signer: shop, decisionId, outcome: 'failure' });
    const direct = () => report(decisionId, { at, outcome: 'failure' });
    const results = await Promise.allSettled([
      overHttp(),
      overHttp(),
      overHttp(),
      direct(),
      direct(),
    ]);
    expect(results.map(({ value, reason }) => value?.state ?? reason.code).sort()).toEqual([
      ...Array(4).fill('already_exists'),
      'queued',
    ]);

    await Promise.all([flush(at), flush(at), flush(at)]);
    await eventually(async () => (await entryFor(decisionId, at)).state).toBe('written');
    expect(await world.feedbackOn(agent)).toEqual([[at.gas, 0n, 0, 'starred', 'outcome']]);
    expect((await at.records({ agent: agent.name })).slice(0, 2)).toMatchObject([
      { type: 'feedback', details: { source: decisionId, transaction: expect.any(String) } },
      { type: 'outcome', details: { outcome: 'failure', relying_party: shop.did } },
    ]);

    const own = { decision_id: await allowed(agent), outcome: 'success' };
    expect(await server.tool(agent, 'report_outcome', own)).toMatchObject({
      status: 403,
      body: { error: refusal('report_refused', 'An agent never reports') },
    });
    expect((await agent.call('tools.list')).tools).not.toContain('report_outcome');
    await server.stop();
  });
});

describe('a report is refused', () => {
  let agent, id;
  beforeAll(async () => {
    agent = await world.linkedAgent(home, { maxUsd: '1000' });
    id = await allowed(agent);
  });

  test.each([
    ['from a stranger', { key: newKey() }, 'report_refused', 'whose key the operator registered'],
    [
      "in another's name",
      { key: newKey(), claims: { iss: shop.did } },
      'signature_invalid',
      'not by',
    ],
    ['for another gateway', { claims: { aud: lab.did } }, 'signature_invalid', 'another gateway'],
    [
      'with its outcome changed',
      { claims: { outcome: 'failure' } },
      'signature_invalid',
      'outcome',
    ],
    ['moved to this decision', { claims: { decision_id: 'x' } }, 'signature_invalid', 'decision'],
    ['as another kind of JWS', { typ: 'JWT' }, 'signature_invalid', TYPE],
    ['with an unknown outcome', { outcome: 'superb' }, 'invalid_arguments', 'success, failure'],
  ])('%s', async (_, options, code, words) => {
    await expect(report(id, options)).rejects.toMatchObject(refusal(code, words));
    expect(await entryFor(id)).toBeUndefined();
  });

  test("for a decision that is unknown, another audience's, a denial, or of an unlinked agent", async () => {
    const unknown = refusal('not_found', 'for an audience of yours');
    await expect(report('none')).rejects.toMatchObject(unknown);
    for (const url of [undefined, 'mcp://tool/private']) {
      const { decision_id: withNoTarget } = await pay(agent, 'no challenge', { url });
      await expect(report(withNoTarget)).rejects.toMatchObject(unknown);
    }
    await expect(report(await allowed(agent, { chain_id: 10 }))).rejects.toMatchObject(unknown);
    await expect(report(await allowed(agent, { value_usd: 2000 }))).rejects.toMatchObject(
      refusal('report_refused', 'allowed nothing'),
    );
    await expect(report(await allowed(await home.agent()))).rejects.toMatchObject(
      refusal('report_refused', 'linked to no ERC-8004 id'),
    );
  });

  test("from an agent's key, under any DID, whichever was added first", async () => {
    const [early, late] = [ethereumSigner(randomBytes(32)), ethereumSigner(randomBytes(32))];
    const onBase = ({ did }) => did.replace(':1:', ':8453:');
    await home.agent(null, { did: onBase(early) });
    await expect(addParty('early', early)).rejects.toThrow('No agent may report');
    await expect(addParty('own', agent)).rejects.toThrow(`the key of the agent ${agent.name}`);

    await addParty('late', late);
    const twin = await home.agent({}, { did: onBase(late) });
    await expect(report(await allowed(twin), { key: late })).rejects.toMatchObject(
      refusal('report_refused', 'An agent never reports'),
    );
  });
});

test('relying parties are added, listed and removed, with what they had queued', async () => {
  const key = newKey();
  const flags = ['--did', key.did, '--audiences', `https://Shop.example/api,${AUDIENCE}`];
  await home.cli(['relying-party', 'add', 'brief', ...flags]);
  expect((await home.cli(['relying-party', 'list'])).stdout).toContain(
    'https://shop.example, eip155',
  );
  await expect(addParty('again', key)).rejects.toMatchObject({ code: 'already_exists' });
  await expect(addParty('web', { did: 'did:web:a.example' })).rejects.toThrow('must be its key');

  const agent = await world.linkedAgent(home);
  const id = await queuedReport(agent, { key });
  await home.cli(['relying-party', 'remove', 'brief']);
  await flush();
  expect(await entryFor(id)).toMatchObject({
    state: 'failed',
    failure: 'Its relying party was removed.',
  });
  await expect(report(await allowed(agent), { key })).rejects.toMatchObject({
    code: 'report_refused',
  });
});

describe('the queue', () => {
  test('outlasts a dead endpoint, a lost answer and a restart, and writes once', async () => {
    const agent = await world.linkedAgent(home);
    const id = await queuedReport(agent);
    expect(await flush()).toContain('rpc_url of chain 31337');
    expect(await entryFor(id)).toMatchObject({ state: 'queued' });

    // The chain takes the transaction, and the endpoint dies before it can say so.
    world.endpoint.intercept = (call) => {
      if (call.method !== 'eth_sendRawTransaction') return undefined;
      void world.chain.client.request(call);
      world.endpoint.intercept = outage;
      return outage();
    };
    await home.close();
    const server = await serve(home);
    await eventually(() => world.feedbackOn(agent)).toHaveLength(1);
    process.kill(server.enclavePid, 'SIGKILL');
    await server.stop('SIGKILL');

    world.endpoint.intercept = undefined;
    await flush();
    await eventually(async () => (await entryFor(id)).state).toBe('written');
    expect(await world.feedbackOn(agent)).toEqual([[home.gas, 100n, 0, 'starred', 'outcome']]);
  });

  test('holds feedback while its id is in other hands, and lets the rest pass', async () => {
    const [parked, other] = [await world.linkedAgent(home), await world.linkedAgent(home)];
    const keeper = await world.chain.account();
    await world.transfer(parked, keeper.address);
    const [held, passing] = [await allowed(parked), await allowed(other)];
    await report(held, { outcome: 'failure' });
    await report(passing);
    expect(await flush()).toContain('neither the owner nor the agent wallet');
    expect(await entryFor(held)).toMatchObject({ state: 'queued' });
    await eventually(() => world.feedbackOn(other)).toHaveLength(1);

    await world.transfer({ id: parked.id, owner: keeper }, parked.owner.address);
    await flush();
    await eventually(() => world.feedbackOn(parked)).toHaveLength(1);
  });

  test('drops feedback about an agent that was unlinked meanwhile', async () => {
    const agent = await world.linkedAgent(home);
    const id = await queuedReport(agent);
    await home.operator('reputation.unlink', { agent: agent.name });
    await flush();
    expect((await entryFor(id)).failure).toBe('The agent was unlinked from the id.');
  });

  test('stops at the gas budget, and goes on when there is room', async () => {
    const at = await newHome();
    const agent = await world.linkedAgent(at);
    await world.reconfigure(at, { gas_budget: { max: '0.0005', window: '1h' } });
    for (let count = 0; count < 5; count++) await report(await allowed(agent), { at });

    const { code, json } = await at.cli(['reputation', 'queue', '--write', '--json']);
    expect([code, json.problem]).toEqual([3, expect.stringContaining('0.0005 in any 1h')]);
    const states = json.feedback.map(({ state }) => state);
    expect(states.at(-1)).not.toBe('queued');
    expect(states[0]).toBe('queued');
    const spent = parseEther('100') - (await world.chain.client.getBalance({ address: at.gas }));
    expect(spent).toBeLessThanOrEqual(parseEther('0.0005'));

    await world.reconfigure(at, { gas_budget: { max: '1' } });
    await flush(at);
    await eventually(() => world.feedbackOn(agent)).toHaveLength(5);
  });

  test('is not written again after a restore, nor a removal undone', async () => {
    const [agent, key] = [await world.linkedAgent(home), newKey()];
    await addParty('gone', key);
    const id = await queuedReport(agent);
    const file = join(scratchFolder(), 'backup');
    expect((await home.cli(['backup', file])).code).toBe(0);
    world.endpoint.intercept = undefined;
    await flush();
    await eventually(async () => (await entryFor(id)).state).toBe('written');
    await home.operator('relying_party.remove', { name: 'gone' });
    await home.operator('reputation.unlink', { agent: agent.name });

    await home.close();
    expect((await home.cli(['restore', file])).code).toBe(0);
    expect(await entryFor(id)).toMatchObject({ state: 'written' });
    expect((await home.operator('relying_party.list')).map(({ name }) => name)).not.toContain(
      'gone',
    );
    expect((await home.operator('reputation.show', { agent: agent.name })).agent_id).toBeNull();
  });
});

describe('a reputation credential', () => {
  async function stored(agent, score) {
    const credential = await issue(lab, REPUTATION, { id: agent.did, score });
    await home.operator('credential.add', { credential });
    return credential.id;
  }
  const mirror = (id) => home.operator('reputation.mirror', { id });

  test('is not mirrored if it is revoked, of another kind, unknown or of an unlinked agent', async () => {
    const agent = await world.linkedAgent(home);
    const id = await stored(agent, 90);
    await home.operator('credential.revoke', { id });
    await expect(mirror(id)).rejects.toMatchObject(refusal('credential_refused', 'revoked'));
    await expect(mirror(agent.credentialId)).rejects.toThrow(`is not an ${REPUTATION}`);
    await expect(mirror(newAddress())).rejects.toMatchObject({ code: 'not_found' });
    await expect(mirror(await stored(await home.agent(), 90))).rejects.toThrow('linked to no');
  });

  test('is dropped if it is revoked while it waits', async () => {
    const id = await stored(await world.linkedAgent(home), 90);
    world.endpoint.intercept = outage;
    expect(await mirror(id)).toMatchObject({ state: 'queued', problem: expect.any(String) });
    await home.operator('credential.revoke', { id });
    await flush();
    expect((await entryFor(id)).failure).toBe('The credential is revoked.');
  });

  test('is mirrored once. Outcomes count if the gas account is a reviewer, and it never does', async () => {
    const agent = await world.linkedAgent(home);
    const id = await stored(agent, 87.5);
    expect((await home.cli(['reputation', 'mirror', id])).stdout).toContain('Wrote the score 87.5');
    await expect(mirror(id)).rejects.toMatchObject(refusal('already_exists', 'mirrored'));
    expect(await world.feedbackOn(agent)).toEqual([[home.gas, 8750n, 2, 'starred', 'credential']]);

    await report(await allowed(agent));
    await flush();
    await eventually(() => world.feedbackOn(agent)).toHaveLength(2);
    const score = async () => (await home.operator('reputation.show', { agent: agent.name })).score;
    expect(await score()).toMatchObject({ gap: 'no_data' });
    await world.reconfigure(home, { reviewers: [home.gas] });
    expect(await score()).toMatchObject({
      value: 100,
      opinions: [{ status: 'mirrored' }, { status: 'counted' }],
    });
  });
});

test("a payment is reported by its payee, or by the seller's origin if that was proven", async () => {
  const { chain, endpoint } = world;
  const { asset } = await chain.deployToken();
  const [pinned, unpinned, seller] = [newAddress(), newAddress(), newKey()];
  const origin = 'https://seller.example';
  await home.close();
  home.writeConfig({
    chains: { [chain.chainId]: { rpc_url: endpoint.url, assets: [asset] } },
    payments: { pins: [{ origin, payees: [pinned] }] },
  });
  await home.operator('wallet.create', { principal: home.principal });
  await home.operator('relying_party.add', { name: 'seller', did: seller.did, audiences: origin });
  const agent = await world.linkedAgent(home);
  const paid = async (payTo) => {
    const { name, version, address } = asset;
    const offer = { scheme: 'exact', network: 'eip155:31337', amount: '1', asset: address, payTo };
    const accepts = [{ ...offer, maxTimeoutSeconds: 60, extra: { name, version } }];
    const result = await pay(agent, { x402Version: 2, accepts });
    expect(result.decision).toBe('allow');
    return result.decision_id;
  };

  expect(await report(await paid(pinned), { key: seller })).toMatchObject({ state: 'queued' });
  const [id, payee] = [await paid(unpinned), newKey()];
  await expect(report(id, { key: seller })).rejects.toMatchObject({ code: 'not_found' });
  const audiences = `eip155:31337:${unpinned}`;
  await home.operator('relying_party.add', { name: 'payee', did: payee.did, audiences });
  expect(await report(id, { key: payee })).toMatchObject({ state: 'queued' });
});

test('a report on a decision that is past the maximum age is refused', async () => {
  await world.reconfigure(home, { max_feedback_age: '1s' });
  const id = await allowed(await world.linkedAgent(home));
  await sleep(1100);
  await expect(report(id)).rejects.toMatchObject(refusal('report_refused', 'older than'));
});

test('an edited link, party or transaction is refused, and an edited report is not written', async () => {
  const agent = await world.linkedAgent(home);
  const [ofAgent, id] = [`agent = '${agent.did}'`, await allowed(agent)];
  for (const [table, change, where] of [
    ['identity_links', { agent_id: 9999 }, ofAgent],
    ['relying_parties', { added_at: 1 }, `did = '${shop.did}' AND removed_at IS NULL`],
  ]) {
    await expect(whileEdited(home, table, change, () => report(id), where)).rejects.toMatchObject(
      refusal('row_damaged', table),
    );
  }

  const source = await queuedReport(agent);
  await tamper(home, `UPDATE feedback SET score = '1' WHERE ${ofAgent}`);
  world.endpoint.intercept = undefined;
  await flush();
  expect(await world.feedbackOn(agent)).toEqual([]);
  expect(await entryFor(source)).toMatchObject({ state: 'queued', damaged: true });
  const planted = `INSERT INTO chain_transactions
    VALUES ('0x', ?, '', 0, 'feedback', '0x', 'mined', '-1', NULL, 0, ?, '')`;
  await tamper(home, planted, world.chain.chainId, Date.now());
  await expect(entryFor(source)).rejects.toMatchObject(
    refusal('row_damaged', 'chain_transactions'),
  );
  await tamper(home, "DELETE FROM chain_transactions WHERE hash = '0x'");
});
