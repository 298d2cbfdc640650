// A reputation as a condition sees it.
import type { Reason, ReasonCode } from '../../protocol/decisions.js';
import type { Gap, Measure } from '../../protocol/reputation.js';
import type { CARD, Facts, PAYEE, Reputation, Want } from './facts.js';

const ASK = 'Do not retry; tell the operator.';

const REFUSALS: Record<Gap, [ReasonCode, string]> = {
  not_linked: ['reputation_not_linked', ASK],
  no_data: ['reputation_no_data', ASK],
  link_broken: ['reputation_link_broken', ASK],
  unavailable: ['fact_unavailable', 'Try again later, or tell the operator.'],
};

const UNREAD = { gap: 'unavailable', why: 'It is not known.' } as const;

/** Thrown inside a condition that reads a measure which has no value. */
export class NoReputation extends Error {
  readonly gap: Gap;
  readonly #what: string;

  constructor(what: string, { gap, why }: { gap: Gap; why: string }) {
    super(why);
    this.#what = what;
    this.gap = gap;
  }

  reasonFor(name: string, rule: string): Reason {
    const [code, advice] = REFUSALS[this.gap];
    return { code, message: `${name} needs ${this.#what}. ${this.message} ${advice}`, rule };
  }
}

/**
 * A measure is absent, which `has()` can test, only when there is known to be none. If the chain
 * could not say, or the id has changed hands, `has()` fails as reading does.
 */
export class ReputationView {
  readonly #of: string;
  readonly #name: string;
  readonly #readings: Reputation;
  readonly #wants: Want[];

  constructor(facts: Facts, party: 'agent' | typeof PAYEE | typeof CARD, wants: Want[]) {
    const isAgent = party === 'agent';
    this.#of = isAgent ? facts.agent.did : party;
    this.#name = isAgent ? `the agent "${facts.agent.name}"` : `the ${party}`;
    this.#readings = (isAgent ? facts.reputation : facts[`${party}Reputation`]) ?? {};
    this.#wants = wants;
  }

  get score(): number | undefined {
    return this.#read('score');
  }

  get validation(): number | undefined {
    return this.#read('validation');
  }

  lackOf(measure: Measure): NoReputation {
    const reading = this.#readings[measure];
    return new NoReputation(`the ${measure} of ${this.#name}`, reading?.gap ? reading : UNREAD);
  }

  #read(measure: Measure): number | undefined {
    const reading = this.#readings[measure];
    if (reading === undefined) this.#wants.push({ of: this.#of, measure });
    else if (reading.gap === undefined) return reading.value;
    else if (reading.gap === 'not_linked' || reading.gap === 'no_data') return undefined;
    throw this.lackOf(measure);
  }
}
