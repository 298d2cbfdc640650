import { createRequire } from 'node:module';
import { generatePrivateKey, privateKeyToAddress } from 'viem/accounts';
import { LocalChain } from '../../scripts/local-chain.js';
import { atEnd } from './cli.ts';

export { compile } from '../../scripts/local-chain.js';

/** A local chain that ends with the test file. */
export async function startChain(chainId) {
  const chain = await LocalChain.start(chainId);
  atEnd(() => chain.stop());
  return chain;
}

export function newAddress() {
  return privateKeyToAddress(generatePrivateKey());
}

export function ethrRegistryArtifact() {
  return createRequire(import.meta.url)('ethr-did-registry').EthereumDIDRegistry;
}
