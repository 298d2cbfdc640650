import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { encodeAbiParameters, toFunctionSelector, zeroHash } from 'viem';
import { afterEach, beforeAll, describe, expect, test } from 'vitest';
import { folderWith } from '../policy/support.ts';
import { newAddress } from '../support/chain.ts';
import { outcome } from '../support/home.ts';
import { artifactOf, LARGE_TRADES, outage, startRegistries } from '../support/reputation.ts';
import { eventually, listen } from '../support/server.ts';

const allow = (action, when) => ({ id: action, effect: 'allow', actions: [action], when });
const policy = {
  rules: [
    allow('swap'),
    { ...LARGE_TRADES, actions: ['swap'] },
    allow('trade', 'request.value_usd <= 500 || reputation.score > 80'),
    allow('newcomer', '!has(reputation.score)'),
    allow('audited', 'reputation.validation >= 90'),
    allow('buy', 'payee.reputation.score > 80 && payee.reputation.validation > 50'),
  ],
};
let world, home, A, B, C;

beforeAll(async () => {
  world = await startRegistries();
  [A, B, C] = world.reviewers;
  home = await world.home({ policy });
});

afterEach(() => {
  world.endpoint.intercept = undefined;
});

const ask = (agent, action = 'swap', changes) =>
  agent.request({ action, value_usd: 501, ...changes });
const decide = async (...args) => outcome(await ask(...args));
const show = (agent, at = home) => at.operator('reputation.show', { agent: agent.name });
const statuses = ({ opinions }) => opinions.map(({ status }) => status);

async function ratedAgent(score, { at = home, terms, ...options } = {}) {
  const agent = await world.linkedAgent(at, terms, options);
  await world.rate(A, agent, score);
  return agent;
}

describe('trades above $500 only for a score above 80', () => {
  test('as a deny rule and as an allow rule', async () => {
    const [good, borderline] = [await ratedAgent(81), await ratedAgent(80)];
    expect([await decide(good), await decide(good, 'trade')]).toEqual(['allow', 'allow']);
    expect(await decide(borderline)).toBe('deny: denied_by_rule');
    expect(await decide(borderline, 'trade')).toBe('deny: no_matching_rule');
  });

  test('a trade of $500 does not ask the chain', async () => {
    const agent = await ratedAgent(10);
    world.endpoint.calls.length = 0;
    expect(await decide(agent, 'swap', { value_usd: 500 })).toBe('allow');
    expect(await decide(agent, 'trade', { value_usd: 500 })).toBe('allow');
    expect(world.endpoint.calls).toEqual([]);
  });

  test.each(['swap', 'trade'])('each lack of a score has its own reason (%s)', async (action) => {
    expect(await decide(await home.agent(), action)).toBe('deny: reputation_not_linked');
    expect(await decide(await world.linkedAgent(home), action)).toBe('deny: reputation_no_data');

    const sold = await ratedAgent(100);
    await world.transfer(sold, newAddress());
    expect(await decide(sold, action)).toBe('deny: reputation_link_broken');
    expect(await decide(sold, 'newcomer')).toBe('deny: reputation_link_broken');

    const good = await ratedAgent(100);
    world.endpoint.intercept = outage;
    expect((await ask(good, action)).reasons).toMatchObject([
      { code: 'fact_unavailable', message: expect.stringContaining('rpc_url of chain 31337') },
    ]);
    world.endpoint.intercept = undefined;
    expect(await decide(good, action)).toBe('allow');
  });

  test('a slow reading denies at its deadline, and goes on for the next request', async () => {
    const agent = await ratedAgent(100);
    // Each answer is in time, and together they are not.
    world.endpoint.intercept = () => sleep(2500);
    expect((await ask(agent)).reasons).toMatchObject([
      { code: 'fact_unavailable', message: expect.stringContaining('still being read') },
    ]);
    world.endpoint.intercept = undefined;
    expect(await decide(agent)).toBe('allow');
  });

  test('has() is false for no link and no data, and fails with the chain', async () => {
    expect(await decide(await home.agent(), 'newcomer')).toBe('allow');
    expect(await decide(await world.linkedAgent(home), 'newcomer')).toBe('allow');
    expect(await decide(await ratedAgent(0), 'newcomer')).toBe('deny: no_matching_rule');
    const unrated = await world.linkedAgent(home);
    world.endpoint.intercept = outage;
    expect(await decide(unrated, 'newcomer')).toBe('deny: fact_unavailable');
  });

  test('each agent who passed the delegation down needs its own score', async () => {
    const under = async (parent, score) => {
      const child = await ratedAgent(score, { terms: null });
      await parent.call('sub_delegate', { to: child.name, actions: ['swap'] });
      return child;
    };
    const terms = { depth: 1 };
    const [good, bad] = [await ratedAgent(90, { terms }), await ratedAgent(10, { terms })];
    const unlinked = await home.agent(terms);
    expect(await decide(await under(good, 90))).toBe('allow');
    expect(await decide(await under(good, 10))).toBe('deny: denied_by_rule');
    expect(await decide(await under(bad, 90))).toBe('deny: denied_by_rule');
    expect((await ask(await under(unlinked, 90))).reasons).toMatchObject([
      { code: 'reputation_not_linked', message: expect.stringContaining(`"${unlinked.name}"`) },
    ]);
  });
});

