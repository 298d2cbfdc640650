import { startApi } from '../support/api.ts';
import { issue } from '../support/issuers.ts';
import { DOLLAR, decode, encode } from '../support/payments.ts';

/** The types for which `init` trusts a principal. */
export const PRINCIPALS_TYPES = [
  'AgentDelegationCredential',
  'AgentIntentCredential',
  'AgentPaymentCredential',
];

export const priced = (usd, changes) => ({ amount: `${BigInt(usd) * DOLLAR}`, ...changes });
export const payerOf = ({ payment }) => payment.payload.authorization.from;

/** An API whose `/paid` asks for `offer`, which a test may change, and keeps the `payments`. */
export async function startShop(market) {
  const shop = await startApi();
  Object.assign(shop, { offer: priced(1), payments: [], paidUrl: `${shop.url}/paid` });
  shop.routes['/paid'] = ({ headers }, response) => {
    const payment = headers['payment-signature'];
    if (payment) shop.payments.push(decode(payment).payload.authorization);
    else response.writeHead(402, { 'payment-required': encode(market.challenge(shop.offer)) });
    response.end();
  };
  return shop;
}

/** Stores a credential about an agent or a principal, and gives its id. */
export async function addCredential(home, key, type, { did }, claims) {
  const credential = await issue(key, type, { id: did, ...claims });
  await home.operator('credential.add', { credential });
  return credential.id;
}

export function addAllowance(home, key, agent, usd) {
  const budgets = [{ window: '7d', maxUsd: `${usd}` }];
  return addCredential(home, key, 'AgentPaymentCredential', agent, { budgets });
}

/** Gives the id of the new link. */
export async function passOn(from, to, terms) {
  const args = { to: to.name, actions: ['*'], ...terms };
  return (await from.call('sub_delegate', args)).credential_id;
}

/** Lets every open payment expire at a final block, and closes the books. It moves the chain's clock. */
export async function expirePayments(home, { chain }) {
  await chain.client.increaseTime({ seconds: 3600 });
  await chain.client.mine({ blocks: 1 });
  await chain.finalize();
  await home.operator('payments.reconcile');
}
