import { REPORT_PROBLEM } from '../../protocol/didcomm.js';
import type { GatewayError } from '../../protocol/errors.js';
import type { JsonObject } from '../../protocol/json.js';
import type { AgentCall } from '../calls.js';
import type { ToolTable } from '../run-tool.js';
import type { Incoming } from './accept.js';

/** An accepted message, and the agent's call that it is. */
export interface Exchange {
  call: AgentCall;
  table: ToolTable;
  message: Incoming;
  thread: string;
}

export type Reply = JsonObject & { type: string; body: JsonObject };

/** The scope is `p`, as every problem here ends its thread. `me` says that the fault is ours. */
export function problemReport(
  { message, thread }: Exchange,
  error: GatewayError,
  details?: JsonObject,
): Reply {
  const code = `e.p.${error.status >= 500 ? 'me' : 'msg'}.${error.code.replaceAll('_', '-')}`;
  return {
    type: `${REPORT_PROBLEM}/problem-report`,
    pthid: thread,
    ack: [message.id],
    // A comment must be the same for each use of its code, so the words are its argument.
    body: { code, comment: '{1}', args: [error.message], ...details },
  };
}
