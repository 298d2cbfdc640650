// Each row of a counter holds its running totals, so what a window has used is the difference
// of two rows, however many charges lie between them. What was given back has running totals of
// its own, in the slots of the charges that it undoes.

import type { MicroUsd } from '../../protocol/money.js';
import { addUsage, type Budget, NO_USAGE, type Standing, type Usage } from '../policy/budgets.js';
import type { Sql } from './database.js';
import { taggedTable } from './tables.js';

interface Totals extends Usage {
  slot: number;
  refunded: MicroUsd;
}

export interface ChargeRow {
  counter: string;
  slot: number;
  total_usd: string;
  total_requests: number;
}

export const chargeRows = taggedTable<ChargeRow>('charges');
const refundRows = taggedTable<Omit<ChargeRow, 'total_requests'>>('refunds');

/** Where a charge was put. */
export type Place = [counter: string, slot: number];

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
    const usd = latest.usd - latest.refunded - (base.usd - base.refunded);
    const used = { usd, requests: latest.requests - base.requests };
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
): Promise<Place[]> {
  const places = new Map<string, number>();
  for (const { budget, latest } of accounts) {
    const totals = addUsage(latest, usage);
    const slot = Math.max(slotOf(budget, time), latest.slot);
    places.set(budget.counter, slot);
    await putTotals(sql, [budget.counter, slot], totals);
  }
  return [...places];
}

export function putTotals(sql: Sql, [counter, slot]: Place, { usd, requests }: Usage) {
  return chargeRows.put(sql, { counter, slot, total_usd: `${usd}`, total_requests: requests });
}

/** Gives dollars back to the window that they were charged in. The request still counts. */
export async function refund(sql: Sql, [counter, slot]: Place, usd: MicroUsd): Promise<void> {
  // Refunds come in about the order of their charges, so few rows follow this one.
  const rows = await refundRows.all(sql, { counter }, 'AND slot > ?', slot);
  if (rows.some((row) => row.slot <= slot)) throw refundRows.damaged();
  const { refunded } = await totalsBefore(sql, counter, slot + 1);
  for (const row of [{ slot, total_usd: refunded }, ...rows]) {
    const total = BigInt(row.total_usd) + usd;
    await refundRows.put(sql, { counter, slot: row.slot, total_usd: `${total}` });
  }
}

/** A calendar window needs one row; a rolling one must know when each charge leaves it. */
export function slotOf({ window, span }: Budget, time: number): number {
  return window.kind === 'calendar' ? span.start : time;
}

interface TotalsRow extends ChargeRow {
  tag: string;
  /** The slot, the total and the tag of the last refund, in one column as there mostly is none. */
  refund: string | null;
}

async function totalsBefore(sql: Sql, counter: string, slot: number): Promise<Totals> {
  const row = await sql.get<TotalsRow>(
    `SELECT slot, total_usd, total_requests, tag,
       (SELECT refunds.slot || ' ' || refunds.total_usd || ' ' || refunds.tag FROM refunds
        WHERE refunds.counter = charges.counter AND refunds.slot <= charges.slot
        ORDER BY refunds.slot DESC LIMIT 1) AS refund
     FROM charges WHERE counter = ? AND slot < ? ORDER BY slot DESC LIMIT 1`,
    counter,
    slot,
  );
  if (row === undefined) return { slot: 0, refunded: 0n, ...NO_USAGE };
  row.counter = counter.toWellFormed();
  if (chargeRows.verify(sql, row).slot >= slot) throw chargeRows.damaged();
  return {
    slot: row.slot,
    usd: BigInt(row.total_usd),
    requests: row.total_requests,
    refunded: refundedBy(sql, row),
  };
}

function refundedBy(sql: Sql, { counter, slot, refund }: TotalsRow): MicroUsd {
  if (refund === null) return 0n;
  const [at, total = '', tag] = refund.split(' ');
  const row = { counter, slot: Number(at), total_usd: total, tag };
  if (refundRows.verify(sql, row).slot > slot) throw refundRows.damaged();
  return BigInt(total);
}
