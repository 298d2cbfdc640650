/** How each kind of failure shows itself: as an HTTP status, and as a command's exit code. */
const kinds = {
  unusable: { status: 400, exit: 2 },
  unauthenticated: { status: 401, exit: 2 },
  forbidden: { status: 403, exit: 2 },
  missing: { status: 404, exit: 2 },
  wrongMethod: { status: 405, exit: 2 },
  conflict: { status: 409, exit: 2 },
  tooLarge: { status: 413, exit: 2 },
  wrongMediaType: { status: 415, exit: 2 },
  rejected: { status: 401, exit: 1 },
  notCovered: { status: 403, exit: 1 },
  spent: { status: 409, exit: 1 },
  throttled: { status: 429, exit: 3 },
  broken: { status: 500, exit: 3 },
  unavailable: { status: 503, exit: 3 },
} as const;

/** Every way a call can fail without reaching a decision. The codes are public API. */
export const errorCodes = {
  invalid_arguments: kinds.unusable,
  invalid_json: kinds.unusable,
  invalid_file: kinds.unusable,
  invalid_card: kinds.unusable,
  nesting_too_deep: kinds.unusable,
  request_too_large: kinds.tooLarge,
  unsupported_media_type: kinds.wrongMediaType,
  method_not_allowed: kinds.wrongMethod,
  host_not_allowed: kinds.forbidden,
  origin_not_allowed: kinds.forbidden,
  domain_not_served: kinds.forbidden,
  operator_only: kinds.forbidden,
  passkey_refused: kinds.notCovered,
  not_found: kinds.missing,
  unknown_tool: kinds.missing,
  unknown_operation: kinds.missing,
  already_exists: kinds.conflict,
  rate_limited: kinds.throttled,

  unauthenticated: kinds.unauthenticated,
  agent_revoked: kinds.unauthenticated,
  signature_invalid: kinds.unauthenticated,
  signature_stale: kinds.unauthenticated,
  signature_replayed: kinds.unauthenticated,
  session_ended: kinds.missing,
  session_unknown: kinds.missing,

  message_invalid: kinds.unusable,
  message_replayed: kinds.spent,
  message_stale: kinds.unauthenticated,
  message_unsupported: kinds.unusable,

  access_token_expired: kinds.unauthenticated,
  consent_closed: kinds.spent,
  invalid_client: kinds.unauthenticated,
  invalid_client_metadata: kinds.unusable,
  invalid_grant: kinds.unusable,
  invalid_redirect_uri: kinds.unusable,
  invalid_target: kinds.unusable,
  unsupported_grant_type: kinds.unusable,
  unsupported_response_type: kinds.unusable,

  home_missing: kinds.unusable,
  key_unusable: kinds.unusable,
  passphrase_required: kinds.unusable,
  passphrase_wrong: kinds.unusable,

  credential_refused: kinds.rejected,
  sub_delegation_refused: kinds.notCovered,
  approval_closed: kinds.spent,
  approval_forged: kinds.rejected,
  link_refused: kinds.notCovered,
  report_refused: kinds.notCovered,
  audit_invalid: kinds.rejected,

  bundle_invalid: kinds.rejected,
  bundle_outdated: kinds.rejected,
  bundle_tests_failed: kinds.rejected,
  bundle_unavailable: kinds.unavailable,
  order_required: kinds.notCovered,
  order_stale: kinds.spent,
  quorum_missing: kinds.rejected,

  token_missing: kinds.rejected,
  token_invalid: kinds.rejected,
  token_expired: kinds.rejected,
  token_revoked: kinds.rejected,
  token_wrong_audience: kinds.rejected,
  token_proof_invalid: kinds.rejected,
  token_mismatch: kinds.notCovered,
  token_already_used: kinds.spent,

  presentation_invalid: kinds.rejected,
  presentation_wrong_nonce: kinds.rejected,
  presentation_wrong_audience: kinds.rejected,
  presentation_unbound: kinds.rejected,
  presentation_untrusted: kinds.rejected,
  presentation_expired: kinds.rejected,
  presentation_revoked: kinds.rejected,
  presentation_mismatch: kinds.notCovered,
  presentation_unverifiable: kinds.unavailable,
  proof_invalid: kinds.rejected,
  proof_too_old: kinds.rejected,
  proof_wrong_issuer: kinds.rejected,
  proof_wrong_source: kinds.rejected,
  proof_wrong_certificate: kinds.rejected,
  proof_wrong_subject: kinds.rejected,
  proof_wrong_field: kinds.rejected,
  proof_wrong_bound: kinds.rejected,
  proof_wrong_nonce: kinds.rejected,
  proof_wrong_audience: kinds.rejected,
  proof_already_used: kinds.spent,
  proof_library_missing: kinds.unavailable,
  prover_failed: kinds.unavailable,
  certificate_mismatch: kinds.unavailable,
  source_unreadable: kinds.unavailable,

  attestation_no_tee: kinds.rejected,
  attestation_quote_invalid: kinds.rejected,
  attestation_collateral_invalid: kinds.rejected,
  attestation_collateral_expired: kinds.rejected,
  attestation_tcb_refused: kinds.rejected,
  attestation_debug: kinds.rejected,
  attestation_event_log_invalid: kinds.rejected,
  attestation_measurement_mismatch: kinds.rejected,
  attestation_measurements_missing: kinds.rejected,
  attestation_unbound: kinds.rejected,
  attestation_wrong_nonce: kinds.rejected,
  tee_unavailable: kinds.unavailable,

  egress_refused: kinds.forbidden,
  fetch_failed: kinds.unavailable,
  oauth_failed: kinds.unavailable,
  chain_unavailable: kinds.unavailable,
  chain_refused: kinds.unavailable,
  insufficient_funds: kinds.unavailable,
  gateway_unreachable: kinds.unavailable,
  enclave_unavailable: kinds.unavailable,
  ledger_unavailable: kinds.unavailable,
  row_damaged: kinds.unavailable,
  cannot_listen: kinds.unavailable,
  internal_error: kinds.broken,
} as const;

