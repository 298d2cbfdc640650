// Whole purchases: the official seller and facilitator, a real gateway, and tokens that move.

import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { InMemoryTransport } from '@modelcontextprotocol/sdk/inMemory.js';
import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import { describe, expect, test } from 'vitest';
import { localFacilitator } from '../../scripts/x402-seller.js';
import { DATABASES } from '../support/databases.ts';
import { outcome } from '../support/home.ts';
import { books, budgetsLeft, DOLLAR, decode, pay, startMarket } from '../support/payments.ts';
import { connectMcp, serve } from '../support/server.ts';

// Version 1 knows networks by name only, so the local chain takes the id of one that has a name.
const market = await startMarket(84532);
const { chain, token, payee } = market;
const facilitator = await localFacilitator(chain);
const seller = await market.seller(
  { 'GET /data': 250_000, 'GET /dollar': DOLLAR },
  { facilitator },
);
const balanceOf = (address) => token.read('balanceOf', [address]);
const challengeOf = async (url) => (await fetch(url)).headers.get('payment-required');

test('a stock MCP client buys from the official seller, and the tokens move', async () => {
  const home = await market.home();
  const agent = await home.agent({ actions: ['pay'] });
  const client = await connectMcp('stdio', { home, agent });
  const url = `${seller}/data`;
  const before = await balanceOf(payee);

  const { structuredContent: paid } = await client.callTool({
    name: 'pay',
    arguments: { url, payment_required: await challengeOf(url) },
  });
  expect(paid).toMatchObject({ decision: 'allow', value_usd: '0.25' });
  expect(decode(paid.headers['PAYMENT-SIGNATURE'])).toEqual(paid.payment);

  const response = await fetch(url, { headers: paid.headers });
  expect(await response.json()).toEqual({ bought: '/data' });
  expect(await balanceOf(payee)).toBe(before + 250_000n);
  expect(await balanceOf(home.wallet)).toBe(99_750_000n);

  const { transaction } = decode(response.headers.get('payment-response'));
  expect((await home.cli(['payments', 'list', '--json'])).json).toMatchObject([
    { decision_id: paid.decision_id, state: 'settled', transaction, value_usd: '0.25', url },
  ]);
  expect((await home.cli(['payments', 'list'])).stdout).toMatch(
    new RegExp(`settled.*${transaction}`),
  );
  expect(await home.records({ decision_id: paid.decision_id })).toMatchObject([
    {
      tool: 'pay',
      action: 'pay',
      target: `eip155:84532:${payee.toLowerCase()}`,
      value_usd: '0.25',
      seller: { url, proven: false },
    },
  ]);
});

test('the official facilitator settles a version 1 payment', async () => {
  const home = await market.home();
  const { amount, ...rest } = market.offer({ network: 'base-sepolia' });
  const offer = { ...rest, maxAmountRequired: amount, resource: 'https://seller.example/data' };
  const paid = await pay(await home.agent(), { x402Version: 1, error: 'pay', accepts: [offer] });

  expect(Object.keys(paid.headers)).toEqual(['X-PAYMENT']);
  expect(Object.keys(paid.payment)).toEqual(['x402Version', 'scheme', 'network', 'payload']);
  expect(await facilitator.settle(decode(paid.headers['X-PAYMENT']), offer)).toMatchObject({
    success: true,
  });
  expect(await balanceOf(home.wallet)).toBe(100n * DOLLAR - 10_000n);
});

test("a paid MCP tool's result is a challenge, and the payment goes back in _meta", async () => {
  const challenge = { ...market.challenge(), resource: { url: 'mcp://tool/forecast' } };
  const shop = new McpServer({ name: 'shop', version: '1.0.0' });
  shop.registerTool('forecast', {}, async ({ _meta: meta }) => {
    const payment = meta?.['x402/payment'];
    const isPaid = payment && (await facilitator.settle(payment, challenge.accepts[0])).success;
    if (isPaid) return { content: [{ type: 'text', text: 'sunny' }] };
    const content = [{ type: 'text', text: JSON.stringify(challenge) }];
    return { isError: true, content, structuredContent: challenge };
  });
  const [ours, theirs] = InMemoryTransport.createLinkedPair();
  const client = new Client({ name: 'test', version: '1.0.0' });
  await Promise.all([shop.connect(theirs), client.connect(ours)]);

  const agent = await (await market.home()).agent();
  const refusal = await client.callTool({ name: 'forecast' });
  for (const args of [
    { url: 'mcp://tool/forecast', payment_required: refusal },
    { payment_required: { ...refusal, structuredContent: undefined } },
    { payment_required: refusal.content[0].text },
  ]) {
    const { payment } = await agent.call('pay', args);
    expect(payment.resource).toEqual({ url: 'mcp://tool/forecast' });
    const result = await client.callTool({ name: 'forecast', _meta: { 'x402/payment': payment } });
    expect(result.content[0].text).toBe('sunny');
  }
});

describe.each(DATABASES)('on %s', (database) => {
  test('aibtc-mcp-server#683: thirty purchases at once, through two gateways, stop exactly at the budget', async () => {
    const policy = {
      rules: [{ id: 'buy', effect: 'allow', actions: ['pay'] }],
      limits: [{ id: 'daily', per: 'principal', window: '24h', max_usd: 12 }],
    };
    const home = await market.home({ database, policy });
    const agent = await home.agent({ actions: ['pay'] });
    const gateways = await Promise.all([serve(home), serve(home)]);
    const url = `${seller}/dollar`;

    const outcomes = await Promise.all(
      Array.from({ length: 30 }, async (_, index) => {
        const args = { url, payment_required: await challengeOf(url) };
        const { body: paid } = await gateways[index % 2].tool(agent, 'pay', args);
        return paid.headers ? (await fetch(url, { headers: paid.headers })).status : outcome(paid);
      }),
    );
    expect(outcomes.sort()).toEqual([
      ...Array(12).fill(200),
      ...Array(18).fill('deny: budget_exceeded'),
    ]);
    expect(await balanceOf(home.wallet)).toBe(88n * DOLLAR);
    expect(await budgetsLeft(agent)).toEqual({ daily: '0' });
    expect((await books(home)).map(({ state }) => state)).toEqual(Array(12).fill('settled'));
  });
});
