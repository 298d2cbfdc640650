// What payment credentials let an agent spend. They bind those to whom it passes authority too.
import type { Reason } from '../../protocol/decisions.js';
import { kinds } from '../../protocol/kinds.js';
import { formatUsd, type MicroUsd } from '../../protocol/money.js';
import { type Budget, valueRequired } from '../policy/budgets.js';
import type { Step } from '../step.js';
import type { Delegation } from './chain.js';
import { isAnotherPrincipals } from './held.js';
import { type Fault, faultsOf } from './standing.js';
import { credentialsOfType } from './store.js';
import { credentialBudgets } from './terms.js';

export interface Allowance {
  budgets: Budget[];
  /** The most for one payment, by each credential that states it. */
  caps: MicroUsd[];
  /** Why nothing can be paid at all. */
  refusal?: Reason;
}

export async function allowanceOf(step: Step, { via, principal }: Delegation): Promise<Allowance> {
  const allowance: Allowance = { budgets: [], caps: [] };
  for (const { did } of [step.caller, ...via]) {
    const all = await credentialsOfType(step.sql, did, kinds.payment.type);
    const stored = all.filter((credential) => !isAnotherPrincipals(step, credential, principal));
    const faults = faultsOf(step, stored);
    allowance.refusal ??= refusalFor(faults);

    for (const credential of stored.filter((_, index) => faults[index] === undefined)) {
      const { budgets, maxUsd } = kinds.payment.claims.parse(JSON.parse(credential.claims));
      allowance.budgets.push(...credentialBudgets('allowance', credential, budgets, step.now));
      if (maxUsd !== undefined) allowance.caps.push(maxUsd);
    }
  }
  return allowance;
}

/** An allowance that has ended is not one without bounds. */
function refusalFor(faults: (Fault | undefined)[]): Reason | undefined {
  if (faults.some((fault) => fault?.status === 'unverifiable')) {
    const message = 'Your payment credential could not be checked. Try again later.';
    return { code: 'fact_unavailable', message };
  }
  if (faults.length === 0 || faults.includes(undefined)) return undefined;
  const message = `Your payment credential is ${faults[0]?.status.replaceAll('_', ' ')}. Ask the person you act for for a new one.`;
  return { code: 'allowance_ended', message };
}

/** Why a payment goes beyond an allowance, budgets aside. */
export function beyondAllowance(
  { caps, refusal }: Allowance,
  value: MicroUsd | undefined,
): Reason | undefined {
  if (refusal) return refusal;
  if (value === undefined) return caps.length > 0 ? valueRequired('Your allowance') : undefined;
  const cap = caps.find((each) => value > each);
  if (cap === undefined) return undefined;
  const message = `Your allowance is at most $${formatUsd(cap)} for one payment.`;
  return { code: 'allowance_exceeded', message };
}
