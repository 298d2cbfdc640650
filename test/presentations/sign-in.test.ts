// The gateway as an OpenID provider, with openid-client as the service.
import { createHash } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import * as oidc from 'openid-client';
import { beforeAll, describe, expect, test } from 'vitest';
import { configFile } from '../../dist/protocol/config.js';
import { parseArguments } from '../../dist/protocol/shapes.js';
import { verifyPresentation } from '../../dist/src/verify/index.js';
import { delegation, newParty, statusEntry, statusList } from '../support/credential-issuers.ts';
import { startServer } from '../support/credential-server.ts';
import { DATABASES, homeOn } from '../support/databases.ts';
import { Home, outcome } from '../support/home.ts';
import {
  delegationQuery,
  issueProfile,
  PROFILE,
  profileQuery,
  sdJwtLibrary,
  verifiesElsewhere,
} from '../support/presentations.ts';
import { connectMcp, eventually, serve } from '../support/server.ts';

const SECRET = 'a secret: with+odd %signs';
const CALLBACK = 'https://shop.example/callback?tenant=1';
const VERIFIER = 'v'.repeat(43);
const CHALLENGE = createHash('sha256').update(VERIFIER).digest('base64url');
const clients = [
  { client_id: 'shop', client_secret: SECRET, redirect_uris: [CALLBACK] },
  { client_id: 'stock', client_secret: SECRET, redirect_uris: ['https://shop.example/in'] },
  { client_id: 'old', client_secret: SECRET, redirect_uris: [CALLBACK], require_pkce: false },
];

function authorizationUrl(issuer, overrides = {}) {
  const parameters = Object.entries({
    client_id: 'shop',
    redirect_uri: CALLBACK,
    response_type: 'code',
    scope: 'openid delegation',
    nonce: 'n-1',
    code_challenge: CHALLENGE,
    code_challenge_method: 'S256',
    ...overrides,
  });
  const query = new URLSearchParams(parameters.filter(([, value]) => value !== undefined));
  return `${issuer}/oidc/authorize?${query}`;
}

async function codeFor(agent, issuer, overrides) {
  const url = authorizationUrl(issuer, overrides);
  const result = await agent.call('present_credentials', { authorization_url: url });
  expect(outcome(result)).toBe('allow');
  return new URL(result.redirect_to).searchParams.get('code');
}

function tokenForm(code, overrides = {}) {
  const client = { client_id: 'shop', client_secret: SECRET, redirect_uri: CALLBACK };
  const grant = { grant_type: 'authorization_code', code, code_verifier: VERIFIER };
  return new URLSearchParams({ ...client, ...grant, ...overrides });
}

