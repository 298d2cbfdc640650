// Each budget with its use over time, read from the running totals.
import type { ViewQuery } from '../../protocol/console.js';
import type { BudgetView, ConsoleViews } from '../../protocol/console-views.js';
import { kinds, kindsOf } from '../../protocol/kinds.js';
import { formatUsd } from '../../protocol/money.js';
import { formatTimestamp } from '../../protocol/time.js';
import type { ConsoleCall } from '../calls.js';
import { loadDelegation } from '../credentials/chain.js';
import { localFault } from '../credentials/standing.js';
import { findCredential, type StoredCredential } from '../credentials/store.js';
import { credentialBudgets } from '../credentials/terms.js';
import { findAgent } from '../identity/agent-store.js';
import { readAccounts } from '../ledger/charges.js';
import type { Sql } from '../ledger/database.js';
import { type Budget, budgetFor, budgetStatus, NO_USAGE } from '../policy/budgets.js';
import { type Calendar, calendarOf } from '../policy/calendar.js';
import type { Limit } from '../policy/policy.js';
import { Pace } from './pace.js';

const PAGE_BUDGETS = 9;
const PERIODS = 14;
/** A rolling window is looked at this often in its own length, over two such lengths. */
const STEPS = 12;

interface Owned {
  budget: Budget;
  calendar: Calendar;
  party: string | undefined;
}

export async function showBudgets(
  call: ConsoleCall,
  { skip }: ViewQuery<'budgets'>,
): Promise<ConsoleViews['budgets']> {
  const now = Date.now();
  const pace = new Pace();
  const budgets: BudgetView[] = [];
  let passed = 0;
  for (const source of [limitBudgets, heldBudgets]) {
    for await (const owned of source(call, now, pace)) {
      if (budgets.length === PAGE_BUDGETS) return { budgets, next: passed };
      if (passed++ >= skip) budgets.push(await describe(call.reader, owned, now));
      await pace.giveWay();
    }
  }
  return { budgets };
}

/** A principal is shown no limit that counts what others spend. */
async function* limitBudgets(call: ConsoleCall, now: number): AsyncGenerator<Owned> {
  const { gateway, reader, principal } = call;
  for (const limit of gateway.policy?.limits ?? []) {
    const { calendar, per, filters } = limit;
    const of = (party?: string) => ({
      budget: budgetFor(limit, party ?? '', now),
      calendar,
      party,
    });
    if (principal === undefined) {
      for await (const party of partiesOf(reader, limit)) yield of(party);
    } else if (per === 'principal' && (filters.principals?.includes(principal) ?? true)) {
      yield of(principal);
    }
  }
}

/** Leaps from one counter to the next, however many charges each has. Nobody yet is `undefined`. */
async function* partiesOf(sql: Sql, { meter }: Limit): AsyncGenerator<string | undefined> {
  const prefix = `${meter} `;
  let last = prefix;
  for (;;) {
    const row = await sql.get<{ counter: string }>(
      'SELECT counter FROM charges WHERE counter > ? ORDER BY counter LIMIT 1',
      // Just past the last, so that the index is entered after all of its rows.
      `${last} `,
    );
    if (!row?.counter.startsWith(prefix)) break;
    last = row.counter;
    yield last.slice(prefix.length);
  }
  if (last === prefix) yield undefined;
}

async function* heldBudgets(call: ConsoleCall, now: number, pace: Pace): AsyncGenerator<Owned> {
  const holders = await call.reader.all<{ subject: string; id: string }>(
    `SELECT subject, id FROM credentials LEFT JOIN revocations USING (issuer, subject, id)
     JOIN agents ON did = subject AND agents.revoked_at IS NULL
     WHERE revocations.revoked_at IS NULL AND (valid_until IS NULL OR valid_until > ?)
     AND claims LIKE '%"budgets"%' ORDER BY name, id`,
    now,
  );
  for (const { subject, id } of holders) {
    await pace.giveWay();
    const credential = await findCredential(call.reader, subject, id);
    for (const budget of credential ? await budgetsIn(call, credential, now) : []) {
      yield { budget, calendar: calendarOf('UTC'), party: subject };
    }
  }
}

async function budgetsIn(call: ConsoleCall, credential: StoredCredential, now: number) {
  const { reader, gateway, principal } = call;
  const held = credential.isDelegation ? await loadDelegation(reader, credential) : credential;
  if ('status' in held || localFault(held, gateway.settings, now)) return [];
  const owner = 'chain' in held ? held.principal : held.issuer;
  if (owner !== (principal ?? owner)) return [];

  if ('chain' in held) {
    return credentialBudgets('delegation', credential, held.terms.budgets ?? [], now);
  }
  if (!kindsOf(held.types).includes('payment')) return [];
  const { budgets } = kinds.payment.claims.parse(JSON.parse(held.claims));
  return credentialBudgets('allowance', credential, budgets, now);
}

async function describe(sql: Sql, owned: Owned, now: number): Promise<BudgetView> {
  const { budget, calendar, party } = owned;
  const { window } = budget;
  const isRolling = window.kind === 'rolling';
  const starts = startsOf(owned, now);
  const since = await readAccounts(
    sql,
    starts.map((start) => ({ ...budget, span: { start } })),
  );

  // What a window used is what was used since its start, less what was used since its end.
  const length = isRolling ? STEPS : 1;
  const history = since
    .slice(0, since.length - length + 1)
    .map(({ budget: { span }, used }, at) => {
      const later = since[at + length]?.used ?? NO_USAGE;
      return {
        at: formatTimestamp(isRolling ? span.start + window.length - 1 : span.start),
        usd: formatUsd(used.usd - later.usd),
        requests: used.requests - later.requests,
      };
    });
  return {
    ...budgetStatus({ budget, used: since.at(-length)?.used ?? NO_USAGE }),
    party: party && ((await findAgent(sql, party))?.name ?? party),
    is_rolling: isRolling,
    time_zone: calendar.timeZone,
    history,
  };
}

/** Oldest first. */
function startsOf({ budget: { window, span }, calendar }: Owned, now: number): number[] {
  if (window.kind === 'rolling') {
    const ago = (steps: number) => now + 1 - Math.round((steps * window.length) / STEPS);
    return Array.from({ length: 3 * STEPS }, (_, step) => ago(3 * STEPS - step));
  }
  const starts = [span.start];
  for (let { start } = span; starts.length < PERIODS; starts.unshift(start)) {
    start = calendar.span(window, start - 1).start;
  }
  return starts;
}
