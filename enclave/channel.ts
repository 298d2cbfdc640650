import type { Duplex } from 'node:stream';
import { z } from 'zod';
import { GatewayError, toGatewayError } from '../protocol/errors.js';
import type { EnclaveFrame } from '../protocol/frames.js';
import { assertBounded } from '../protocol/json.js';
import { formatBytes, limits } from '../protocol/limits.js';
import { batchLines, LineSplitter } from '../protocol/lines.js';

/** Past this, the enclave stops reading until it has caught up, and calls queue in the host. */
const MAX_IN_FLIGHT = 2048;

const requestFrame = z.strictObject({
  id: z.int(),
  op: z.string().max(64),
  args: z.unknown(),
  auth: z.unknown().optional(),
});

export type Message = z.infer<typeof requestFrame>;
export type Handle = (message: Message) => Promise<unknown>;

/** The enclave's end of the pipe. An honest host sends only sound frames; any other ends it. */
export class Channel {
  readonly #stream: Duplex;
  readonly #write: (line: string) => void;
  #inFlight = 0;

  constructor(stream: Duplex) {
    this.#stream = stream;
    this.#write = batchLines((text) => stream.write(text, () => this.#regulate()));
    stream.on('error', () => stream.destroy());
  }

  send(frame: EnclaveFrame): void {
    this.#write(JSON.stringify(frame));
  }

  /** Resolves when the host has gone. */
  serve(handle: Handle): Promise<void> {
    const lines = new LineSplitter(limits.requestFrameBytes, {
      line: (text) => this.#receive(text, handle),
      overflow: () => this.#stream.destroy(),
    });
    this.#stream.on('data', (chunk: Buffer) => {
      lines.push(chunk);
      this.#regulate();
    });
    return new Promise((resolve) => {
      if (this.#stream.destroyed) resolve();
      this.#stream.on('close', resolve);
    });
  }

  /** Tells the host why the enclave cannot start. */
  fail(error: unknown): Promise<void> {
    const frame: EnclaveFrame = { fatal: toGatewayError(error).toJSON() };
    return new Promise((resolve) =>
      this.#stream.write(`${JSON.stringify(frame)}\n`, () => resolve()),
    );
  }

  #receive(text: string, handle: Handle): void {
    if (this.#stream.destroyed) return;
    let message: Message;
    try {
      message = requestFrame.parse(JSON.parse(text));
    } catch {
      this.#stream.destroy();
      return;
    }
    void this.#answer(message, handle);
  }

  async #answer(message: Message, handle: Handle): Promise<void> {
    const { id } = message;
    this.#inFlight += 1;
    try {
      assertBounded(message.args);
      const reply = JSON.stringify({ id, result: await handle(message) });
      if (Buffer.byteLength(reply) > limits.replyFrameBytes) throw replyTooLarge();
      this.#write(reply);
    } catch (error) {
      this.send({ id, error: toGatewayError(error).toJSON() });
    } finally {
      this.#inFlight -= 1;
    }
  }

  #regulate(): void {
    // A notice may go out before `serve`, and what flowed in then would be lost.
    if (this.#stream.listenerCount('data') === 0) return;
    const isBehind =
      this.#inFlight >= MAX_IN_FLIGHT || this.#stream.writableLength > limits.replyFrameBytes;
    if (isBehind) this.#stream.pause();
    else this.#stream.resume();
  }
}

function replyTooLarge(): GatewayError {
  const most = formatBytes(limits.replyFrameBytes);
  return new GatewayError('request_too_large', `The answer would be over ${most}. Ask for less.`);
}
