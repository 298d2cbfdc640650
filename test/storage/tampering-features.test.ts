// As tampering.test.ts, for the rows of features that need a server or a chain.
import { gunzipSync } from 'node:zlib';
import { beforeAll, describe, expect, test } from 'vitest';
import { sha256Hex } from '../../protocol/json.ts';
import { HandClient, refusal } from '../oauth/support.ts';
import { tamper, whileEdited } from '../support/databases.ts';
import { ALLOW_ALL, Home, outcome } from '../support/home.ts';
import { issue } from '../support/issuers.ts';
import { budgetsLeft, pay, startMarket } from '../support/payments.ts';
import { serve } from '../support/server.ts';

const damageIn = (table) => `A row of ${table} `;

describe('with a server', () => {
  const CALLBACK = 'https://shop.example/callback';
  const shop = { client_id: 'shop', client_secret: 'a secret of the shop, long enough' };
  let home, server;

  beforeAll(async () => {
    const oidc = { clients: [{ ...shop, redirect_uris: [CALLBACK], require_pkce: false }] };
    home = await Home.create({ config: { public_url: 'https://gateway.example', oidc } });
    server = await serve(home);
  });

  test('an OpenID code cannot be made unused', async () => {
    const query = {
      client_id: 'shop',
      redirect_uri: CALLBACK,
      response_type: 'code',
      scope: 'openid',
      nonce: 'n',
    };
    const url = `https://gateway.example/oidc/authorize?${new URLSearchParams(query)}`;
    const signedIn = await (await home.agent()).call('present_credentials', {
      authorization_url: url,
    });
    const code = new URL(signedIn.redirect_to).searchParams.get('code');
    const form = { ...shop, grant_type: 'authorization_code', code, redirect_uri: CALLBACK };
    const exchange = () =>
      server.request('/oidc/token', { method: 'POST', body: new URLSearchParams(form) });
    expect((await exchange()).status).toBe(200);
    await tamper(home, 'UPDATE sign_ins SET used_at = NULL');
    expect(refusal(await exchange())).toContain(damageIn('sign_ins'));
  });

  test('the status list does not forget a revocation, and no variant is swapped', async () => {
    const agent = await home.agent(null);
    const flags = ['--agent', agent.name, '--actions', 'swap', '--format', 'bbs-2023', '--json'];
    const { credential } = (await home.cli(['delegate', ...flags])).json;
    const list = () => server.request('/v1/status/1');
    const isAnyRevoked = async () => {
      const { encodedList } = (await list()).body.credentialSubject;
      return gunzipSync(Buffer.from(encodedList.slice(1), 'base64url')).some(Boolean);
    };
    const asker = await home.agent();
    const verify = () => asker.call('verify_credential', { credential });
    await expect(whileEdited(home, 'variants', { document: '{}' }, verify)).rejects.toThrow(
      damageIn('variants'),
    );

    expect(await isAnyRevoked()).toBe(false);
    await home.operator('agent.revoke', { agent: agent.name });
    await tamper(home, 'UPDATE agents SET revoked_at = NULL');
    expect(await isAnyRevoked()).toBe(true);
    await tamper(home, 'UPDATE status_slots SET position = position + 1');
    expect(refusal(await list())).toContain(damageIn('status_slots'));
  });
});

describe('with OAuth', () => {
  let home, client;

  beforeAll(async () => {
    home = await Home.create();
    client = await HandClient.register(home, await serve(home));
  });

  test('an access token cannot be chosen', async () => {
    const { id } = await client.grant(await home.agent());
    const edit = 'UPDATE oauth_access_tokens SET token_hash = ? WHERE grant_id = ?';
    await tamper(home, edit, sha256Hex('tga_mine'), id);
    expect(refusal(await client.call({ access_token: 'tga_mine' }))).toMatch(
      `503 row_damaged: ${damageIn('oauth_access_tokens')}`,
    );
  });

  test('a grant cannot be given to another agent, and can still be revoked', async () => {
    const [tokens, other] = [await client.grant(await home.agent()), await home.agent()];
    await tamper(home, 'UPDATE oauth_grants SET agent = ? WHERE id = ?', other.did, tokens.id);
    expect(refusal(await client.call(tokens))).toContain(damageIn('oauth_grants'));
    expect(refusal(await client.refresh(tokens))).toContain(damageIn('oauth_grants'));

    const list = () => home.operator('oauth.list', { agent: other.name, all: false });
    expect(await list()).toMatchObject([{ grant_id: tokens.id, damaged: true }]);
    await home.operator('oauth.revoke', { grant_id: tokens.id });
    expect(await list()).toEqual([]);
  });
});

describe('with a chain', () => {
  let market, home;
  const buy = async (agent) => outcome(await pay(agent, market.challenge({ amount: '1000000' })));

  beforeAll(async () => {
    market = await startMarket();
    const limits = [{ id: 'limit', per: 'agent', window: '24h', max_usd: 10 }];
    home = await market.home({ policy: { ...ALLOW_ALL, limits } });
  });

  test('an edit does not choose the wallet that pays', async () => {
    const agent = await home.agent();
    const first = `address = '${(await home.operator('wallet.list'))[0].address.toLowerCase()}'`;
    await home.operator('wallet.create', { principal: home.principal });
    const tryIt = async () => [await buy(agent), (await home.operator('wallet.list'))[0].damaged];
    expect(await whileEdited(home, 'wallets', { chosen_at: -1 }, tryIt, first)).toEqual([
      'deny: row_damaged',
      true,
    ]);
  });

  test('an edit does not lift an allowance, and neither does revoking what is left of it', async () => {
    const agent = await home.agent();
    const claims = { id: agent.did, budgets: [{ window: '1h', maxUsd: '0.5' }] };
    const credential = await issue(home.principalKey, 'AgentPaymentCredential', claims);
    await home.operator('credential.add', { credential });
    await tamper(home, "UPDATE credentials SET claims = '{}' WHERE id = ?", credential.id);
    expect(await buy(agent)).toBe('deny: row_damaged');
    await home.operator('credential.revoke', { id: credential.id });
    expect(await buy(agent)).toBe('deny: allowance_ended');
  });

  test('a payment that was edited gives nothing back', async () => {
    const agent = await home.agent();
    expect(await buy(agent)).toBe('allow');
    await tamper(home, "UPDATE payments SET usd = '9000000'");
    await market.chain.client.increaseTime({ seconds: 700 });
    await market.chain.finalize();
    const { problems } = await home.operator('payments.reconcile');
    expect(problems).toEqual([expect.stringContaining(damageIn('payments'))]);
    expect(await budgetsLeft(agent)).toEqual({ limit: '9' });
    expect(await home.operator('payments.list', { limit: 9 })).toMatchObject([{ damaged: true }]);
  });
});
