// The HTTP paths that the gateway and its libraries share.

export const KEYS_PATH = '/.well-known/paseto-keys.json';
export const PROOF_KEY_PATH = '/.well-known/proof-key.json';
export const CATALOG_PATH = '/.well-known/api-catalog';
export const REDEEM_PATH = '/v1/tokens/redeem';
export const IDENTITY_PATH = '/v1/gateway';
export const ATTESTATION_PATH = '/v1/attestation';
export const TOOL_LIST_PATH = '/v1/tools';
/** Followed by a list's number. */
export const STATUS_PATH = '/v1/status/';
/** Followed by the name of an operation that a principal signs. */
export const PRINCIPAL_PATH = '/v1/principal/';
export const CONSOLE_PATH = '/console';
export const CONSOLE_TOKEN_HEADER = 'console-token';
export const CONSENT_PAGE_PATH = '/console/connect';
/** Followed by a decision's id. */
export const APPROVAL_PAGE_PATH = '/console/approvals/';
/** Followed by a tool's name. */
export const TOOLS_PATH = '/v1/tools/';
export const AGENTS_PATH = '/agents';
