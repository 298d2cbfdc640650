import { kinds } from '../../protocol/kinds.js';
import type { Scenario } from '../../protocol/policy-tests.js';
import { credentialFact } from '../credentials/facts.js';
import { addUsage, type Budget, NO_USAGE, type Standing } from './budgets.js';
import { applyBudgets, evaluate, type Judgement } from './evaluate.js';
import type { Facts } from './facts.js';
import type { Policy } from './policy.js';

export interface Simulation extends Judgement {
  facts: Facts;
  standings: Standing[];
}

/** Decides a made-up request as the gateway would, given a delegation that allows it. */
export function simulate(policy: Policy, scenario: Scenario & { now: number }): Simulation {
  const facts: Facts = {
    request: scenario.request,
    agent: agentOf(scenario.agent),
    principal: scenario.principal ?? 'did:example:principal',
    now: scenario.now,
    reputation: scenario.reputation,
    payeeReputation: scenario.payee?.reputation,
    ...cardFactsOf(scenario),
    signed: scenario.signed,
    credentials: scenario.credentials.map(({ kind, types, ...rest }, index) => {
      const named = types ?? (kind ? [kinds[kind].type] : []);
      const credential = { id: `urn:example:${index}`, types: named, ...rest };
      return credentialFact(credential, scenario.request);
    }),
  };

  const history = scenario.earlier.map(({ at, times, agent, request = facts.request }) => {
    const past = { ...facts, request, now: at, agent: agent ? agentOf(agent) : facts.agent };
    const counters = evaluate(policy, past).budgets.map(({ counter }) => counter);
    return { at, counters, usage: { usd: (request.value ?? 0n) * BigInt(times), requests: times } };
  });
  const usedOf = ({ counter, span }: Budget) =>
    history
      .filter(({ at, counters }) => at >= span.start && counters.includes(counter))
      .reduce((used, { usage }) => addUsage(used, usage), NO_USAGE);

  const ruling = evaluate(policy, facts);
  const standings = ruling.budgets.map((budget) => ({ budget, used: usedOf(budget) }));
  const { outcome, reasons } = applyBudgets(ruling, standings, facts);
  return { outcome, reasons, facts, standings };
}

function cardFactsOf({ card, now }: Scenario & { now: number }): Partial<Facts> {
  const { signed = false, reviewed = false, domain = '', did = '', reputation } = card ?? {};
  const proved = { signed, reviewed, domain: domain.toLowerCase(), did };
  const checkedAt = card ? (card.checked_at ?? now) : 0;
  const listed = card !== undefined;
  return { card: { listed, ...proved, checked_at: checkedAt }, cardReputation: reputation };
}

function agentOf(reference = 'agent'): Facts['agent'] {
  return reference.startsWith('did:')
    ? { name: 'agent', did: reference }
    : { name: reference, did: `did:example:${reference}` };
}
