// A freeze stops grants until it is lifted. It covers one agent or all, for one principal or all.
import { randomUUID } from 'node:crypto';
import type { Reason } from '../../protocol/decisions.js';
import type { FreezeSummary } from '../../protocol/freezes.js';
import type { OperationArguments } from '../../protocol/operations.js';
import { formatTimestamp } from '../../protocol/time.js';
import type { OperatorCall } from '../calls.js';
import type { Sql } from '../ledger/database.js';
import { agentRows, inspectAgent } from './agent-store.js';
import type { Caller } from './authenticate.js';
import {
  ALL,
  addFreeze,
  type Freeze,
  hasExtent,
  inspectFreezes,
  liftFreezes,
  readFreezes,
  writeFreezes,
} from './freeze-store.js';

/** Whom an agent acts for, and through whom. */
interface Chain {
  principal: string;
  via: { did: string }[];
}

/** Without a chain, only what holds whomever the agent acts for is found. */
export async function frozen(
  { sql, caller }: { sql: Sql; caller: Pick<Caller, 'did' | 'nothingIsFrozen'> },
  { principal, via }: Chain = { principal: ALL, via: [] },
): Promise<Reason | undefined> {
  if (caller.nothingIsFrozen) return undefined;
  const freezes = (await readFreezes(sql)).filter((each) =>
    [ALL, principal].includes(each.principal),
  );
  for (const { did } of [caller, ...via]) {
    const row = freezes.find(({ agent }) => agent === ALL || agent === did);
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
    const agent = args.agent === undefined ? undefined : await inspectAgent(sql, args.agent);
    const extent = { agent: agent?.did ?? ALL, principal: principal ?? ALL };
    const row = { id: randomUUID(), ...extent, frozen_at: now };
    await addFreeze(sql, row);
    const result = await summarize(sql, row);
    return { result, agent: agent?.did, details: { name: agent?.name, principal } };
  });
}

export function unfreeze(call: OperatorCall, args: OperationArguments<'unfreeze'>) {
  const { principal } = args;
  return call.act(async ({ sql }) => {
    const agent = args.agent === undefined ? undefined : await inspectAgent(sql, args.agent);
    const extent = { agent: agent?.did ?? ALL, principal: principal ?? ALL };
    const wasFrozen = await liftFreezes(sql, (each) => hasExtent(each, extent));
    const result = { was_frozen: wasFrozen, remaining: await listFreezes(sql) };
    return { result, agent: agent?.did, details: { name: agent?.name, principal } };
  });
}

/** For a restore, which can bring back a freeze whose lifting has been signed. */
export async function renewFreezes(sql: Sql): Promise<void> {
  const freezes = await inspectFreezes(sql);
  await writeFreezes(
    sql,
    freezes.map((each) => ({ ...each, id: randomUUID() })),
  );
}

export async function listFreezes(sql: Sql): Promise<FreezeSummary[]> {
  return Promise.all((await inspectFreezes(sql)).map((each) => summarize(sql, each)));
}

async function summarize(sql: Sql, freeze: Freeze): Promise<FreezeSummary> {
  const { id, agent, principal, frozen_at: at } = freeze;
  const [row] = await agentRows.inspect(sql, { did: agent });
  return {
    id,
    agent: agent === ALL ? undefined : { name: row?.name ?? agent, did: agent },
    principal: principal === ALL ? undefined : principal,
    frozen_at: formatTimestamp(at),
  };
}
