import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { generatePrivateKey, privateKeyToAddress } from 'viem/accounts';
import { beforeAll, describe, expect, test } from 'vitest';
import { newAddress } from '../support/chain.ts';
import { scratchFolder } from '../support/cli.ts';
import { newKey } from '../support/issuers.ts';
import { outage, refusal, startRegistries } from '../support/reputation.ts';
import { eventually, serve } from '../support/server.ts';

const PUBLIC_URL = 'https://gateway.example/trust';
let world, home, wallet, registry;

beforeAll(async () => {
  world = await startRegistries();
  home = await world.home({ config: { public_url: PUBLIC_URL } });
  wallet = await importWallet(home.principal);
  registry = `eip155:31337:${world.identity.address}`;
});

async function importWallet(principal) {
  const key = generatePrivateKey();
  await home.operator('wallet.create', { principal, private_key: key });
  return world.chain.account(key);
}

const link = (agent, { id }, signature) =>
  home.operator('reputation.link', { agent: agent.name, id, signature });
const register = (agent) =>
  home.operator('reputation.register', { agent: agent.name, principal: home.principal });

describe('a link', () => {
  test('takes a wallet only of a principal whose delegation the agent holds', async () => {
    const token = await world.mint({ owner: wallet });
    const strangers = await world.mint({ owner: await importWallet(newKey().did) });
    const [agent, former] = [await home.agent(), await home.agent()];
    await home.operator('credential.revoke', { id: former.credentialId });

    const unproven = refusal('link_refused', 'nor a wallet here of a principal');
    await expect(link(agent, strangers)).rejects.toMatchObject(unproven);
    await expect(link(former, token)).rejects.toMatchObject(unproven);
    expect(await link(agent, token)).toMatchObject({ proof: 'wallet', agent_id: token.id });
  });

  test.each(['did:pkh:eip155:1:', 'did:ethr:0x7a69:'])("takes the agent's %s", async (prefix) => {
    const [token, address] = [await world.mint(), newAddress()];
    const agent = await home.agent(null, { did: `${prefix}${address}` });
    await expect(link(agent, token)).rejects.toMatchObject({ code: 'link_refused' });
    await world.identity.write('setAgentWallet', [token.id, address, 0, '0x'], token.owner);
    expect(await link(agent, token)).toMatchObject({ proof: 'did' });
  });

  test('takes a signature only for this gateway, agent, registry and id', async () => {
    const [agent, other, token] = [await home.agent(), await home.agent(), await world.mint()];
    const { id, owner } = token;
    const { statement } = await home.operator('reputation.statement', { agent: agent.name, id });
    const signed = async (message, by = owner) =>
      link(agent, token, await by.signMessage({ message }));

    const unproven = refusal('link_refused', 'by another key, or over another statement');
    for (const [part, another] of [
      [home.did, newKey().did],
      [agent.did, other.did],
      [registry, registry.replace('31337', '1')],
      [`agent ${id} `, `agent ${id + 1} `],
    ]) {
      await expect(signed(statement.replace(part, another))).rejects.toMatchObject(unproven);
    }
    await expect(signed(statement, wallet)).rejects.toMatchObject(unproven);
    await expect(link(agent, token, '0x12')).rejects.toThrow('130 hex digits');
    expect(await signed(statement)).toMatchObject({ proof: 'signature' });
    expect((await home.records())[0]).toMatchObject({
      operation: 'reputation.link',
      agent: agent.did,
      details: { agent_id: id, controller: owner.address.toLowerCase() },
    });
  });

  test('joins one id to one agent, until it is undone', async () => {
    const [first, second] = [await world.linkedAgent(home), await home.agent()];
    const taken = refusal('already_exists', `${first.name} is linked to the id ${first.id}`);
    await expect(world.link(home, second, first)).rejects.toMatchObject(taken);
    await expect(world.link(home, first, await world.mint())).rejects.toMatchObject(taken);

    expect((await home.cli(['reputation', 'unlink', first.name])).code).toBe(0);
    await expect(home.operator('reputation.unlink', { agent: first.name })).rejects.toThrow(
      'not linked',
    );
    expect(await world.link(home, second, first)).toMatchObject({ agent: second.name });
  });

  test('is refused for an unknown id, and for a revoked agent', async () => {
    const agent = await home.agent();
    await expect(link(agent, { id: 999 })).rejects.toThrow('ERC721NonexistentToken');
    await home.operator('agent.revoke', { agent: agent.name });
    await expect(link(agent, { id: 0 })).rejects.toMatchObject(refusal('link_refused', 'revoked'));
  });

  test('is made by the command, with a key file', async () => {
    const [agent, key] = [await home.agent(), generatePrivateKey()];
    const file = join(scratchFolder(), 'owner.key');
    writeFileSync(file, key, { mode: 0o600 });
    const { id } = await world.mint({ owner: await world.chain.account(key) });
    const flags = ['--id', `${id}`, '--key', file, '--json'];
    expect((await home.cli(['reputation', 'link', agent.name, ...flags])).json).toMatchObject({
      agent_id: id,
      controller: privateKeyToAddress(key).toLowerCase(),
    });
  });
});

