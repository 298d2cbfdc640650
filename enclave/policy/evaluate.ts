// Weighs one request against a policy. Pure: the gateway, its tests and `explain` all use it.
import type { Outcome, Reason, WeighedRule } from '../../protocol/decisions.js';
import { GatewayError, quote } from '../../protocol/errors.js';
import { formatUsd } from '../../protocol/money.js';
import { formatTarget } from '../../protocol/targets.js';
import { type Budget, budgetOf, overrun, type Standing, valueRequired } from './budgets.js';
import { Activation } from './cel-environment.js';
import { describeSchedule } from './describe.js';
import { type Facts, MissingFact, type Want } from './facts.js';
import {
  asEachAncestor,
  type FilterName,
  failingFilter,
  sellerUnproven,
  wantsProofOfSeller,
} from './filters.js';
import type { Entry, Policy, Rule } from './policy.js';
import { NoReputation } from './reputation.js';

/** A request can match thousands of rules. Its record should not grow with them. */
const MAX_REASONS = 10;

type Miss = FilterName | 'max_usd' | 'when';

/** How one rule or limit stands to a request. */
type Match =
  | { result: 'match' }
  | { result: 'miss'; filter: Miss }
  | { result: 'error'; reason: Reason; wants: Want[] };

export interface Weighed {
  rule: Rule;
  match: Match;
}

export interface Judgement {
  outcome: Outcome;
  reasons: Reason[];
}

/** What the rules say, and the budgets that the request must fit as well. */
export interface Ruling extends Judgement {
  weighed: Weighed[];
  budgets: Budget[];
  /** The costly facts that were wanted. With them at hand, the ruling may differ. */
  wants: Want[];
}

const MATCH: Match = { result: 'match' };

export function evaluate(policy: Policy, facts: Facts): Ruling {
  const own = new Activation(facts);
  // What holds an agent back also holds back those to whom it passes its authority.
  const ancestors = asEachAncestor(facts).map((each) => new Activation(each));

  const weighed = weighRules(policy.ruleIndex.candidates(facts), own);
  for (const ancestor of ancestors) weighed.push(...restrictionsOn(policy, ancestor, weighed));
  const { budgets, matches } = matchLimits(policy, [own, ...ancestors]);

  const errors = [...weighed.map(({ match }) => match), ...matches].filter(
    (match) => match.result === 'error',
  );
  const wants = errors.flatMap((error) => error.wants);
  const failures = errors.map(({ reason }) => reason);
  const { outcome, reasons } = judge(weighed, failures, facts);
  return { outcome, reasons: firstReasons(reasons), weighed, budgets, wants };
}

/** The deny and ask rules that apply to an agent, other than those known to apply already. */
function restrictionsOn(policy: Policy, activation: Activation, known: Weighed[]): Weighed[] {
  const applies = ({ match }: Weighed) => match.result !== 'miss';
  const applying = new Set(known.filter(applies).map(({ rule }) => rule));
  const rules = [...policy.ruleIndex.candidates(activation.facts)].filter(
    (rule) => rule.effect !== 'allow' && !applying.has(rule),
  );
  return weighRules(rules, activation).filter(applies);
}

function matchLimits(policy: Policy, activations: Activation[]) {
  const budgets = new Map<string, Budget>();
  const matches: Match[] = [];
  for (const activation of activations) {
    for (const limit of policy.limitIndex.candidates(activation.facts)) {
      const match = matchEntry(limit, undefined, activation);
      matches.push(match);
      if (match.result !== 'match') continue;
      const budget = budgetOf(limit, activation.facts);
      budgets.set(`${budget.id} ${budget.counter}`, budget);
    }
  }
  return { budgets: [...budgets.values()], matches };
}

/** The last word: a request that the rules let through must also fit every budget. */
export function applyBudgets(ruling: Judgement, standings: Standing[], facts: Facts): Judgement {
  if (ruling.outcome === 'deny') return ruling;
  const overruns = standings.flatMap((standing) => overrun(standing, facts.request.value) ?? []);
  return overruns.length === 0 ? ruling : { outcome: 'deny', reasons: firstReasons(overruns) };
}

export function weighRules(rules: Iterable<Rule>, activation: Activation): Weighed[] {
  return Array.from(rules, (rule) => ({ rule, match: matchEntry(rule, rule.maxUsd, activation) }));
}

export function describeWeighed({ rule: { id, effect }, match }: Weighed): WeighedRule {
  if (match.result === 'match') return { id, effect, matched: true };
  const why = match.result === 'error' ? match.reason.message : describeMiss(match.filter);
  return { id, effect, matched: false, why };
}

function describeMiss(filter: Miss): string {
  if (filter === 'when') return 'its condition is false';
  if (filter === 'signed') return 'it depends on whether the request is signed';
  if (filter === 'max_usd') return 'the amount is above its max_usd';
  return `the request is outside its ${filter}`;
}