test('a replay knows the scores that were read, and doubts those that were not', async () => {
  const agent = await ratedAgent(85);
  expect([await decide(agent), await decide(agent, 'swap', { value_usd: 1 })]).toEqual([
    'allow',
    'allow',
  ]);
  const stricter = JSON.stringify({ version: 1, rules: [allow('swap', 'reputation.score > 90')] });
  const folder = folderWith({ 'stricter.json': stricter });
  const { json } = await home.cli(['policy', 'replay', folder, '--agent', agent.name, '--json']);
  expect(json).toMatchObject({ different: 1, undecided: [{ needs: [{ fact: 'reputation' }] }] });
});

describe('the score', () => {
  test('gives each reviewer one vote, and drops what is revoked or out of range', async () => {
    const agent = await world.linkedAgent(home);
    for (const value of [100, 100, 100, 80]) await world.rate(A, agent, value);
    await world.rate(A, agent, 5, { tag: 'responseTime' });
    await world.rate(B, agent, 4550, { decimals: 2 });
    for (const value of [1_000_000, -1, 0]) await world.rate(C, agent, value);
    await world.reputation.write('revokeFeedback', [agent.id, 3], C);

    const { score } = await show(agent);
    expect(score).toMatchObject({ value: 70.25, voters: 2 });
    expect(statuses(score).slice(4)).toEqual([
      'counted',
      'out_of_range',
      'out_of_range',
      'revoked',
    ]);
  });

  test("leaves out a reviewer who is the id's own wallet", async () => {
    const agent = await ratedAgent(100);
    await world.identity.write('setAgentWallet', [agent.id, A.address, 0, '0x'], agent.owner);
    const { score } = await show(agent);
    expect([score.gap, statuses(score)]).toEqual(['no_data', ['own']]);
  });

  test('is read once for many requests', async () => {
    const agent = await ratedAgent(90);
    world.endpoint.calls.length = 0;
    await Promise.all(Array.from({ length: 10 }, () => ask(agent)));
    expect(await decide(agent)).toBe('allow');
    expect(world.endpoint.calls.filter(({ method }) => method === 'eth_chainId')).toHaveLength(1);
  });

  test('erc-8004/erc-8004-contracts#99: strangers have no vote, however many', async () => {
    const agent = await world.linkedAgent(home);
    for (let count = 0; count < 5; count++)
      await world.rate(await world.chain.account(), agent, 100);
    expect((await show(agent)).score).toMatchObject({ value: null, gap: 'no_data' });
    await world.rate(A, agent, 20);
    expect((await show(agent)).score).toMatchObject({ value: 20, voters: 1 });
    expect(await decide(agent)).toBe('deny: denied_by_rule');
  });

  test('Conway-Research/automaton#187, #6: a revert is not an empty answer', async () => {
    const agent = await ratedAgent(10);
    const selector = toFunctionSelector('readAllFeedback(uint256,address[],string,string,bool)');
    world.endpoint.intercept = ({ params }) =>
      params?.[0]?.data?.startsWith(selector)
        ? { error: { code: 3, message: 'execution reverted', data: '0x' } }
        : undefined;
    expect((await ask(agent, 'newcomer')).reasons).toMatchObject([
      { code: 'fact_unavailable', message: expect.stringContaining('reverted') },
    ]);
  });

  test("TermiX-official/bsc-mcp#32: an id's file is never read, so it can break nothing", async () => {
    let visits = 0;
    const site = await listen(createServer((_, response) => response.end(`${++visits}`)));
    const agent = await ratedAgent(90, { uri: `${site}/agents/{agentId}` });
    expect([await decide(agent), visits]).toEqual(['allow', 0]);

    const profile = { services: [{ name: 'A2A', endpoint: `${site}/agents/{agentId}` }] };
    const args = { agent: agent.name, principal: home.principal, profile };
    await expect(home.operator('reputation.register', args)).rejects.toThrow('{placeholder}');
  });
});

test('an agent is not registered without a public_url for its file', async () => {
  const args = { agent: (await home.agent()).name, principal: home.principal };
  await expect(home.operator('reputation.register', args)).rejects.toThrow('Set public_url');
});

test('validation counts the answers of trusted validators, and an open request is none', async () => {
  const [V, W] = world.validators;
  const agent = await world.linkedAgent(home);
  await world.validate(agent.owner, agent, 100);
  await world.validate(V, agent);
  expect((await show(agent)).validation).toMatchObject({ gap: 'no_data' });
  await world.validate(V, agent, 90);
  expect(await decide(agent, 'audited')).toBe('allow');

  await world.validate(W, agent, 0);
  const { validation } = await show(agent);
  expect(validation).toMatchObject({ value: 45, voters: 2 });
  expect(statuses(validation)).toEqual(['unanswered', 'counted', 'counted']);
});

