// What a chain shows of payments that have one asset and one payer.
import { type Hex, type PublicClient, pad, type RpcLog, toEventSelector, toHex } from 'viem';
import { MINUTE, SECOND } from '../../protocol/time.js';
import { TOKEN_ABI } from '../chain/eip3009.js';
import type { Fate, PaymentRow } from './books.js';

const USED = toEventSelector('AuthorizationUsed(address,bytes32)');
const CANCELED = toEventSelector('AuthorizationCanceled(address,bytes32)');

/** Public endpoints refuse to search many more blocks at once. */
const BLOCKS_PER_QUERY = 500n;
/** How far a chain's clock may be behind ours, for a transaction still to be found. */
const CLOCK_MARGIN = 2 * MINUTE;

/** Logs and state each close some payments, so one that fails does not undo what the other showed. */
export interface Findings {
  fates: Fate[];
  failure: Error | undefined;
}

interface Block {
  number: bigint;
  timestamp: bigint;
}

/**
 * One that was used is settled at once: if a reorganisation undoes that, the budget merely stays
 * charged. One is expired only if it is unused at a final block in which it is no longer valid.
 */
export async function fatesOf(client: PublicClient, payments: PaymentRow[]): Promise<Findings> {
  const [head, final] = await Promise.all([
    client.getBlock(),
    client.getBlock({ blockTag: 'finalized' }).catch(asError),
  ]);
  const logs = await logsOf(client, payments, head).catch(asError);

  const fates: Fate[] = [];
  let failure = [logs, final].find((answer) => answer instanceof Error);
  let hasState = true;
  for (const payment of payments) {
    const log = logs instanceof Error ? undefined : logs.get(payment.nonce);
    if (log?.topics[0] === USED) {
      fates.push({ payment, state: 'settled', transaction: log.transactionHash });
    } else if (hasState && !(final instanceof Error) && timeOf(final) >= payment.valid_before) {
      // A nonce that its owner cancelled reads as used too.
      const isCanceled = log !== undefined && BigInt(log.blockNumber as Hex) <= final.number;
      const isUsed = !isCanceled && (await isUsedAt(client, payment, final).catch(asError));
      if (isUsed instanceof Error) [failure, hasState] = [isUsed, false];
      else fates.push({ payment, state: isUsed ? 'settled' : 'expired', transaction: null });
    }
  }
  return { fates, failure };
}

function isUsedAt(client: PublicClient, { asset, payer, nonce }: PaymentRow, block: Block) {
  return client.readContract({
    address: asset,
    abi: TOKEN_ABI,
    functionName: 'authorizationState',
    args: [payer, nonce],
    blockNumber: block.number,
  });
}

/** By nonce. It searches back from the last block in which any of the payments was valid. */
async function logsOf(client: PublicClient, payments: PaymentRow[], head: Block) {
  const { asset, payer } = payments[0] as PaymentRow;
  const topics = [[USED, CANCELED], pad(payer), payments.map(({ nonce }) => nonce)];
  const since = Math.min(...payments.map((payment) => payment.created_at)) - CLOCK_MARGIN;
  const until = Math.max(...payments.map((payment) => payment.valid_before));

  const found = new Map<Hex | undefined, RpcLog>();
  for (let to = await firstBlockFrom(client, until, head); ; to -= BLOCKS_PER_QUERY) {
    const from = to < BLOCKS_PER_QUERY ? 0n : to - BLOCKS_PER_QUERY + 1n;
    const filter = { address: asset, topics, fromBlock: toHex(from), toBlock: toHex(to) };
    for (const log of await client.request({ method: 'eth_getLogs', params: [filter] })) {
      if (!log.removed) found.set(log.topics[2], log);
    }
    if (from === 0n || found.size >= payments.length) return found;
    if (timeOf(await client.getBlock({ blockNumber: from })) < since) return found;
  }
}

/** The head, if no block is that late. Otherwise one at most a query's length after the first. */
async function firstBlockFrom(client: PublicClient, time: number, head: Block): Promise<bigint> {
  if (timeOf(head) < time) return head.number;
  let [early, late] = [0n, head.number];
  while (late - early > BLOCKS_PER_QUERY) {
    const middle = (early + late) / 2n;
    if (timeOf(await client.getBlock({ blockNumber: middle })) < time) early = middle;
    else late = middle;
  }
  return late;
}

function timeOf({ timestamp }: Block): number {
  return Number(timestamp) * SECOND;
}

function asError(error: unknown): Error {
  return error as Error;
}
