// Each test has a chain of its own, since they move its clock.
import fc from 'fast-check';
import { generatePrivateKey } from 'viem/accounts';
import { expect, test } from 'vitest';
import { charge, readAccounts, refund } from '../../dist/enclave/ledger/charges.js';
import { Connection } from '../../dist/src/link/connection.js';
import { Operator } from '../../dist/src/link/operator.js';
import { atEnd } from '../support/cli.ts';
import { DATABASES, openDatabase, withRowKey } from '../support/databases.ts';
import { Home, outcome } from '../support/home.ts';
import { issue } from '../support/issuers.ts';
import { books, budgetsLeft, DOLLAR, pay, startMarket } from '../support/payments.ts';
import { DEAD, rpcError, startRpcProxy } from '../support/rpc-proxy.ts';
import { eventually } from '../support/server.ts';

const policy = {
  rules: [{ id: 'all', effect: 'allow' }],
  limits: [{ id: 'limit', per: 'agent', window: '24h', max_usd: 10, max_requests: 100 }],
};

async function setUp({ database, payments } = {}) {
  const market = await startMarket();
  const { chain } = market;
  const rpc = await startRpcProxy(chain);
  const config = { chains: market.chainSettings({ rpc_url: rpc.url }), payments };
  const home = await market.home({ database, policy, config });
  const agent = await home.agent(
    { budgets: [{ window: '7d', maxUsd: 20 }] },
    { id: 'urn:example:1' },
  );
  return {
    market,
    chain,
    rpc,
    home,
    agent,
    buy: (usd, changes) =>
      pay(agent, market.challenge({ amount: `${BigInt(usd) * DOLLAR}`, ...changes })),
    left: async () => Object.values(await budgetsLeft(agent)),
    states: async () => (await books(home)).map(({ state }) => state),
    async passExpiry() {
      await chain.client.increaseTime({ seconds: 700 });
      await chain.client.mine({ blocks: 1 });
    },
  };
}

test.each(DATABASES)(
  'on %s, a payment is given back only once it has expired at a final block',
  async (database) => {
    const { market, chain, home, agent, buy, left, states, passExpiry } = await setUp({ database });
    const [, used] = [await buy(3), await buy(5), await buy(2)];
    expect(outcome(await buy(1))).toBe('deny: budget_exceeded');
    const { transactionHash } = await market.settle(used.payment);
    await chain.finalize();
    expect(await states()).toEqual(['pending', 'settled', 'pending']);

    await passExpiry();
    expect(await states()).toEqual(['pending', 'settled', 'pending']);
    expect(await left()).toEqual(['10', '0']);

    await chain.finalize();
    const second = new Operator(home.path, new Connection(home.path));
    atEnd(() => second.close());
    await second.call('agent.list', {});
    await Promise.all([second.call('payments.reconcile', {}), books(home), books(home)]);
    expect((await books(home)).map(({ state, transaction }) => [state, transaction])).toEqual([
      ['expired', null],
      ['settled', transactionHash],
      ['expired', null],
    ]);
    expect(await left()).toEqual(['15', '5']);
    expect((await agent.call('get_context')).budgets[1].remaining_requests).toBe(97);
    expect((await home.records()).filter(({ type }) => type === 'payment')).toHaveLength(3);
    expect([outcome(await buy(6)), outcome(await buy(5))]).toEqual([
      'deny: budget_exceeded',
      'allow',
    ]);
    expect(await home.operator('payments.list', { limit: 9, state: 'expired' })).toHaveLength(2);
  },
);

test('a dead or wrong endpoint stops no payment and frees none, and a restart loses none', async () => {
  const { market, chain, rpc, home, buy, left, states, passExpiry } = await setUp();
  rpc.intercept = () => DEAD;
  const [used] = [await buy(4), await buy(1, { maxTimeoutSeconds: 1 })];
  await market.settle(used.payment);
  await passExpiry();
  await chain.finalize();
  await eventually(states).toEqual(['pending', 'unknown']);

  const listing = await home.cli(['payments', 'list', '--json']);
  expect([listing.code, listing.json.length]).toEqual([0, 2]);
  expect(listing.stderr).toContain('The rpc_url of chain 31337 could not be fetched');

  for (const [intercept, words] of [
    [({ method }) => (method === 'eth_chainId' ? { result: '0x1' } : undefined), 'another chain'],
    [({ method }) => (/eth_(call|getLogs)/.test(method) ? rpcError('busy') : undefined), 'busy'],
    [
      ({ method }) => (/eth_(call|getLogs)/.test(method) ? { result: '0x' } : undefined),
      'no answer',
    ],
  ]) {
    rpc.intercept = intercept;
    expect((await home.operator('payments.reconcile')).problems).toEqual([
      expect.stringContaining(words),
    ]);
    expect(await left()).toEqual(['15', '5']);
  }

  await home.close();
  rpc.intercept = () => undefined;
  expect(await states()).toEqual(['settled', 'expired']);
  expect(await left()).toEqual(['16', '6']);
});

