// The whole story, through real parts: the command line, a gateway, the stock MCP client and an
// Express relying party. It works in a temporary home, and fails if a step does not go as told.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js';
import express from 'express';
import { requireToken } from 'trust-gateway/verify';
import { CLI_PATH, STARTER_CONTRACT as CONTRACT } from '../dist/src/cli/hints.js';
import { paint } from '../dist/src/terminal.js';

const POLICY = `version: 1
rules:
  - { id: swaps, effect: allow, actions: [swap], targets: [${CONTRACT}], max_usd: 1000 }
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
  const delegation = cli('delegate --agent trader --actions swap --max-usd 1000 --expires 30d');
  const gateway = await startGateway();
  const swap = await connectAgent(gateway, accessKey);
  const trade = await startExchange(gateway);

  chapter('An allowed swap');
  const first = await swap(500, 'allow');
  await trade(first.token, 5000, 403);
  await trade(first.token, 500, 200);

  chapter('A replay');
  await trade(first.token, 500, 409);

  chapter('A denial');
  await swap(100, 'deny', { target_contract: `0x${'ba'.repeat(20)}` });

  chapter('The budget runs out');
  const unused = await swap(1000, 'allow');
  await swap(1000, 'deny');

  chapter('A revocation');
  cli(`credential revoke ${delegation.credential_id}`);
  await swap(1, 'deny');
  await trade(unused.token, 1000, 401);

  chapter('The audit check');
  const log = cli('audit verify');
  say('auditor', `all ${log.size} records verify against the signed checkpoint`);
}

function cli(words) {
  say('operator', `trust-gateway ${words}`);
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

  return async (usd, expected, changes) => {
    const request = { action: 'swap', target_contract: CONTRACT, chain_id: 1, value_usd: usd };
    const { structuredContent: result } = await client.callTool({
      name: 'request_authorization',
      arguments: { ...request, ...changes },
    });
    say('agent', `asks to swap $${usd} → ${result.decision}: ${result.reasons[0].message}`);
    assert.equal(result.decision, expected);
    return result;
  };
}

/** A service that trades on the contract, for whoever shows a token that covers the trade. */
async function startExchange(gateway) {
  const guard = requireToken({
    gateway,
    audience: `eip155:1:${CONTRACT}`,
    expect: ({ body }) => ({ action: 'swap', target: CONTRACT, amountUsd: body.usd, params: {} }),
  });
  const server = express()
    .post('/swap', express.json(), guard, (_, response) => response.json({ done: true }))
    .listen(0, '127.0.0.1');
  await once(server, 'listening');
  cleanups.push(() => server.close().closeAllConnections());

  return async (token, usd, expected) => {
    const response = await fetch(`http://127.0.0.1:${server.address().port}/swap`, {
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

function chapter(title) {
  console.log(`\n${paint('bold', title)}`);
}

function say(who, what) {
  console.log(`  ${paint('dim', who.padEnd(8))}  ${what}`);
}
