import type { ServerResponse } from 'node:http';
import { pipeline } from 'node:stream/promises';
import type { GatewayError } from '../../protocol/errors.js';

export function send(
  response: ServerResponse,
  status: number,
  type: string,
  body: string,
  cacheControl = 'no-store',
): void {
  response.writeHead(status, {
    'content-type': type,
    'content-length': Buffer.byteLength(body),
    'cache-control': cacheControl,
    'x-content-type-options': 'nosniff',
  });
  response.end(body);
}

export function sendJson(response: ServerResponse, status: number, value: unknown): void {
  send(response, status, 'application/json', JSON.stringify(value));
}

export function sendError(response: ServerResponse, error: GatewayError, body: unknown): void {
  if (error.status === 401 && !response.hasHeader('www-authenticate')) {
    response.setHeader('www-authenticate', 'Bearer realm="trust-gateway"');
  }
  if (error.status === 429 || error.status === 503) response.setHeader('retry-after', '1');
  sendJson(response, error.status, body);
}

export async function sendWebResponse(response: ServerResponse, reply: Response): Promise<void> {
  response.writeHead(reply.status, {
    ...Object.fromEntries(reply.headers),
    'cache-control': 'no-store',
  });
  if (reply.body === null) response.end();
  else await pipeline(reply.body, response);
}
