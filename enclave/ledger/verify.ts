import type { Progress } from '../../protocol/progress.js';
import { auditInvalid } from '../../verification/audit/checkpoint.js';
import { type VerifiedLog, verifyAuditLog } from '../../verification/audit/log.js';
import { countRows } from './copy.js';
import type { Session, Statements } from './database.js';

/** Recomputes the whole log of a snapshot, and throws `audit_invalid` at the first fault. */
export async function verifyStoredLog(
  sql: Session,
  gatewayDid: string,
  progress: Progress,
): Promise<VerifiedLog> {
  const checkpoint = await storedCheckpoint(sql);
  if (checkpoint === undefined) throw auditInvalid('The log has no checkpoint.');
  return verifyAuditLog({ gatewayDid, checkpoint, leaves: leavesOf(sql, progress) });
}

async function storedCheckpoint(sql: Session): Promise<string | undefined> {
  return (await sql.get<{ checkpoint: string }>('SELECT checkpoint FROM audit_head'))?.checkpoint;
}

export async function lastRecordTime(sql: Statements): Promise<number> {
  const row = await sql.get<{ at: number }>('SELECT at FROM audit ORDER BY position DESC LIMIT 1');
  return row?.at ?? 0;
}

async function* leavesOf(sql: Session, progress: Progress): AsyncGenerator<string> {
  const total = await countRows(sql, 'audit');
  let done = 0;
  const pages = sql.pages<{ record: string }>('SELECT record FROM audit ORDER BY position');
  for await (const rows of pages) {
    for (const { record } of rows) yield record;
    done += rows.length;
    await progress('Verifying the log', done, total);
  }
}
