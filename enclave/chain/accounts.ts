// The keys that sign for chains: principals' wallets, and the gateway's own two.

import { LRUCache } from 'lru-cache';
import type { Address } from 'viem';
import { type PrivateKeyAccount, privateKeyToAccount } from 'viem/accounts';
import { GatewayError } from '../../protocol/errors.js';
import type { Keyring } from '../keys/keyring.js';
import type { Sql } from '../ledger/database.js';
import { taggedTable } from '../ledger/tables.js';

export type Account = PrivateKeyAccount;

export interface WalletRow {
  address: Address;
  principal: string;
  sealed_key: Buffer;
  created_at: number;
  /** Of a principal's wallets, the one with the highest value pays. */
  chosen_at: number;
}

export const walletRows = taggedTable<WalletRow>('wallets');

/** Finding a key's address costs as much as a signature. */
const accounts = new LRUCache<string, Account>({
  max: 1000,
  memoMethod: (hex) => privateKeyToAccount(`0x${hex}`),
});

export function accountOf(key: Buffer): Account {
  return accounts.memo(key.toString('hex'));
}

/** Addresses are stored and compared in lower case. */
export function addressOf(account: Account): Address {
  return account.address.toLowerCase() as Address;
}

/** Pays for what the gateway itself writes to chains. It holds nobody's tokens. */
export function gasAccount(keyring: Keyring): Account {
  return accountOf(keyring.derive('gas account'));
}

/** Signs permits and nothing else, so it never needs funds. */
export function permitSigner(keyring: Keyring): Account {
  return accountOf(keyring.derive('permit signer'));
}

/** All of the principal's are read, or an edit could put the chosen one behind another. */
export async function payingWallet(sql: Sql, principal: string): Promise<WalletRow | undefined> {
  return chosenOf(await walletRows.all(sql, { principal }));
}

export function chosenOf(wallets: WalletRow[]): WalletRow | undefined {
  return wallets.toSorted((a, b) => b.chosen_at - a.chosen_at || a.created_at - b.created_at)[0];
}

/** The wallet with this address or, with none, the one that pays for the principal. */
export async function requireWallet(
  sql: Sql,
  { address, principal }: { address?: string; principal?: string },
): Promise<WalletRow> {
  const wallet = await (address === undefined
    ? payingWallet(sql, principal ?? '')
    : walletRows.find(sql, { address: address as Address }));
  if (wallet !== undefined) return wallet;
  throw new GatewayError(
    'not_found',
    address === undefined
      ? `${principal} has no wallet. Make one with: trust-gateway wallet create`
      : `There is no wallet ${address}. To see them, run: trust-gateway wallet list`,
  );
}

export function sealWallet(keyring: Keyring, principal: string, key: Buffer): Buffer {
  return keyring.seal(key, labelOf({ principal, address: addressOf(accountOf(key)) }));
}

export function openWallet(keyring: Keyring, wallet: WalletRow): Account {
  return accountOf(keyring.unseal(wallet.sealed_key, labelOf(wallet)));
}

/** It names the principal, so that an edited row cannot hand a wallet to another. */
function labelOf({ principal, address }: Pick<WalletRow, 'principal' | 'address'>): string {
  return `wallet ${address} of ${principal}`;
}