test('a transaction is found far back, and an endpoint without logs still shows that money moved', async () => {
  const { market, chain, rpc, home, buy, left, passExpiry } = await setUp();
  const { transactionHash } = await market.settle((await buy(1)).payment);
  const later = await buy(2);
  await chain.client.mine({ blocks: 600, interval: 0 });
  rpc.intercept = ({ method, params }) =>
    method === 'eth_getLogs' && params[0].toBlock - params[0].fromBlock >= 500
      ? rpcError('range')
      : undefined;
  expect(await books(home)).toMatchObject([{ transaction: transactionHash }, { state: 'pending' }]);

  await market.settle(later.payment);
  await passExpiry();
  await chain.finalize();
  rpc.intercept = ({ method }) => (method === 'eth_getLogs' ? rpcError('no logs') : undefined);
  expect((await books(home))[1]).toMatchObject({ state: 'settled', transaction: null });
  expect(await left()).toEqual(['17', '7']);
});

test('an endpoint with no state at final blocks still shows what was settled', async () => {
  const { market, chain, rpc, buy, states, passExpiry } = await setUp();
  const [, used] = [await buy(1), await buy(2)];
  await market.settle(used.payment);
  await passExpiry();
  await chain.finalize();
  rpc.intercept = ({ method }) =>
    method === 'eth_call' ? rpcError('missing trie node') : undefined;
  expect(await states()).toEqual(['pending', 'settled']);
});

test('a running gateway reconciles by itself, and gives back what the owner cancelled', async () => {
  const { market, chain, home, buy, left, passExpiry } = await setUp({
    payments: { reconcile_every: '1s' },
  });
  const key = generatePrivateKey();
  const { address } = await home.operator('wallet.create', {
    principal: home.principal,
    private_key: key,
  });
  await home.operator('wallet.use', { address });

  const { nonce } = (await buy(4)).payment.payload.authorization;
  await market.token.write('cancel', [nonce], await chain.account(key));
  await passExpiry();
  await chain.finalize();
  await eventually(left).toEqual(['20', '10']);
});

test('a restore keeps later wallets, payments and allowances, and gives nothing back twice', async () => {
  const { chain, home, agent, buy, left, states, passExpiry } = await setUp();
  await buy(3);
  const file = `${home.path}.backup`;
  await home.cli(['backup', file]);
  await buy(2);
  await home.operator('wallet.create', { principal: home.principal });
  await passExpiry();
  await chain.finalize();
  expect(await states()).toEqual(['expired', 'expired']);

  const budgets = [{ window: '7d', maxUsd: '1' }];
  const credential = await issue(home.principalKey, 'AgentPaymentCredential', {
    id: agent.did,
    budgets,
  });
  await home.operator('credential.add', { credential });

  expect((await home.cli(['restore', file])).code).toBe(0);
  expect(await states()).toEqual(['expired', 'expired']);
  expect(await left()).toEqual(['18', '1', '8']);
  expect(await home.operator('wallet.list')).toMatchObject([{ pays: true }, { pays: false }]);
});

test('a restore over a ledger that came from an older backup refills nothing', async () => {
  const home = await Home.create({ policy });
  const agent = await home.agent();
  const [older, newer] = [`${home.path}.older`, `${home.path}.newer`];
  await home.cli(['backup', older]);
  await agent.request({ value_usd: 8 });
  await home.cli(['backup', newer]);
  home.database().exec('DELETE FROM charges');
  await home.cli(['restore', older]);
  await agent.request({ value_usd: 1 });

  await home.cli(['restore', newer]);
  expect(await budgetsLeft(agent)).toEqual({ limit: '1' });
});

test('whatever the order of refunds, a window holds what was charged in it and not given back', async () => {
  const home = await Home.create();
  const database = await openDatabase(home);
  const purchases = fc.array(
    fc.record({ usd: fc.bigInt(1n, 99n), gap: fc.nat(2), turn: fc.option(fc.nat(), { freq: 2 }) }),
  );
  let runs = 0;

  const property = fc.asyncProperty(purchases, fc.nat(20), (made, start) =>
    database.exclusively(async (session) => {
      const sql = await withRowKey(home, session);
      const budget = { counter: `${runs++}`, window: { kind: 'rolling' }, span: { start } };
      let time = 1;
      const charged = [];
      for (const { usd, gap, turn } of made) {
        time += gap;
        const [place] = await charge(
          sql,
          await readAccounts(sql, [budget]),
          { usd, requests: 1 },
          time,
        );
        charged.push({ usd, turn, time, place });
      }
      const refunded = charged.filter(({ turn }) => turn !== null).sort((a, b) => a.turn - b.turn);
      for (const { place, usd } of refunded) await refund(sql, place, usd);

      const kept = charged.filter((each) => each.turn === null && each.time >= start);
      const [{ used }] = await readAccounts(sql, [budget]);
      expect(used.usd).toBe(kept.reduce((sum, { usd }) => sum + usd, 0n));
    }),
  );
  await fc.assert(property, { seed: 3009 });
});
