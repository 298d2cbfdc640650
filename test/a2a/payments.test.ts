// A seller made with the A2A SDK, the official facilitator, a local chain, and tokens that move.
import { randomUUID } from 'node:crypto';
import { AgentCard, Task } from '@a2a-js/sdk';
import { AgentEvent, DefaultRequestHandler, InMemoryTaskStore } from '@a2a-js/sdk/server';
import { jsonRpcHandler, UserBuilder } from '@a2a-js/sdk/server/express';
import express from 'express';
import { beforeAll, expect, test } from 'vitest';
import { localFacilitator } from '../../scripts/x402-seller.js';
import { answer } from '../support/approvals.ts';
import { outcome } from '../support/home.ts';
import { startMarket } from '../support/payments.ts';
import { listen, serve } from '../support/server.ts';
import { A2A_ON, calling, connect, detailsOf, partOf, resultOf, stateOf } from './support.ts';

const V01 = 'https://github.com/google-a2a/a2a-x402/v0.1';
const V02 = 'https://github.com/google-agentic-commerce/a2a-x402/blob/main/spec/v0.2';
const STATUS = 'x402.payment.status';

const market = await startMarket(84532);
const facilitator = await localFacilitator(market.chain);
const earnings = () => market.token.read('balanceOf', [market.payee]);
const shop = await market.seller({ 'GET /data': 10_000n }, { facilitator });
const { amount, ...offer } = market.offer({ network: 'base-sepolia' });
const CHALLENGES = {
  1: { x402Version: 1, accepts: [{ ...offer, maxAmountRequired: amount, resource: 'forecast' }] },
  2: market.challenge(),
};
const REQUIRED = { [STATUS]: 'payment-required', 'x402.payment.required': CHALLENGES[2] };
let home, server, agent, gateway;

beforeAll(async () => {
  home = await market.home({
    config: { ...A2A_ON, egress: { allow: [new URL(shop).host] } },
    policy: {
      rules: [
        { id: 'all', effect: 'allow' },
        { id: 'ask', effect: 'ask', agents: ['careful'] },
      ],
    },
  });
  agent = await home.agent();
  server = await serve(home);
  gateway = await connect(server.url, agent);
});

function startSeller(uri, challenge) {
  async function execute({ taskId, contextId, userMessage }, bus) {
    const payment = userMessage.metadata?.['x402.payment.payload'];
    const receipt = payment && (await facilitator.settle(payment, challenge.accepts[0]));
    const isPaid = receipt?.success && userMessage.metadata[STATUS] === 'payment-submitted';
    const metadata = isPaid
      ? { [STATUS]: 'payment-completed', 'x402.payment.receipts': [receipt] }
      : { ...REQUIRED, 'x402.payment.required': challenge };
    const message = {
      messageId: randomUUID(),
      role: 'ROLE_AGENT',
      parts: [{ text: '.' }],
      metadata,
    };
    const state = isPaid ? 'TASK_STATE_COMPLETED' : 'TASK_STATE_INPUT_REQUIRED';
    bus.publish(
      AgentEvent.task(Task.fromJSON({ id: taskId, contextId, status: { state, message } })),
    );
    bus.finished();
  }
  const card = AgentCard.fromJSON({
    supportedInterfaces: ['1.0', '0.3'].map((protocolVersion) => ({
      protocolBinding: 'JSONRPC',
      protocolVersion,
    })),
    capabilities: { extensions: [{ uri, required: true }] },
  });
  const requestHandler = new DefaultRequestHandler(card, new InMemoryTaskStore(), { execute });
  const userBuilder = UserBuilder.noAuthentication;
  return listen(
    express().use(jsonRpcHandler({ requestHandler, userBuilder, legacyCompat: { enabled: true } })),
  );
}

const pay = async (reply) =>
  partOf(await gateway.sendMessage(calling('pay', { payment_required: reply })));

test.each([
  ['0.3', 1, V01],
  ['0.3', 2, V02],
  ['1.0', 1, V02],
  ['1.0', 2, V01],
])('a seller of A2A %s is paid in x402 version %i under %s', async (version, x402, uri) => {
  const seller = await startSeller(uri, CHALLENGES[x402]);
  const [method, role] =
    version === '1.0' ? ['SendMessage', 'ROLE_USER'] : ['message/send', 'user'];
  async function send(members) {
    const message = {
      messageId: randomUUID(),
      role,
      parts: [{ kind: 'text', text: '?' }],
      ...members,
    };
    const response = await fetch(seller, {
      method: 'POST',
      headers: {
        'content-type': 'application/json',
        'a2a-version': version,
        'a2a-extensions': uri,
      },
      body: JSON.stringify({ jsonrpc: '2.0', id: 1, method, params: { message } }),
    });
    const { result } = await response.json();
    return result.task ?? result;
  }
  const before = await earnings();
  const task = await send();
  const { metadata, value_usd: price } = await pay(task);
  const done = await send({ taskId: task.id, metadata });
  expect(done.status.message.metadata[STATUS]).toBe('payment-completed');
  expect([price, (await earnings()) - before]).toEqual(['0.01', 10_000n]);

  const again = await pay(done);
  expect(outcome(again)).toBe('deny: challenge_malformed');
  expect(again.reasons[0].message).toMatch(/"payment-completed".*do not pay anew/);
});

const status = { message: { metadata: REQUIRED } };

test.each([
  ['metadata', REQUIRED],
  ['a message', status.message],
  ['a JSON-RPC response', { jsonrpc: '2.0', id: 1, result: { task: { status } } }],
  ['a status update', { statusUpdate: { status } }],
  ["the SDK's stream event", { payload: { $case: 'task', value: { status } } }],
  ['a task as text', JSON.stringify({ status })],
])('the challenge is found in %s', async (_, reply) => {
  const { metadata, payment } = await pay(reply);
  expect(payment.accepted).toEqual(market.offer());
  expect(metadata).toEqual({ [STATUS]: 'payment-submitted', 'x402.payment.payload': payment });
});

test.each([
  [{ metadata: { [STATUS]: 'payment-required' } }, 'in an AP2 mandate, is not supported'],
  [{ metadata: { ...REQUIRED, [STATUS]: 'payment-failed' } }, 'the money may have moved'],
  [{ metadata: { ...REQUIRED, 'x402.payment.required': null } }, 'not supported'],
  [{ history: [status.message] }, 'It has no x402Version'],
])('nothing is paid for reply %#', async (reply, why) => {
  expect((await pay(reply)).reasons).toEqual([
    { code: 'challenge_malformed', message: expect.stringContaining(why) },
  ]);
});

test('a task waits for the approval of a call, and then for that of its payment', async () => {
  const client = await connect(server.url, await home.agent({}, { name: 'careful' }));
  const before = await earnings();
  let task = await client.sendMessage(calling('call_api', { url: `${shop}/data` }));
  for (const _ of ['call', 'payment']) {
    expect(stateOf(task)).toBe('AUTH_REQUIRED');
    await answer(home, detailsOf(task));
    task = await client.getTask({ id: task.id });
  }
  expect(resultOf(task).response).toMatchObject({ status: 200, body: '{"bought":"/data"}' });
  expect(await client.getTask({ id: task.id })).toEqual(task);
  expect((await earnings()) - before).toBe(10_000n);
});
