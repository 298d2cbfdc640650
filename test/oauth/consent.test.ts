// Who may answer a request from the console, and what their passkey signs.
import { beforeAll, expect, test } from 'vitest';
import { hashJson } from '../../protocol/json.ts';
import { SoftPasskey, signIn } from '../support/console.ts';
import { Home, outcome, swap } from '../support/home.ts';
import { CALLBACK, HandClient } from './support.ts';

let home, agent, other, session, passkey, client;

beforeAll(async () => {
  home = await Home.create();
  [agent, other, session] = [await home.agent(), await home.agent(), await signIn(home)];
  passkey = await SoftPasskey.enrolled(home);
  await home.operator('passkey.entrust', { code: passkey.code });
  const metadata = { redirect_uris: [CALLBACK], token_endpoint_auth_method: 'none' };
  const { client_id: id } = await home.enclave('oauth.register', { metadata });
  client = new HandClient(home, { url: 'http://localhost:8787' }, id);
});

async function challengeFor(request, { name }) {
  return (await session.read('consent', { request, agent: name })).challenge;
}

const admit = (request, { name }, assertion) =>
  session.widen('admit_client', { request, agent: name, assertion });

test("the operator's passkey signs for one request and one agent, once", async () => {
  const [{ request, collect }, twin] = [await client.begin(), await client.begin()];
  const challenge = await challengeFor(request, agent);
  const assertion = passkey.sign(challenge);
  await expect(admit(request, other, assertion)).rejects.toThrow('did not sign this very action');
  await expect(admit(twin.request, agent, assertion)).rejects.toThrow('did not sign this very');
  await expect(admit(request, agent, undefined)).rejects.toThrow('assertion: It is required');
  expect(await collect()).toBeUndefined();

  await admit(request, agent, assertion);
  expect(await collect()).toMatch('?code=tgc_');
  await expect(admit(request, agent, assertion)).rejects.toThrow('answered already');
  const [{ operation, details }] = await home.records();
  expect([operation, details.passkey, details.assertion]).toEqual([
    'oauth.approve',
    passkey.code,
    assertion,
  ]);
  expect(hashJson(details.consent)).toBe(challenge);
});

test("a principal's passkey lets no client in, and a principal's sign-in sees no request", async () => {
  const { request } = await client.begin();
  const assertion = (await SoftPasskey.enrolled(home)).sign(await challengeFor(request, agent));
  await expect(admit(request, agent, assertion)).rejects.toThrow("Only the operator's");

  const theirs = await signIn(home, home.principal);
  await expect(theirs.read('consent', { request })).rejects.toMatchObject({
    code: 'operator_only',
  });
  await expect(theirs.narrow('deny_client', { request })).rejects.toMatchObject({
    code: 'operator_only',
  });
});

test('a freeze stops what a client does as the agent, until it is lifted', async () => {
  const { code } = await client.code(agent);
  const parameters = {
    client_id: client.id,
    grant_type: 'authorization_code',
    code,
    code_verifier: client.verifier,
  };
  const { tokens } = await home.enclave('oauth.token', { origin: client.server.url, parameters });
  const request = () =>
    home.enclave('request_authorization', swap(), { access_key: tokens.access_token });
  await home.operator('freeze', { agent: agent.name });
  expect(outcome(await request())).toBe('deny: frozen');
  await home.operator('unfreeze', { agent: agent.name });
  expect(outcome(await request())).toBe('allow');
});