describe('with a server under a path prefix', () => {
  const profiler = newParty();
  let home;
  let server;
  let issuer;
  let agent;

  beforeAll(async () => {
    home = await Home.create({ config: { trust: [{ did: profiler.did, types: [PROFILE] }] } });
    server = await serve(home);
    expect((await server.request('/.well-known/openid-configuration')).status).toBe(404);
    issuer = `${server.url}/id`;
    home.writeConfig({ public_url: issuer, oidc: { clients } });
    while ((await server.request('/id/oidc/jwks')).status !== 200) await sleep(50);
    agent = await home.agent({ maxUsd: 500 });
  });

  /** As the library's own example has it. Only plain HTTP on loopback has to be allowed. */
  async function signIn(present, parameters, authentication) {
    const execute = [oidc.allowInsecureRequests, oidc.enableNonRepudiationChecks];
    const config = await oidc.discovery(new URL(issuer), 'stock', SECRET, authentication, {
      execute,
    });
    const [verifier, nonce, state] = [oidc.randomPKCECodeVerifier(), oidc.randomNonce(), 's t&'];
    const url = oidc.buildAuthorizationUrl(config, {
      redirect_uri: 'https://shop.example/in',
      code_challenge: await oidc.calculatePKCECodeChallenge(verifier),
      code_challenge_method: 'S256',
      ...{ nonce, state, ...parameters },
    });
    const result = await present({ authorization_url: url.href });
    const checks = { pkceCodeVerifier: verifier, expectedNonce: nonce, expectedState: state };
    const tokens = await oidc.authorizationCodeGrant(config, new URL(result.redirect_to), checks);
    return { config, tokens, nonce, result };
  }

  const asAgent = (args) => agent.call('present_credentials', args);
  const statusListIn = async ({ credentialStatus }) =>
    (await fetch(credentialStatus.statusListCredential)).json();
  const exchange = (code, overrides) =>
    server.request('/id/oidc/token', { method: 'POST', body: tokenForm(code, overrides) });
  const userInfo = (token) =>
    server.request('/id/oidc/userinfo', { headers: { authorization: `Bearer ${token}` } });

  test('an MCP client signs in with its delegation, which Digital Bazaar verifies', async () => {
    const mcp = await connectMcp('http', { server, agent });
    const present = async (args) =>
      (await mcp.callTool({ name: 'present_credentials', arguments: args })).structuredContent;
    const { config, tokens, nonce, result } = await signIn(present, { scope: 'openid delegation' });

    const [presentation] = tokens.vp_token.delegation;
    expect(await verifiesElsewhere(presentation, nonce, 'stock')).toBe(true);
    expect(await verifiesElsewhere(presentation, 'another', 'stock')).toBe(false);
    expect(await verifiesElsewhere(presentation, nonce, 'shop')).toBe(false);
    const { delegation } = await verifyPresentation(tokens.vp_token, {
      ...{ nonce, audience: 'stock', query: 'delegation' },
      issuers: [{ did: home.principal, types: ['AgentDelegationCredential'] }],
    });
    expect(delegation).toMatchObject([{ subject: agent.did, claims: { maxUsd: '500' } }]);

    const { sub, agent_did: did } = tokens.claims();
    expect(did).toBe(agent.did);
    expect(await oidc.fetchUserInfo(config, tokens.access_token, sub)).toEqual({
      sub,
      agent_did: did,
    });
    const [record] = await home.records({ decision_id: result.decision_id, decision: 'allow' });
    expect(record).toMatchObject({ action: 'present', target: 'https://shop.example/' });
    expect(result.disclosed).toEqual([
      { credential_id: agent.credentialId, claims: ['actions', 'maxUsd'] },
    ]);
  });

  test('a service reads the status of a delegation from the command line, whole or in part', async () => {
    const trader = await home.agent(null);
    const flags = '--actions present --max-usd 5 --expires 1d --format bbs-2023 --id g2 --json';
    const run = await home.cli(['delegate', '--agent', trader.name, ...flags.split(' ')]);
    const { issuer: gateway } = await statusListIn(JSON.parse(run.stdout).credential);
    const issuers = [home.principal, JSON.parse(run.stdout).variant_issuer].map((did) => ({
      ...{ did, types: ['AgentDelegationCredential'] },
      status_signers: [gateway],
    }));
    const present = (args) => trader.call('present_credentials', args);
    const part = delegationQuery('actions');
    const checks = [];
    for (const [query, parameters] of [
      ['delegation', { scope: 'openid delegation' }],
      [part, { scope: 'openid', dcql_query: JSON.stringify(part) }],
    ]) {
      const { tokens, nonce } = await signIn(present, parameters);
      const options = { nonce, audience: 'stock', query, issuers };
      checks.push(() => verifyPresentation(tokens.vp_token, options));
    }
    expect((await checks[0]()).delegation).toMatchObject([{ isPartial: false }]);
    expect((await checks[1]()).grant[0].claims).toEqual({ actions: ['present'] });

    await home.operator('credential.revoke', { id: 'g2' });
    for (const check of checks) {
      await eventually(() => check().catch(({ code }) => code)).toBe('presentation_revoked');
    }
  });

  test('a dcql_query gets only its claims, which the SD-JWT library verifies', async () => {
    await home.operator('credential.add', { credential: await issueProfile(profiler, agent.did) });
    const query = JSON.stringify({ credentials: [profileQuery(['over_18'])] });
    const parameters = { scope: 'openid', dcql_query: query };
    const { tokens, nonce } = await signIn(asAgent, parameters, oidc.ClientSecretBasic());

    const { payload, kb } = await sdJwtLibrary(profiler).verify(tokens.vp_token.profile[0], {
      keyBindingNonce: nonce,
    });
    expect(Object.keys(payload).sort()).toEqual(['cnf', 'exp', 'iss', 'over_18', 'vct']);
    expect(kb.payload.aud).toBe('stock');
  });

  test('a plain sign-in gives a steady subject for each client, and no DID', async () => {
    const [first, second] = [
      (await signIn(asAgent, { scope: 'openid profile' })).tokens,
      (await signIn(asAgent, { scope: 'openid delegation' })).tokens,
    ];
    expect(first.vp_token).toBeUndefined();
    expect(JSON.stringify(first.claims())).not.toContain('did:');
    expect(first.claims().sub).toBe(second.claims().sub);

    const { body } = await exchange(await codeFor(agent, issuer, { scope: 'openid' }));
    const elsewhere = (await userInfo(body.access_token)).body;
    expect(Object.keys(elsewhere)).toEqual(['sub']);
    expect(elsewhere.sub).not.toBe(first.claims().sub);
  });

  test.each([
    [{ client_id: 'nobody' }, 'client_unknown'],
    [{ redirect_uri: 'https://shop.example/callback' }, 'redirect_uri_mismatch'],
    [{ redirect_uri: 'https://shop.example/in' }, 'redirect_uri_mismatch'],
    [{ code_challenge: undefined }, 'pkce_required'],
    [{ code_challenge_method: 'plain' }, 'pkce_required'],
    [{ client_id: 'old', code_challenge: undefined, nonce: '', scope: 'openid' }, 'pkce_required'],
    [{ nonce: undefined }, 'request_malformed'],
    [{ scope: 'delegation' }, 'request_malformed'],
    [{ dcql_query: '{}' }, 'request_malformed'],
    [{ id_token_hint: 'made up' }, 'request_malformed'],
    [{ scope: 'openid', dcql_query: '{"credentials":[]}' }, 'request_malformed'],
    [{ response_type: 'token' }, 'request_unsupported'],
    [{ response_mode: 'form_post' }, 'request_unsupported'],
    [{ request_uri: 'https://shop.example/r' }, 'request_unsupported'],
  ])('a request with %j is denied with %s', async (overrides, code) => {
    const result = await asAgent({ authorization_url: authorizationUrl(issuer, overrides) });
    expect(outcome(result)).toBe(`deny: ${code}`);
    expect(result.redirect_to).toBeUndefined();
  });

  test('an id_token_hint signs in its own account and no other (Core 3.1.2.2)', async () => {
    const { id_token: hint } = (await signIn(asAgent, { scope: 'openid' })).tokens;
    const parameters = { scope: 'openid', id_token_hint: hint };
    expect(outcome((await signIn(asAgent, parameters)).result)).toBe('allow');

    const url = authorizationUrl(issuer, {
      ...parameters,
      client_id: 'stock',
      redirect_uri: 'https://shop.example/in',
    });
    const result = await (await home.agent()).call('present_credentials', {
      authorization_url: url,
    });
    expect([outcome(result), result.redirect_to]).toEqual(['deny: account_mismatch', undefined]);
  });

  test('the delegation must cover the action and the origin', async () => {
    const args = { authorization_url: authorizationUrl(issuer) };
    const swapper = await home.agent({ actions: ['swap'] });
    const homebody = await home.agent({ targets: ['https://home.example'] });
    expect(outcome(await swapper.call('present_credentials', args))).toBe(
      'deny: action_not_delegated',
    );
    expect(outcome(await homebody.call('present_credentials', args))).toBe(
      'deny: target_not_delegated',
    );
  });

  test('an agent that keeps its key can sign in, and cannot present', async () => {
    const own = await home.agent({}, { did: newParty().did });
    const result = await own.call('present_credentials', {
      authorization_url: authorizationUrl(issuer),
    });
    expect(outcome(result)).toBe('deny: holder_key_unavailable');
    expect((await exchange(await codeFor(own, issuer, { scope: 'openid' }))).status).toBe(200);
  });

  test('each wrong part of an exchange fails with its reason, and leaves the code', async () => {
    const code = await codeFor(agent, issuer);
    for (const [overrides, status, error, words] of [
      [{ client_secret: 'another secret' }, 401, 'invalid_client', 'secret'],
      [{ client_secret: '' }, 401, 'invalid_client', 'secret'],
      [{ client_id: 'stock' }, 400, 'invalid_grant', "another client's"],
      [{ code: 'made up' }, 400, 'invalid_grant', 'unknown'],
      [{ redirect_uri: 'https://shop.example/in' }, 400, 'invalid_grant', 'redirect_uri'],
      [{ code_verifier: 'w'.repeat(43) }, 400, 'invalid_grant', 'code_verifier'],
      [{ code_verifier: '' }, 400, 'invalid_grant', 'code_verifier'],
      [{ grant_type: 'refresh_token' }, 400, 'unsupported_grant_type', 'grant_type'],
      // RFC 6749, section 5.2.
      [{ grant_type: '' }, 400, 'invalid_request', 'grant_type'],
      [{ code: '' }, 400, 'invalid_request', 'code is missing'],
    ]) {
      const body = { error, error_description: expect.stringContaining(words) };
      expect(await exchange(code, overrides)).toMatchObject({ status, body });
    }
    const { status, body } = await exchange(code);
    expect(status).toBe(200);

    const rows = home.database().prepare('SELECT * FROM sign_ins').all();
    const kept = rows.flatMap(Object.values).join() + JSON.stringify(await home.records());
    for (const secret of [code, body.access_token, SECRET]) {
      expect(kept + server.output.stderr).not.toContain(secret);
    }
  });

  test('a client that is let off PKCE cannot be made to seem to use it', async () => {
    const code = await codeFor(agent, issuer, { client_id: 'old', code_challenge: undefined });
    const downgraded = await exchange(code, { client_id: 'old' });
    expect(downgraded.body.error_description).toContain('code_verifier');
    expect((await exchange(code, { client_id: 'old', code_verifier: '' })).status).toBe(200);
  });

  test.each([
    ['agent.revoke', ({ name }) => ({ agent: name }), 'agent has been revoked'],
    ['agent.rotate', ({ name }) => ({ agent: name }), 'session was ended'],
    ['credential.revoke', ({ credentialId: id }) => ({ id }), 'delegation is revoked'],
    ['freeze', ({ name }) => ({ agent: name }), 'frozen'],
  ])('%s ends codes and access tokens', async (operation, argumentsFor, words) => {
    const doomed = await home.agent();
    const { body } = await exchange(await codeFor(doomed, issuer));
    const code = await codeFor(doomed, issuer);
    await home.operator(operation, argumentsFor(doomed));

    const why = { error_description: expect.stringContaining(words) };
    expect((await exchange(code)).body).toEqual({ error: 'invalid_grant', ...why });
    const refused = await userInfo(body.access_token);
    expect(refused).toMatchObject({ status: 401, body: { error: 'invalid_token', ...why } });
    expect(refused.headers.get('www-authenticate')).toContain('invalid_token');
  });

  test('a credential that is revoked before the exchange is not handed over', async () => {
    const holder = await home.agent();
    const credential = await issueProfile(profiler, holder.did);
    const { credential_id: id } = await home.operator('credential.add', { credential });
    const query = JSON.stringify({ credentials: [profileQuery(['name'])] });
    const code = await codeFor(holder, issuer, { scope: 'openid', dcql_query: query });
    await home.operator('credential.revoke', { id });
    expect((await exchange(code)).body.error_description).toContain('presentation is revoked');
  });

  test('a browser is told that an agent must present the URL', async () => {
    const page = await fetch(authorizationUrl(issuer, { state: '<script>' }));
    expect(page.headers.get('content-type')).toContain('text/html');
    const html = await page.text();
    expect(html).toContain('present_credentials');
    expect(html).not.toContain('script');
  });

  test('a code expires, and a new key_version is a new key', async () => {
    const kid = async () => (await home.enclave('oidc.keys')).keys[0].kid;
    const first = await kid();
    home.writeConfig({ oidc: { clients, code_lifetime: '1s', key_version: 2 } });
    await eventually(kid).not.toBe(first);
    const code = await codeFor(agent, issuer);
    await sleep(1050);
    expect((await exchange(code)).body.error_description).toBe('The code has expired.');
  });
});

