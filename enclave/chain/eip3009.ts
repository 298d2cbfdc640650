// EIP-3009: a signed instruction to a token, which anyone may submit, once, before it expires.
import { randomBytes } from 'node:crypto';
import { type Address, type Hex, parseAbi, type TypedDataDomain } from 'viem';
import type { Account } from './accounts.js';
import type { Asset } from './assets.js';

export const TOKEN_ABI = parseAbi([
  'function DOMAIN_SEPARATOR() view returns (bytes32)',
  'function authorizationState(address authorizer, bytes32 nonce) view returns (bool)',
  'function balanceOf(address owner) view returns (uint256)',
  'function decimals() view returns (uint8)',
  'function transfer(address to, uint256 value) returns (bool)',
  'function transferWithAuthorization(address from, address to, uint256 value, uint256 validAfter, uint256 validBefore, bytes32 nonce, uint8 v, bytes32 r, bytes32 s)',
  'event AuthorizationUsed(address indexed authorizer, bytes32 indexed nonce)',
  'event AuthorizationCanceled(address indexed authorizer, bytes32 indexed nonce)',
]);

const TYPES = {
  TransferWithAuthorization: [
    { name: 'from', type: 'address' },
    { name: 'to', type: 'address' },
    { name: 'value', type: 'uint256' },
    { name: 'validAfter', type: 'uint256' },
    { name: 'validBefore', type: 'uint256' },
    { name: 'nonce', type: 'bytes32' },
  ],
} as const;

export interface Transfer {
  to: Address;
  value: bigint;
  /** In seconds since the epoch. */
  validBefore: bigint;
}

export interface Authorization extends Transfer {
  from: Address;
  validAfter: bigint;
  nonce: Hex;
}

export async function authorizeTransfer(
  account: Account,
  asset: Asset,
  { to, value, validBefore }: Transfer,
): Promise<{ authorization: Authorization; signature: Hex }> {
  const nonce: Hex = `0x${randomBytes(32).toString('hex')}`;
  const authorization = { from: account.address, to, value, validAfter: 0n, validBefore, nonce };
  const signature = await account.signTypedData({
    domain: domainOf(asset),
    types: TYPES,
    primaryType: 'TransferWithAuthorization',
    message: authorization,
  });
  return { authorization, signature };
}

export function domainOf({ name, version, chainId, address }: Asset): TypedDataDomain {
  return { name, version, chainId, verifyingContract: address };
}
