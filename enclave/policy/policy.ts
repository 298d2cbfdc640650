import { hashJson } from '../../protocol/json.js';
import type { MicroUsd } from '../../protocol/money.js';
import type { Effect, Filters, LimitEntry } from '../../protocol/policy.js';
import type { Window } from '../../protocol/windows.js';
import type { Calendar } from './calendar.js';
import type { Condition } from './conditions.js';
import { EntryIndex } from './entry-index.js';

/** What a rule and a limit have in common. */
export interface Entry {
  id: string;
  file: string;
  line: number;
  filters: Filters;
  condition: Condition | undefined;
  calendar: Calendar;
}

export interface Rule extends Entry {
  effect: Effect;
  maxUsd: MicroUsd | undefined;
  message: string | undefined;
}

export interface Limit extends Entry {
  /** Names what is counted. Renaming a limit, or changing its maximum, keeps its meter. */
  meter: string;
  per: LimitEntry['per'];
  window: Window;
  maxUsd: MicroUsd | undefined;
  maxRequests: number | undefined;
}

/** One revision of the policy files, compiled. It never changes. */
export class Policy {
  readonly revision: string;
  readonly rules: readonly Rule[];
  readonly limits: readonly Limit[];
  readonly ruleIndex: EntryIndex<Rule>;
  readonly limitIndex: EntryIndex<Limit>;
  /** The same for two policies whose limits count the same things. */
  readonly meterSet: string;

  constructor(revision: string, rules: Rule[], limits: Limit[]) {
    this.revision = revision;
    this.rules = rules;
    this.limits = limits;
    this.ruleIndex = new EntryIndex(rules);
    this.limitIndex = new EntryIndex(limits);
    this.meterSet = hashJson([...new Set(limits.map(({ meter }) => meter))].sort());
  }
}
