// The HTTP paths that the gateway and its libraries share.

export const KEYS_PATH = '/.well-known/paseto-keys.json';
export const REDEEM_PATH = '/v1/tokens/redeem';
/** Followed by a tool's name. */
export const TOOLS_PATH = '/v1/tools/';
