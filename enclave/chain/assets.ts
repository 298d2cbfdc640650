// The tokens that count as dollars. An offer names only an address, so all else comes from here.
import type { Address } from 'viem';
import type { Config } from '../../protocol/config.js';
import type { MicroUsd } from '../../protocol/money.js';

export interface Asset {
  chainId: number;
  address: Address;
  decimals: number;
  /** The name and version of its EIP-712 domain. */
  name: string;
  version: string;
}

const USDC: readonly Asset[] = [
  usdc(1, '0xa0b86991c6218b36c1d19d4a2e9eb0ce3606eb48'),
  usdc(137, '0x3c499c542cef5e3811e1192ce70d8cc03d5c3359'),
  usdc(8453, '0x833589fcd6edb6e08f4c7c32d4f71b54bda02913'),
  usdc(42161, '0xaf88d065e77c8cc2239327c5edb3a432268e5831'),
  usdc(43114, '0xb97ef9ef8734c71904d8002f8b6bc66dd9c48a6e'),
  usdc(84532, '0x036cbd53842c5426634e7929541ec2318f3dcf7e', 'USDC'),
];

function usdc(chainId: number, address: Address, name = 'USD Coin'): Asset {
  return { chainId, address, decimals: 6, name, version: '2' };
}

/** The operator's entries, and the built-in one unless they replace it. */
export function assetsOn({ chains }: Config, chainId: number): Asset[] {
  const configured = (chains.get(chainId)?.assets ?? []).map(
    (asset) => ({ ...asset, chainId }) as Asset,
  );
  const builtIn = USDC.filter(
    (asset) =>
      asset.chainId === chainId && !configured.some(({ address }) => address === asset.address),
  );
  return [...configured, ...builtIn];
}

/** Rounded up, so that no amount is free however small it is. */
export function priceOf({ decimals }: Asset, units: bigint): MicroUsd {
  const perToken = 10n ** BigInt(decimals);
  return (units * 1_000_000n + perToken - 1n) / perToken;
}
