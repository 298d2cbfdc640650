import type { IncomingMessage } from 'node:http';
import { GatewayError, invalid } from '../../protocol/errors.js';
import { parseJson } from '../../protocol/json.js';
import { limits, requestTooLarge } from '../../protocol/limits.js';
import { largeBodyTurn } from './pacing.js';

const DISCARD_BYTES = 64 * limits.requestBytes;
const DISCARD_WAIT_MS = 500;
const utf8 = new TextDecoder('utf-8', { fatal: true });

export function header(request: IncomingMessage, name: string): string | undefined {
  const value = request.headers[name];
  return Array.isArray(value) ? value.join(', ') : value;
}

export function bearerOf({ headers }: IncomingMessage): string | undefined {
  return /^Bearer +(\S+)$/i.exec(headers.authorization ?? '')?.[1];
}

export function accessKeyOf(request: IncomingMessage): string {
  const key = bearerOf(request);
  if (key !== undefined) return key;
  throw new GatewayError('unauthenticated', 'Send the header Authorization: Bearer <access key>.');
}

/** An empty body reads as `{}`. */
export async function readJson(request: IncomingMessage, maxDepth?: number): Promise<unknown> {
  if ((request.headers['content-encoding'] ?? 'identity') !== 'identity') {
    throw new GatewayError('unsupported_media_type', 'Send the body uncompressed.');
  }
  const body = await readBody(request);
  if (body.length === 0) return {};
  if (body.length > limits.largeRequestBytes) {
    await largeBodyTurn();
    if (request.socket.destroyed) throw cutOff();
  }

  let text: string;
  try {
    text = utf8.decode(body);
  } catch {
    throw new GatewayError('invalid_json', 'The body is not UTF-8.');
  }
  return parseJson(text, maxDepth);
}

export function readBody(request: IncomingMessage): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    if (Number(request.headers['content-length']) > limits.requestBytes) throw requestTooLarge();
    if (request.destroyed) throw cutOff();

    const chunks: Buffer[] = [];
    let size = 0;
    const collect = (chunk: Buffer) => {
      size += chunk.length;
      chunks.push(chunk);
      if (size <= limits.requestBytes) return;
      request.off('data', collect);
      chunks.length = 0;
      reject(requestTooLarge());
    };
    request.on('data', collect);
    request.on('end', () => resolve(Buffer.concat(chunks)));
    request.on('error', () => reject(cutOff()));
  });
}

/**
 * Reads away a refused request's body, up to a bound. A client that is still sending when the
 * connection closes sees a reset, and never the refusal.
 */
export function discardBody(request: IncomingMessage): Promise<void> {
  if (request.complete || request.destroyed) return Promise.resolve();
  return new Promise((resolve) => {
    const patience = setTimeout(resolve, DISCARD_WAIT_MS);
    let size = 0;
    request.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (size > DISCARD_BYTES / 2) resolve();
      if (size > DISCARD_BYTES) request.destroy();
    });
    request.on('close', () => {
      clearTimeout(patience);
      resolve();
    });
  });
}

function cutOff(): GatewayError {
  return invalid('The request was cut off.');
}
