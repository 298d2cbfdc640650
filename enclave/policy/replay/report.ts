import type { DecisionEntry } from '../../../protocol/audit.js';
import type { Reason } from '../../../protocol/decisions.js';
import type { Change, ReplayedRequest, ReplayReport } from '../../../protocol/replay.js';
import type { Judgement } from '../evaluate.js';
import type { Finding } from './retrial.js';

/** Counts every finding, and lists the first few that want a look. */
export class Reporter {
  readonly #limit: number;
  readonly #counts = { same: 0, different: 0, cannot_tell: 0, beyond_policy: 0 };
  readonly #changes = new Map<string, Change>();
  readonly #differences: ReplayReport['differences'] = [];
  readonly #undecided: ReplayReport['undecided'] = [];

  constructor(limit: number) {
    this.#limit = limit;
  }

  add(record: DecisionEntry, at: number, finding: Finding): void {
    const isListed = ++this.#counts[finding.kind] <= this.#limit;
    if (finding.kind === 'different') {
      const { outcome, reasons } = finding.judgement;
      this.#countChange(record, finding.judgement);
      if (isListed)
        this.#differences.push({ ...summarize(record, at), would_be: outcome, reasons });
    } else if (finding.kind === 'cannot_tell' && isListed) {
      this.#undecided.push({ ...summarize(record, at), needs: finding.needs });
    }
  }

  report(revision: string): ReplayReport {
    return {
      revision,
      requests: Object.values(this.#counts).reduce((sum, count) => sum + count),
      ...this.#counts,
      changes: [...this.#changes.values()].sort((a, b) => b.count - a.count),
      differences: this.#differences,
      undecided: this.#undecided,
    };
  }

  #countChange({ decision: was }: DecisionEntry, { outcome, reasons }: Judgement): void {
    const { code, rule } = reasons[0] as Reason;
    const key = `${was} ${code} ${rule}`;
    const change = this.#changes.get(key) ?? { was, would_be: outcome, code, rule, count: 0 };
    change.count += 1;
    this.#changes.set(key, change);
  }
}

function summarize(record: DecisionEntry, at: number): ReplayedRequest {
  const { decision_id, agent, agent_name, action, target, value_usd, decision, reasons } = record;
  const time = new Date(at).toISOString();
  const request = { agent, agent_name, action, target, value_usd };
  return { decision_id, time, ...request, was: decision, was_reasons: reasons };
}
