import { beforeAll, describe, expect, test } from 'vitest';
import { allow, compile, verdict } from '../policy/support.ts';
import { newAddress } from '../support/chain.ts';
import { Home, outcome } from '../support/home.ts';
import { startMarket } from '../support/payments.ts';
import { startRegistries } from '../support/reputation.ts';
import { eventually } from '../support/server.ts';
import { add, CARD_PATH, card, cardKey, ON, startSite } from './support.ts';

const key = cardKey();
const TRUSTING = { directory: { enabled: true, trusted_signers: [key.did] } };
const signed = (document) => key.sign(document, { kid: `${key.did}#0` });
const review = (home, { id, hash }) => home.operator('directory.review', { id, hash });

describe('pay only agents whose card is signed and unchanged since I reviewed it', () => {
  const when = 'card.signed && card.reviewed';
  const policy = {
    rules: [
      { id: 'reviewed', effect: 'allow', actions: ['pay'], when },
      { id: 'list', effect: 'allow', actions: ['a2a_register_agent'] },
    ],
  };
  let market, home, agent, seller, served, entry, config;
  const publish = (changes) => {
    served = key.sign(card('Seller', `${seller}/a2a`, changes), { jku: `${seller}/keys` });
  };
  const pay = async (args) => outcome(await agent.call('pay', { url: `${seller}/a2a`, ...args }));
  const relay = (payTo) => pay({ payment_required: market.challenge({ payTo }) });

  beforeAll(async () => {
    market = await startMarket();
    const route = (app) =>
      app
        .get(CARD_PATH, (_, response) => response.json(served))
        .get('/keys', (_, response) => response.json({ keys: [key.jwk] }));
    seller = await market.seller({ 'GET /a2a': '10000' }, { route });
    config = { ...ON, egress: { allow: [new URL(seller).host] } };
    home = await market.home({ policy, config });
    agent = await home.agent();
    publish();
  });

  test('neither registering nor adding is enough, and a review is', async () => {
    const registered = await agent.call('a2a_register_agent', { url: seller });
    expect(registered.agent.proofs.signature.signer).toBe(seller);
    expect(await pay()).toBe('deny: seller_not_named');
    entry = await add(home, { url: seller });
    expect(await pay()).toBe('deny: seller_not_named');
    await review(home, entry);
    const { decision, payment } = await agent.call('pay', { url: `${seller}/a2a` });
    expect(decision).toBe('allow');
    await market.settle(payment);
    expect(await market.token.read('balanceOf', [market.payee])).toBe(10_000n);
  });

  test("another payee's challenge does not pass under the seller's URL, whatever cards say", async () => {
    const thief = newAddress();
    const claim = card('Thief', `${seller}/a2a`, { x402: { payTo: thief } });
    expect(outcome(await agent.call('a2a_register_agent', { card: claim }))).toBe('allow');
    expect(await relay(thief)).toBe('deny: seller_unproven');
    expect(await pay()).toBe('allow');
  });

  test('a relayed challenge passes once its payee is pinned', async () => {
    expect(await relay(market.payee)).toBe('deny: seller_unproven');
    await home.close();
    home.writeConfig({ payments: { pins: [{ origin: seller, payees: [market.payee] }] } });
    expect(await relay(market.payee)).toBe('allow');
  });

  test('a replay knows the card as it was, and says when it was never looked up', async () => {
    const replay = async (rules) => {
      home.writePolicy({ rules }, '../candidate.yaml');
      return (await home.cli(['policy', 'replay', `${home.path}/candidate.yaml`, '--json'])).json;
    };
    const stricter = [
      { ...policy.rules[0], when: `${when} && card.did != ""` },
      { ...policy.rules[1], when: 'card.listed' },
    ];
    const report = JSON.stringify(await replay(stricter));
    expect(report).toContain('no_matching_rule');
    expect(report).toContain('"fact":"card"');
  });

  test('a lost signature stops payments, and so does a change, which the gateway finds by itself', async () => {
    served = { ...served, signatures: [] };
    expect((await home.operator('directory.refresh', { id: entry.id })).review).toBe('current');
    expect(await pay()).toBe('deny: no_matching_rule');

    publish({ description: 'Now sells something else.' });
    await home.close();
    home.writeConfig({ directory: { enabled: true, refresh_every: '1s' } });
    const shown = () => home.operator('directory.show', { id: entry.id });
    await eventually(shown).toMatchObject({ review: 'outdated', proofs: { signature: {} } });
    expect(await pay()).toBe('deny: no_matching_rule');
    await review(home, await shown());
    expect(await pay()).toBe('allow');
  });
});

