// What a relying party signs to say how an allowed action turned out.
import { TOOLS_PATH } from './paths.js';

export const REPORT_PATH = `${TOOLS_PATH}report_outcome`;
/** The JWS `typ`, so that no other signature can pass for a report. */
export const REPORT_TYPE = 'trust-gateway-outcome+jwt';

export type ReportedOutcome = 'success' | 'failure';

/** It needs no time or nonce: a decision takes one report. */
export interface ReportClaims {
  /** The relying party's DID. */
  iss: string;
  /** The gateway's DID. */
  aud: string;
  decision_id: string;
  outcome: ReportedOutcome;
}

export interface ReportReceipt {
  decision_id: string;
  state: 'queued';
}
