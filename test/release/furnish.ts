// Uses every feature that stores something, and notes what a later release must find again.
import { createHash, generateKeyPairSync } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { passkeyCode } from '../../dist/protocol/passkey-code.js';
import { signRequest } from '../../dist/src/signer/signer.js';
import { reportOutcome } from '../../dist/src/verify/index.js';
import { wireMessage } from '../a2a/support.ts';
import { add, card } from '../directory/support.ts';
import { HandClient } from '../oauth/support.ts';
import { setSecret, startApi } from '../support/api.ts';
import { asPrincipal } from '../support/approvals.ts';
import { SoftPasskey, signIn } from '../support/console.ts';
import { AUDIENCE, CONTRACT, swap } from '../support/home.ts';
import { newKey } from '../support/issuers.ts';
import { books, DOLLAR, offerOf, pay } from '../support/payments.ts';
import { startRegistries } from '../support/reputation.ts';
import { bearer, eventually, serve } from '../support/server.ts';

const PUBLIC_URL = 'https://gateway.example';
const CALLBACK = 'https://shop.example/callback';
const SHOP = { client_id: 'shop', client_secret: 'a secret of the shop, for tests only' };

const POLICY = {
  timezone: 'Europe/Berlin',
  rules: [
    { id: 'all', effect: 'allow', max_usd: 1000 },
    { id: 'ask-above-750', effect: 'ask', when: 'request.value_usd > 750' },
    { id: 'no-transfers', effect: 'deny', actions: ['transfer'] },
  ],
  limits: [
    { id: 'monthly', per: 'principal', window: 'month', max_usd: 20_000 },
    { id: 'rolling', per: 'agent', window: '24h', max_usd: 5000, max_requests: 100 },
  ],
};

const POLICY_TESTS = `version: 1
now: 2026-12-21T12:00:00Z
tests:
  - name: a large swap needs a person
    request: { action: swap, target_contract: ${CONTRACT}, chain_id: 1, value_usd: 800 }
    expect: { decision: pending }
`;

/** Gives the home, with nothing running on it and no endpoint in its configuration. */
export async function furnishHome() {
  const [world, api] = [await startRegistries(), await startApi()];
  const token = await world.chain.deployToken();
  const chainWith = (settings) => ({
    [world.chain.chainId]: { assets: [token.asset], ...settings },
  });
  const home = await world.home({
    policy: POLICY,
    config: {
      public_url: PUBLIC_URL,
      a2a: { enabled: true },
      directory: { enabled: true },
      egress: { allow: [api.host] },
      oidc: { clients: [{ ...SHOP, redirect_uris: [CALLBACK] }], code_lifetime: '10m' },
      tokens: { lifetime: '1h' },
      approvals: { lifetime: '1h' },
      chains: chainWith({ rpc_url: world.endpoint.url }),
    },
  });
  writeFileSync(join(home.path, 'policies/policy.test.yaml'), POLICY_TESTS);
  const server = await serve(home);
  const trader = await home.agent(
    { depth: 1, budgets: [{ window: 'week', maxUsd: 9000 }] },
    { name: 'trader' },
  );
  const scene = { home, server, trader, world, token, api };

  const kept = { gateway_did: home.did, access_key: trader.access_key };
  for (const step of [useChain, useIdentities, useSecrets, useConsole, useSignIns, useTokens]) {
    Object.assign(kept, await step(scene));
  }
  await server.stop();
  await home.close();
  home.writeConfig({ chains: chainWith(), egress: {} });
  return { home, kept };
}

async function useChain({ home, server, trader, world, token }) {
  const { chain } = world;
  const { address } = await home.operator('wallet.create', { principal: home.principal });
  await token.write('mint', [address, 100n * DOLLAR]);
  const offer = offerOf(chain, token, { amount: '250000', payTo: CONTRACT });
  const resource = { url: 'https://seller.example/data' };
  const challenge = { x402Version: 2, resource, accepts: [offer] };
  await pay(trader, challenge);

  const shop = newKey();
  await chain.fund((await home.operator('wallet.gateway')).gas_account);
  await home.operator('relying_party.add', { name: 'shop', did: shop.did, audiences: [AUDIENCE] });
  await world.link(home, trader, await world.mint());
  const { decision_id: decisionId } = await trader.request({ value_usd: 1 });
  await reportOutcome({ url: server.url, signer: shop, decisionId, outcome: 'success' });
  await eventually(async () => {
    await home.operator('reputation.flush');
    return (await home.operator('reputation.queue')).feedback[0].state;
  }).toBe('written');

  // The payment expires unused, and is given back.
  await chain.client.increaseTime({ seconds: 700 });
  await chain.finalize();
  await books(home);
  return { wallet: address };
}

