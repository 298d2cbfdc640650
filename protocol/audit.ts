import type { BundleReference } from './bundles.js';
import type { Outcome, Reason } from './decisions.js';
import type { PermitTerms } from './permits.js';

/** The members that every record has. A record's JSON text is its leaf in the Merkle log. */
interface Stamp {
  index: number;
  time: string;
}

/** A request, as its record holds it. */
export interface RecordedRequest {
  action: string;
  /** A URL's query is left out, as are the params themselves: either may hold a secret. */
  target: string;
  method?: string;
  value_usd?: string;
  params_hash: string;
  permit?: PermitTerms;
  /** The members of the request that this leaves out, in whole or in part. */
  omits?: string[];
  seller?: { url?: string; proven: boolean; pinned_to?: string[] };
}

export interface DecisionEntry extends RecordedRequest {
  type: 'decision';
  decision_id: string;
  decision: Outcome;
  reasons: Reason[];
  tool: string;
  agent: string;
  agent_name: string;
  sid: string;
  /** The key that signed the request. */
  signed_by?: string;
  principal?: string;
  /** The agents who passed the delegation down. */
  via?: { name: string; did: string }[];
  credential_id?: string;
  /** The pending decision whose approval this one used up. */
  approval?: string;
  policy_revision?: string;
  bundle?: BundleReference;
}

export interface OperatorEntry {
  type: 'operator';
  operator: string;
  operation: string;
  agent?: string;
  details: Record<string, unknown>;
}

/** Something that happened, other than a decision or an operator's action. */
export interface EventEntry {
  type:
    | 'anchor'
    | 'retry'
    | 'redemption'
    | 'session_ended'
    | 'oauth_tokens'
    | 'oauth_ended'
    | 'fetch'
    | 'directory'
    | 'reading'
    | 'api_call'
    | 'sub_delegation'
    | 'revocation'
    | 'registration'
    | 'outcome'
    | 'feedback'
    | 'passkey_enrolled'
    | 'payment'
    | 'presentation'
    | 'approval_withdrawn'
    | 'approval';
  agent: string | undefined;
  details: Record<string, unknown>;
}

/** A decision's timings are a running stopwatch until it is written, and text from then on. */
export type AuditEntry<Timings = { toJSON(): string }> =
  (DecisionEntry & { steps_us?: Timings }) | OperatorEntry | EventEntry;
export type AuditRecord = Stamp & AuditEntry<string>;

export const EXPORT_FORMAT = 'trust-gateway-audit';

/** The first line of an export. Each later line is one record. */
export interface ExportHeader {
  format: typeof EXPORT_FORMAT;
  version: 1;
  gateway_did: string;
  checkpoint: string;
}
