// Searches the log a stretch at a time, so that a call takes no longer in a large log than in a small.
import type { AuditRecord } from '../../protocol/audit.js';
import type { ViewQuery } from '../../protocol/console.js';
import type { AuditPage, RecordView } from '../../protocol/console-views.js';
import { GatewayError, quote } from '../../protocol/errors.js';
import type { ConsoleCall } from '../calls.js';
import { findAgent } from '../identity/agent-store.js';
import { parseRecord, type RecordRow, withinPage } from '../ledger/audit-reader.js';
import type { Sql, SqlValue } from '../ledger/database.js';
import { lapsIn } from '../stopwatch.js';
import { containing } from './like.js';
import { Pace } from './pace.js';
import { proveInclusion } from './proofs.js';

/** The records that one statement looks at. */
const STRETCH = 1000;

export async function searchAudit(
  call: ConsoleCall,
  query: ViewQuery<'audit'>,
): Promise<AuditPage> {
  const { reader, principal } = call;
  const { tests, values } = await conditionsOf(call, query);
  const bounds = await boundsOf(reader, query);
  const pace = new Pace();
  const rows: RecordRow[] = [];

  let { end } = bounds;
  while (end > bounds.start && rows.length < query.limit) {
    end = await leap(reader, query, end);
    const start = Math.max(bounds.start, end - STRETCH);
    const found = await reader.all<RecordRow>(
      `SELECT position, record FROM audit WHERE position >= ? AND position < ? ${tests}
       ORDER BY position DESC LIMIT ?`,
      start,
      end,
      ...values,
      query.limit - rows.length,
    );
    rows.push(...found);
    end = start;
    if (pace.isOverdue) break;
    await pace.giveWay();
  }

  const page = withinPage(rows);
  const isCutShort = page.length < rows.length || page.length === query.limit;
  const next = isCutShort ? (page.at(-1)?.position ?? end) : end;
  const records = page.map(parseRecord).filter((record) => isVisible(record, principal));
  const names = await namesIn(reader, records);
  return { records, names, size: bounds.size, next: next > bounds.start ? next : undefined };
}

/** By its index, or by its decision's id. */
export async function showRecord(
  { reader, gateway, principal }: ConsoleCall,
  { id }: ViewQuery<'record'>,
): Promise<RecordView> {
  const row = await findRecord(reader, id);
  const record = row && parseRecord(row);
  if (!row || !record || !isVisible(record, principal)) {
    throw new GatewayError('not_found', `There is no record ${quote(id)}. Dry runs leave none.`);
  }
  const laps = lapsIn(record.type === 'decision' ? record.steps_us : undefined);
  return { record, laps, proof: await proveInclusion(gateway, row.position, row.record) };
}

function findRecord(sql: Sql, id: string): Promise<RecordRow | undefined> {
  const [column, value] = /^\d{1,15}$/.test(id) ? ['position', Number(id)] : ['decision_id', id];
  return sql.get(`SELECT position, record FROM audit WHERE ${column} = ?`, value);
}

/** A principal sees the records that name them. */
function isVisible(record: AuditRecord, principal: string | undefined): boolean {
  if (principal === undefined) return true;
  return (record.type === 'decision' ? record : record.details)?.principal === principal;
}

async function conditionsOf({ reader, principal }: ConsoleCall, query: ViewQuery<'audit'>) {
  const { agent, outcome, from, to, text } = query;
  const contains = "LOWER(record) LIKE ? ESCAPE '!'";
  const candidates: [string, SqlValue | undefined][] = [
    ['agent = ?', agent && ((await findAgent(reader, agent))?.did ?? agent)],
    ['decision = ?', outcome],
    ['at >= ?', from],
    ['at < ?', to],
    [contains, principal && containing(`"principal":${JSON.stringify(principal)}`)],
    [contains, text ? containing(JSON.stringify(text).slice(1, -1)) : undefined],
  ];
  const conditions = candidates.filter(([, value]) => value !== undefined);
  return {
    tests: conditions.map(([test]) => `AND ${test}`).join(' '),
    values: conditions.map(([, value]) => value as SqlValue),
  };
}

/** The positions between which a match can be. */
async function boundsOf(sql: Sql, { before, from, to, text = '' }: ViewQuery<'audit'>) {
  const head = await sql.get<{ last: number | null }>('SELECT MAX(position) AS last FROM audit');
  const size = (head?.last ?? -1) + 1;
  const start = from === undefined ? 0 : await firstSince(sql, from, size);
  const end = Math.min(before ?? size, to === undefined ? size : await firstSince(sql, to, size));
  // Nothing mentions a decision before its own record does.
  const decision = await sql.get<RecordRow>(
    'SELECT position FROM audit WHERE decision_id = ?',
    text,
  );
  return { start: Math.max(start, decision?.position ?? 0), end, size };
}

/** Back from `end`, past whatever an index shows to be no match. */
async function leap(sql: Sql, { outcome }: ViewQuery<'audit'>, end: number): Promise<number> {
  if (outcome === undefined || outcome === 'allow') return end;
  const last = await sql.get<{ position: number }>(
    `SELECT position FROM audit WHERE decision <> 'allow' AND decision = ? AND position < ?
     ORDER BY position DESC LIMIT 1`,
    outcome,
    end,
  );
  return last === undefined ? 0 : last.position + 1;
}

/** Records are in the order of their times, unless the clock was set back. */
async function firstSince(sql: Sql, time: number, size: number): Promise<number> {
  let [low, high] = [0, size];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    const row = await sql.get<{ at: number }>('SELECT at FROM audit WHERE position = ?', middle);
    if ((row?.at ?? 0) < time) low = middle + 1;
    else high = middle;
  }
  return low;
}

async function namesIn(sql: Sql, records: AuditRecord[]): Promise<Record<string, string>> {
  const names = new Map<string, string>();
  for (const record of records) {
    const { agent } = record;
    if (record.type === 'decision') names.set(record.agent, record.agent_name);
    if (agent && !names.has(agent)) names.set(agent, (await findAgent(sql, agent))?.name ?? agent);
  }
  return Object.fromEntries(names);
}
