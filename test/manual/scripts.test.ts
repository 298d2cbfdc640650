// The manual's JavaScript, run as it is written, with the addresses of what runs here.
import express from 'express';
import { beforeAll, expect, test } from 'vitest';
import { GatewayClient } from '../../dist/src/client/index.js';
import { A2A_ON } from '../a2a/support.ts';
import { runCli } from '../support/cli.ts';
import { startMarket } from '../support/payments.ts';
import { bearer, listen, serve } from '../support/server.ts';
import { blocksIn, compile, read } from './support.ts';

const order = { books: 2 };
const PURCHASE = {
  action: 'buy',
  target: 'https://shop.example/orders',
  value_usd: 24,
  params: order,
};

let home, server, seller, accessKey;
beforeAll(async () => {
  const market = await startMarket();
  seller = await market.seller({ 'GET /forecast': 250_000 });
  home = await market.home({ config: A2A_ON });
  accessKey = (await home.agent()).access_key;
  server = await serve(home);
});

/** Runs a page's one script, and gives the value of `result` at its end. */
function run(page, given, result) {
  const [snippet] = blocksIn(page, 'js');
  const local = snippet
    .replace(/http:\/\/127\.0\.0\.1:8787|https:\/\/gateway\.example\.com/, server.url)
    .replace('https://weather.example', seller);
  return compile(local, given, result)();
}

async function newToken() {
  const client = new GatewayClient({ url: server.url, accessKey });
  return (await client.requestAuthorization(PURCHASE)).token;
}

test("the README's route takes a token once", async () => {
  const app = express();
  await run('README.md', { app, priceOf: () => 24, placeOrder: (_, response) => response.end() });
  const url = `${await listen(app)}/orders`;
  const headers = { ...bearer(await newToken()), 'content-type': 'application/json' };
  const post = async () =>
    (await fetch(url, { method: 'POST', headers, body: JSON.stringify(order) })).status;
  expect([await post(), await post()]).toEqual([200, 409]);
});

test('the typed client of tools.md gets a token that the verifier of tokens.md accepts', async () => {
  const sent = [];
  await run('docs/tools.md', { accessKey, order, send: (_, token) => sent.push(token) });
  const claims = await run('docs/tokens.md', { token: sent[0], order }, 'claims');
  expect(claims.max_usd).toBe('12.5');
});

test('the fetch of payments.md buys', async () => {
  const response = await run('docs/payments.md', { accessKey }, 'response');
  expect(await response.json()).toEqual({ bought: '/forecast' });
});

test('the client of a2a.md gets a token', async () => {
  expect(await run('docs/a2a.md', { accessKey }, 'token')).toMatch(/^v4\.public\./);
});

test("server.json is of this version, and its command serves an agent's tools", async () => {
  const { version, packages } = JSON.parse(read('server.json'));
  const ours = JSON.parse(read('package.json'));
  expect({ version, packages }).toMatchObject({
    version: ours.version,
    packages: [{ identifier: ours.name, version: ours.version }],
  });

  const [
    {
      packageArguments,
      environmentVariables: [key, folder],
    },
  ] = packages;
  const { json } = await runCli(
    packageArguments.map(({ value }) => value),
    {
      env: { [key.name]: accessKey, [folder.name]: home.path },
      input: JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'tools/list' }),
    },
  );
  expect(json.result.tools.map(({ name }) => name)).toContain('pay');
});
