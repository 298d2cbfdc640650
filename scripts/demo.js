// The whole story, through real parts: the command line, a gateway, the stock MCP client, an
// Express relying party, and the official x402 seller on a local chain. It works in a temporary
// home, and fails if a step does not go as told.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js';
import express from 'express';
import { requireToken } from 'trust-gateway/verify';
import { formatUnits } from 'viem';
import { CLI_PATH, STARTER_CONTRACT as CONTRACT } from '../dist/src/cli/hints.js';
import { paint } from '../dist/src/terminal.js';
import { LocalChain } from './local-chain.js';
import { localFacilitator, sellerApp } from './x402-seller.js';

const POLICY = `version: 1
rules:
  - { id: swaps, effect: allow, actions: [swap], targets: [${CONTRACT}], max_usd: 1000 }
  - { id: large, effect: ask, when: request.value_usd > 750 }
  - { id: data, effect: allow, actions: [pay], max_usd: 1 }
limits:
  - { id: daily, per: principal, window: 24h, max_usd: 2000 }
`;

const home = mkdtempSync(join(tmpdir(), 'trust-gateway-demo-'));
const cleanups = [() => rmSync(home, { recursive: true })];
try {
  await tellStory();
} finally {
  for (const cleanup of cleanups.reverse()) await cleanup();
}

async function tellStory() {
  chapter('The operator writes a policy, and the principal delegates to an agent');
  cli('init');
  rmSync(join(home, 'policies/starter.test.yaml'));
  writeFileSync(join(home, 'policies/starter.yaml'), POLICY);
  const { access_key: accessKey } = cli('agent add trader');
  const delegation = cli('delegate --agent trader --actions swap,pay --max-usd 1000 --expires 30d');
  const shop = await startShop(cli('wallet create').address);
  const gateway = await startGateway();
  const ask = await connectAgent(gateway, accessKey);
  const swap = (usd, expected, changes) => {
    const request = { action: 'swap', target_contract: CONTRACT, chain_id: 1, value_usd: usd };
    return ask(`swap $${usd}`, 'request_authorization', { ...request, ...changes }, expected);
  };
  const trade = await startExchange(gateway);

  chapter('An allowed swap');
  const first = await swap(500, 'allow');
  await trade(first.token, 5000, 403);
  await trade(first.token, 500, 200);

  chapter('A replay');
  await trade(first.token, 500, 409);

  chapter('A denial');
  await swap(100, 'deny', { target_contract: `0x${'ba'.repeat(20)}` });

  chapter('A purchase over x402, with a key that the agent never sees');
  const challenge = (await shop.visit({}, 402)).headers.get('payment-required');
  const paid = await ask('pay', 'pay', { url: shop.url, payment_required: challenge }, 'allow');
  await shop.visit(paid.headers, 200);
  const [payment] = cli('payments list');
  say('books', `$${payment.value_usd} is ${payment.state}, in ${payment.transaction}`);
  assert.equal(payment.state, 'settled');

  chapter('A person approves a large swap');
  const { decision_id: id } = await swap(1000, 'pending');
  cli(`approvals approve ${id}`, 'person');
  const unused = await swap(1000, 'allow', { decision_id: id });

  chapter('The budget runs out');
  await swap(1000, 'deny');

  chapter('A revocation');
  cli(`credential revoke ${delegation.credential_id}`);
  await swap(1, 'deny');
  await trade(unused.token, 1000, 401);

  chapter('The audit check');
  const log = cli('audit verify');
  say('auditor', `all ${log.size} records verify against the signed checkpoint`);
}

function cli(words, who = 'operator') {
  say(who, `trust-gateway ${words}`);
  const args = [CLI_PATH, ...words.split(' '), '--home', home, '--json'];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }));
}

async function startGateway() {
  const args = [CLI_PATH, 'serve', '--port', '0', '--home', home, '--json'];
  const server = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  const closed = once(server, 'close');
  cleanups.push(() => server.kill() && closed);
  const { url } = JSON.parse((await once(server.stdout, 'data'))[0]);
  say('gateway', `listening on ${url}`);
  return url;
}

async function connectAgent(gateway, accessKey) {
  const requestInit = { headers: { authorization: `Bearer ${accessKey}` } };
  const client = new Client({ name: 'demo-agent', version: '1.0.0' });
  await client.connect(
    new StreamableHTTPClientTransport(new URL(`${gateway}/mcp`), { requestInit }),
  );
  cleanups.push(() => client.close());

  return async (wish, name, args, expected) => {
    const { structuredContent: result } = await client.callTool({ name, arguments: args });
    say('agent', `asks to ${wish} → ${result.decision}: ${result.reasons[0].message}`);
    assert.equal(result.decision, expected);
    return result;
  };
}

/** A seller of forecasts at 25 cents each, on a chain where the wallet has ten dollars. */
async function startShop(wallet) {
  const chain = await LocalChain.start();
  cleanups.push(() => chain.stop());
  const { asset, ...token } = await chain.deployToken();
  await token.write('mint', [wallet, 10_000_000n]);
  const chains = { [chain.chainId]: { rpc_url: chain.rpcUrl, assets: [asset] } };
  appendFileSync(join(home, 'gateway.yaml'), `chains: ${JSON.stringify(chains)}\n`);

  const [facilitator, payTo] = [await localFacilitator(chain), `0x${'5e'.repeat(20)}`];
  const app = sellerApp({ chain, facilitator, asset, payTo, prices: { 'GET /forecast': 250_000 } });
  const url = `${await listen(app.get('/forecast', (_, response) => response.send('Sunny.')))}/forecast`;

  async function visit(headers, expected) {
    const response = await fetch(url, { headers });
    const takings = formatUnits(await token.read('balanceOf', [payTo]), asset.decimals);
    say('seller', `is asked for a forecast → ${response.status}. It has been paid $${takings}.`);
    assert.equal(response.status, expected);
    return response;
  }
  return { url, visit };
}

/** A service that trades on the contract, for whoever shows a token that covers the trade. */
async function startExchange(gateway) {
  const guard = requireToken({
    gateway,
    audience: `eip155:1:${CONTRACT}`,
    expect: ({ body }) => ({ action: 'swap', target: CONTRACT, amountUsd: body.usd, params: {} }),
  });
  const url = await listen(
    express().post('/swap', express.json(), guard, (_, response) => response.json({ done: true })),
  );

  return async (token, usd, expected) => {
    const response = await fetch(`${url}/swap`, {
      method: 'POST',
      headers: { authorization: `Bearer ${token}`, 'content-type': 'application/json' },
      body: JSON.stringify({ usd }),
    });
    const { error } = await response.json();
    say(
      'exchange',
      `is shown a token for a $${usd} trade → ${response.status} ${error?.message ?? 'Traded.'}`,
    );
    assert.equal(response.status, expected);
  };
}

async function listen(app) {
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  cleanups.push(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

function chapter(title) {
  console.log(`\n${paint('bold', title)}`);
}

function say(who, what) {
  console.log(`  ${paint('dim', who.padEnd(8))}  ${what}`);
}