test.each([
  [{ public_url: undefined }, 'needs public_url'],
  [{ oidc: { clients: [clients[0], clients[0]] } }, 'same client_id'],
  [{ oidc: { clients: [{ ...clients[0], client_id: 'x509_hash:a' }] } }, 'prefix'],
  [{ oidc: { clients: [{ ...clients[0], client_secret: 'short' }] } }, 'too short'],
  [{ oidc: { clients: [{ ...clients[0], redirect_uris: 'http://a.example' }] } }, 'https://'],
  [{ oidc: { clients: [{ ...clients[0], redirect_uris: 'https://a.example/*' }] } }, 'wildcard'],
  [{ presentations: { verifier_roots: 'roots.pem' } }, 'PEM'],
])('unusable settings are refused (%#)', (settings, words) => {
  const config = { version: 1, public_url: 'https://gateway.example', oidc: { clients } };
  expect(() => parseArguments(configFile, { ...config, ...settings })).toThrow(words);
});

describe.each(DATABASES)('on %s', (database) => {
  test('a code works once among replicas, and its second use withdraws the first', async () => {
    const issuer = 'https://gateway.example';
    const home = await homeOn(database, { config: { public_url: issuer, oidc: { clients } } });
    const replica = Object.assign(new Home(), { path: home.path });
    const form = tokenForm(await codeFor(await home.agent(), issuer)).toString();

    const results = await Promise.all(
      [home, replica, home, replica].map((each) => each.enclave('oidc.token', { form })),
    );
    const [granted, ...others] = results.filter(({ id_token: token }) => token);
    expect(others).toEqual([]);
    expect(results.filter(({ error }) => error === 'invalid_grant')).toHaveLength(3);
    const info = await home.enclave('oidc.userinfo', { access_token: granted.access_token });
    expect(info.error).toBe('invalid_token');
    expect(await replica.enclave('oidc.keys')).toEqual(await home.enclave('oidc.keys'));

    const records = (await home.records()).filter(({ type }) => type === 'presentation');
    const events = records.map(({ details }) => details.event);
    expect(events).toEqual(['code_reused', 'exchanged', 'disclosed']);
    await replica.close();
  });
});

