// What payment credentials let an agent spend. They bind those to whom it passes authority too.
import type { Reason } from '../../protocol/decisions.js';
import { kinds, kindsOf } from '../../protocol/kinds.js';
import { formatUsd, type MicroUsd } from '../../protocol/money.js';
import { type Budget, valueRequired } from '../policy/budgets.js';
import type { Step } from '../step.js';
import type { Delegation } from './chain.js';
import { faultsOf } from './standing.js';
import { liveCredentials, type StoredCredential } from './store.js';
import { credentialBudgets } from './terms.js';

export interface Allowance {
  budgets: Budget[];
  /** The most for one payment, by each credential that states it. */
  caps: MicroUsd[];
  /** False when a credential could not be checked, and so may bind or not. */
  isComplete: boolean;
}

export async function allowanceOf(step: Step, { via }: Delegation): Promise<Allowance> {
  const { sql, caller, now } = step;
  const stored: StoredCredential[] = [];
  for (const { did } of [caller, ...via]) {
    const held = await liveCredentials(sql, did, 'others', now);
    stored.push(...held.filter(({ types }) => kindsOf(types).includes('payment')));
  }

  const faults = faultsOf(step, stored);
  const isComplete = faults.every((fault) => fault?.status !== 'unverifiable');
  const allowance: Allowance = { budgets: [], caps: [], isComplete };
  for (const credential of stored.filter((_, index) => faults[index] === undefined)) {
    const { budgets, maxUsd } = kinds.payment.claims.parse(JSON.parse(credential.claims));
    allowance.budgets.push(...credentialBudgets('allowance', credential, budgets, now));
    if (maxUsd !== undefined) allowance.caps.push(maxUsd);
  }
  return allowance;
}

/** Why a payment goes beyond an allowance, budgets aside. */
export function beyondAllowance(
  { caps, isComplete }: Allowance,
  value: MicroUsd | undefined,
): Reason | undefined {
  if (!isComplete) {
    const message = 'Your payment credential could not be checked. Try again later.';
    return { code: 'fact_unavailable', message };
  }
  if (value === undefined) return caps.length > 0 ? valueRequired('Your allowance') : undefined;
  const cap = caps.find((each) => value > each);
  if (cap === undefined) return undefined;
  const message = `Your allowance is at most $${formatUsd(cap)} for one payment.`;
  return { code: 'allowance_exceeded', message };
}
