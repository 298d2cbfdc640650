import type { Readable } from 'node:stream';
import {
  type JSONRPCMessage,
  parseJSONRPCMessage,
  type Transport,
} from '@modelcontextprotocol/server';
import { GatewayError, invalid } from '../../protocol/errors.js';
import { parseJson } from '../../protocol/json.js';
import { limits, requestTooLarge } from '../../protocol/limits.js';
import { LineSplitter } from '../../protocol/lines.js';
import { MESSAGE_NESTING, rpcError } from './json-rpc.js';

/** How long answers are still waited for once the input has ended. */
const LINGER_MS = 10_000;
const ID = /"id"\s*:\s*(\d{1,15}|"[\w.:-]{1,100}")\s*/.source;
const LEADING_ID = new RegExp(`^\\s*\\{[^{[]*?${ID}[,}]`);
const TRAILING_ID = new RegExp(`${ID}(,[^{}[\\]]*)?\\}\\s*$`);

/**
 * MCP over standard input and output. The SDK's transport closes on an oversized message and is
 * silent on a malformed one. This one answers both with the cause, and goes on serving.
 */
export class StdioTransport implements Transport {
  onclose?: () => void;
  onerror?: (error: Error) => void;
  onmessage?: (message: JSONRPCMessage) => void;

  /** Resolves when the input has ended, and what it asked has been answered. */
  readonly finished: Promise<void>;

  readonly #input: Readable;
  readonly #write: (text: string) => void;
  readonly #unanswered = new Set<string | number>();
  #finish: () => void = () => {};

  constructor(input: Readable, write: (text: string) => void) {
    this.#input = input;
    this.#write = write;
    this.finished = new Promise((resolve) => {
      this.#finish = resolve;
    });
  }

  async start(): Promise<void> {
    const lines = new LineSplitter(limits.requestBytes, {
      line: (text) => this.#receive(text.trim()),
      discarded: (head, tail) => this.#refuse(requestTooLarge(), head, tail),
    });
    this.#input.on('data', (chunk: Buffer) => lines.push(chunk));
    this.#input.on('error', this.#finish);
    this.#input.on('end', () => {
      lines.end();
      if (this.#unanswered.size === 0) this.#finish();
      setTimeout(this.#finish, LINGER_MS).unref();
    });
  }

  async send(message: JSONRPCMessage): Promise<void> {
    this.#write(`${JSON.stringify(message)}\n`);
    if (!('method' in message) && message.id !== undefined) this.#unanswered.delete(message.id);
    if (this.#input.readableEnded && this.#unanswered.size === 0) this.#finish();
  }

  async close(): Promise<void> {
    this.#input.destroy();
    this.#finish();
    this.onclose?.();
  }

  #receive(text: string): void {
    if (text === '') return;
    let message: JSONRPCMessage;
    try {
      message = parseJSONRPCMessage(parseJson(text, MESSAGE_NESTING));
    } catch (error) {
      const fault =
        error instanceof GatewayError ? error : invalid('It is not a JSON-RPC message.');
      this.#refuse(fault, text.slice(0, 256), text.slice(-256));
      return;
    }
    this.#expectAnswer(message);
    this.onmessage?.(message);
  }

  /** A cancelled request is never answered, and a subscription only when the server closes. */
  #expectAnswer(message: JSONRPCMessage): void {
    if (!('method' in message) || message.method === 'subscriptions/listen') return;
    if ('id' in message) this.#unanswered.add(message.id);
    else if (message.method === 'notifications/cancelled') {
      this.#unanswered.delete(message.params?.requestId as string | number);
    }
  }

  /** A client waits for its id. Even in a message that cannot be parsed, that is at one end. */
  #refuse(error: GatewayError, head: string, tail: string): void {
    const id = LEADING_ID.exec(head)?.[1] ?? TRAILING_ID.exec(tail)?.[1];
    const echoed = id?.startsWith('"') ? id.slice(1, -1) : id && Number(id);
    this.#write(`${JSON.stringify(rpcError(error, echoed))}\n`);
  }
}