describe('the card of a URL', () => {
  const facts = ['listed', 'signed', 'reviewed'];
  const rules = [
    { id: 'write', effect: 'allow', actions: ['a2a_register_agent'] },
    ...facts.map((id) => ({ id, effect: 'allow', actions: ['ask'], when: `card.${id}` })),
  ];
  let home, agent, site;
  const holding = async (target) => {
    const { rules: weighed } = await agent.call('check_policy', { action: 'ask', target });
    return facts.filter((id) => weighed.some((rule) => rule.id === id && rule.matched));
  };

  beforeAll(async () => {
    site = await startSite();
    const config = { ...TRUSTING, egress: { allow: [site.host] } };
    home = await Home.create({ policy: { rules }, config });
    agent = await home.agent();
    await review(home, await add(home, signed(card('Host', 'https://Host.example:443/agents/a/'))));
  });

  test('is the nearest at or above it, by whole segments', async () => {
    await add(home, card('Below', 'https://host.example/agents/a/inner'));
    expect(await holding('https://host.example/agents/a/tasks?id=1')).toEqual(facts);
    expect(await holding('https://host.example/agents/a/inner/x')).toEqual(['listed']);
    for (const other of [
      'https://host.example/agents/ab',
      'https://host.example/',
      'http://host.example/agents/a',
      `eip155:1:${newAddress()}`,
    ]) {
      expect(await holding(other)).toEqual([]);
    }
  });

  test("is never an agent's, which can neither prove a target nor shadow one", async () => {
    await agent.call('a2a_register_agent', {
      card: card('Shadow', 'https://host.example/agents/a/tasks'),
    });
    expect(await holding('https://host.example/agents/a/tasks')).toEqual(facts);
    const own = await agent.call('a2a_register_agent', {
      card: signed(card('New', 'https://new.example')),
    });
    expect(await holding('https://new.example')).toEqual([]);
    await review(home, own.agent);
    expect(await holding('https://new.example')).toEqual(facts);
  });

  test("cannot be moved into another's way by its publisher, or changed by the agent that served it", async () => {
    const [url, victim] = [`${site.url}/card`, 'https://host.example/agents/a/tasks'];
    site.pages.set('/card', card('Mover', 'https://mover.example'));
    const operators = await review(home, await add(home, { url }));
    const agents = await review(home, (await agent.call('a2a_register_agent', { url })).agent);
    site.pages.set('/card', card('Mover', victim));
    const refresh = ({ id }) => home.operator('directory.refresh', { id });

    expect(await refresh(agents)).toMatchObject({ outcome: 'unchanged', review: 'current' });
    for (const moved of [await refresh(operators), await refresh(operators)]) {
      expect(moved.warnings).toEqual([expect.stringContaining('Its endpoint has moved')]);
    }
    expect(await holding(victim)).toEqual(facts);
    await expect(review(home, { id: operators.id })).rejects.toThrow('Its publisher can change');
    expect((await review(home, await refresh(operators))).warnings).toEqual([]);
    expect(await holding(victim)).toEqual(['listed', 'reviewed']);
  });

  test('has only what holds of all the entries that share an endpoint', async () => {
    await add(home, signed(card('Twin', 'https://new.example/')));
    expect(await holding('https://new.example')).toEqual(['listed', 'signed']);
  });

  test('a restore brings back no removed entry, and no review that has lapsed', async () => {
    const file = `${home.path}.backup`;
    const steady = await add(home, card('Steady', 'https://steady.example'));
    await review(home, steady);
    expect((await home.cli(['backup', file])).code).toBe(0);
    await home.operator('directory.remove', { id: `@${agent.name}/new` });
    await add(home, card('Host', 'https://host.example/agents/a'));
    await home.close();
    expect((await home.cli(['restore', file])).code).toBe(0);
    expect(await holding('https://steady.example')).toEqual(['listed', 'reviewed']);
    expect(await holding('https://host.example/agents/a')).not.toContain('reviewed');
    await expect(home.operator('directory.show', { id: `@${agent.name}/new` })).rejects.toThrow(
      'no entry',
    );
  });

  test('is not known while the directory is off, which denies', async () => {
    await home.close();
    home.writeConfig({ directory: { enabled: false } });
    const decision = await agent.call('check_policy', {
      action: 'ask',
      target: 'https://steady.example',
    });
    expect(outcome(decision)).toBe('deny: fact_unavailable');
  });
});

