// Weighs a past request, of which some facts may be gone. A condition that needs one is taken to
// have gone the request's way, and is noted. So a denial is certain, and with a note nothing else is.
import type { DecisionEntry } from '../../../protocol/audit.js';
import { invalid } from '../../../protocol/errors.js';
import { fromRecorded } from '../../../protocol/recorded-requests.js';
import type { Need } from '../../../protocol/replay.js';
import { NO_PARAMS_HASH } from '../../../protocol/requests.js';
import type { Particulars } from '../../ledger/particulars.js';
import { type Budget, budgetOf } from '../budgets.js';
import type { Activation } from '../cel-environment.js';
import { fieldsRead } from '../cel-reads.js';
import type { Condition } from '../conditions.js';
import { evaluate, type Ruling } from '../evaluate.js';
import { type Facts, MissingFact } from '../facts.js';
import { type Limit, Policy, type Rule } from '../policy.js';
import { NoReputation } from '../reputation.js';

export interface Recollection {
  facts: Facts;
  /** The members of the request that were not kept. */
  lost: string[];
}

interface Doubts {
  needs: Need[];
  /** Of limits that may or may not have applied. */
  possibleBudgets: Budget[];
}

/** A request lacks these of itself, and the gateway would deny it for that. */
const NEVER_LOOKED_UP = new Set<string>(['value_usd', 'seller']);
const PARAMS_LOST = invalid('its params were not kept');

export function recollect(
  record: DecisionEntry,
  at: number,
  particulars: Particulars | undefined,
): Recollection {
  const lost = particulars ? [] : omissionsOf(record);
  const request = { params: {}, ...fromRecorded(record), ...particulars?.request };
  if (lost.includes('params')) Object.defineProperty(request, 'params', { get: refuseParams });
  const facts = {
    agent: { name: record.agent_name, did: record.agent },
    via: record.via,
    principal: record.principal ?? '',
    signed: record.signed_by !== undefined,
    now: at,
    ...particulars,
    request,
  };
  return { facts, lost };
}

function omissionsOf({ omits, params_hash: paramsHash }: DecisionEntry): string[] {
  return omits ?? (paramsHash === NO_PARAMS_HASH ? [] : ['params']);
}

function refuseParams(): never {
  throw PARAMS_LOST;
}

export class Hindsight {
  readonly #policy: Policy;
  #lost: string[] = [];
  #doubts: Doubts = { needs: [], possibleBudgets: [] };

  constructor({ revision, rules, limits }: Policy) {
    this.#policy = new Policy(
      revision,
      rules.map((rule) => this.#lenient(rule)),
      limits.map((limit) => this.#lenient(limit)),
    );
  }

  weigh({ facts, lost }: Recollection): Ruling & Doubts {
    this.#lost = lost;
    this.#doubts = { needs: [], possibleBudgets: [] };
    return Object.assign(evaluate(this.#policy, facts), this.#doubts);
  }

  #lenient<Entry extends Rule | Limit>(entry: Entry): Entry {
    const { condition } = entry;
    if (condition === undefined) return entry;
    const fields = fieldsRead(condition.tree);
    const test = (activation: Activation) => {
      const result = attempt(condition, fields, activation, this.#lost);
      if (typeof result === 'boolean') return result;
      this.#doubts.needs.push({ fact: result, rule: entry.id });
      if ('meter' in entry) this.#doubts.possibleBudgets.push(budgetOf(entry, activation.facts));
      return helpsToMatch(entry, activation.facts);
    };
    return { ...entry, condition: Object.assign(test, { tree: condition.tree }) };
  }
}

/** An allow with a cap denies a request that states no value. */
function helpsToMatch(entry: Rule | Limit, { request }: Facts): boolean {
  const allows = 'effect' in entry && entry.effect === 'allow';
  return allows && (entry.maxUsd === undefined || request.value !== undefined);
}

/** What a condition gives, or the name of the fact that it lacks. */
function attempt(condition: Condition, fields: string[], activation: Activation, lost: string[]) {
  const isRead = (member: string) =>
    fields.includes('request') || fields.includes(`request.${member}`);
  // Only params refuse to be read. A URL without its query would pass for the whole.
  const misleading = lost.find((member) => member !== 'params' && isRead(member));
  if (misleading) return misleading === 'target' ? 'query' : misleading;

  try {
    return condition(activation);
  } catch (error) {
    // In `a || b`, the error of one side may hide that the other lacks a fact, and would be true.
    const lacking = lost.find(isRead) ?? notLookedUp(error) ?? absentVariable(fields, activation);
    if (lacking) return lacking;
    throw error;
  }
}

function absentVariable(fields: string[], activation: Activation): string | undefined {
  for (const field of fields) {
    try {
      field.split('.').reduce((owner, name) => Reflect.get(Object(owner), name), activation);
    } catch (error) {
      const fact = notLookedUp(error);
      if (fact) return fact;
    }
  }
  return undefined;
}

function notLookedUp(error: unknown): string | undefined {
  if (error instanceof NoReputation && error.gap === 'unavailable') return 'reputation';
  return error instanceof MissingFact && !NEVER_LOOKED_UP.has(error.fact) ? error.fact : undefined;
}
