import type { Measurements, Statement, TcbStatus } from '../../protocol/attestation.js';
import { type ErrorBody, type ErrorCode, GatewayError } from '../../protocol/errors.js';

/** Checks stop at the first that fails. What had been established by then is still shown. */
export interface AttestationReport {
  valid: boolean;
  /** Those that passed. */
  checks: string[];
  errors: ErrorBody[];
  /** What there was nothing to compare with. */
  not_compared: string[];
  root: 'intel' | 'test';
  tcb_status?: TcbStatus;
  advisories?: string[];
  measurements?: Measurements;
  report_data?: string;
  /** The keys to pin. Present only when everything was compared, and passed. */
  statement?: Statement;
}

type Fault = ErrorCode extends infer Code
  ? Code extends `attestation_${infer Name}`
    ? Name
    : never
  : never;

export function refusal(fault: Fault, message: string): GatewayError {
  return new GatewayError(`attestation_${fault}`, message);
}
