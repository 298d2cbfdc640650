// Copies a ledger between databases of either kind. It knows the tables from the migrations and
// the columns from the rows, so a new table or column needs no change here.
import type { Progress } from '../../protocol/progress.js';
import type { AnyRow, Session, Statements } from './database.js';
import { applyMigrations, readableVersion, tablesOf } from './migrations.js';

/**
 * Makes `target` hold what `source` does, and nothing else. Gives the number of rows.
 * A source that has yet to be migrated is copied in its own format.
 */
export async function copyLedger(
  source: Session,
  target: Session,
  task: string,
  progress: Progress,
): Promise<number> {
  const format = await readableVersion(source);
  const tables = tablesOf(format);
  await applyMigrations(target, format);
  for (const table of tables.toReversed()) await target.run(`DELETE FROM ${table}`);

  let total = 0;
  for (const table of tables) total += await countRows(source, table);
  let done = 0;
  for (const table of tables) {
    for await (const rows of source.pages(`SELECT * FROM ${table}`)) {
      await insertRows(target, table, rows);
      done += rows.length;
      await progress(task, done, total);
    }
  }
  return done;
}

export async function insertRows(
  sql: Statements,
  table: string,
  rows: AnyRow[],
  onConflict = '',
): Promise<void> {
  const columns = Object.keys(rows[0] ?? {});
  // The names come from a file that may not be ours, so they are quoted.
  const names = columns.map((column) => `"${column.replaceAll('"', '""')}"`).join(', ');
  const places = columns.map(() => '?').join(', ');
  const insert = `INSERT INTO ${table} (${names}) VALUES (${places}) ${onConflict}`;
  for (const row of rows) {
    // Waiting for the last keeps a fast reader from filling memory with unanswered writes.
    await sql[row === rows.at(-1) ? 'run' : 'write'](insert, ...Object.values(row));
  }
}

export async function countRows(sql: Statements, table: string): Promise<number> {
  const row = await sql.get<{ count: number }>(`SELECT COUNT(*) AS count FROM ${table}`);
  return row?.count ?? 0;
}
