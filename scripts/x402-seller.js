// The official x402 seller and facilitator, on a local chain, for the tests and the demo.
import { x402Facilitator } from '@x402/core/facilitator';
import { toFacilitatorEvmSigner } from '@x402/evm';
import { ExactEvmScheme as FacilitatorScheme } from '@x402/evm/exact/facilitator';
import { ExactEvmScheme as SellerScheme } from '@x402/evm/exact/server';
import { ExactEvmSchemeV1 } from '@x402/evm/exact/v1/facilitator';
import { paymentMiddleware, x402ResourceServer } from '@x402/express';
import express from 'express';

export async function localFacilitator(chain) {
  const account = await chain.account();
  const signer = toFacilitatorEvmSigner({ ...chain.clientFor(account), address: account.address });
  const facilitator = new x402Facilitator()
    .register(`eip155:${chain.chainId}`, new FacilitatorScheme(signer))
    .registerV1(['base-sepolia'], new ExactEvmSchemeV1(signer));

  // Settlements share one account, and so its nonces.
  let queue = Promise.resolve();
  return {
    getSupported: async () => facilitator.getSupported(),
    verify: (payment, offer) => facilitator.verify(payment, offer),
    settle(payment, offer) {
      const settling = queue.then(() => facilitator.settle(payment, offer));
      queue = settling.catch(() => {});
      return settling;
    },
  };
}

/**
 * An Express app that charges for routes. `prices` maps "GET /path" to an amount in the token's
 * units. The facilitator is always given: the packages' default is a public one.
 */
export function sellerApp({ chain, facilitator, asset, payTo, prices }) {
  const network = `eip155:${chain.chainId}`;
  const extra = { name: asset.name, version: asset.version };
  const routes = Object.entries(prices).map(([route, amount]) => {
    const price = { amount: `${amount}`, asset: asset.address, extra };
    return [route, { accepts: [{ scheme: 'exact', network, payTo, price }] }];
  });
  const server = new x402ResourceServer(facilitator).register(network, new SellerScheme());
  return express().use(paymentMiddleware(Object.fromEntries(routes), server));
}
