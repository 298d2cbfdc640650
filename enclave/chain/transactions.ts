// Writing to a chain. A transaction is signed and stored in one ledger transaction, and sent only
// after the commit. So it is on record before it leaves, its nonce is its own among all processes,
// and after a crash the same bytes are sent again rather than a second transaction.

import { setTimeout as sleep } from 'node:timers/promises';
import { type Address, formatEther, type Hash, type Hex, keccak256, type PublicClient } from 'viem';
import { GatewayError, hasCode } from '../../protocol/errors.js';
import { MINUTE, SECOND } from '../../protocol/time.js';
import type { SentTransaction } from '../../protocol/wallets.js';
import type { Gateway } from '../gateway.js';
import type { Sql } from '../ledger/database.js';
import type { Moment, Transaction } from '../ledger/ledger.js';
import type { Settings } from '../settings/settings.js';
import { type Account, addressOf } from './accounts.js';
import { hasEndpoint, onChain } from './client.js';
import { type TransactionRow, transactionRows } from './transaction-store.js';

/** State can change between the estimate and the block, and make a call dearer. */
const GAS_MARGIN_PERCENT = 25n;
const PLAIN_TRANSFER_GAS = 21_000n;
const POLL_MS = 250;
/** Past this a command reports the transaction as sent, and a running gateway follows it. */
const PATIENCE_MS = 20 * SECOND;

type Fate = Pick<TransactionRow, 'state' | 'cost' | 'block'>;

export interface Call {
  chainId: number;
  to: Address;
  data?: Hex;
  value?: bigint;
  /** For a call whose data must not reach the endpoint before it is on record, even for an estimate. */
  estimate?: bigint;
}

/** A call that would succeed now, with all that the chain has to say before it can be signed. */
export interface Draft extends Call {
  account: Account;
  gas: bigint;
  maxFeePerGas: bigint;
  maxPriorityFeePerGas: bigint;
  /** The most that it can cost in fees, in wei. */
  maxCost: bigint;
  nextNonce: number;
}

/** Fails with `chain_refused` if the call would revert, and `insufficient_funds` for want of gas. */
export function draftTransaction(settings: Settings, account: Account, call: Call): Promise<Draft> {
  const { chainId, to, data, value = 0n } = call;
  const { address } = account;
  return onChain(settings, chainId, async (client) => {
    const [balance, nextNonce, tip, { baseFeePerGas }] = await Promise.all([
      client.getBalance({ address }),
      client.getTransactionCount({ address, blockTag: 'pending' }),
      client.estimateMaxPriorityFeePerGas(),
      client.getBlock(),
    ]);
    // A node would never take it, and all later transactions of the account would wait behind it.
    if (baseFeePerGas === null) {
      const message = `Chain ${chainId} has no EIP-1559 fees, without which nothing is written to it.`;
      throw new GatewayError('chain_refused', message);
    }
    if (balance <= value) throw lackOfFunds(address, chainId, balance);
    const estimate =
      call.estimate ?? (await client.estimateGas({ account: address, to, data, value }));
    const margin = estimate === PLAIN_TRANSFER_GAS ? 0n : (estimate * GAS_MARGIN_PERCENT) / 100n;
    const gas = estimate + margin;
    const maxFeePerGas = 2n * baseFeePerGas + tip;
    const maxCost = gas * maxFeePerGas;
    if (balance < value + maxCost) throw lackOfFunds(address, chainId, balance);
    return { ...call, account, gas, maxFeePerGas, maxPriorityFeePerGas: tip, maxCost, nextNonce };
  });
}

/** The caller records it in the same transaction, and calls `followTransaction` after the commit. */
export async function signTransaction(
  { sql, now, logSize }: Transaction,
  draft: Draft,
  purpose: string,
): Promise<Hash> {
  const { account, chainId, to, data, value, gas, maxFeePerGas, maxPriorityFeePerGas } = draft;
  const sender = addressOf(account);
  const nonce = await freeNonce({ sql, now }, draft);
  const fees = { gas, maxFeePerGas, maxPriorityFeePerGas };
  const raw = await account.signTransaction({ chainId, nonce, to, data, value, ...fees });
  const hash = keccak256(raw);
  await transactionRows.insert(sql, {
    hash,
    chain_id: chainId,
    sender,
    nonce,
    purpose,
    raw,
    state: 'sent',
    cost: draft.maxCost.toString(),
    log_size: logSize,
    created_at: now,
  });
  return hash;
}

