import type { CredentialErrorCode, CredentialReport, Finding } from '../../protocol/credentials.js';
import { normalizeDid } from '../../protocol/identifiers.js';
import { Refusal } from '../refusal.js';
import type { Verdict, VerifiedCredential } from '../verdict.js';
import type { Freshness, Statement } from './run.js';

const CHECKS = {
  credential: ['format', 'proof', 'issuer', 'time', 'status', 'schema'],
  presentation: ['format', 'proof', 'holder', 'time', 'credentials'],
} as const;

export type CheckName = (typeof CHECKS)[keyof typeof CHECKS][number];

/** These say that a check could not be made, not that the credential is bad. */
const INCONCLUSIVE: ReadonlySet<string> = new Set<CredentialErrorCode>([
  'did_unresolvable',
  'status_unusable',
  'schema_unusable',
  'fetch_refused',
  'fetch_failed',
  'deadline_exceeded',
  'internal_error',
]);

/** The part of a verdict that the checks decide. Whoever supplied the sources knows the rest. */
export type Outcome = Omit<Verdict, 'selfContained' | 'fetched'>;

/** Collects the results of the checks on one credential or presentation. */
export class Findings {
  statement: Statement | undefined;
  /** What its holder signed, if its holder signed it. */
  freshness: Freshness[] = [];
  /** On each credential inside a presentation. */
  readonly enclosed: Findings[] = [];
  readonly errors: Finding[] = [];
  readonly warnings: Finding[] = [];
  readonly #results = new Map<CheckName, 'pass' | 'fail'>();

  /** Runs a step of a check, which throws to fail and returns false if it had nothing to check. */
  async check<T>(name: CheckName, step: () => T | Promise<T>): Promise<T | undefined> {
    try {
      const result = await step();
      if (result !== false) this.pass(name);
      return result;
    } catch (error) {
      this.fail(name, Refusal.from(error).toJSON());
      return undefined;
    }
  }

  /** A failure is never overwritten. */
  pass(name: CheckName): void {
    if (!this.#results.has(name)) this.#results.set(name, 'pass');
  }

  fail(name: CheckName, finding: Finding): void {
    this.#results.set(name, 'fail');
    addOnce(this.errors, finding);
  }

  warn(finding: Finding): void {
    addOnce(this.warnings, finding);
  }

  failed(name: CheckName): boolean {
    return this.#results.get(name) === 'fail';
  }

  outcome(): Outcome {
    const { statement, errors, warnings } = this;
    const isCredential = statement?.kind !== 'presentation';
    const valid = errors.length === 0 && this.#results.get('proof') === 'pass';
    const names = new Set([...CHECKS[statement?.kind ?? 'credential'], ...this.#results.keys()]);
    const checks: CredentialReport['checks'] = [...names].map((name) => ({
      name,
      result: this.#results.get(name) ?? 'skip',
    }));
    return {
      report: {
        valid,
        issuer: (isCredential ? statement?.author : undefined) ?? null,
        subject: (isCredential ? statement && subjectOf(statement) : statement.author) ?? null,
        types: statement?.types ?? [],
        checks,
        errors,
        warnings,
      },
      credential: valid && isCredential && statement ? verified(statement) : undefined,
      inconclusive: errors.length > 0 && errors.every(({ code }) => INCONCLUSIVE.has(code)),
    };
  }
}

/** The outcome for an input whose checks could not be started or were cut short. */
export function abandoned(refusal: Refusal): Outcome {
  const findings = new Findings();
  findings.errors.push(refusal.toJSON());
  return findings.outcome();
}

function subjectOf({ subjects }: Statement): string | undefined {
  const id = subjects.length === 1 ? subjects[0]?.id : undefined;
  return typeof id === 'string' ? normalizeDid(id) : undefined;
}

function verified(statement: Statement): VerifiedCredential {
  const { id, author, types, validFrom, validUntil, subjects } = statement;
  const { id: _, ...claims } = subjects.length === 1 ? (subjects[0] ?? {}) : {};
  const subject = subjectOf(statement);
  return { id, issuer: author as string, subject, types, validFrom, validUntil, claims };
}

function addOnce(findings: Finding[], finding: Finding): void {
  if (!findings.some(({ message }) => message === finding.message)) findings.push(finding);
}
