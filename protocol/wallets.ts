// The operator's operations on wallets.
import { z } from 'zod';
import { section } from './shapes.js';
import * as values from './values.js';

const wallet = { address: values.address.optional(), principal: values.did.optional() };

export const walletOperations = {
  'wallet.create': section({ principal: values.did, private_key: z.string().optional() }),
  'wallet.list': section({ principal: values.did.optional() }),
  'wallet.use': section({ address: values.address }),
  'wallet.balance': section({ ...wallet, chain: values.chainId.optional() }),
  'wallet.withdraw': section({
    ...wallet,
    chain: values.chainId.optional(),
    to: z.string(),
    asset: z.string().optional(),
    amount: z.string(),
  }),
  'wallet.gateway': section({}),
};

export interface WalletResults {
  'wallet.create': WalletSummary;
  'wallet.list': WalletSummary[];
  'wallet.use': WalletSummary;
  'wallet.balance': { address: string; balances: Balance[] };
  'wallet.withdraw': Withdrawal;
  'wallet.gateway': { gas_account: string; permit_signer: string };
}

export interface WalletSummary {
  address: string;
  principal: string;
  /** Whether its principal's payments come from this one. */
  pays: boolean;
  created_at: string;
  damaged?: true;
}

/** Stands for a chain's own coin, where a token's address would. */
export const NATIVE = 'native';

export interface Balance {
  chain_id: number;
  /** A token's address, or `native`. */
  asset: string;
  name: string;
  /** In whole tokens, as decimal text. Null when it could not be read, and then `error` says why. */
  balance: string | null;
  /** In the token's smallest units. */
  units: string | null;
  error?: string;
}

/** `replaced`: another transaction took its nonce, so it will never be mined. */
export type TransactionState = 'sent' | 'mined' | 'reverted' | 'replaced';

export interface SentTransaction {
  chain_id: number;
  transaction: string;
  state: TransactionState;
}

export interface Withdrawal extends SentTransaction {
  from: string;
  to: string;
  asset: string;
  amount: string;
}