/** Sends it if the chain does not have it yet, and stores what has become of it. */
export async function followTransaction(gateway: Gateway, hash: Hash): Promise<TransactionRow> {
  const row = await findTransaction(gateway.ledger.reader, hash);
  if (row.state !== 'sent') return row;
  const fate = await onChain(gateway.settings, row.chain_id, (client) => fateOf(client, row));
  if (fate === undefined) return row;
  await gateway.ledger.transact(({ sql }) =>
    transactionRows.update(sql, { hash, state: 'sent' }, fate),
  );
  return { ...row, ...fate };
}

/** For a command. The transaction is signed by now, so a failing endpoint is not its failure. */
export async function awaitTransaction(gateway: Gateway, hash: Hash): Promise<SentTransaction> {
  const deadline = performance.now() + PATIENCE_MS;
  let row = await findTransaction(gateway.ledger.reader, hash);
  while (row.state === 'sent' && performance.now() < deadline) {
    try {
      row = await followTransaction(gateway, hash);
    } catch (error) {
      if (!hasCode(error, 'chain_unavailable', 'chain_refused')) throw error;
    }
    if (row.state === 'sent') await sleep(POLL_MS);
  }
  return { chain_id: row.chain_id, transaction: hash, state: row.state };
}

/** One chain's trouble does not hold up another's. The first failure is thrown at the end. */
export async function followOpenTransactions(gateway: Gateway): Promise<void> {
  const open = await transactionRows.inspect(
    gateway.ledger.reader,
    { state: 'sent' },
    'ORDER BY nonce',
  );
  const failures = new Map<string, unknown>();
  for (const { hash, chain_id: chainId, sender } of open) {
    const queue = `${chainId} ${sender}`;
    if (failures.has(queue) || !hasEndpoint(gateway.settings, chainId)) continue;
    await followTransaction(gateway, hash).catch((error) => failures.set(queue, error));
  }
  for (const failure of failures.values()) throw failure;
}

export async function findTransaction(sql: Sql, hash: Hash): Promise<TransactionRow> {
  const row = await transactionRows.find(sql, { hash });
  if (row !== undefined) return row;
  throw new GatewayError('not_found', `The transaction ${hash} was not signed here.`);
}

/** The chain may not know our latest transactions yet. About older ones, its word counts. */
async function freeNonce({ sql, now }: Moment, draft: Draft): Promise<number> {
  const last = await transactionRows.find(
    sql,
    { chain_id: draft.chainId, sender: addressOf(draft.account) },
    "AND (state = 'sent' OR created_at > ?) ORDER BY nonce DESC LIMIT 1",
    now - MINUTE,
  );
  return Math.max(draft.nextNonce, (last?.nonce ?? -1) + 1);
}

async function fateOf(
  client: PublicClient,
  { hash, raw, sender, nonce }: TransactionRow,
): Promise<Fate | undefined> {
  const mined = await receiptOf(client, hash);
  if (mined) return mined;
  if ((await client.getTransactionCount({ address: sender })) > nonce) {
    // Endpoints learn of receipts late, so only a final block shows that another took the nonce.
    const final = await client.getTransactionCount({ address: sender, blockTag: 'finalized' });
    if (final <= nonce) return undefined;
    // Some chains' blocks are final at once, and this one may have come since the first look.
    return (await receiptOf(client, hash)) ?? { state: 'replaced', cost: '0', block: null };
  }
  const known = await client.request({ method: 'eth_getTransactionByHash', params: [hash] });
  if (known === null) await client.sendRawTransaction({ serializedTransaction: raw });
  return undefined;
}

async function receiptOf(client: PublicClient, hash: Hash): Promise<Fate | undefined> {
  const receipt = await client.request({ method: 'eth_getTransactionReceipt', params: [hash] });
  if (receipt === null) return undefined;
  return {
    state: receipt.status === '0x1' ? 'mined' : 'reverted',
    cost: (BigInt(receipt.gasUsed) * BigInt(receipt.effectiveGasPrice)).toString(),
    block: Number(receipt.blockNumber),
  };
}

function lackOfFunds(address: string, chainId: number, balance: bigint): GatewayError {
  return new GatewayError(
    'insufficient_funds',
    `${address} has ${formatEther(balance)} of the native coin on chain ${chainId}, which does not cover this transaction and its gas.`,
  );
}
