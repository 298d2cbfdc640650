import type { Statements } from '../ledger/database.js';

/** The sealed state as it is stored, so that any change shows. Null if nothing was ever pinned. */
export type Mark = string | null;

/** For use inside another query. SQLite lets a column hold any type, and that must not hide a row. */
export const MARK_QUERY = "(SELECT COALESCE(CAST(sealed AS TEXT), '') FROM bundle_state)";

export async function readMark(sql: Statements): Promise<Mark> {
  return (await sql.get<{ mark: Mark }>(`SELECT ${MARK_QUERY} AS mark`))?.mark ?? null;
}

export interface Stored {
  mark: Mark;
  /** The serial that the log has reached. No transaction passes while this is not authentic. */
  logged: number;
}

/** One statement, so that both come from the same commit. */
export async function readStored(sql: Statements): Promise<Stored> {
  const row = await sql.get<Stored>(
    `SELECT ${MARK_QUERY} AS mark, (SELECT bundle_serial FROM audit_head) AS logged`,
  );
  return { mark: row?.mark ?? null, logged: Number(row?.logged) || 0 };
}

export function wasEverPinned({ mark, logged }: Stored): boolean {
  return mark !== null || logged > 0;
}

/** Leaves a call that began under another bundle than the one now in force. */
export class Superseded {}
