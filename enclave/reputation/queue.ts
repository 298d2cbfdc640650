// Feedback on its way to the chain. A row gets at most one transaction, ever.

import { GatewayError, quote } from '../../protocol/errors.js';
import type { QueuedFeedback } from '../../protocol/reputation.js';
import { formatTimestamp } from '../../protocol/time.js';
import type { TransactionState } from '../../protocol/wallets.js';
import type { Sql } from '../ledger/database.js';
import type { Moment } from '../ledger/ledger.js';
import { taggedTable } from '../ledger/tables.js';

const QUEUED = { transaction_hash: null, failure: null };
const IS_THIS = 'agent = ? AND kind = ? AND source = ?';
const DESCRIBED = `SELECT feedback.*, name, state FROM feedback
  LEFT JOIN agents ON did = agent LEFT JOIN chain_transactions ON hash = transaction_hash`;

const STATES: Record<TransactionState, QueuedFeedback['state']> = {
  sent: 'sent',
  mined: 'written',
  reverted: 'failed',
  replaced: 'failed',
};

export interface Feedback extends Pick<QueuedFeedback, 'kind' | 'source' | 'author' | 'agent_id'> {
  /** The agent's DID. */
  agent: string;
  registry: string;
  /** From 0 to 100, as decimal text. */
  score: string;
}

interface FeedbackRow extends Feedback {
  transaction_hash: string | null;
  failure: string | null;
  created_at: number;
}

interface DescribedRow extends FeedbackRow {
  name: string | null;
  state: TransactionState | null;
}

const feedbackRows = taggedTable<FeedbackRow>('feedback');

export async function enqueue({ sql, now }: Moment, feedback: Feedback): Promise<void> {
  const { kind, source } = feedback;
  if (await feedbackRows.insertIfNew(sql, { ...feedback, ...QUEUED, created_at: now })) return;
  const what = kind === 'outcome' ? 'has been reported on' : 'has been mirrored';
  throw new GatewayError('already_exists', `${quote(source)} ${what} already.`);
}

/** Oldest first. A damaged row is never written, and holds up no other. */
export async function queuedFeedback(sql: Sql, registry: string): Promise<Feedback[]> {
  const where = { ...QUEUED, registry };
  const rows = await feedbackRows.inspect(sql, where, 'ORDER BY created_at, source');
  return rows
    .filter((row) => feedbackRows.isSound(sql, row))
    .map((row) => feedbackRows.verify(sql, row, where));
}

/** Makes room to queue it again, if it was dropped with nothing signed. */
export async function forgetDropped(sql: Sql, feedback: Feedback): Promise<void> {
  const row = await feedbackRows.find(sql, keyOf(feedback));
  if (row === undefined || row.failure === null) return;
  await sql.run(`DELETE FROM feedback WHERE ${IS_THIS}`, row.agent, row.kind, row.source);
}

export async function isQueued(sql: Sql, feedback: Feedback): Promise<boolean> {
  return (await feedbackRows.find(sql, { ...keyOf(feedback), ...QUEUED })) !== undefined;
}

export async function dequeue(
  sql: Sql,
  feedback: Feedback,
  { transaction, failure }: { transaction?: string; failure?: string },
): Promise<void> {
  const outcome = { transaction_hash: transaction ?? null, failure: failure ?? null };
  await feedbackRows.update(sql, keyOf(feedback), outcome);
}

/** Newest first. */
export async function listFeedback(sql: Sql, limit: number): Promise<QueuedFeedback[]> {
  const query = `${DESCRIBED} ORDER BY feedback.created_at DESC, source DESC LIMIT ?`;
  return (await sql.all<DescribedRow>(query, limit)).map((row) => ({
    ...describe(row),
    damaged: feedbackRows.mark(sql, row),
  }));
}

export async function describeFeedback(sql: Sql, feedback: Feedback): Promise<QueuedFeedback> {
  const row = await sql.get<DescribedRow>(
    `${DESCRIBED} WHERE ${IS_THIS}`,
    ...Object.values(keyOf(feedback)),
  );
  return describe(row as DescribedRow);
}

function keyOf({ agent, kind, source }: Feedback) {
  return { agent, kind, source };
}

function describe(row: DescribedRow): QueuedFeedback {
  const { kind, source, author, agent_id, transaction_hash: transaction, failure } = row;
  const unsent = failure === null ? 'queued' : 'failed';
  const state = transaction === null ? unsent : STATES[row.state ?? 'sent'];
  return {
    kind,
    source,
    agent: row.name ?? row.agent,
    agent_id,
    score: Number(row.score),
    author,
    state,
    transaction,
    failure: failure ?? (state === 'failed' ? `Its transaction was ${row.state}.` : null),
    created_at: formatTimestamp(row.created_at),
  };
}
