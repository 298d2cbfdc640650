// What a delegation allows: that which every link of its chain allows.
import type { Reason } from '../../protocol/decisions.js';
import type { DelegationTerms, Scope } from '../../protocol/delegation.js';
import { quote } from '../../protocol/errors.js';
import { formatUsd } from '../../protocol/money.js';
import type { ActionRequest } from '../../protocol/requests.js';
import {
  formatTarget,
  formatTargetPattern,
  type Target,
  type TargetPattern,
} from '../../protocol/targets.js';
import { formatTimestamp } from '../../protocol/time.js';
import type { DelegationSummary } from '../../protocol/tools.js';
import { type Budget, valueRequired } from '../policy/budgets.js';
import { calendarOf } from '../policy/calendar.js';
import { coversAction, coversTarget, isOnChain } from '../policy/filters.js';
import type { Delegation } from './chain.js';

const ASK_FOR_MORE = 'Only the person you act for can widen it.';

/** Why a request goes beyond a delegation, budgets aside. */
export function excess({ chain }: Delegation, request: ActionRequest): Reason | undefined {
  for (const { terms } of chain) {
    const reason = beyondScope(terms, request);
    if (reason) return reason;
  }
  return undefined;
}

export function beyondScope(scope: Scope, request: ActionRequest): Reason | undefined {
  const { actions, targets, chains, maxUsd } = scope;
  const { target, value } = request;
  if (actions && !coversAction(actions, request.action)) {
    const message = `Your delegation does not cover ${quote(request.actionAsSent)}, only: ${some(actions)}. ${ASK_FOR_MORE}`;
    return { code: 'action_not_delegated', message };
  }
  if (targets && !coversTarget(targets, target)) {
    const message = `Your delegation does not cover ${formatTarget(target)}, only: ${some(targets.map(formatTargetPattern))}. ${ASK_FOR_MORE}`;
    return { code: 'target_not_delegated', message };
  }
  if (chains && !isWithinChains(chains, target, targets !== undefined)) {
    const message = `Your delegation covers contracts on these chains only: ${some(chains)}. ${ASK_FOR_MORE}`;
    return { code: 'chain_not_delegated', message };
  }
  if (maxUsd === undefined) return undefined;
  if (value === undefined) return valueRequired('Your delegation');
  if (value <= maxUsd) return undefined;
  const message = `Your delegation allows at most $${formatUsd(maxUsd)} for one request. Ask for no more than that.`;
  return { code: 'delegation_cap_exceeded', message };
}

/** Whoever names chains does not mean to allow the whole web: a URL must be named too. */
function isWithinChains(chains: number[], target: Target, isNamed: boolean): boolean {
  if (target.kind === 'context') return true;
  return target.kind === 'url' ? isNamed : isOnChain(chains, target);
}

/**
 * The term in which a new link states more than a link above it. That could have no effect, but
 * would mislead whoever reads it, so it is refused when the link is stored.
 */
export function widerTerm({ terms, chain }: Delegation): keyof DelegationTerms | undefined {
  const within = <T>(
    inner: T[] | undefined,
    outer: T[] | undefined,
    covers: (a: T, b: T) => boolean,
  ) => !inner || !outer || inner.every((item) => outer.some((allowed) => covers(allowed, item)));

  for (const [distance, { terms: above }] of chain.entries()) {
    if (!within(terms.actions, above.actions, (a, b) => coversAction([a], b))) return 'actions';
    if (!within(terms.targets, above.targets, coversPattern)) return 'targets';
    if (!within(terms.chains, above.chains, (a, b) => a === b)) return 'chains';
    if (above.maxUsd !== undefined && (terms.maxUsd ?? 0n) > above.maxUsd) return 'maxUsd';
    if ((terms.depth ?? 0) + distance > (above.depth ?? 0)) return 'depth';
    const isLarger = terms.budgets?.some(({ window, maxUsd }) =>
      above.budgets?.some((budget) => budget.window.name === window.name && budget.maxUsd < maxUsd),
    );
    if (distance > 0 && isLarger) return 'budgets';
  }
  return undefined;
}

function coversPattern(outer: TargetPattern, inner: TargetPattern): boolean {
  if (outer.kind === 'account' && inner.kind === 'account') {
    return outer.address === inner.address && (outer.chainId ?? inner.chainId) === inner.chainId;
  }
  if (outer.kind === 'context' && inner.kind === 'context') return coversTarget([outer], inner);
  const [prefix, url] = [outer, inner].map((pattern) => `${formatTargetPattern(pattern)}/`);
  return outer.kind === 'url' && (url as string).startsWith(prefix as string);
}

/**
 * Those of every link, so that spending counts against each. They count in UTC: the operator's
 * time zone must not be able to start the principal's day anew.
 */
export function delegationBudgets({ chain }: Delegation, now: number): Budget[] {
  return chain.flatMap(({ credential, terms }) =>
    (terms.budgets ?? []).map(({ window, maxUsd }) => ({
      id: credential.id,
      per: 'delegation' as const,
      counter: `delegation ${credential.digest.slice(0, 32)} ${window.name}`,
      window,
      span: calendarOf('UTC').span(window, now),
      maxUsd,
      maxRequests: undefined,
    })),
  );
}

/** A term that a link leaves out is that of the nearest link above which states it. */
export function summarizeDelegation(delegation: Delegation): DelegationSummary {
  const { credential, terms, chain, principal, validUntil } = delegation;
  const inherited = <Term extends keyof Scope>(term: Term) =>
    chain.find((link) => link.terms[term] !== undefined)?.terms[term];
  const maxUsd = inherited('maxUsd');
  return {
    id: credential.id,
    principal,
    actions: terms.actions,
    targets: inherited('targets')?.map(formatTargetPattern),
    chains: inherited('chains'),
    max_usd: maxUsd === undefined ? undefined : formatUsd(maxUsd),
    expires_at: validUntil === null ? undefined : formatTimestamp(validUntil),
    depth: terms.depth,
  };
}

/** The first few of a list, for a message. */
export function some(items: readonly (string | number)[]): string {
  return `${items.slice(0, 5).join(', ')}${items.length > 5 ? ', …' : ''}`;
}
