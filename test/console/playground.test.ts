import { createServer } from 'node:http';
import { beforeAll, describe, expect, test } from 'vitest';
import { signCredential } from '../../dist/verification/credentials/sign.js';
import { signIn } from '../support/console.ts';
import { statusEntry, statusList } from '../support/credential-issuers.ts';
import { Home, outcome, swap } from '../support/home.ts';
import { issue, newKey } from '../support/issuers.ts';
import { ldpQuery } from '../support/presentations.ts';
import { listen } from '../support/server.ts';

test('a dry run calls no API and asks no seller, and shows a freeze', async () => {
  const requests = [];
  const url = await listen(
    createServer((request, response) => response.end(`${requests.push(request.url)}`)),
  );
  const policy = { rules: [{ id: 'all', effect: 'allow', targets: [url] }] };
  const home = await Home.create({ policy, config: { egress: { allow: [new URL(url).host] } } });
  const [agent, session] = [await home.agent(), await signIn(home)];
  const rehearse = async (tool) =>
    (await session.call('console.rehearse', { agent: agent.name, tool, arguments: { url } }))
      .result;

  expect(await rehearse('call_api')).toMatchObject({
    decision: 'allow',
    rules: [{ id: 'all', matched: true }],
  });
  expect(outcome(await rehearse('pay'))).toBe('deny: challenge_unavailable');
  await session.narrow('freeze');
  expect(outcome(await rehearse('call_api'))).toBe('deny: frozen');
  for (const tool of ['call_api', 'pay']) {
    expect(outcome(await agent.call(tool, { url }))).toBe('deny: frozen');
  }
  expect(requests).toEqual([]);
});

describe('a dry run fetches and records nothing', () => {
  const TYPES = ['AgentDelegationCredential', 'MembershipCredential'];
  const [TOKEN, PAYEE, REGISTRY] = ['1', '2', '3'].map((digit) => `0x${digit.repeat(40)}`);
  const issuer = newKey();
  const requests = [];
  const lists = new Map();
  let home, session, web;

  beforeAll(async () => {
    const [rpc, site] = [0, 1].map(() =>
      createServer(({ url }, response) => {
        requests.push(url);
        response.end(JSON.stringify(lists.get(url) ?? {}));
      }),
    );
    web = await listen(site);
    const asset = { address: TOKEN, decimals: 6, name: 'Dollar', version: '2' };
    const when = 'payee.reputation.score < 50';
    home = await Home.create({
      policy: {
        rules: [
          { id: 'all', effect: 'allow', actions: ['swap', 'stake', 'pay'] },
          { id: 'show', effect: 'allow', actions: ['present'], targets: [web] },
          { id: 'rated', effect: 'deny', actions: ['stake'], when },
        ],
      },
      config: {
        trust: [{ did: issuer.did, types: TYPES }],
        egress: { allow: [new URL(web).host] },
        chains: { 31337: { rpc_url: await listen(rpc), assets: [asset] } },
        reputation: {
          chain: 31337,
          identity_registry: REGISTRY,
          reputation_registry: REGISTRY,
          payees: [{ account: PAYEE, agent_id: 1 }],
        },
      },
    });
    session = await signIn(home);
  });

  async function listed(type, claims) {
    const path = `/status/${lists.size}`;
    const signer = { id: issuer.kid, sign: async (data) => issuer.sign(data) };
    lists.set(path, await signCredential(statusList(issuer.did, `${web}${path}`, []), signer));
    return issue(issuer, type, claims, { credentialStatus: statusEntry(`${web}${path}`, 5) });
  }

  async function rehearse(agent, tool, args) {
    const before = { requests: [...requests], records: await home.records() };
    const trial = { agent: agent.name, tool, arguments: args };
    const { result, error } = await session.call('console.rehearse', trial);
    expect(error).toBeUndefined();
    expect({ requests, records: await home.records() }).toEqual(before);
    return result;
  }

  test('for a credential that it is given, and goes by what real calls fetched', async () => {
    const agent = await home.agent(null);
    const credential = await listed(TYPES[0], { id: agent.did, actions: ['*'] });
    const verify = () => rehearse(agent, 'verify_credential', { credential });
    const request = () => rehearse(agent, 'request_authorization', swap({ credential }));

    expect(JSON.stringify((await verify()).errors)).toContain('A dry run stops here');
    expect(outcome(await request())).toBe('deny: delegation_unverifiable');
    expect((await agent.call('verify_credential', { credential })).valid).toBe(true);
    expect((await verify()).valid).toBe(true);
    expect(outcome(await request())).toBe('allow');
  });

  test('for a stored credential that it would present', async () => {
    const agent = await home.agent();
    const credential = await listed(TYPES[1], { id: agent.did, level: 'gold' });
    await home.operator('credential.add', { credential });
    // A new enclave has no status list at hand.
    await home.close();
    const query = new URLSearchParams({
      client_id: `redirect_uri:${web}/response`,
      response_type: 'vp_token',
      response_mode: 'direct_post',
      nonce: 'a-nonce-of-some-length',
      dcql_query: JSON.stringify({ credentials: [ldpQuery('member', TYPES[1], ['level'])] }),
    });
    const args = { authorization_url: `openid4vp://?${query}` };
    expect(outcome(await rehearse(agent, 'present_credentials', args))).toBe(
      'deny: query_unsatisfied',
    );
  });

  test('for a reputation', async () => {
    const args = swap({ action: 'stake', target_contract: PAYEE, chain_id: 31337 });
    const result = await rehearse(await home.agent(), 'check_policy', args);
    expect(outcome(result)).toBe('deny: fact_unavailable');
  });

  test('for an asset', async () => {
    const offer = {
      scheme: 'exact',
      network: 'eip155:31337',
      amount: '10000',
      asset: TOKEN,
      payTo: PAYEE,
      maxTimeoutSeconds: 300,
      extra: { name: 'Dollar', version: '2' },
    };
    const challenge = { x402Version: 2, resource: { url: web }, accepts: [offer] };
    const args = { url: web, payment_required: challenge };
    expect(outcome(await rehearse(await home.agent(), 'pay', args))).toBe('allow');
  });
});