export type ErrorCode = keyof typeof errorCodes;

/** A fault in a file that a person wrote. */
export interface Problem {
  file: string;
  line?: number;
  message: string;
}

export interface ErrorBody {
  code: ErrorCode;
  message: string;
  problems?: Problem[];
}

/** A failure whose message is safe to show: it never quotes a key, a token or a credential. */
export class GatewayError extends Error {
  override readonly name = 'GatewayError';
  readonly code: ErrorCode;
  readonly problems: Problem[] | undefined;

  constructor(code: ErrorCode, message: string, problems?: Problem[]) {
    super(message);
    this.code = code;
    this.problems = problems;
  }

  static from(body: ErrorBody): GatewayError {
    return new GatewayError(body.code, body.message, body.problems);
  }

  get status(): number {
    return errorCodes[this.code].status;
  }

  get exitCode(): number {
    return errorCodes[this.code].exit;
  }

  toJSON(): ErrorBody {
    return { code: this.code, message: this.message, problems: this.problems };
  }
}

export function isErrorCode(value: unknown): value is ErrorCode {
  return typeof value === 'string' && Object.hasOwn(errorCodes, value);
}

export function hasCode(error: unknown, ...codes: ErrorCode[]): error is GatewayError {
  return error instanceof GatewayError && codes.includes(error.code);
}

/** Ends the refusal of whatever a newer release wrote. */
export const UPGRADE = 'Upgrade trust-gateway.';

export function invalid(message: string): GatewayError {
  return new GatewayError('invalid_arguments', message);
}

export function invalidFile(problems: Problem[]): GatewayError {
  return new GatewayError('invalid_file', problems.map(formatProblem).join('\n'), problems);
}

export function formatProblem({ file, line, message }: Problem): string {
  return `${file}${line === undefined ? '' : `:${line}`}: ${message}`;
}

/** The `code` of a Node.js or driver error, such as ENOENT. */
export function systemCode(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | null | undefined)?.code;
  return typeof code === 'string' ? code : undefined;
}

/** Other people's messages may quote their input, so only the error's class and code are kept. */
export function toGatewayError(error: unknown): GatewayError {
  if (error instanceof GatewayError) return error;
  const cause = systemCode(error) ?? (error instanceof Error ? error.name : 'unknown');
  return new GatewayError('internal_error', `The gateway failed unexpectedly (${cause}).`);
}

/** Quotes a caller's value for a message, cut short so that a message stays a message. */
export function quote(value: unknown): string {
  // `String` throws for a JSON object that has a member named toString.
  const text = typeof value === 'object' ? JSON.stringify(value) : String(value);
  return JSON.stringify(text.length > 120 ? `${text.slice(0, 120)}…` : text);
}
