import { toGatewayError } from '../../protocol/errors.js';
import type { Finding } from '../../protocol/maintenance.js';

/** Gathers findings. A check that throws has failed, and its error says how to mend it. */
export class Examination {
  readonly findings: Finding[] = [];

  /** Gives what the check found, for the checks that build on it. */
  async check<T>(
    check: string,
    examine: () => T | Promise<T>,
    describe: (found: T) => string,
  ): Promise<T | undefined> {
    try {
      const found = await examine();
      this.note(check, 'pass', describe(found));
      return found;
    } catch (error) {
      this.note(check, 'fail', toGatewayError(error).message);
      return undefined;
    }
  }

  note(check: string, result: Finding['result'], message: string): void {
    this.findings.push({ check, result, message });
  }
}
