import type { Reason } from '../protocol/decisions.js';
import type { ActionRequest } from '../protocol/requests.js';
import { allowanceOf, beyondAllowance } from './credentials/allowance.js';
import type { Delegation } from './credentials/chain.js';
import { credentialFact } from './credentials/facts.js';
import { heldCredentials } from './credentials/held.js';
import { delegationBudgets } from './credentials/terms.js';
import { type Account, readAccounts } from './ledger/charges.js';
import { syncMeters } from './ledger/meters.js';
import { cardUrlOf } from './policy/card.js';
import {
  applyBudgets,
  evaluate,
  type Judgement,
  type Ruling,
  type Weighed,
} from './policy/evaluate.js';
import type { Ancestor, CredentialFact, Facts } from './policy/facts.js';
import type { Policy } from './policy/policy.js';
import { withReputations } from './reputation/facts.js';
import type { Step } from './step.js';

export interface Weighing extends Judgement {
  rules: Weighed[];
  /** The budgets that the request counts against, as they stand before it. */
  accounts: Account[];
  /** What the rules were last weighed on, with whatever was looked up for them. */
  facts?: Facts;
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
  let facts: Facts = { request, agent, via, principal, signed: caller.key !== undefined, now };
  let ruling = evaluate(policy, facts);
  if (ruling.wants.length > 0) {
    ({ facts, ruling } = await withCostlyFacts(step, policy, facts, ruling));
  }

  const allowance = request.action === 'pay' ? await allowanceOf(step, delegation) : undefined;
  const refusal = allowance && beyondAllowance(allowance, request.value);
  if (refusal && ruling.outcome !== 'deny') return denial([refusal]);

  await syncMeters(step, policy);
  const budgets = [
    ...delegationBudgets(delegation, now),
    ...(allowance?.budgets ?? []),
    ...ruling.budgets,
  ];
  const accounts = await readAccounts(step.sql, budgets);
  const { outcome, reasons } = applyBudgets(ruling, accounts, facts);
  return { outcome, reasons, rules: ruling.weighed, accounts, facts };
}

/** One fact can lead a rule to want another. Credentials come first, as they may spare the chain. */
async function withCostlyFacts(step: Step, policy: Policy, known: Facts, first: Ruling) {
  let [facts, ruling] = [known, first];
  let hasTriedCredentials = false;
  let hasTriedCard = false;
  for (;;) {
    const reputations = ruling.wants.filter((want) => typeof want !== 'string');
    if (!hasTriedCredentials && ruling.wants.includes('credentials')) {
      facts = await withCredentials(step, facts);
      hasTriedCredentials = true;
    } else if (!hasTriedCard && ruling.wants.includes('card')) {
      const { cardFactOf } = await import('./directory/facts.js');
      facts = { ...facts, card: await cardFactOf(step, cardUrlOf(facts.request)) };
      hasTriedCard = true;
    } else if (reputations.length > 0) {
      facts = await withReputations(step, facts, reputations);
    } else {
      return { facts, ruling };
    }
    ruling = evaluate(policy, facts);
  }
}

/** The facts as they were, if any credential could not be checked. */
async function withCredentials(step: Step, facts: Facts): Promise<Facts> {
  const { agent, via = [], principal, request } = facts;
  const parties: Ancestor[] = [];
  // From the top of the chain down. An agent's intent and allowance bind those below it too.
  const inherited: CredentialFact[] = [];
  for (const party of [agent, ...via].reverse()) {
    const { credentials, isComplete } = await heldCredentials(step, party.did, principal);
    if (!isComplete) return facts;
    const own = credentials.map((credential) => credentialFact(credential, request));
    parties.unshift({ ...party, credentials: [...own, ...inherited] });
    inherited.push(...own.filter(({ kind }) => kind === 'intent' || kind === 'payment'));
  }
  return { ...facts, credentials: parties[0]?.credentials, via: parties.slice(1) };
}

/** Nobody is trusted then, so it comes first: a later step would name the wrong cause. */
export function lackOfBundle({ gateway }: Step): Reason | undefined {
  if (gateway.bundleFault === undefined) return undefined;
  const message = 'No signed bundle is in force, so nothing is allowed. Tell the operator.';
  return { code: 'policy_unavailable', message };
}

export function denial(reasons: Reason[]): Weighing {
  return { outcome: 'deny', reasons, rules: [], accounts: [] };
}
