import type { AnyRow, Sql } from '../ledger/database.js';
import { deleteEntry, entryRows } from './entries.js';

export const ENTRIES_QUERY = 'SELECT id, reviewed_hash, content FROM directory_entries';

/**
 * A restore must bring back no removed entry, and no review of a card that has changed since.
 * `later` holds the rows of the ledger that is replaced, and is undefined if that is unreadable.
 */
export async function withdrawEntries(sql: Sql, later: AnyRow[] | undefined): Promise<void> {
  const standings = new Map(later?.map((row) => [row.id, standingOf(row)]));
  for (const row of await sql.all<AnyRow & { id: string }>(ENTRIES_QUERY)) {
    if (later && !standings.has(row.id)) await deleteEntry(sql, row.id);
    else if (standings.get(row.id) !== standingOf(row)) {
      await entryRows.update(sql, { id: row.id }, { reviewed_hash: null });
    }
  }
}

/** Read as text, since the later ledger may be damaged. */
function standingOf({ reviewed_hash: reviewed, content }: AnyRow): string {
  return `${reviewed} ${String(content).replace(/"checked_at":"[^"]*"/, '')}`;
}
