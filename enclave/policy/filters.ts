import type { Reason } from '../../protocol/decisions.js';
import { ANY_ACTION } from '../../protocol/identifiers.js';
import type { Filters } from '../../protocol/policy.js';
import type { ActionRequest, Seller } from '../../protocol/requests.js';
import { isInHourRange } from '../../protocol/schedule.js';
import { matchesTarget, type Target, type TargetPattern } from '../../protocol/targets.js';
import type { Calendar } from './calendar.js';
import type { Facts } from './facts.js';

export type FilterName = Exclude<keyof Filters, 'when'>;

/** What the filters read. A past grant can be rebuilt this far from its audit record. */
export interface Filterable extends Pick<Facts, 'agent' | 'via' | 'principal' | 'signed' | 'now'> {
  request: Pick<ActionRequest, 'action' | 'target' | 'seller'>;
}

/** The first filter that does not match. Those that an agent can yet meet come last. */
export function failingFilter(
  filters: Filters,
  calendar: Calendar,
  { request, agent, principal, signed = false, now }: Filterable,
): FilterName | undefined {
  const { actions, agents, principals, chains, targets, days, hours } = filters;
  if (agents && !agents.includes(agent.name) && !agents.includes(agent.did)) return 'agents';
  if (principals && !principals.includes(principal)) return 'principals';
  if (actions && !coversAction(actions, request.action)) return 'actions';
  if (chains && !isOnChain(chains, request.target)) return 'chains';
  if (targets && !coversTarget(targets, request)) return 'targets';
  if (days && !days.includes(calendar.localTime(now).weekday)) return 'days';
  if (hours && !hours.some((range) => isInHourRange(range, calendar.localTime(now).minuteOfDay))) {
    return 'hours';
  }
  return (filters.signed ?? signed) === signed ? undefined : 'signed';
}

/** The request as if each agent who passed the delegation down had made it. */
export function asEachAncestor<Request extends Filterable>(facts: Request): Request[] {
  return (facts.via ?? []).map(({ credentials, reputation, ...agent }) => ({
    ...facts,
    agent,
    credentials,
    reputation,
  }));
}

export function coversAction(actions: readonly string[], action: string): boolean {
  return actions.includes(action) || actions.includes(ANY_ACTION);
}

export function coversTarget(
  patterns: readonly TargetPattern[],
  { target, seller }: Pick<ActionRequest, 'target' | 'seller'>,
): boolean {
  return patterns.some(
    (pattern) => matchesTarget(pattern, target) || (seller && coversSeller(pattern, seller)),
  );
}

/** What allows needs proof of the seller. What restricts holds for whoever the seller may be. */
function coversSeller(pattern: TargetPattern, { url, isProven, pinnedTo }: Seller): boolean {
  if (pattern.kind !== 'url') return false;
  if (url?.origin !== pattern.origin) {
    return pattern.isLoose === true && pinnedTo.includes(pattern.origin);
  }
  return (isProven || pattern.isLoose === true) && matchesTarget(pattern, url);
}

/** Whether the patterns would cover a payment, if only the agent's word for the seller were proof. */
export function wantsProofOfSeller(
  patterns: readonly TargetPattern[] | undefined,
  { seller }: Pick<ActionRequest, 'seller'>,
): boolean {
  if (seller?.url === undefined || seller.isProven) return false;
  return coversTarget(patterns ?? [], { target: seller.url });
}

export function sellerUnproven(name: string, rule?: string): Reason {
  const message = `${name} goes by the seller's origin, and a challenge that you relay does not prove it. Call pay with url alone, or have the operator pin the payee to that origin.`;
  return { code: 'seller_unproven', message, rule };
}

export function isOnChain(chains: readonly number[], target: Target): boolean {
  return target.kind === 'account' && chains.includes(target.chainId);
}
