// The arguments and results of the commands that need no running gateway.
import { z } from 'zod';
import { type AnchorPage, anchorsAtEndpoint } from './anchors.js';
import { type BuiltBundle, buildArguments } from './bundles.js';
import type { CredentialReport } from './credentials.js';
import type { BudgetStatus, Outcome, Reason, WeighedRule } from './decisions.js';
import type { Problem } from './errors.js';
import type { BackupReport, Finding, MoveReport, RestoreReport } from './maintenance.js';
import { type ReplayReport, replayArguments } from './replay.js';
import { jsonObject, section } from './shapes.js';
import * as values from './values.js';

const path = z.string();
/** With `home`, the files are that home's own, which a bundle may have put out of force. */
const policyFiles = section({ path, home: path.optional() });

export const standaloneArguments = {
  init: section({ home: path, operator: values.did, principal: values.did }),
  'policy.check': policyFiles,
  'policy.test': policyFiles,
  'policy.explain': policyFiles.extend({ scenario: jsonObject.optional() }),
  'policy.replay': replayArguments,
  'credential.verify': section({
    credential: z.string(),
    home: path.optional(),
    documents: path.optional(),
    at: values.timestamp.optional(),
    nonce: z.string().optional(),
    offline: z.boolean(),
  }),
  'anchors.read': anchorsAtEndpoint,
  'bundle.build': buildArguments,
  doctor: section({ home: path, operator: values.did.optional() }),
  backup: section({ home: path, file: path, ledger_only: z.boolean() }),
  restore: section({ home: path, file: path }),
  'database.move': section({ home: path, url: z.string() }),
};

export type StandaloneName = keyof typeof standaloneArguments;
export type StandaloneInput<Op extends StandaloneName> = z.input<(typeof standaloneArguments)[Op]>;
export type StandaloneArguments<Op extends StandaloneName> = z.output<
  (typeof standaloneArguments)[Op]
>;

export interface StandaloneResults {
  init: { gateway_did: string };
  'policy.check': PolicySummary & Caution;
  'policy.test': TestReport & Caution;
  'policy.explain': Explanation & Caution;
  'policy.replay': ReplayReport;
  'credential.verify': CredentialReport;
  'anchors.read': AnchorPage;
  'bundle.build': BuiltBundle;
  doctor: Finding[];
  backup: BackupReport;
  restore: RestoreReport;
  'database.move': MoveReport;
}

export interface Caution {
  /** Says that a bundle decides, and not the files that were read. */
  caution?: string;
}

export interface PolicySummary {
  revision: string;
  files: string[];
  rules: number;
  limits: number;
  /** Those that some allow rule names, with `*` for a rule that names none. */
  allowed_actions: string[];
  warnings: PolicyWarning[];
}

export interface PolicyWarning extends Problem {
  code:
    | 'never_matches'
    | 'overridden'
    | 'no_money_limit'
    | 'cap_only'
    | 'inverted_cap'
    | 'not_read';
  rule?: string;
}

export interface TestReport {
  passed: number;
  failed: number;
  tests: TestResult[];
}

export interface TestResult {
  name: string;
  file: string;
  line?: number;
  passed: boolean;
  message?: string;
}

export interface Explanation {
  revision: string;
  /** Absent when no request was given. */
  decision?: Outcome;
  reasons?: Reason[];
  rules: (Partial<WeighedRule> & Described)[];
  limits: (Partial<BudgetStatus> & Described)[];
}

interface Described {
  id: string;
  file: string;
  line?: number;
  /** The entry in plain words. */
  says: string;
}
