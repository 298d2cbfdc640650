import type { IncomingMessage, ServerResponse } from 'node:http';
import type { GatewayError } from '../../protocol/errors.js';
import type { Site } from './site.js';

export interface Exchange {
  request: IncomingMessage;
  response: ServerResponse;
  path: string;
  site: Site;
}

export type Handler = (exchange: Exchange) => Promise<void> | void;

export interface Route {
  methods: Record<string, Handler>;
  /** Refusals take the form of JSON-RPC errors. */
  isJsonRpc?: true;
  /** Sends refusals in a form of its own. */
  refuse?(response: ServerResponse, error: GatewayError): void;
}
