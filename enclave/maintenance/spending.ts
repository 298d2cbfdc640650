// Carries spending from a later ledger into a restored one. The later ledger need not descend from
// the backup: it may itself have been restored from an older one. So its totals cannot be copied.
import { type ChargeRow, chargeRows, putTotals } from '../ledger/charges.js';
import type { AnyRow, Sql } from '../ledger/database.js';
import { addUsage, NO_USAGE, type Usage } from '../policy/budgets.js';

export const SPENDING_QUERY = 'SELECT * FROM charges ORDER BY counter, slot';

interface Counter {
  name: string;
  /** The last slot that the backup has. */
  lastSlot: number;
  /** The totals of the restored ledger, and those of the later one, at the row last seen. */
  restored: Usage;
  later: Usage;
}

/** Up to the backup's last charge the higher total counts. What came after is added to that. */
export function spendingKeeper(): (sql: Sql, rows: AnyRow[]) => Promise<void> {
  let counter: Counter | undefined;
  return async (sql, rows) => {
    for (const row of rows) {
      const name = String(row.counter);
      if (counter?.name !== name) counter = await startOf(sql, name);
      const { lastSlot, restored, later } = counter;
      const [slot, totals] = [Number(row.slot), usageOf(row)];

      counter.later = totals;
      counter.restored =
        slot <= lastSlot ? higher(restored, totals) : addUsage(restored, growth(later, totals));
      await putTotals(sql, [name, Math.max(slot, lastSlot)], counter.restored);
    }
    // Waiting for one answer keeps a fast reader from filling memory with unanswered writes.
    await sql.get('SELECT 1');
  };
}

async function startOf(sql: Sql, name: string): Promise<Counter> {
  const last = await chargeRows.find(sql, { counter: name }, 'ORDER BY slot DESC LIMIT 1');
  const restored = last ? usageOf(last) : NO_USAGE;
  return { name, lastSlot: Number(last?.slot ?? -1), restored, later: NO_USAGE };
}

function usageOf(row: AnyRow | ChargeRow): Usage {
  return { usd: BigInt(String(row.total_usd)), requests: Number(row.total_requests) };
}

function higher(a: Usage, b: Usage): Usage {
  // biome-ignore lint/complexity/useMathMinMax: Math.max takes no bigint.
  return { usd: a.usd > b.usd ? a.usd : b.usd, requests: Math.max(a.requests, b.requests) };
}

/** Never negative, whatever a damaged ledger says. */
function growth(before: Usage, after: Usage): Usage {
  const { usd, requests } = higher(before, after);
  return { usd: usd - before.usd, requests: requests - before.requests };
}
