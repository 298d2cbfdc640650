// What a delegation allows.
import { LRUCache } from 'lru-cache';
import type { Reason } from '../../protocol/decisions.js';
import { type DelegationTerms, delegationTerms } from '../../protocol/delegation.js';
import { quote } from '../../protocol/errors.js';
import { formatUsd } from '../../protocol/money.js';
import type { ActionRequest } from '../../protocol/requests.js';
import { check, formatFault } from '../../protocol/shapes.js';
import { formatTarget, formatTargetPattern, type Target } from '../../protocol/targets.js';
import { formatTimestamp } from '../../protocol/time.js';
import type { DelegationSummary } from '../../protocol/tools.js';
import { type Budget, valueRequired } from '../policy/budgets.js';
import { calendarOf } from '../policy/calendar.js';
import { coversAction, coversTarget, isOnChain } from '../policy/filters.js';
import type { StoredCredential } from './store.js';

export interface Delegation {
  credential: StoredCredential;
  terms: DelegationTerms;
}

const ASK_FOR_MORE = 'Only the person you act for can widen it.';
const parsedTerms = new LRUCache<string, DelegationTerms>({ max: 20_000 });

/** The delegation, or why its subject does not have the shape of one. */
export function readDelegation(credential: StoredCredential): Delegation | { fault: string } {
  const known = parsedTerms.get(credential.digest);
  if (known !== undefined) return { credential, terms: known };

  const checked = check(delegationTerms, JSON.parse(credential.claims));
  if (checked.faults) return { fault: checked.faults.slice(0, 3).map(formatFault).join(' ') };
  parsedTerms.set(credential.digest, checked.value);
  return { credential, terms: checked.value };
}

/** Why a request goes beyond a delegation, budgets aside. */
export function excess({ terms }: Delegation, request: ActionRequest): Reason | undefined {
  const { actions, targets, chains, maxUsd } = terms;
  const { target, value } = request;
  if (!coversAction(actions, request.action)) {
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

/** Counted in UTC: the operator's time zone must not be able to start the principal's day anew. */
export function delegationBudgets({ credential, terms }: Delegation, now: number): Budget[] {
  return (terms.budgets ?? []).map(({ window, maxUsd }) => ({
    id: credential.id,
    per: 'delegation',
    counter: `delegation ${credential.digest.slice(0, 32)} ${window.name}`,
    window,
    span: calendarOf('UTC').span(window, now),
    maxUsd,
    maxRequests: undefined,
  }));
}

export function summarizeDelegation({ credential, terms }: Delegation): DelegationSummary {
  const { id, issuer, validUntil } = credential;
  return {
    id,
    principal: issuer,
    actions: terms.actions,
    targets: terms.targets?.map(formatTargetPattern),
    chains: terms.chains,
    max_usd: terms.maxUsd === undefined ? undefined : formatUsd(terms.maxUsd),
    expires_at: validUntil === null ? undefined : formatTimestamp(validUntil),
  };
}

/** The first few of a list, for a message. */
export function some(items: readonly (string | number)[]): string {
  return `${items.slice(0, 5).join(', ') || 'none'}${items.length > 5 ? ', …' : ''}`;
}