async function useIdentities({ home, trader }) {
  const helper = await home.agent(null, { name: 'helper' });
  await trader.call('sub_delegate', { to: helper.name, actions: ['swap'], max_usd: 10 });
  await home.cli(['delegate', '--agent', 'helper', '--actions', 'present', '--format', 'bbs-2023']);

  const [revoked, frozen, withdrawn] = [await home.agent(), await home.agent(), await home.agent()];
  await home.operator('agent.revoke', { agent: revoked.name });
  await home.operator('freeze', { agent: frozen.name });
  await home.operator('credential.revoke', { id: withdrawn.credentialId });

  const key = newKey();
  const signer = await home.agent({}, { name: 'signer', did: key.did });
  const call = { gatewayDid: home.did, tool: 'request_authorization', args: swap() };
  const signature = await signRequest(key, call);
  await home.enclave(call.tool, call.args, { access_key: signer.access_key, signature });
  await trader.call('session.open', { transport: 'http' });

  await add(home, card('Weather'));
  await add(home, card('Weather', 'https://agent.example/v2'));
  await home.operator('directory.review', { id: 'weather' });

  const keysOf = (agents) => Object.entries(agents).map(([name, it]) => [name, it.access_key]);
  return { others: Object.fromEntries(keysOf({ helper, revoked, frozen, withdrawn })) };
}

async function useSecrets({ home, trader, api }) {
  const secret = 'a secret of the API, for tests only';
  await setSecret(home, 'api', api.url);
  await home.operator('secret.rotate', { name: 'api', principal: home.principal, value: secret });
  await trader.call('call_api', { url: `${api.url}/orders`, idempotency_key: 'call-1' });
  return { secret };
}

async function useConsole({ home }) {
  const keys = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const session = await signIn(home);
  const passkey = new SoftPasskey(PUBLIC_URL, keys);
  await session.call('passkey.offer', { ...passkey.credential, name: 'Phone' });
  await asPrincipal(home, 'passkey.enrol', { code: await passkeyCode(passkey.credential) });

  const lost = await SoftPasskey.offered(await signIn(home), PUBLIC_URL);
  await asPrincipal(home, 'passkey.enrol', { code: lost.code });
  await home.operator('passkey.remove', { code: lost.code });
  await SoftPasskey.offered(await signIn(home), PUBLIC_URL);
  await eventually(async () => (await session.read('policy_tests')).revisions).not.toEqual([]);
  return { passkey: { id: passkey.credential.id, jwk: keys.privateKey.export({ format: 'jwk' }) } };
}

async function useSignIns({ home, server, trader }) {
  const verifier = 'v'.repeat(43);
  const query = new URLSearchParams({
    client_id: SHOP.client_id,
    redirect_uri: CALLBACK,
    response_type: 'code',
    scope: 'openid',
    code_challenge: createHash('sha256').update(verifier).digest('base64url'),
    code_challenge_method: 'S256',
  });
  const { redirect_to: redirect } = await trader.call('present_credentials', {
    authorization_url: `${PUBLIC_URL}/oidc/authorize?${query}`,
  });
  const code = new URL(redirect).searchParams.get('code');
  const exchange = { grant_type: 'authorization_code', redirect_uri: CALLBACK, code };

  const client = await HandClient.register(home, { ...server, url: PUBLIC_URL });
  const { access_token, refresh_token } = await client.grant(trader);
  return {
    oidc_exchange: { ...SHOP, ...exchange, code_verifier: verifier },
    oauth: { client_id: client.id, access_token, refresh_token },
  };
}

async function useTokens({ home, server, trader }) {
  const used = (await trader.request({ params: { sell: 'USDC' } })).token;
  await server.redeem(used, AUDIENCE);
  const { token: unused } = await trader.request({ idempotency_key: 'swap-1' });
  await home.operator('keys.rotate');
  await home.operator('keys.share', { audience: 'https://shop.example' });

  const data = { tool: 'request_authorization', arguments: swap({ value_usd: 800 }) };
  const headers = { ...bearer(trader.access_key), 'a2a-version': '1.0' };
  const sent = await server.post('/a2a/rest/message:send', wireMessage([{ data }]), headers);
  // Enough records for the log to keep a subtree.
  await Promise.all(Array.from({ length: 128 }, () => trader.request({ action: 'transfer' })));
  return { tokens: { used, unused }, pending: sent.body.task.id };
}
