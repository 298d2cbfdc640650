import { isDeepStrictEqual } from 'node:util';
import type { Progress } from '../../protocol/progress.js';
import { auditInvalid } from '../../verification/audit/checkpoint.js';
import { type VerifiedLog, verifyAuditLog } from '../../verification/audit/log.js';
import { columnsOf } from './audit-writer.js';
import { countRows } from './copy.js';
import type { Session, Statements } from './database.js';

interface Row {
  position: number;
  at: number;
  agent: string | null;
  decision: string | null;
  decision_id: string | null;
  record: string;
}

/** Recomputes the whole log of a snapshot, and throws `audit_invalid` at the first fault. */
export async function verifyStoredLog(
  sql: Session,
  gatewayDid: string,
  progress: Progress,
): Promise<VerifiedLog> {
  const checkpoint = await storedCheckpoint(sql);
  if (checkpoint === undefined) throw auditInvalid('The log has no checkpoint.');

  let misfiled: Row | undefined;
  const leaves = leavesOf(sql, progress, (row) => {
    if (!isFiledRightly(row)) misfiled ??= row;
  });
  // This comes first, since an altered record disagrees with its columns too.
  const log = await verifyAuditLog({ gatewayDid, checkpoint, leaves });
  if (misfiled === undefined) return log;
  throw auditInvalid(`The columns beside record ${misfiled.position} were altered.`);
}

/** No checkpoint covers the columns, and an edit of one hides its record from lists and limits. */
function isFiledRightly(row: Row): boolean {
  try {
    const record = JSON.parse(row.record);
    return isDeepStrictEqual(
      [row.position, row.at, row.agent, row.decision, row.decision_id],
      [record.index, ...columnsOf(record, Date.parse(record.time))],
    );
  } catch {
    return false;
  }
}

async function storedCheckpoint(sql: Session): Promise<string | undefined> {
  return (await sql.get<{ checkpoint: string }>('SELECT checkpoint FROM audit_head'))?.checkpoint;
}

export async function lastRecordTime(sql: Statements): Promise<number> {
  const row = await sql.get<{ at: number }>('SELECT at FROM audit ORDER BY position DESC LIMIT 1');
  return row?.at ?? 0;
}

async function* leavesOf(sql: Session, progress: Progress, look: (row: Row) => void) {
  const total = await countRows(sql, 'audit');
  let done = 0;
  for await (const rows of sql.pages<Row>('SELECT * FROM audit ORDER BY position')) {
    for (const row of rows) {
      look(row);
      yield row.record;
    }
    done += rows.length;
    await progress('Verifying the log', done, total);
  }
}
