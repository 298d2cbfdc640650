// A link that states more than one above it could have no effect, since every link is checked.
// But it would mislead whoever reads it, so it is refused when it is stored.
import type { DelegationTerms } from '../../protocol/delegation.js';
import { matchesTarget, type TargetPattern } from '../../protocol/targets.js';
import { coversAction } from '../policy/filters.js';
import type { Delegation } from './chain.js';

/** The term in which a delegation's own link is wider than a link above it. */
export function widerTerm({ terms, chain }: Delegation): keyof DelegationTerms | undefined {
  for (const [index, { terms: above }] of chain.slice(1).entries()) {
    if (!isWithin(terms.actions, above.actions, (a, b) => coversAction([a], b))) return 'actions';
    if (!isWithin(terms.targets, above.targets, coversPattern)) return 'targets';
    if (!isWithin(terms.chains, above.chains, (a, b) => a === b)) return 'chains';
    if (above.maxUsd !== undefined && (terms.maxUsd ?? 0n) > above.maxUsd) return 'maxUsd';
    if ((terms.depth ?? 0) + index + 1 > (above.depth ?? 0)) return 'depth';
    const isLarger = terms.budgets?.some(({ window, maxUsd }) =>
      above.budgets?.some((budget) => budget.window.name === window.name && budget.maxUsd < maxUsd),
    );
    if (isLarger) return 'budgets';
  }
  return undefined;
}

/** A list that is left out is inherited, or unbounded. */
function isWithin<T>(
  inner: T[] | undefined,
  outer: T[] | undefined,
  covers: (allowed: T, item: T) => boolean,
): boolean {
  return !inner || !outer || inner.every((item) => outer.some((allowed) => covers(allowed, item)));
}

function coversPattern(outer: TargetPattern, inner: TargetPattern): boolean {
  if (outer.kind === 'account' && inner.kind === 'account') {
    return outer.address === inner.address && (outer.chainId ?? inner.chainId) === inner.chainId;
  }
  if (outer.kind === 'url' && inner.kind === 'url') {
    const { origin, segments } = inner;
    return outer.origin === origin && outer.segments.every((it, index) => it === segments[index]);
  }
  return inner.kind === 'context' && matchesTarget(outer, inner);
}
