// Budgets, from a policy's limits and from delegations alike, and whether a request fits them.
import type { BudgetStatus, Reason } from '../../protocol/decisions.js';
import { formatUsd, type MicroUsd } from '../../protocol/money.js';
import { audienceOf } from '../../protocol/targets.js';
import { formatTimestamp } from '../../protocol/time.js';
import { describeWindow, type Window } from '../../protocol/windows.js';
import type { Span } from './calendar.js';
import type { Filterable } from './filters.js';
import type { Limit } from './policy.js';

export interface Budget {
  /** A limit's id, a delegation's, or for an allowance a payment credential's. */
  id: string;
  per: Limit['per'] | 'delegation' | 'allowance';
  /** Where the ledger counts it. Budgets that count the same thing share a counter. */
  counter: string;
  window: Window;
  span: Span;
  maxUsd: MicroUsd | undefined;
  maxRequests: number | undefined;
}

export interface Usage {
  usd: MicroUsd;
  requests: number;
}

export interface Standing {
  budget: Budget;
  used: Usage;
}

export const NO_USAGE: Usage = { usd: 0n, requests: 0 };

export function addUsage(a: Usage, b: Usage): Usage {
  return { usd: a.usd + b.usd, requests: a.requests + b.requests };
}

export function budgetOf(limit: Limit, facts: Filterable): Budget {
  const { agent, principal, request, now } = facts;
  if (limit.per === 'target') return budgetFor(limit, audienceOf(request.target), now);
  return budgetFor(limit, limit.per === 'agent' ? agent.did : principal, now);
}

export function budgetFor(limit: Limit, party: string, now: number): Budget {
  const { id, per, meter, window, calendar, maxUsd, maxRequests } = limit;
  const span = calendar.span(window, now);
  return { id, per, counter: `${meter} ${party}`, window, span, maxUsd, maxRequests };
}

/** Why a request does not fit a budget, if it does not. */
export function overrun(standing: Standing, value: MicroUsd | undefined): Reason | undefined {
  const { budget, used } = standing;
  const { id, maxUsd, maxRequests, window } = budget;
  const isOwn = budget.per === 'delegation' || budget.per === 'allowance';
  const name = isOwn ? `Your ${budget.per}` : `The limit "${id}"`;
  const rule = isOwn ? undefined : id;

  if (maxRequests !== undefined && used.requests >= maxRequests) {
    const allowance = `${maxRequests} requests ${describeWindow(window)}`;
    const message = `${name} allows ${allowance}, and none is left. Wait ${until(budget)}.`;
    return { code: 'budget_exceeded', message, rule };
  }
  if (maxUsd === undefined) return undefined;
  if (value === undefined) return valueRequired(name, rule);
  if (value <= remaining(maxUsd, used.usd)) return undefined;

  const allowance = `$${formatUsd(maxUsd)} ${describeWindow(window)}`;
  const left = `$${formatUsd(remaining(maxUsd, used.usd))}`;
  const message = `${name} allows ${allowance}, and ${left} is left. Ask for no more than that, or wait ${until(budget)}.`;
  return { code: 'budget_exceeded', message, rule };
}

export function valueRequired(name: string, rule?: string): Reason {
  const message = `${name} depends on the amount. Repeat the request with value_usd.`;
  return { code: 'value_required', message, rule };
}

export function budgetStatus({ budget, used }: Standing): BudgetStatus {
  const { id, per, window, span, maxUsd, maxRequests } = budget;
  const status: BudgetStatus = { id, per, window: window.name };
  if (maxUsd !== undefined) {
    status.max_usd = formatUsd(maxUsd);
    status.remaining_usd = formatUsd(remaining(maxUsd, used.usd));
  }
  if (maxRequests !== undefined) {
    status.max_requests = maxRequests;
    status.remaining_requests = Math.max(0, maxRequests - used.requests);
  }
  if (span.end !== undefined) status.resets_at = formatTimestamp(span.end);
  return status;
}

/** Never negative, though a maximum may have been lowered below what is already spent. */
function remaining(max: MicroUsd, used: MicroUsd): MicroUsd {
  return used < max ? max - used : 0n;
}

function until({ span }: Budget): string {
  return span.end === undefined
    ? 'until earlier requests have left the window'
    : `until ${formatTimestamp(span.end)}`;
}
