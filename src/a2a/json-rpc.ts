import type { ServerResponse } from 'node:http';
import { isLegacyJsonRpcMethod } from '@a2a-js/sdk/compat/v0_3';
import { A2AError, toJsonRpcError } from '@a2a-js/sdk/errors';
import { type GatewayError, invalid } from '../../protocol/errors.js';
import { isObject } from '../../protocol/json.js';
import type { Host } from '../host.js';
import type { Exchange, Route } from '../http/exchange.js';
import { readJson } from '../http/requests.js';
import { sendError, sendJson } from '../http/responses.js';
import { rpcError } from '../mcp/json-rpc.js';
import { Agent } from './agent.js';
import { REQUEST_NESTING, serveCall } from './calls.js';
import { detailsOf } from './error-info.js';
import { requestedVersion, statedVersion } from './versions.js';

/** It is made anew for each request, so that a refusal can name that request's id. */
export function jsonRpcRoute(host: Host): Route {
  let id: string | number | null = null;
  let stated: string | undefined;
  const success = (result: unknown) => ({ jsonrpc: '2.0', id, result });
  const failure = (error: A2AError) => ({ jsonrpc: '2.0', id, error: toJsonRpcError(error) });

  async function POST(exchange: Exchange): Promise<void> {
    const { request, response } = exchange;
    stated = statedVersion(request);
    const agent = new Agent(host, exchange);
    const call = await readJson(request, REQUEST_NESTING);
    if (isObject(call) && (typeof call.id === 'string' || typeof call.id === 'number'))
      id = call.id;
    if (!isObject(call) || call.jsonrpc !== '2.0' || typeof call.method !== 'string') {
      throw invalid('The body is not one JSON-RPC 2.0 request.');
    }
    try {
      // The two versions share no method's name.
      const version =
        requestedVersion(request) ?? (isLegacyJsonRpcMethod(call.method) ? '0.3' : '1.0');
      const send = (result: unknown) => sendJson(response, 200, success(result));
      const wire = { send, event: success, errorEvent: failure };
      await serveCall(response, { agent, version, call: { params: {}, ...call } }, wire);
    } catch (error) {
      if (!(error instanceof A2AError)) throw error;
      sendJson(response, 200, failure(error));
    }
  }

  function refuse(response: ServerResponse, error: GatewayError): void {
    const body = rpcError(error, id);
    const data = stated === '1.0' ? detailsOf(error) : body.error.data;
    sendError(response, error, { ...body, error: { ...body.error, data } });
  }

  return { methods: { POST }, refuse };
}
