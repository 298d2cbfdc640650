import type { CredentialErrorCode, Finding } from '../protocol/credentials.js';
import { hasCode, toGatewayError } from '../protocol/errors.js';

const LONGEST_CITATION = 300;

/** Why a credential, a DID or a document is not accepted. The message is safe to show. */
export class Refusal extends Error {
  override readonly name = 'Refusal';
  readonly code: CredentialErrorCode;

  constructor(code: CredentialErrorCode, message: string) {
    super(message);
    this.code = code;
  }

  /** Other people's messages may quote their input, so only our own are kept. */
  static from(error: unknown): Refusal {
    if (error instanceof Refusal) return error;
    if (hasCode(error, 'invalid_json', 'invalid_file')) return malformed(error.message);
    if (hasCode(error, 'nesting_too_deep')) return new Refusal('limit_exceeded', error.message);
    if (hasCode(error, 'egress_refused')) return new Refusal('fetch_refused', error.message);
    if (hasCode(error, 'fetch_failed')) return new Refusal('fetch_failed', error.message);
    return new Refusal('internal_error', toGatewayError(error).message);
  }

  toJSON(): Finding & { code: CredentialErrorCode } {
    return { code: this.code, message: this.message };
  }
}

export function malformed(message: string): Refusal {
  return new Refusal('malformed', message);
}

/** Quotes an identifier or a term, with room for a whole did:jwk. Anything else is not shown. */
export function cite(name: unknown): string {
  if (typeof name !== 'string') return name === undefined ? '(none)' : '(not a string)';
  const isLong = name.length > LONGEST_CITATION;
  return JSON.stringify(isLong ? `${name.slice(0, LONGEST_CITATION)}…` : name);
}
