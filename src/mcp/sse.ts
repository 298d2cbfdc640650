// HTTP+SSE, the transport of revision 2024-11-05. A session lasts as long as its stream.
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { SSEServerTransport } from '@modelcontextprotocol/sdk/server/sse.js';
import type { Transport } from '@modelcontextprotocol/server';
import { GatewayError, invalid } from '../../protocol/errors.js';
import { limits } from '../../protocol/limits.js';
import type { Host } from '../host.js';
import { accessKeyOf, readJson } from '../http/requests.js';
import type { Site } from '../http/site.js';
import { MESSAGE_NESTING } from './json-rpc.js';
import { createMcpServer } from './server.js';

export const MESSAGES_PATH = '/messages';

const KEEP_ALIVE_MS = 15_000;

interface Stream {
  /** Its key is the last one shown, since an access token gives way to the next. */
  proof: { access_key: string; sid: string };
  transport: SSEServerTransport;
  response: ServerResponse;
}

export class Sse {
  readonly #host: Host;
  readonly #streams = new Map<string, Stream>();

  constructor(host: Host) {
    this.#host = host;
  }

  async open(request: IncomingMessage, response: ServerResponse, site: Site): Promise<void> {
    const { enclave } = this.#host;
    const keyOnly = { access_key: accessKeyOf(request) };
    const { sid } = await enclave.call('session.open', { transport: 'sse' }, keyOnly);
    const proof = { ...keyOnly, sid };
    // A session that cannot be closed now is dropped at the cap.
    const drop = () => enclave.call('session.close', { on_purpose: false }, proof).catch(() => {});

    const { SSEServerTransport } = await import('@modelcontextprotocol/sdk/server/sse.js');
    if (response.destroyed) return void (await drop());
    // Otherwise nginx holds the events back.
    response.setHeader('x-accel-buffering', 'no');
    const transport = new SSEServerTransport(`${site.prefix}${MESSAGES_PATH}`, response);
    this.#streams.set(transport.sessionId, { proof, transport, response });

    // This also lets go of streams whose session has been dropped, ended or revoked.
    const keepAlive = setInterval(async () => {
      const error = await enclave.call('session.check', {}, proof).catch((failure) => failure);
      const isOver = error instanceof GatewayError && error.status < 500;
      if (isOver && error.code !== 'access_token_expired') response.destroy();
      else response.write(': keep-alive\n\n');
    }, KEEP_ALIVE_MS).unref();
    // An answer may still be written after the stream has gone.
    response.on('error', () => response.destroy());
    response.on('close', () => {
      clearInterval(keepAlive);
      this.#streams.delete(transport.sessionId);
      void drop();
    });

    const server = createMcpServer(this.#host.toolsFor(proof), site.pagesUrl);
    await server.connect(transport as Transport);
  }

  async post(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const accessKey = accessKeyOf(request);
    const id = new URLSearchParams(request.url?.split('?')[1]).get('sessionId');
    const stream = this.#streams.get(id ?? '');
    // The enclave checks that the session is this key's, so knowing a stream's id is not enough.
    const proof = { access_key: accessKey, sid: stream?.proof.sid ?? '' };
    await this.#host.enclave.call('session.check', {}, proof);
    if (stream === undefined) throw new GatewayError('session_unknown', 'The stream has closed.');
    stream.proof.access_key = accessKey;

    const message = await readJson(request, MESSAGE_NESTING);
    // Answers would pile up in memory behind a client that does not read them.
    if (stream.response.writableLength > limits.replyFrameBytes) stream.response.destroy();
    try {
      await stream.transport.handleMessage(message);
    } catch {
      throw invalid('The body is not a JSON-RPC message.');
    }
    response.writeHead(202).end();
  }

  close(): void {
    for (const { response } of this.#streams.values()) response.end();
  }
}
