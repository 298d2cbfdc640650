// Feedback on its way to the chain. A row gets at most one transaction, ever.
import { GatewayError, quote } from '../../protocol/errors.js';
import type { QueuedFeedback } from '../../protocol/reputation.js';
import { formatTimestamp } from '../../protocol/time.js';
import type { TransactionState } from '../../protocol/wallets.js';
import type { Sql } from '../ledger/database.js';
import type { Moment } from '../ledger/ledger.js';

const IS_QUEUED = 'transaction_hash IS NULL AND failure IS NULL';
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

interface DescribedRow extends Feedback {
  name: string | null;
  transaction_hash: string | null;
  state: TransactionState | null;
  failure: string | null;
  created_at: number;
}

export async function enqueue({ sql, now }: Moment, feedback: Feedback): Promise<void> {
  const { kind, source, author, registry, agent_id: agentId, score } = feedback;
  const isFirst = await sql.run(
    `INSERT INTO feedback (agent, kind, source, author, registry, agent_id, score, created_at)
     VALUES (?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING`,
    ...keyOf(feedback),
    author,
    registry,
    agentId,
    score,
    now,
  );
  if (isFirst) return;
  const what = kind === 'outcome' ? 'has been reported on' : 'has been mirrored';
  throw new GatewayError('already_exists', `${quote(source)} ${what} already.`);
}

/** Oldest first. */
export function queuedFeedback(sql: Sql, registry: string): Promise<Feedback[]> {
  return sql.all(
    `SELECT * FROM feedback WHERE ${IS_QUEUED} AND registry = ? ORDER BY created_at, source`,
    registry,
  );
}

/** Makes room to queue it again, if it was dropped with nothing signed. */
export async function forgetDropped(sql: Sql, feedback: Feedback): Promise<void> {
  const statement = `DELETE FROM feedback WHERE ${IS_THIS} AND failure IS NOT NULL`;
  await sql.run(statement, ...keyOf(feedback));
}

export async function isQueued(sql: Sql, feedback: Feedback): Promise<boolean> {
  const query = `SELECT source FROM feedback WHERE ${IS_THIS} AND ${IS_QUEUED}`;
  return (await sql.get(query, ...keyOf(feedback))) !== undefined;
}

export async function dequeue(
  sql: Sql,
  feedback: Feedback,
  { transaction, failure }: { transaction?: string; failure?: string },
): Promise<void> {
  await sql.run(
    `UPDATE feedback SET transaction_hash = ?, failure = ? WHERE ${IS_THIS}`,
    transaction ?? null,
    failure ?? null,
    ...keyOf(feedback),
  );
}

/** Newest first. */
export async function listFeedback(sql: Sql, limit: number): Promise<QueuedFeedback[]> {
  const query = `${DESCRIBED} ORDER BY feedback.created_at DESC, source DESC LIMIT ?`;
  return (await sql.all<DescribedRow>(query, limit)).map(describe);
}

export async function describeFeedback(sql: Sql, feedback: Feedback): Promise<QueuedFeedback> {
  const row = await sql.get<DescribedRow>(`${DESCRIBED} WHERE ${IS_THIS}`, ...keyOf(feedback));
  return describe(row as DescribedRow);
}

function keyOf({ agent, kind, source }: Feedback): string[] {
  return [agent, kind, source];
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
