import { parseSignature } from 'viem';
import { localFacilitator, sellerApp } from '../../scripts/x402-seller.js';
import { newAddress, startChain } from './chain.ts';
import { homeOn } from './databases.ts';
import { listen } from './server.ts';

export const DOLLAR = 1_000_000n;

export const encode = (value) => Buffer.from(JSON.stringify(value)).toString('base64');
export const decode = (header) => JSON.parse(Buffer.from(header, 'base64').toString());

export function offerOf(chain, token, { payTo, ...changes }) {
  return {
    scheme: 'exact',
    network: `eip155:${chain.chainId}`,
    amount: '10000',
    asset: token.address,
    payTo,
    maxTimeoutSeconds: 300,
    extra: { name: token.asset.name, version: '2' },
    ...changes,
  };
}

/** A chain with a dollar token and a payee, and ways to make what trades there. */
export async function startMarket(chainId) {
  const chain = await startChain(chainId);
  const token = await chain.deployToken();
  const payee = newAddress();
  const chainSettings = (changes) => ({
    [chain.chainId]: { rpc_url: chain.rpcUrl, assets: [token.asset], ...changes },
  });

  const offer = (changes) => offerOf(chain, token, { payTo: payee, ...changes });

  return {
    chain,
    token,
    payee,
    chainSettings,
    offer,

    /** With one offer for each set of changes. */
    challenge: (...changes) => ({
      x402Version: 2,
      resource: { url: 'https://seller.example/data' },
      accepts: (changes.length > 0 ? changes : [{}]).map(offer),
    }),

    /** A home whose principal has a wallet with $100 in it. */
    async home({ database = 'SQLite', config, ...options } = {}) {
      const home = await homeOn(database, {
        ...options,
        config: { chains: chainSettings(), ...config },
      });
      home.wallet = (await home.operator('wallet.create', { principal: home.principal })).address;
      await token.write('mint', [home.wallet, 100n * DOLLAR]);
      return home;
    },

    /** The official seller. `route` adds handlers to its app; any other path answers with its name. */
    async seller(prices, { facilitator, route = () => {} } = {}) {
      facilitator ??= await localFacilitator(chain);
      const app = sellerApp({ chain, facilitator, asset: token.asset, payTo: payee, prices });
      route(app);
      return listen(app.use((request, response) => response.json({ bought: request.path })));
    },

    /** Submits a payment as anyone who holds it can. */
    settle({ payload: { authorization, signature } }, contract = token) {
      const { from, to, value, validAfter, validBefore, nonce } = authorization;
      const { v, r, s } = parseSignature(signature);
      const args = [from, to, value, validAfter, validBefore, nonce, v, r, s];
      return contract.write('transferWithAuthorization', args);
    },
  };
}

export function pay(agent, challenge, args) {
  return agent.call('pay', {
    url: 'https://seller.example/data',
    payment_required: challenge,
    ...args,
  });
}

/** What is left of the agent's budgets, in dollars, by id. */
export async function budgetsLeft(agent) {
  const { budgets } = await agent.call('get_context');
  return Object.fromEntries(budgets.map(({ id, remaining_usd: left }) => [id, left]));
}

/** The books, oldest first, after they have been checked against the chain. */
export async function books(home) {
  await home.operator('payments.reconcile');
  return (await home.operator('payments.list', { limit: 1000 })).reverse();
}
