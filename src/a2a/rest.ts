// The HTTP+JSON binding. Each path stands for a JSON-RPC method, whose params and result it shares.
import type { ServerResponse } from 'node:http';
import { A2A_CONTENT_TYPE } from '@a2a-js/sdk';
import {
  A2AError,
  restStatusFor,
  toJsonRpcError,
  toRestErrorBody,
  VersionNotSupportedError,
} from '@a2a-js/sdk/errors';
import { type GatewayError, invalid } from '../../protocol/errors.js';
import { isObject, type JsonObject } from '../../protocol/json.js';
import type { Host } from '../host.js';
import type { Exchange, Route } from '../http/exchange.js';
import { readJson } from '../http/requests.js';
import { send, sendError } from '../http/responses.js';
import { rpcError } from '../mcp/json-rpc.js';
import { Agent } from './agent.js';
import { REQUEST_NESTING, serveCall } from './calls.js';
import { detailsOf } from './error-info.js';
import { fromLegacyRequest, toLegacyReply } from './legacy-rest.js';
import { queryOf, requestedVersion } from './versions.js';

const CARD = 'GetExtendedAgentCard';
/** Every method on push notifications gets the same refusal. */
const PUSH = 'ListTaskPushNotificationConfigs';

const PATHS: [RegExp, Record<string, string>][] = [
  [/^\/message:send$/, { POST: 'SendMessage' }],
  [/^\/message:stream$/, { POST: 'SendStreamingMessage' }],
  [/^\/tasks$/, { GET: 'ListTasks' }],
  [/^\/tasks\/([^/:]+)$/, { GET: 'GetTask' }],
  [/^\/tasks\/([^/:]+):cancel$/, { POST: 'CancelTask' }],
  [/^\/tasks\/([^/:]+):subscribe$/, { GET: 'SubscribeToTask', POST: 'SubscribeToTask' }],
  [/^\/tasks\/([^/:]+)\/pushNotificationConfigs\b/, { GET: PUSH, POST: PUSH, DELETE: PUSH }],
  [/^\/(?:extendedAgentCard|card)$/, { GET: CARD }],
];

const CURRENT = {
  version: '1.0',
  type: A2A_CONTENT_TYPE,
  request: (body: JsonObject) => body,
  reply: (result: unknown) => result,
  error: (error: A2AError): unknown => toRestErrorBody(error, restStatusFor(error)),
  refusal: (error: GatewayError): unknown => ({
    error: { code: error.status, message: error.message, details: detailsOf(error) },
  }),
};

const LEGACY: typeof CURRENT = {
  version: '0.3',
  type: 'application/json',
  request: fromLegacyRequest,
  reply: toLegacyReply,
  error: toJsonRpcError,
  refusal: (error) => rpcError(error).error,
};

/** `path` is what follows the interface's address. Version 0.3 begins it with /v1. */
export function restRoute(host: Host, path: string): Route | undefined {
  const dialect = path.startsWith('/v1/') ? LEGACY : CURRENT;
  const own = dialect === LEGACY ? path.slice('/v1'.length) : path;
  const [pattern, methods] = PATHS.find(([each]) => each.test(own)) ?? [];
  if (!pattern || !methods) return undefined;

  const reply = (response: ServerResponse, status: number, body: unknown) =>
    send(response, status, dialect.type, JSON.stringify(body));

  const serving = (method: string) => async (exchange: Exchange) => {
    const { request, response } = exchange;
    const agent = new Agent(host, exchange);
    const body = await readJson(request, REQUEST_NESTING);
    if (!isObject(body)) throw invalid('The body is not a JSON object.');
    const params = { ...queryIn(exchange), ...dialect.request(body), id: pattern.exec(own)?.[1] };
    try {
      if ((requestedVersion(request) ?? dialect.version) !== dialect.version) {
        throw new VersionNotSupportedError('Paths begin with /v1 in A2A 0.3, and not in 1.0.');
      }
      if (method === CARD && dialect === LEGACY) {
        return reply(response, 200, await agent.extendedCard('0.3'));
      }
      await serveCall(
        response,
        { agent, version: '1.0', call: { jsonrpc: '2.0', method, params } },
        {
          send: (result) => reply(response, 200, dialect.reply(result)),
          event: dialect.reply,
          errorEvent: dialect.error,
        },
      );
    } catch (error) {
      if (!(error instanceof A2AError)) throw error;
      reply(response, restStatusFor(error), dialect.error(error));
    }
  };

  return {
    methods: Object.fromEntries(
      Object.entries(methods).map(([verb, name]) => [verb, serving(name)]),
    ),
    refuse: (response, error) => sendError(response, error, dialect.refusal(error)),
  };
}

function queryIn({ request }: Exchange): JsonObject {
  const query = Object.fromEntries(queryOf(request));
  return { ...query, includeArtifacts: query.includeArtifacts === 'true' };
}
