// What a restore keeps from the ledger that it replaces.
import { insertRows } from '../ledger/copy.js';
import type { AnyRow, Sql } from '../ledger/database.js';

export const REPUTATION_FACTS = [
  removalsFrom('identity_links', 'unlinked ERC-8004 ids'),
  removalsFrom('relying_parties', 'removed relying parties'),
  {
    // What has left the queue must not be written again. What has not can be reported again.
    name: 'feedback that was written',
    query: 'SELECT * FROM feedback WHERE transaction_hash IS NOT NULL OR failure IS NOT NULL',
    keep: (sql: Sql, rows: AnyRow[]) =>
      insertRows(
        sql,
        'feedback',
        rows,
        `ON CONFLICT (agent, kind, source) DO UPDATE
         SET transaction_hash = excluded.transaction_hash, failure = excluded.failure`,
      ),
  },
];

function removalsFrom(table: string, name: string) {
  const onConflict = 'ON CONFLICT (id) DO UPDATE SET removed_at = excluded.removed_at';
  return {
    name,
    query: `SELECT * FROM ${table} WHERE removed_at IS NOT NULL`,
    keep: (sql: Sql, rows: AnyRow[]) => insertRows(sql, table, rows, onConflict),
  };
}
