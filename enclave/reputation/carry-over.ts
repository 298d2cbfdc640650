// What a restore keeps from the ledger that it replaces.
import { insertRows } from '../ledger/copy.js';
import type { AnyRow, Sql } from '../ledger/database.js';
import { type TaggedName, taggedTable } from '../ledger/tables.js';

export const REPUTATION_FACTS = [
  removalsFrom('identity_links', 'unlinked ERC-8004 ids'),
  removalsFrom('relying_parties', 'removed relying parties'),
  {
    // What has left the queue must not be written again. What has not can be reported again.
    name: 'feedback that was written',
    query: 'SELECT * FROM feedback WHERE transaction_hash IS NOT NULL OR failure IS NOT NULL',
    soundIn: 'feedback' as const,
    async keep(sql: Sql, rows: AnyRow[]) {
      await insertRows(sql, 'feedback', rows, 'ON CONFLICT DO NOTHING');
      const table = taggedTable<AnyRow>('feedback');
      for (const { agent, kind, source, transaction_hash, failure } of rows) {
        await table.update(sql, { agent, kind, source }, { transaction_hash, failure });
      }
    },
  },
];

function removalsFrom(table: TaggedName, name: string) {
  return {
    name,
    query: `SELECT * FROM ${table} WHERE removed_at IS NOT NULL`,
    restsOn: table,
    async keep(sql: Sql, rows: AnyRow[]) {
      await insertRows(sql, table, rows, 'ON CONFLICT DO NOTHING');
      for (const { id, removed_at } of rows) {
        await taggedTable<AnyRow>(table).update(sql, { id }, { removed_at });
      }
    },
  };
}
