import type { AuditRecord } from '../../protocol/audit.js';
import type { OperationArguments, OperationResults } from '../../protocol/operations.js';
import { auditInvalid } from '../../verification/audit/checkpoint.js';
import type { OperatorCall } from '../calls.js';
import { requireAgent } from '../identity/agent-store.js';
import type { SqlValue } from './database.js';

const PAGE_RECORDS = 1000;
const PAGE_CHARACTERS = 2_000_000;

export interface RecordRow {
  position: number;
  record: string;
}

/** Newest first. Fewer than were asked for does not mean that there are no more. */
export async function listRecords(
  { reader }: OperatorCall,
  query: OperationArguments<'audit.list'>,
): Promise<AuditRecord[]> {
  const agent = query.agent === undefined ? undefined : await requireAgent(reader, query.agent);
  const conditions = Object.entries({
    'position < ?': query.before ?? Number.MAX_SAFE_INTEGER,
    'agent = ?': agent?.did,
    'decision = ?': query.decision,
    'decision_id = ?': query.decision_id,
  }).filter(([, value]) => value !== undefined);

  const rows = await reader.all<RecordRow>(
    `SELECT position, record FROM audit WHERE ${conditions.map(([test]) => test).join(' AND ')}
     ORDER BY position DESC LIMIT ?`,
    ...conditions.map(([, value]) => value as SqlValue),
    query.limit,
  );
  return withinPage(rows).map(parseRecord);
}

export function parseRecord({ position, record }: RecordRow): AuditRecord {
  try {
    return JSON.parse(record);
  } catch {
    throw auditInvalid(`Record ${position} is damaged.`);
  }
}

export async function readHead({
  reader,
  gateway,
}: Omit<OperatorCall, 'act'>): Promise<OperationResults['audit.head']> {
  // One statement, so that both come from the same commit.
  const head = await reader.get<{ checkpoint: string; last: number | null }>(
    'SELECT checkpoint, (SELECT MAX(position) FROM audit) AS last FROM audit_head',
  );
  if (head === undefined) throw auditInvalid('The log has no checkpoint.');
  const end = (head.last ?? -1) + 1;
  return { gateway_did: gateway.keyring.did, checkpoint: head.checkpoint, end };
}

/** A page of the log, exactly as it was hashed. */
export async function readLeaves(
  { reader }: OperatorCall,
  { from, to }: OperationArguments<'audit.read'>,
): Promise<OperationResults['audit.read']> {
  const rows = await reader.all<RecordRow>(
    'SELECT position, record FROM audit WHERE position >= ? AND position < ? ORDER BY position LIMIT ?',
    from,
    to,
    PAGE_RECORDS,
  );
  const page = withinPage(rows);
  const last = page.at(-1);
  return { leaves: page.map(({ record }) => record), next: last ? last.position + 1 : to };
}

/** Large records must not make a page too large to send, and so the log unreadable. */
export function withinPage(rows: RecordRow[]): RecordRow[] {
  let room = PAGE_CHARACTERS;
  return rows.filter(({ record }) => {
    const fits = room > 0;
    room -= record.length;
    return fits;
  });
}
