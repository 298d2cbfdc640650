// A freeze stops grants until it is lifted. It covers one agent or all, for one principal or all.
import { randomUUID } from 'node:crypto';
import type { Reason } from '../../protocol/decisions.js';
import type { FreezeSummary } from '../../protocol/freezes.js';
import type { OperationArguments } from '../../protocol/operations.js';
import { formatTimestamp } from '../../protocol/time.js';
import type { OperatorCall } from '../calls.js';
import type { Sql } from '../ledger/database.js';
import { requireAgent } from './agent-store.js';
import type { Caller } from './authenticate.js';

const ALL = '';

/** Whom an agent acts for, and through whom. */
interface Chain {
  principal: string;
  via: { did: string }[];
}

interface FreezeRow {
  id: string;
  agent: string;
  principal: string;
  frozen_at: number;
  name: string | null;
}

/** Without a chain, only what holds whomever the agent acts for is found. */
export async function frozen(
  { sql, caller }: { sql: Sql; caller: Pick<Caller, 'did' | 'nothingIsFrozen'> },
  { principal, via }: Chain = { principal: ALL, via: [] },
): Promise<Reason | undefined> {
  if (caller.nothingIsFrozen) return undefined;
  for (const { did } of [caller, ...via]) {
    const row = await sql.get<FreezeRow>(
      "SELECT * FROM freezes WHERE agent IN ('', ?) AND principal IN ('', ?) LIMIT 1",
      did,
      principal,
    );
    if (row === undefined) continue;
    const who = row.principal === ALL ? 'The operator' : 'The person you act for';
    const whom = did === caller.did ? 'you' : 'an agent above you';
    const message = `${who} has frozen ${row.agent === ALL ? 'all agents' : whom}. Nothing is granted until that is lifted, so stop and say so.`;
    return { code: 'frozen', message };
  }
  return undefined;
}

/** Freezing again gives a new id, so that what was signed to lift the last freeze is of no use. */
export function freeze(call: OperatorCall, args: OperationArguments<'freeze'>) {
  const { principal } = args;
  return call.act<FreezeSummary>(async ({ sql, now }) => {
    const agent = args.agent === undefined ? undefined : await requireAgent(sql, args.agent);
    await lift(sql, agent?.did, principal);
    const extent = { agent: agent?.did ?? ALL, principal: principal ?? ALL };
    const row = { id: randomUUID(), ...extent, frozen_at: now };
    await sql.run(
      'INSERT INTO freezes (id, agent, principal, frozen_at) VALUES (?, ?, ?, ?)',
      ...Object.values(row),
    );
    const result = summarize({ ...row, name: agent?.name ?? null });
    return { result, agent: agent?.did, details: { name: agent?.name, principal } };
  });
}

export function unfreeze(call: OperatorCall, args: OperationArguments<'unfreeze'>) {
  const { principal } = args;
  return call.act(async ({ sql }) => {
    const agent = args.agent === undefined ? undefined : await requireAgent(sql, args.agent);
    const wasFrozen = await lift(sql, agent?.did, principal);
    const result = { was_frozen: wasFrozen, remaining: await listFreezes(sql) };
    return { result, agent: agent?.did, details: { name: agent?.name, principal } };
  });
}

export async function listFreezes(sql: Sql): Promise<FreezeSummary[]> {
  const rows = await sql.all<FreezeRow>(
    'SELECT freezes.*, name FROM freezes LEFT JOIN agents ON did = agent ORDER BY frozen_at',
  );
  return rows.map(summarize);
}

async function lift(sql: Sql, agent = ALL, principal = ALL): Promise<boolean> {
  const statement = 'DELETE FROM freezes WHERE agent = ? AND principal = ?';
  return (await sql.run(statement, agent, principal)) > 0;
}

function summarize({ id, agent, name, principal, frozen_at: at }: FreezeRow): FreezeSummary {
  return {
    id,
    agent: agent === ALL ? undefined : { name: name ?? agent, did: agent },
    principal: principal === ALL ? undefined : principal,
    frozen_at: formatTimestamp(at),
  };
}
