// Keeps the counters true to the policy in force. A limit that is new, or that another process's
// policy lacked for a while, is brought up to date from the audit log. So no edit resets a budget.

import type { DecisionEntry } from '../../protocol/audit.js';
import { parseUsd } from '../../protocol/money.js';
import { fromRecorded } from '../../protocol/recorded-requests.js';
import { addUsage, type Budget, budgetOf, NO_USAGE, type Usage } from '../policy/budgets.js';
import { EntryIndex } from '../policy/entry-index.js';
import { asEachAncestor, type Filterable, failingFilter } from '../policy/filters.js';
import type { Limit, Policy } from '../policy/policy.js';
import { charge, readAccounts, slotOf } from './charges.js';
import type { Sql } from './database.js';
import type { Transaction } from './ledger.js';
import { gatewayRows } from './owner.js';
import { taggedTable } from './tables.js';

const PAGE_RECORDS = 5000;

const meterRows = taggedTable<{ meter: string; paused_at: number | null }>('meters');

/** A limit, with the first audit position and the earliest time that it has yet to count. */
interface Backlog extends Limit {
  from: number;
  since: number;
}

interface GrantRow {
  position: number;
  at: number;
  record: string;
}

export async function syncMeters(
  { sql, now, logSize }: Transaction,
  policy: Policy,
): Promise<void> {
  // The tag tells whether the row names this set, so the set itself need not be read.
  const known = await sql.get<{ did: string; tag: string }>('SELECT did, tag FROM gateway');
  const inSync = { did: known?.did, meter_set: policy.meterSet, tag: known?.tag };
  if (gatewayRows.isSound(sql, inSync)) return;
  const state = await gatewayRows.find(sql, {});
  if (state === undefined) throw gatewayRows.damaged();

  await meterRows.update(sql, { paused_at: null }, { paused_at: logSize });
  const backlogs: Backlog[] = [];
  for (const limit of new Map(policy.limits.map((each) => [each.meter, each])).values()) {
    const { meter, calendar, window } = limit;
    const row = await meterRows.find(sql, { meter });
    const from = row?.paused_at ?? 0;
    if (from < logSize) backlogs.push({ ...limit, from, since: calendar.span(window, now).start });
    await meterRows.put(sql, { meter, paused_at: null });
  }

  if (backlogs.length > 0) await catchUp(sql, backlogs);
  await gatewayRows.change(sql, state, { meter_set: policy.meterSet });
}

async function catchUp(sql: Sql, backlogs: Backlog[]): Promise<void> {
  const index = new EntryIndex(backlogs);
  const since = Math.min(...backlogs.map((backlog) => backlog.since));
  let from = Math.min(...backlogs.map((backlog) => backlog.from));

  for (;;) {
    const rows = await sql.all<GrantRow>(
      `SELECT position, at, record FROM audit
       WHERE position >= ? AND at >= ? AND decision = 'allow' ORDER BY position LIMIT ?`,
      from,
      since,
      PAGE_RECORDS,
    );
    const last = rows.at(-1);
    if (last === undefined) return;
    for (const { budget, usage, at } of sumBySlot(rows, index)) {
      await charge(sql, await readAccounts(sql, [budget]), usage, at);
    }
    from = last.position + 1;
  }
}

/** A record has no params, so a limit's `when` is taken to have held: that errs toward denying. */
function sumBySlot(rows: GrantRow[], index: EntryIndex<Backlog>) {
  const sums = new Map<string, { budget: Budget; usage: Usage; at: number }>();
  for (const { position, at, record } of rows) {
    const grant: DecisionEntry = JSON.parse(record);
    const facts = factsOf(grant, at);
    const usage = { usd: parseUsd(grant.value_usd ?? 0), requests: 1 };

    const budgets = new Map<string, Budget>();
    for (const party of [facts, ...asEachAncestor(facts)]) {
      for (const limit of index.candidates(party)) {
        if (position < limit.from || at < limit.since) continue;
        if (failingFilter(limit.filters, limit.calendar, party)) continue;
        const budget = budgetOf(limit, party);
        budgets.set(`${budget.counter} ${slotOf(budget, at)}`, budget);
      }
    }
    for (const [key, budget] of budgets) {
      sums.set(key, { budget, at, usage: addUsage(sums.get(key)?.usage ?? NO_USAGE, usage) });
    }
  }
  return sums.values();
}

function factsOf(grant: DecisionEntry, at: number): Filterable {
  return {
    request: fromRecorded(grant),
    agent: { name: grant.agent_name, did: grant.agent },
    via: grant.via,
    principal: grant.principal ?? '',
    signed: grant.signed_by !== undefined,
    now: at,
  };
}
