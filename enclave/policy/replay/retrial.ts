// Decides recorded requests again, one after another, as a candidate policy would have.
import type { DecisionEntry } from '../../../protocol/audit.js';
import type { Reason } from '../../../protocol/decisions.js';
import type { Need } from '../../../protocol/replay.js';
import { overrun } from '../budgets.js';
import { applyBudgets, type Judgement } from '../evaluate.js';
import type { Policy } from '../policy.js';
import { Hindsight, type Recollection } from './hindsight.js';
import type { Receipt, Tally } from './tally.js';

export type Finding =
  | { kind: 'same' | 'beyond_policy' }
  | { kind: 'different'; judgement: Judgement }
  | { kind: 'cannot_tell'; needs: Need[] };

const MAX_NEEDS = 10;
/** The policy asked, and the question could not be put to the person. */
const UNASKABLE = new Set<Reason['code']>(['too_many_approvals', 'approval_too_large']);
/** A policy gives these with no rule to name. */
const RULELESS = new Set<Reason['code']>([
  'no_matching_rule',
  'policy_unavailable',
  'seller_not_named',
]);

export class Retrial {
  readonly #revision: string;
  readonly #hindsight: Hindsight;
  readonly #tally: Tally;

  constructor(candidate: Policy, tally: Tally) {
    this.#revision = candidate.revision;
    this.#hindsight = new Hindsight(candidate);
    this.#tally = tally;
  }

  /** A grant from before the replay begins stands, and counts against the candidate's limits. */
  async admit(record: DecisionEntry, recollection: Recollection): Promise<void> {
    const { budgets, possibleBudgets } = this.#hindsight.weigh(recollection);
    const accounts = await this.#tally.least(budgets);
    await this.#file(
      record,
      await this.#tally.charge(recollection.facts, accounts, possibleBudgets),
    );
  }

  async retry(record: DecisionEntry, recollect: () => Recollection): Promise<Finding> {
    if (record.decision === 'deny' && !record.reasons.every(isOfPolicy)) {
      return { kind: 'beyond_policy' };
    }
    // A policy kept the gateway from asking a seller, so there never was a price or a payee.
    if (record.principal === undefined) {
      if (record.policy_revision === this.#revision) return { kind: 'same' };
      return { kind: 'cannot_tell', needs: [{ fact: 'challenge' }] };
    }
    return this.#weigh(record, recollect());
  }

  async #weigh(record: DecisionEntry, recollection: Recollection): Promise<Finding> {
    const { facts } = recollection;
    const first = record.approval && (await this.#tally.find(record.approval));
    if (first) {
      // The candidate granted this when it was first asked for, and that is the one difference.
      await this.#file(record, first);
      return first.needs ? { kind: 'cannot_tell', needs: first.needs } : { kind: 'same' };
    }

    const ruling = this.#hindsight.weigh(recollection);
    if (ruling.outcome === 'deny') return compare(record, ruling);
    const accounts = await this.#tally.least(ruling.budgets);
    const judgement = applyBudgets(ruling, accounts, facts);
    if (judgement.outcome === 'deny') return compare(record, judgement);

    const atRisk = (await this.#tally.most(accounts)).filter((standing) =>
      overrun(standing, facts.request.value),
    );
    const needs = [
      ...ruling.needs,
      ...atRisk.map(({ budget }) => ({ fact: 'usage', rule: budget.id })),
    ].slice(0, MAX_NEEDS);
    const isApproved = record.decision === 'allow' && record.approval !== undefined;
    const isGranted = judgement.outcome === 'allow' || isApproved;

    if (needs.length > 0) {
      const maybe = [...ruling.budgets, ...ruling.possibleBudgets];
      if (isGranted)
        await this.#file(record, { ...(await this.#tally.charge(facts, [], maybe)), needs });
      return { kind: 'cannot_tell', needs };
    }
    if (isGranted) await this.#file(record, await this.#tally.charge(facts, accounts, []));
    return isApproved ? { kind: 'same' } : compare(record, judgement);
  }

  /** A payment may expire, and a request that waited may come again with its approval. */
  async #file({ decision_id: id, decision, tool }: DecisionEntry, receipt: Receipt): Promise<void> {
    if (tool === 'pay' || decision === 'pending') await this.#tally.file(id, receipt);
  }
}

function isOfPolicy({ code, rule }: Reason): boolean {
  return rule !== undefined || RULELESS.has(code) || UNASKABLE.has(code);
}

function compare({ decision, reasons }: DecisionEntry, judgement: Judgement): Finding {
  const asksAgain =
    judgement.outcome === 'pending' && reasons.some(({ code }) => UNASKABLE.has(code));
  const isSame = judgement.outcome === decision || asksAgain;
  return isSame ? { kind: 'same' } : { kind: 'different', judgement };
}