describe('registration', () => {
  test("is from the principal's wallet, and its file is served", async () => {
    const [agent, linkedOnly] = [await home.agent(), await world.linkedAgent(home)];
    const flags = [
      '--description',
      'Buys data',
      '--service',
      'A2A=https://a.example/?a=b',
      '--json',
    ];
    const { json } = await home.cli(['reputation', 'register', agent.name, ...flags]);
    const path = `/v1/registrations/${agent.name}`;
    expect(json).toMatchObject({ state: 'mined', agent_uri: `${PUBLIC_URL}${path}` });
    expect(await world.identity.read('ownerOf', [json.agent_id])).toBe(wallet.address);
    expect(await world.identity.read('tokenURI', [json.agent_id])).toBe(json.agent_uri);
    await expect(register(agent)).rejects.toMatchObject({ code: 'already_exists' });

    const server = await serve(home);
    const registrations = [{ agentId: json.agent_id, agentRegistry: registry }];
    expect((await server.request(path)).body).toMatchObject({
      type: 'https://eips.ethereum.org/EIPS/eip-8004#registration-v1',
      name: agent.name,
      description: 'Buys data',
      services: [{ name: 'A2A', endpoint: 'https://a.example/?a=b' }, { endpoint: agent.did }],
      active: true,
      registrations,
    });
    const { body } = await server.request('/.well-known/agent-registration.json');
    expect(body).toEqual({ registrations });
    expect((await server.request(`/v1/registrations/${linkedOnly.name}`)).status).toBe(404);
    await home.operator('agent.revoke', { agent: agent.name });
    expect((await server.request(path)).body.active).toBe(false);
    await server.stop();
  });

  test('needs a delegation from the principal', async () => {
    await expect(register(await home.agent(null))).rejects.toMatchObject(
      refusal('link_refused', 'holds no delegation'),
    );
  });

  test('that loses its endpoint halfway is finished later, with one id', async () => {
    const agent = await home.agent();
    const nonce = await world.chain.client.getTransactionCount(wallet);
    // It dies once the gateway knows that the transaction was mined, and before it has the id.
    const mined = home
      .database()
      .prepare("SELECT hash FROM chain_transactions WHERE state = 'mined'");
    const before = mined.all().length;
    world.endpoint.intercept = () => (mined.all().length > before ? outage() : undefined);
    await expect(register(agent)).rejects.toMatchObject({ code: 'chain_unavailable' });
    await expect(register(agent)).rejects.toMatchObject({ code: 'chain_unavailable' });
    world.endpoint.intercept = undefined;

    const show = () => home.operator('reputation.show', { agent: agent.name });
    await eventually(async () => (await show()).score.gap).toBe('no_data');
    expect(await world.chain.client.getTransactionCount(wallet)).toBe(nonce + 1);
  });
});