function matchEntry(entry: Entry, maxUsd: Rule['maxUsd'], activation: Activation): Match {
  const { facts } = activation;
  const { value } = facts.request;
  const filter = failingFilter(entry.filters, entry.calendar, facts);
  if (filter) return { result: 'miss', filter };
  if (maxUsd !== undefined && value !== undefined && value > maxUsd) {
    return { result: 'miss', filter: 'max_usd' };
  }

  const wantedBefore = activation.wants.length;
  try {
    if (entry.condition?.(activation) === false) return { result: 'miss', filter: 'when' };
    if (maxUsd !== undefined && value === undefined) throw new MissingFact('value_usd');
    return MATCH;
  } catch (error) {
    const wants = activation.wants.slice(wantedBefore);
    return { result: 'error', reason: failureReason(entry, error), wants };
  }
}

/** Deny beats ask, ask beats allow, and an ask counts only beside an allow. */
function judge(weighed: Weighed[], failures: Reason[], facts: Facts): Judgement {
  const matched = weighed.filter(({ match }) => match.result === 'match').map(({ rule }) => rule);
  const having = (effect: Rule['effect']) =>
    matched.filter((rule) => rule.effect === effect).map(matchReason);

  const denials = [...having('deny'), ...failures];
  if (denials.length > 0) return { outcome: 'deny', reasons: denials };
  const allowances = having('allow');
  if (allowances.length === 0) return { outcome: 'deny', reasons: nearMisses(weighed, facts) };
  const asks = having('ask');
  return asks.length > 0
    ? { outcome: 'pending', reasons: asks }
    : { outcome: 'allow', reasons: allowances };
}

export function matchReason({ id: rule, effect, message }: Rule): Reason {
  switch (effect) {
    case 'allow':
      return { code: 'allowed_by_rule', message: message ?? `Allowed by rule "${rule}".`, rule };
    case 'ask': {
      const why = message ?? `Rule "${rule}" needs a person's approval.`;
      const text = `${why} Nothing was granted: do not act. Tell the person you act for, and once they have answered, repeat this request with its decision_id.`;
      return { code: 'approval_required', message: text, rule };
    }
    case 'deny': {
      const fallback = `Rule "${rule}" forbids this. Do not retry; tell the person you act for.`;
      return { code: 'denied_by_rule', message: message ?? fallback, rule };
    }
  }
}

function failureReason(entry: Entry, error: unknown): Reason {
  const rule = entry.id;
  const name = 'effect' in entry ? `Rule "${rule}"` : `The limit "${rule}"`;
  if (error instanceof NoReputation) return error.reasonFor(name, rule);
  if (error instanceof MissingFact) {
    if (error.fact === 'value_usd') return valueRequired(name, rule);
    if (error.fact === 'seller') return sellerUnproven(name, rule);
    if (error.fact === 'card') {
      const message = `${name} needs the target's card, and the directory is off. Tell the operator.`;
      return { code: 'fact_unavailable', message, rule };
    }
    const message = `${name} needs your ${error.fact}, which the gateway could not establish. Try again later, or tell the operator.`;
    return { code: 'fact_unavailable', message, rule };
  }
  const cause = error instanceof GatewayError ? error.message : 'it failed';
  const message = `${name} could not be evaluated: ${cause}. Check your request, or tell the operator.`;
  return { code: 'rule_error', message, rule };
}

/** When no rule allows a request, those that nearly did tell the agent what to change. */
function nearMisses(weighed: Weighed[], { request }: Facts): Reason[] {
  const reasons = weighed.flatMap(({ rule, match }): Reason[] => {
    if (rule.effect !== 'allow' || match.result !== 'miss') return [];
    if (match.filter === 'max_usd') {
      const message = `Rule "${rule.id}" allows at most $${formatUsd(rule.maxUsd ?? 0n)} for one request. Ask for no more than that.`;
      return [{ code: 'rule_cap_exceeded', message, rule: rule.id }];
    }
    if (match.filter === 'targets' && wantsProofOfSeller(rule.filters.targets, request)) {
      return [sellerUnproven(`Rule "${rule.id}"`, rule.id)];
    }
    if (match.filter === 'signed' && rule.filters.signed) {
      const message = `Rule "${rule.id}" allows only requests that you sign with your own key. Connect through: trust-gateway connect URL`;
      return [{ code: 'signature_required', message, rule: rule.id }];
    }
    if (match.filter !== 'hours' && match.filter !== 'days') return [];
    const message = `Rule "${rule.id}" applies only ${describeSchedule(rule)}. Try again then.`;
    return [{ code: 'outside_schedule', message, rule: rule.id }];
  });
  if (reasons.length > 0) return reasons;

  const what = `${quote(request.actionAsSent)} on ${formatTarget(request.target)}`;
  const message = `No rule allows this ${what}. Do not retry it unchanged; the operator can add a rule.`;
  return [{ code: 'no_matching_rule', message }];
}

/** Sorted, so that the order of rules and files changes nothing, not even the reasons. */
function firstReasons(reasons: Reason[]): Reason[] {
  if (reasons.length < 2) return reasons;
  const key = ({ code, rule = '' }: Reason) => `${code === 'denied_by_rule' ? 0 : 1}${rule}`;
  return reasons.toSorted((a, b) => (key(a) < key(b) ? -1 : 1)).slice(0, MAX_REASONS);
}
