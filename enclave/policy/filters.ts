import { ANY_ACTION } from '../../protocol/identifiers.js';
import type { Filters } from '../../protocol/policy.js';
import { isInHourRange } from '../../protocol/schedule.js';
import { matchesTarget, type Target, type TargetPattern } from '../../protocol/targets.js';
import type { Calendar } from './calendar.js';
import type { Facts } from './facts.js';

export type FilterName = Exclude<keyof Filters, 'when'>;

/** What the filters read. A past grant can be rebuilt this far from its audit record. */
export interface Filterable extends Pick<Facts, 'agent' | 'via' | 'principal' | 'signed' | 'now'> {
  request: { action: string; target: Target };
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
  if (targets && !coversTarget(targets, request.target)) return 'targets';
  if (days && !days.includes(calendar.localTime(now).weekday)) return 'days';
  if (hours && !hours.some((range) => isInHourRange(range, calendar.localTime(now).minuteOfDay))) {
    return 'hours';
  }
  return (filters.signed ?? signed) === signed ? undefined : 'signed';
}

/** The request as if each agent who passed the delegation down had made it. */
export function asEachAncestor<Request extends Filterable>(facts: Request): Request[] {
  return (facts.via ?? []).map((agent) => ({ ...facts, agent }));
}

export function coversAction(actions: readonly string[], action: string): boolean {
  return actions.includes(action) || actions.includes(ANY_ACTION);
}

export function coversTarget(patterns: readonly TargetPattern[], target: Target): boolean {
  return patterns.some((pattern) => matchesTarget(pattern, target));
}

export function isOnChain(chains: readonly number[], target: Target): boolean {
  return target.kind === 'account' && chains.includes(target.chainId);
}