test('a code is not exchanged once an issuer elsewhere has revoked the delegation', async () => {
  const [lists, principal, issuer] = [await startServer(), newParty(), 'https://gateway.example'];
  const url = lists.newUrl();
  const publish = async (...revoked) =>
    lists.serve(url, await principal.jcs(statusList(principal.did, url, revoked)));
  const config = {
    ...{ public_url: issuer, oidc: { clients } },
    egress: { allow: [new URL(url).host] },
    credentials: { status_max_age: '1s' },
    trust: [{ did: principal.did, types: ['AgentDelegationCredential'] }],
  };
  const home = await Home.create({ config });
  const [agent, server] = [await home.agent(null), await serve(home)];
  await publish();
  const grant = delegation(principal.did, {
    validUntil: undefined,
    credentialSubject: { id: agent.did, actions: ['present'] },
    credentialStatus: statusEntry(url, 7),
  });
  await home.operator('credential.add', { credential: await principal.jcs(grant) });
  const code = await codeFor(agent, issuer, { scope: 'openid' });

  await publish(7);
  const check = () => server.tool(agent, 'check_policy', { action: 'present', target: CALLBACK });
  await eventually(async () => outcome((await check()).body)).toBe('deny: delegation_revoked');
  const { body } = await server.request('/oidc/token', { method: 'POST', body: tokenForm(code) });
  expect(body).toEqual({
    error: 'invalid_grant',
    error_description: 'The delegation of the sign-in no longer verifies.',
  });
});
