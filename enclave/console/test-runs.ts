import type { TestReport } from '../../protocol/standalone.js';

export interface TestRun {
  /** Of the files that were tested. Absent when they do not load. */
  revision?: string;
  report: TestReport;
}

export function failedRun(file: string, message: string): TestReport {
  return { passed: 0, failed: 1, tests: [{ name: 'the tests run', file, passed: false, message }] };
}
