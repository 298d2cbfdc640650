// Writes queued feedback from the gas account, oldest first, within the gas budget.

import { type Address, encodeFunctionData, formatEther, type Hash, zeroHash } from 'viem';
import { GatewayError, hasCode, toGatewayError } from '../../protocol/errors.js';
import type { OperationArguments } from '../../protocol/operations.js';
import type { ReputationResults } from '../../protocol/reputation.js';
import type { ReputationConfig } from '../../protocol/reputation-config.js';
import { describeWindow } from '../../protocol/windows.js';
import type { OperatorCall } from '../calls.js';
import { gasAccount } from '../chain/accounts.js';
import { onChain } from '../chain/client.js';
import { transactionRows } from '../chain/transaction-store.js';
import {
  awaitTransaction,
  type Draft,
  draftTransaction,
  signTransaction,
} from '../chain/transactions.js';
import { localFault } from '../credentials/standing.js';
import { findCredential } from '../credentials/store.js';
import type { Gateway } from '../gateway.js';
import type { Moment, Transaction } from '../ledger/ledger.js';
import { calendarOf } from '../policy/calendar.js';
import type { Settings } from '../settings/settings.js';
import { REPUTATION_ABI } from './abi.js';
import { agentIdentity, type Identity, registryOf, requireConfig } from './identities.js';
import { dequeue, type Feedback, isQueued, listFeedback, queuedFeedback } from './queue.js';
import { lostControl } from './readings.js';
import { assertRegistry, controllersOf } from './registries.js';
import { findRelyingParty } from './relying-parties.js';

const PURPOSE = 'feedback';

/** A transaction to sign, or the reason why there will never be one. */
type Plan = Draft | string;

/**
 * What it throws is a reason to wait. Nothing on the chain drops feedback from the queue, or an
 * id's owner could shed a bad report by parking the token elsewhere for a moment.
 */
export async function writeFeedback(gateway: Gateway): Promise<void> {
  const registry = registryOf(requireConfig(gateway.settings));
  const heldUp = new Map<string, GatewayError>();
  for (const feedback of await queuedFeedback(gateway.ledger.reader, registry)) {
    if (heldUp.has(feedback.agent)) continue;
    try {
      const hash = await takeFromQueue(gateway, feedback);
      // One at a time, so that the budget counts what each has really cost.
      if (hash && (await awaitTransaction(gateway, hash)).state === 'sent') break;
    } catch (error) {
      if (!hasCode(error, 'chain_refused')) throw error;
      heldUp.set(feedback.agent, error);
    }
  }
  for (const refusal of heldUp.values()) throw refusal;
}

/** For a command, which shows what holds the queue up and does not fail on it. */
export function flushFeedback({ gateway }: OperatorCall): Promise<{ problem?: string }> {
  return writeFeedback(gateway).then(
    () => ({}),
    (error) => ({ problem: toGatewayError(error).message }),
  );
}

export async function describeQueue(
  { gateway, reader }: OperatorCall,
  { limit }: OperationArguments<'reputation.queue'>,
): Promise<ReputationResults['reputation.queue']> {
  const config = requireConfig(gateway.settings);
  const gas = {
    account: gasAccount(gateway.keyring).address,
    spent: formatEther(await gasSpent({ sql: reader, now: Date.now() }, config)),
    max: formatEther(config.gas_budget.max),
    window: describeWindow(config.gas_budget.window),
  };
  return { gas, feedback: await listFeedback(reader, limit) };
}

async function takeFromQueue(gateway: Gateway, feedback: Feedback): Promise<Hash | undefined> {
  const { ledger, settings } = gateway;
  const standing = await standingOf({ sql: ledger.reader, now: Date.now() }, settings, feedback);
  const plan =
    typeof standing === 'string' ? standing : await draftFor(gateway, standing, feedback);
  return ledger.transact((turn) => carryOut(turn, settings, feedback, plan));
}

