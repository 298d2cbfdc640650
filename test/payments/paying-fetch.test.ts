// The client's `fetch`, against the official seller and the ways in which a purchase goes wrong.
import { createServer } from 'node:http';
import express from 'express';
import { GatewayClient, PaymentRefused, payingFetch } from 'trust-gateway/client';
import { expect, test } from 'vitest';
import { localFacilitator } from '../../scripts/x402-seller.js';
import { answer } from '../support/approvals.ts';
import { books, DOLLAR, encode, startMarket } from '../support/payments.ts';
import { listen, serve } from '../support/server.ts';

const market = await startMarket();
const honest = await localFacilitator(market.chain);
let settle = honest.settle;
let failuresLeft = 0;

const leaked = [];
const elsewhere = await listen(
  createServer((request, response) => {
    leaked.push(request.headers);
    response.end();
  }),
);
const routes = ['GET /data', 'POST /echo', 'GET /flaky', 'GET /away'];
const seller = await market.seller(
  { ...Object.fromEntries(routes.map((route) => [route, 10_000])), 'GET /dear': 2n * DOLLAR },
  {
    facilitator: { ...honest, settle: (...args) => settle(...args) },
    route: (app) =>
      app
        .post('/echo', express.text(), (request, response) => response.send(request.body))
        .get('/flaky', (_, response) => response.sendStatus(failuresLeft-- > 0 ? 500 : 200))
        .get('/away', (_, response) => response.redirect(elsewhere))
        .get('/old', (_, response) => response.redirect('/data')),
  },
);

const home = await market.home({
  policy: {
    rules: [
      { id: 'payee', effect: 'allow', targets: [market.payee] },
      { id: 'origin', effect: 'allow', targets: [seller] },
      { id: 'dear', effect: 'ask', when: 'request.value_usd > 1' },
    ],
  },
  config: { egress: { allow: [new URL(seller).host] } },
});
const server = await serve(home);

async function buyer(terms) {
  const agent = await home.agent(terms);
  const client = new GatewayClient({ url: server.url, accessKey: agent.access_key });
  client.states = async () =>
    (await books(home)).filter((each) => each.agent === agent.did).map(({ state }) => state);
  return client;
}

test('it pays when asked, with the body sent again, and each request is a purchase', async () => {
  const client = await buyer();
  const paid = [];
  const fetch = payingFetch(client, { onPayment: ({ value_usd: usd }) => paid.push(usd) });
  const echo = await fetch(new Request(`${seller}/echo`, { method: 'POST', body: 'hello' }));
  expect(await echo.text()).toBe('hello');
  for (const path of ['/free', '/data', '/data', '/old'])
    expect((await fetch(seller + path)).status).toBe(200);
  expect(paid).toEqual(Array(4).fill('0.01'));
  expect(await client.states()).toEqual(Array(4).fill('settled'));
});

test('it has the gateway fetch the challenge when authority goes by origin', async () => {
  const client = await buyer({ targets: [seller] });
  expect(await (await client.fetch(`${seller}/data`)).json()).toEqual({ bought: '/data' });
});

test('a denial is thrown with its decision, and a pending one is taken up again', async () => {
  const denied = await (await buyer({ maxUsd: 1 })).fetch(`${seller}/dear`).catch((error) => error);
  expect(denied).toBeInstanceOf(PaymentRefused);
  expect(denied.decision.reasons[0].code).toBe('delegation_cap_exceeded');

  const client = await buyer();
  const { decision } = await client.fetch(`${seller}/dear`).catch((error) => error);
  await answer(home, decision);
  expect((await client.fetch(`${seller}/dear`)).status).toBe(200);
});

test("after the seller's failure the money is held, and the same payment is sent again", async () => {
  const client = await buyer();
  failuresLeft = 1;
  expect((await client.fetch(`${seller}/flaky`)).status).toBe(500);
  expect(await client.states()).toEqual(['pending']);
  expect((await client.fetch(`${seller}/flaky`)).status).toBe(200);
  expect(await client.states()).toEqual(['settled']);
});

test('x402#1062, x402#2294, x402#3208, cloudfront-x402-payments#40: a settlement that timed out is not paid for twice', async () => {
  const client = await buyer();
  let confirm;
  settle = async (...args) => {
    confirm = () => honest.settle(...args);
    return { success: false, errorReason: 'timeout', transaction: '', network: args[1].network };
  };
  expect((await client.fetch(`${seller}/data`)).status).toBe(402);
  expect(await client.states()).toEqual(['pending']);

  await confirm();
  settle = honest.settle;
  // The seller now answers with a fresh challenge, since the nonce is used.
  expect((await client.fetch(`${seller}/data`)).status).toBe(402);
  expect(await client.states()).toEqual(['settled']);
});

test("a seller's word that it was paid settles nothing", async () => {
  const claim = encode({ success: true, transaction: `0x${'ab'.repeat(32)}` });
  const boaster = await listen(
    createServer(({ headers }, response) => {
      if (headers['payment-signature']) response.writeHead(200, { 'payment-response': claim });
      else response.writeHead(402, { 'payment-required': encode(market.challenge()) });
      response.end();
    }),
  );
  const client = await buyer();
  expect((await client.fetch(boaster)).status).toBe(200);
  expect(await client.states()).toEqual(['pending']);
});

test('a payment follows no redirect, and none is made to where another origin redirected', async () => {
  const client = await buyer();
  expect((await client.fetch(`${seller}/away`)).status).toBe(302);
  expect(leaked).toEqual([]);

  const lure = await listen(express().use((_, response) => response.redirect(`${seller}/data`)));
  await expect(client.fetch(lure)).rejects.toThrow('A redirect led to a 402');
  expect(await client.states()).toEqual(['settled']);
});

test('one payment sent three times at once is charged once', async () => {
  const client = await buyer();
  const url = `${seller}/data`;
  const { headers } = await client.pay({ url });
  const statuses = await Promise.all(
    [1, 2, 3].map(async () => (await fetch(url, { headers })).status),
  );
  expect(statuses.sort()).toEqual([200, 402, 402]);
  expect(await client.states()).toEqual(['settled']);
});
