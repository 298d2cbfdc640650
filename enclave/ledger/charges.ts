// Each row of a counter holds its running totals, so what a window has used is the difference
// of two rows, however many charges lie between them.
import { addUsage, type Budget, NO_USAGE, type Standing, type Usage } from '../policy/budgets.js';
import type { Sql } from './database.js';

interface Totals extends Usage {
  slot: number;
}

/** A standing as read in this transaction, with the row that the next charge builds on. */
export interface Account extends Standing {
  latest: Totals;
}

export async function readAccounts(sql: Sql, budgets: readonly Budget[]): Promise<Account[]> {
  const accounts: Account[] = [];
  for (const budget of budgets) {
    const { counter, span } = budget;
    // There is no upper bound: if the clock steps back, what was spent still counts.
    const latest = await totalsBefore(sql, counter, Number.MAX_SAFE_INTEGER);
    const base = latest.slot < span.start ? latest : await totalsBefore(sql, counter, span.start);
    const used = { usd: latest.usd - base.usd, requests: latest.requests - base.requests };
    accounts.push({ budget, used, latest });
  }
  return accounts;
}

/** Accounts that share a counter write the same totals, so it is charged once. */
export async function charge(
  sql: Sql,
  accounts: readonly Account[],
  usage: Usage,
  time: number,
): Promise<void> {
  for (const { budget, latest } of accounts) {
    const totals = addUsage(latest, usage);
    await sql.write(
      `INSERT INTO charges (counter, slot, total_usd, total_requests) VALUES (?, ?, ?, ?)
       ON CONFLICT (counter, slot) DO UPDATE
       SET total_usd = excluded.total_usd, total_requests = excluded.total_requests`,
      budget.counter,
      Math.max(slotOf(budget, time), latest.slot),
      totals.usd.toString(),
      totals.requests,
    );
  }
}

/** A calendar window needs one row; a rolling one must know when each charge leaves it. */
export function slotOf({ window, span }: Budget, time: number): number {
  return window.kind === 'calendar' ? span.start : time;
}

async function totalsBefore(sql: Sql, counter: string, slot: number): Promise<Totals> {
  const row = await sql.get<{ slot: number; total_usd: string; total_requests: number }>(
    `SELECT slot, total_usd, total_requests FROM charges
     WHERE counter = ? AND slot < ? ORDER BY slot DESC LIMIT 1`,
    counter,
    slot,
  );
  if (row === undefined) return { slot: 0, ...NO_USAGE };
  return { slot: row.slot, usd: BigInt(row.total_usd), requests: row.total_requests };
}
