import type { Address, Hash, Hex } from 'viem';
import type { TransactionState } from '../../protocol/wallets.js';
import { taggedTable } from '../ledger/tables.js';

export interface TransactionRow {
  hash: Hash;
  chain_id: number;
  sender: Address;
  nonce: number;
  purpose: string;
  raw: Hex;
  state: TransactionState;
  /** In wei: the most that it can cost until it is mined, and then what it did cost. */
  cost: string;
  block: number | null;
  /** How many records the log had when it was signed. It is 0 if a restore has forked that log. */
  log_size: number;
  created_at: number;
}

export const transactionRows = taggedTable<TransactionRow>('chain_transactions');