test('a flood of validation requests cannot bury an answer', async () => {
  const agent = await world.linkedAgent(home);
  const result = encodeAbiParameters([{ type: 'bytes32[]' }], [Array(257).fill(zeroHash)]);
  const selector = toFunctionSelector('getAgentValidations(uint256)');
  world.endpoint.intercept = ({ params }) =>
    params?.[0]?.data?.startsWith(selector) ? { result } : undefined;
  expect((await show(agent)).validation).toMatchObject({
    gap: 'unavailable',
    why: expect.stringContaining('more than 256'),
  });
});

describe('other settings', () => {
  let other;
  beforeAll(async () => {
    other = await world.home({ policy });
  });

  test('a payee has the reputation of its id only if it controls that id', async () => {
    const [seller, impostor] = [await world.mint(), newAddress()];
    await world.rate(A, seller, 95);
    await world.validate(world.validators[0], seller, 60);
    const payees = [seller.owner.address, impostor].map((it) => ({
      account: it,
      agent_id: seller.id,
    }));
    await world.reconfigure(other, { payees });

    const buyer = await other.agent();
    const buy = (address) => decide(buyer, 'buy', { target_contract: address });
    expect(await buy(seller.owner.address)).toBe('allow');
    expect(await buy(impostor)).toBe('deny: reputation_link_broken');
    expect(await buy(newAddress())).toBe('deny: reputation_not_linked');
    const { code, stdout } = await other.cli(['reputation', 'show', seller.owner.address]);
    expect([code, stdout]).toEqual([0, expect.stringContaining('The score is 95, from 1 vote.')]);
  });

  test('another tag and range, a quorum, and a reading that ends', async () => {
    const range = { min: 1, max: 5 };
    await world.reconfigure(other, {
      tag: 'stars',
      range,
      min_reviewers: 2,
      max_reading_age: '1s',
    });
    const agent = await world.linkedAgent(other);
    await world.rate(A, agent, 5, { tag: 'stars' });
    expect((await ask(agent)).reasons[0].message).toContain('1 of the 2 trusted reviewers');
    await world.rate(B, agent, 4, { tag: 'stars' });
    expect((await show(agent, other)).score.value).toBe(87.5);
    await eventually(() => decide(agent)).toBe('allow');
    await world.transfer(agent, newAddress());
    await eventually(() => decide(agent)).toBe('deny: reputation_link_broken');
  });

  test('KeeperHub/keeperhub#2024: a wrong reputation address is a fault, not "no feedback"', async () => {
    const agent = await ratedAgent(10, { at: other });
    const foreign = await world.chain.deploy(artifactOf('ReputationRegistry'), [newAddress()]);
    for (const [{ address }, words] of [
      [world.identity, 'reverted'],
      [foreign, 'serves the identity registry'],
    ]) {
      await world.reconfigure(other, { reputation_registry: address });
      expect((await ask(agent, 'newcomer')).reasons).toMatchObject([
        { code: 'fact_unavailable', message: expect.stringContaining(words) },
      ]);
    }
  });

  test('with no reviewers or validators named, nobody counts', async () => {
    await world.reconfigure(other, { reviewers: undefined, validators: undefined });
    expect(await show(await ratedAgent(100, { at: other }), other)).toMatchObject({
      score: { gap: 'unavailable', why: expect.stringContaining('no reputation.reviewers') },
      validation: { gap: 'unavailable', why: expect.stringContaining('no reputation.validators') },
    });
  });

  // Last, since it moves the chain's clock.
  test('old feedback does not count, and logs are searched in bounded ranges', async () => {
    await world.reconfigure(other, { max_feedback_age: '30d', blocks_per_query: 5 });
    const { chain, endpoint } = world;
    const wait = async (days) => {
      await chain.client.increaseTime({ seconds: days * 86_400 });
      await chain.client.mine({ blocks: 30 });
    };
    const searches = () =>
      endpoint.calls.splice(0).filter(({ method }) => method === 'eth_getLogs');
    const agent = await ratedAgent(0, { at: other });
    await world.validate(world.validators[0], agent, 100);
    await wait(20);
    await wait(20);
    await world.rate(B, agent, 90);
    await wait(20);

    searches();
    const { score, validation } = await show(agent, other);
    expect([score.value, statuses(score)]).toEqual([90, ['too_old', 'counted']]);
    expect(statuses(validation)).toEqual(['too_old']);
    const widths = searches().map(({ params: [range] }) => range.toBlock - range.fromBlock + 1);
    expect(Math.max(...widths)).toBe(5);

    await world.rate(C, agent, 10);
    endpoint.intercept = ({ method }) => (method === 'eth_getLogs' ? { result: [] } : undefined);
    expect((await show(agent, other)).score.why).toContain('no event for some new feedback');
    endpoint.intercept = undefined;
    searches();
    expect((await show(agent, other)).score.value).toBe(50);
    expect(searches()).toHaveLength(1);

    await wait(31);
    expect(await decide(agent)).toBe('deny: reputation_no_data');
  });
});