async function draftFor({ settings, keyring }: Gateway, identity: Identity, feedback: Feedback) {
  const config = requireConfig(settings);
  const controllers = await onChain(settings, config.chain, async (client) => {
    await assertRegistry(client, config, 'reputation_registry');
    return controllersOf(client, config, identity.agent_id);
  });
  // Feedback stays with the token, so it would land on whoever has that now.
  if (!controllers.includes(identity.controller)) {
    throw new GatewayError('chain_refused', lostControl(identity));
  }
  return draftTransaction(settings, gasAccount(keyring), {
    chainId: config.chain,
    to: config.reputation_registry as Address,
    data: callData(config, feedback),
  });
}

/** Signing and leaving the queue are one commit, whichever process gets here first. */
async function carryOut(turn: Transaction, settings: Settings, feedback: Feedback, plan: Plan) {
  const { sql, record } = turn;
  if (!(await isQueued(sql, feedback))) return undefined;
  const standing = await standingOf(turn, settings, feedback);
  const final = typeof standing === 'string' ? standing : plan;
  const fate =
    typeof final === 'string'
      ? { failure: final }
      : { transaction: await signWithinBudget(turn, requireConfig(settings), final) };

  await dequeue(sql, feedback, fate);
  const { agent, kind, source, agent_id } = feedback;
  record({ type: 'feedback', agent, details: { kind, source, agent_id, ...fate } });
  return fate.transaction;
}

/** Whom it is about, or else why it may no longer be said. */
async function standingOf(
  { sql, now }: Moment,
  settings: Settings,
  { agent, agent_id: agentId, registry, kind, source, author }: Feedback,
): Promise<Identity | string> {
  const config = requireConfig(settings);
  const identity = await agentIdentity(sql, config, agent);
  if (identity?.agent_id !== agentId || registry !== registryOf(config)) {
    return 'The agent was unlinked from the id.';
  }
  if (kind === 'outcome') {
    return (await findRelyingParty(sql, author)) ? identity : 'Its relying party was removed.';
  }
  const credential = await findCredential(sql, agent, source);
  const status = credential ? localFault(credential, settings, now)?.status : 'gone';
  return status ? `The credential is ${status}.` : identity;
}

async function signWithinBudget(
  turn: Transaction,
  config: ReputationConfig,
  draft: Draft,
): Promise<Hash> {
  const { max, window } = config.gas_budget;
  const spent = await gasSpent(turn, config);
  if (spent + draft.maxCost <= max) return signTransaction(turn, draft, PURPOSE);
  throw new GatewayError(
    'insufficient_funds',
    `The gas budget is ${formatEther(max)} ${describeWindow(window)}, of which ${formatEther(spent)} is spent. The next feedback may cost ${formatEther(draft.maxCost)}.`,
  );
}

/** One that is not mined yet counts at the most that it can cost, however old it is. */
async function gasSpent({ sql, now }: Moment, config: ReputationConfig): Promise<bigint> {
  const rows = await transactionRows.all(
    sql,
    { purpose: PURPOSE, chain_id: config.chain },
    "AND (created_at >= ? OR state = 'sent')",
    calendarOf('UTC').span(config.gas_budget.window, now).start,
  );
  return rows.reduce((sum, { cost }) => sum + BigInt(cost), 0n);
}

/** It says nothing of the decision or the credential but its kind, as tag2: a chain is public. */
function callData({ tag, range }: ReputationConfig, { agent_id: id, score, kind }: Feedback) {
  const hundredths = Math.round(100 * range.min + Number(score) * (range.max - range.min));
  const [value, decimals] = hundredths % 100 === 0 ? [hundredths / 100, 0] : [hundredths, 2];
  return encodeFunctionData({
    abi: REPUTATION_ABI,
    functionName: 'giveFeedback',
    args: [BigInt(id), BigInt(value), decimals, tag, kind, '', '', zeroHash],
  });
}
