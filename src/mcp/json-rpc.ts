import type { GatewayError } from '../../protocol/errors.js';
import { limits } from '../../protocol/limits.js';

/** A call's arguments lie two levels down in its message. */
export const MESSAGE_NESTING = limits.nesting + 2;

const PARSE_ERROR = -32700;
const INVALID_REQUEST = -32600;
const INTERNAL_ERROR = -32603;

/** Where the id is not known, MCP leaves it out. Plain JSON-RPC, as in A2A, makes it null. */
export function rpcError(error: GatewayError, id?: string | number | null) {
  const { message, status } = error;
  const fault = status >= 500 ? INTERNAL_ERROR : INVALID_REQUEST;
  const code = error.code === 'invalid_json' ? PARSE_ERROR : fault;
  return { jsonrpc: '2.0', id, error: { code, message, data: { code: error.code } } } as const;
}
