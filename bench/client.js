// An HTTP/1.1 client that does the least it can, since it shares its cores with the servers.
import { once } from 'node:events';
import { connect } from 'node:net';

const REPLY_WAIT_MS = 60_000;
const NOTHING = Buffer.alloc(0);

/** One kept-alive connection to loopback, with one request under way at a time. */
export class Client {
  #socket;
  #host;
  #received = NOTHING;
  #waiter;
  #failure;

  static async connect(port) {
    const socket = connect({ host: '127.0.0.1', port, noDelay: true, timeout: REPLY_WAIT_MS });
    await once(socket, 'connect');
    return new Client(socket, port);
  }

  constructor(socket, port) {
    this.#socket = socket;
    this.#host = `127.0.0.1:${port}`;
    socket.on('data', (chunk) => this.#receive(chunk));
    socket.on('timeout', () => socket.destroy(new Error('The server did not answer.')));
    socket.on('error', (error) => this.#fail(error));
    socket.on('close', () => this.#fail(new Error('The server closed the connection.')));
  }

  /** `headers` are whole lines, each with its line end. */
  post({ path, headers = '', body }) {
    if (this.#failure) return Promise.reject(this.#failure);
    this.#socket.write(
      `POST ${path} HTTP/1.1\r\nhost: ${this.#host}\r\ncontent-type: application/json\r\n` +
        `${headers}content-length: ${Buffer.byteLength(body)}\r\n\r\n${body}`,
    );
    return new Promise((resolve, reject) => {
      this.#waiter = { resolve, reject };
    });
  }

  close() {
    this.#socket.destroy();
  }

  #receive(chunk) {
    this.#received = this.#received.length === 0 ? chunk : Buffer.concat([this.#received, chunk]);
    const reply = parseReply(this.#received);
    if (reply === undefined) return;
    this.#received = NOTHING;
    this.#waiter.resolve(reply);
  }

  #fail(error) {
    this.#failure ??= error;
    this.#waiter?.reject(this.#failure);
  }
}

/** Gives nothing until the reply is whole. */
function parseReply(bytes) {
  const headEnd = bytes.indexOf('\r\n\r\n');
  if (headEnd === -1) return undefined;
  const head = bytes.toString('latin1', 0, headEnd);
  const rest = bytes.subarray(headEnd + 4);
  const length = /\r\ncontent-length: *(\d+)/i.exec(head)?.[1];
  if (length !== undefined && rest.length < Number(length)) return undefined;
  const body = length === undefined ? joinChunks(rest) : rest;
  return body && { status: Number(head.slice(9, 12)), head, body: body.toString() };
}

function joinChunks(bytes) {
  const chunks = [];
  for (let at = 0; at < bytes.length; ) {
    const sizeEnd = bytes.indexOf('\r\n', at);
    if (sizeEnd === -1) break;
    const size = Number.parseInt(bytes.toString('latin1', at, sizeEnd), 16);
    at = sizeEnd + 2 + size + 2;
    if (size === 0 && at <= bytes.length) return Buffer.concat(chunks);
    chunks.push(bytes.subarray(sizeEnd + 2, at - 2));
  }
  return undefined;
}
