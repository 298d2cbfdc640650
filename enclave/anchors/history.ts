// What this home has sent so far. It decides when to anchor, and proves nothing.
import type { AuditRecord } from '../../protocol/audit.js';
import type { Config } from '../../protocol/config.js';
import { type TransactionRow, transactionRows } from '../chain/transaction-store.js';
import type { Sql } from '../ledger/database.js';
import type { Moment } from '../ledger/ledger.js';

export type Anchoring = NonNullable<Config['anchoring']>;

export function lastSent(sql: Sql, chain: number, purpose: 'anchor' | 'anchor contract') {
  const newestFirst = 'ORDER BY created_at DESC, nonce DESC LIMIT 1';
  return transactionRows.find(sql, { purpose, chain_id: chain }, newestFirst);
}

/** Never while one is on its way, so that a stalled chain does not pile them up. */
export async function isDue({ sql, now }: Moment, { chain, every }: Anchoring): Promise<boolean> {
  const last = await lastSent(sql, chain, 'anchor');
  if (last && (last.state === 'sent' || now < last.created_at + every)) return false;
  const newest = await sql.get<{ record: string }>(
    'SELECT record FROM audit ORDER BY position DESC LIMIT 1',
  );
  return newest !== undefined && needsAnchor(JSON.parse(newest.record), last);
}

function needsAnchor(newest: AuditRecord, last: TransactionRow | undefined): boolean {
  if (newest.type === 'decision') return true;
  // A backup that is only being tried out has forked, and its anchor would accuse the true log.
  if (newest.type === 'operator' && newest.operation === 'restore') return false;
  const { transaction, size } = newest.details;
  const isOwnRecord = last?.state === 'mined' && transaction === last.hash;
  return !(isOwnRecord && size === newest.index);
}
