// What the console's pages are shown.

import type { Approval } from './approvals.js';
import type { AuditRecord } from './audit.js';
import type { BundleReference } from './bundles.js';
import type { CredentialSummary } from './credential-summary.js';
import type { BudgetStatus } from './decisions.js';
import type { EntryDetails, EntryPage } from './directory.js';
import type { ErrorBody } from './errors.js';
import type { Lap } from './frames.js';
import type { FreezeSummary } from './freezes.js';
import type { Isolation } from './isolation.js';
import type { JsonObject } from './json.js';
import type { ConsentView } from './oauth.js';
import type { PasskeySummary } from './passkeys.js';
import type { TestReport } from './standalone.js';
import type { DelegationSummary } from './tools.js';

export interface ConsoleViews {
  session: SessionView;
  budgets: { budgets: BudgetView[]; next?: number };
  approvals: { approvals: Approval[] };
  agents: { agents: AgentView[]; next?: string };
  audit: AuditPage;
  record: RecordView;
  consent: ConsentView;
  directory: EntryPage;
  directory_entry: EntryDetails;
  tools: { tools: ToolView[]; agents: string[] };
  policy_tests: { in_force?: string; is_running: boolean; revisions: RevisionTests[] };
}

export interface SessionView {
  gateway_did: string;
  /** Absent when the sign-in is the operator's. */
  principal?: string;
  expires_at: string;
  /** How many requests wait for approval. */
  waiting: number;
  freezes: FreezeView[];
  passkeys: PasskeySummary[];
  /** The host name at which passkeys work. */
  rp_id: string;
  has_directory: boolean;
}

export interface FreezeView extends FreezeSummary {
  /** What a passkey signs to lift it, in hex. */
  challenge: string;
}

export interface BudgetView extends BudgetStatus {
  /** Whose it is: an agent's name, a principal or a target. Absent while nobody has used a limit. */
  party?: string;
  is_rolling: boolean;
  time_zone: string;
  /** Oldest first, and the present last. `at` is when a period begins, or a rolling window ends. */
  history: { at: string; usd: string; requests: number }[];
}

export interface AgentView {
  name: string;
  did: string;
  is_revoked: boolean;
  created_at: string | null;
  delegations: DelegationView[];
  /** Its row, or that of a delegation, is not as the gateway wrote it. */
  damaged?: true;
}

export interface DelegationView extends DelegationSummary {
  status: CredentialSummary['status'];
  budgets: { window: string; max_usd: string }[];
  /** The agents who passed it down, nearest first. */
  via: { name: string; did: string }[];
}

export interface AuditPage {
  records: AuditRecord[];
  /** Agents' names, by DID. */
  names: Record<string, string>;
  /** Of the whole log. */
  size: number;
  /** The `before` with which the search goes on. Absent when it has reached the beginning. */
  next?: number;
}

export interface RecordView {
  record: AuditRecord;
  laps: Lap[];
  /** Absent while the hashes of an older log are still being worked out. Ask again. */
  proof?: InclusionProof;
}

/** RFC 9162, section 2.1.3. Hashes are in base64. */
export interface InclusionProof {
  gateway_did: string;
  checkpoint: string;
  index: number;
  size: number;
  root: string;
  /** The record, exactly as it was hashed. */
  leaf: string;
  path: string[];
  /** Whether the path leads from the leaf to the root that the checkpoint signs. */
  verified: boolean;
}

export interface ToolView {
  name: string;
  title: string;
  description: string;
  input: JsonObject;
}

export type Rehearsal = { result: JsonObject } | { error: ErrorBody };

export interface RevisionTests extends TestReport {
  revision: string;
  ran_at: string;
}

/** The host's own account, since only it can see how it is joined to its enclave. */
export interface HealthView {
  isolation: Isolation;
  isolation_text: string;
  policy_revision?: string;
  bundle?: BundleReference;
  problems: string[];
}
