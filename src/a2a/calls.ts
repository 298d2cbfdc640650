// Carries one JSON-RPC call through the SDK's transport for its version, and sends the answer.
import type { ServerResponse } from 'node:http';
import { formatSSEErrorEvent, formatSSEEvent, SSE_HEADERS } from '@a2a-js/sdk';
import { LegacyJsonRpcTransportHandler } from '@a2a-js/sdk/compat/v0_3/server';
import { A2AError, fromJsonRpcErrorResponse, RequestMalformedError } from '@a2a-js/sdk/errors';
import { JsonRpcTransportHandler, ServerCallContext } from '@a2a-js/sdk/server';
import type { A2aVersion } from '../../protocol/a2a.js';
import { hasCode, quote, toGatewayError } from '../../protocol/errors.js';
import type { JsonObject } from '../../protocol/json.js';
import { limits } from '../../protocol/limits.js';
import type { Agent } from './agent.js';

/** A call's arguments lie up to six levels down in its request. */
export const REQUEST_NESTING = limits.nesting + 6;

const KEEP_ALIVE_MS = 15_000;
const METHOD_NOT_FOUND = -32601;
const INTERNAL_ERROR = -32603;

const TRANSPORTS = {
  '1.0': { Handler: JsonRpcTransportHandler, cardMethod: 'GetExtendedAgentCard' },
  '0.3': {
    Handler: LegacyJsonRpcTransportHandler,
    cardMethod: 'agent/getAuthenticatedExtendedCard',
  },
};

type Reply = { result?: unknown; error?: { code: number; message: string } };
type Events = AsyncGenerator<Reply>;

/** How a binding writes what it sends. */
export interface Wire {
  send(result: unknown): void;
  event(result: unknown): unknown;
  errorEvent(error: A2AError): unknown;
}

/** It throws an `A2AError`, or a `GatewayError` for what every route refuses with a status. */
export async function serveCall(
  response: ServerResponse,
  { agent, version, call }: { agent: Agent; version: A2aVersion; call: JsonObject },
  wire: Wire,
): Promise<void> {
  const { Handler, cardMethod } = TRANSPORTS[version];
  try {
    if (call.method === cardMethod) return wire.send(await agent.extendedCard(version));
    const reply = (await new Handler(agent).handle(call, new ServerCallContext())) as
      | Reply
      | Events;
    if (Symbol.asyncIterator in reply) return await stream(response, reply, wire);
    if (reply.error?.code === METHOD_NOT_FOUND) {
      reply.error.message = `A2A ${version} has no method ${quote(call.method)}. To send, 1.0 has SendMessage, and 0.3 has message/send.`;
    }
    if (reply.error) throw agent.failure ?? unreadable(reply.error);
    wire.send(reply.result);
  } catch (error) {
    if (!hasCode(error, 'invalid_arguments', 'unknown_tool')) throw error;
    throw new RequestMalformedError({ message: error.message, metadata: { code: error.code } });
  }
}

/** No method was reached. The SDK calls it internal when it trips over a member's type. */
function unreadable(error: NonNullable<Reply['error']>): Error {
  if (error.code === INTERNAL_ERROR) return new RequestMalformedError('The request is malformed.');
  return fromJsonRpcErrorResponse({ jsonrpc: '2.0', id: null, error });
}

/** The first event is awaited before anything is sent, so that a refusal has its status. */
async function stream(response: ServerResponse, events: Events, wire: Wire): Promise<void> {
  let next = await events.next();
  response.writeHead(200, { ...SSE_HEADERS, 'Cache-Control': 'no-store' });
  response.on('error', () => response.destroy());
  const keepAlive = setInterval(() => response.write(': keep-alive\n\n'), KEEP_ALIVE_MS);
  try {
    for (; !next.done; next = await events.next()) {
      response.write(formatSSEEvent(wire.event(next.value.result)));
    }
  } catch (thrown) {
    const { code, message } = toGatewayError(thrown);
    const error =
      thrown instanceof A2AError ? thrown : new A2AError({ message, metadata: { code } });
    response.write(formatSSEErrorEvent(wire.errorEvent(error)));
  } finally {
    clearInterval(keepAlive);
    response.end();
  }
}
