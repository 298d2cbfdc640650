import type { Reason } from '../protocol/decisions.js';
import type { ActionRequest } from '../protocol/requests.js';
import type { Delegation } from './credentials/chain.js';
import { credentialFact } from './credentials/facts.js';
import { heldCredentials } from './credentials/held.js';
import { delegationBudgets } from './credentials/terms.js';
import { type Account, readAccounts } from './ledger/charges.js';
import { syncMeters } from './ledger/meters.js';
import { applyBudgets, evaluate, type Judgement, type Weighed } from './policy/evaluate.js';
import type { Facts } from './policy/facts.js';
import type { Step } from './step.js';

export interface Weighing extends Judgement {
  rules: Weighed[];
  /** The budgets that the request counts against, as they stand before it. */
  accounts: Account[];
}

/** The operator's half of a decision: rules, then every budget. It charges nothing. */
export async function weigh(
  step: Step,
  delegation: Delegation,
  request: ActionRequest,
): Promise<Weighing> {
  const { policy, caller, now } = step;
  if (policy === undefined) {
    const message = 'The policy files do not load, so nothing is allowed. Tell the operator.';
    return denial([{ code: 'policy_unavailable', message }]);
  }

  const { principal, via } = delegation;
  const agent = { name: caller.name, did: caller.did };
  const facts: Facts = { request, agent, via, principal, signed: caller.key !== undefined, now };
  let ruling = evaluate(policy, facts);
  if (ruling.missing.has('credentials')) {
    const { credentials, isComplete } = await heldCredentials(step, principal);
    const held = credentials.map((credential) => credentialFact(credential, request));
    if (isComplete) ruling = evaluate(policy, { ...facts, credentials: held });
  }

  await syncMeters(step, policy);
  const budgets = [...delegationBudgets(delegation, now), ...ruling.budgets];
  const accounts = await readAccounts(step.sql, budgets);
  const { outcome, reasons } = applyBudgets(ruling, accounts, facts);
  return { outcome, reasons, rules: ruling.weighed, accounts };
}

export function denial(reasons: Reason[]): Weighing {
  return { outcome: 'deny', reasons, rules: [], accounts: [] };
}