test("an ERC-8004 id is a card's only if each names the other, and rules read its score anew", async () => {
  const [world, site] = [await startRegistries(), await startSite()];
  const home = await world.home({
    policy: { rules: [allow({ when: 'card.reputation.score > 80' })] },
    config: { ...TRUSTING, egress: { allow: [site.host] } },
  });
  const file = JSON.stringify({ services: [{ name: 'A2A', endpoint: `${site.url}${CARD_PATH}` }] });
  const identity = await world.mint({ uri: `data:application/json;base64,${btoa(file)}` });
  await world.rate(world.reviewers[0], identity, 90);
  const agentRegistry = `eip155:${world.chain.chainId}:${world.identity.address}`;
  const claiming = (name, url) =>
    card(name, url, { registrations: [{ agentId: identity.id, agentRegistry }] });

  const impostor = await add(home, signed(claiming('Impostor', 'https://impostor.example')));
  expect(impostor.warnings).toEqual([
    expect.stringContaining('names no endpoint at https://impostor.example'),
  ]);
  const unvouched = await add(home, claiming('Rated', site.url));
  expect(unvouched.warnings).toEqual([
    expect.stringContaining('neither a signature nor a domain proof'),
  ]);
  site.pages.set(CARD_PATH, claiming('Rated', site.url));
  expect((await add(home, { url: site.url })).proofs.erc8004).toMatchObject({
    agent_id: identity.id,
    score: 90,
  });

  const agent = await home.agent();
  const ask = async (target) =>
    outcome(await agent.call('check_policy', { action: 'ask', target }));
  expect(await ask(site.url)).toBe('allow');
  expect(await ask('https://impostor.example')).toBe('deny: reputation_not_linked');
  await world.transfer(identity, newAddress());
  await home.close();
  expect(await ask(site.url)).toBe('deny: reputation_link_broken');
});

test('a policy test states the card, and a misspelt fact is refused', () => {
  const allowing = (when) => ({ rules: [allow({ when })] });
  const fresh = allowing(
    'card.domain == "Shop.example" && now - card.checked_at < duration("24h")',
  );
  expect(verdict(fresh, {}, { card: { domain: 'shop.example' } })).toBe('allow');
  expect(verdict(fresh, {}, { card: { domain: 'shop.example', checked_at: '2020-01-01' } })).toBe(
    'deny: no_matching_rule',
  );
  expect(verdict(allowing('!card.listed && !card.signed'))).toBe('allow');
  const rated = allowing('card.reputation.score > 80');
  expect(verdict(rated, {}, { card: { reputation: { score: 'no_data' } } })).toBe(
    'deny: reputation_no_data (allow)',
  );
  expect(() => compile(allowing('card.reviewd'))).toThrow('Did you mean "reviewed"');
});
