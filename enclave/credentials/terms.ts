// What a delegation allows: that which every link of its chain allows.
import type { Reason } from '../../protocol/decisions.js';
import type { DelegationTerms, Scope } from '../../protocol/delegation.js';
import { quote } from '../../protocol/errors.js';
import { formatUsd } from '../../protocol/money.js';
import type { ActionRequest } from '../../protocol/requests.js';
import { formatTarget, formatTargetPattern, type Target } from '../../protocol/targets.js';
import { formatTimestamp } from '../../protocol/time.js';
import type { DelegationSummary } from '../../protocol/tools.js';
import { type Budget, valueRequired } from '../policy/budgets.js';
import { calendarOf } from '../policy/calendar.js';
import {
  coversAction,
  coversTarget,
  isOnChain,
  sellerUnproven,
  wantsProofOfSeller,
} from '../policy/filters.js';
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
  if (targets && !coversTarget(targets, request)) {
    if (wantsProofOfSeller(targets, request)) return sellerUnproven('Your delegation');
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

/** Those of every link, so that spending counts against each. */
export function delegationBudgets({ chain }: Delegation, now: number): Budget[] {
  return chain.flatMap(({ credential, terms }) =>
    credentialBudgets('delegation', credential, terms.budgets ?? [], now),
  );
}

/** They count in UTC: the operator's time zone must not be able to start the principal's day anew. */
export function credentialBudgets(
  per: 'delegation' | 'allowance',
  { id, digest }: { id: string; digest: string },
  budgets: NonNullable<DelegationTerms['budgets']>,
  now: number,
): Budget[] {
  return budgets.map(({ window, maxUsd }) => ({
    id,
    per,
    counter: `${per} ${digest.slice(0, 32)} ${window.name}`,
    window,
    span: calendarOf('UTC').span(window, now),
    maxUsd,
    maxRequests: undefined,
  }));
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
