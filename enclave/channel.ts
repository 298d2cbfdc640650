import type { Duplex } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { z } from 'zod';
import { GatewayError, toGatewayError } from '../protocol/errors.js';
import type { EnclaveFrame } from '../protocol/frames.js';
import { assertBounded } from '../protocol/json.js';
import { formatBytes, limits } from '../protocol/limits.js';
import { batchLines, LineSplitter } from '../protocol/lines.js';
import { Stopwatch } from './stopwatch.js';

/** Past either of these, the enclave stops reading until it has caught up, and calls queue in the host. */
const MAX_IN_FLIGHT = 2048;
const MAX_IN_FLIGHT_BYTES = 64 * limits.requestBytes;
/** How long a host's calls, and its reading of their answers, may delay the enclave's end. */
const FINISH_MS = 5000;
const POLL_MS = 10;

const requestFrame = z.strictObject({
  id: z.int(),
  op: z.string().max(64),
  args: z.unknown(),
  auth: z.unknown().optional(),
  timed: z.literal(true).optional(),
});

export type Message = z.infer<typeof requestFrame> & { stopwatch: Stopwatch };
export type Handle = (message: Message) => Promise<unknown>;

/** The enclave's end of a pipe or socket. An honest host sends only sound frames; any other ends it. */
export class Channel {
  readonly #stream: Duplex;
  readonly #write: (line: string) => void;
  #inFlight = 0;
  #inFlightBytes = 0;
  #isFinishing = false;

  constructor(stream: Duplex) {
    this.#stream = stream;
    // A commit's answers are ready together, and go out before the next calls are read.
    this.#write = batchLines(
      (text) => stream.write(text, () => this.#regulate()),
      process.nextTick,
    );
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

  /** Resolves when no call is under way. */
  async settled(): Promise<void> {
    while (this.#inFlight > 0) await sleep(POLL_MS);
  }

  /** Reads no more calls, answers those under way, and hangs up. */
  async finish(): Promise<void> {
    this.#isFinishing = true;
    this.#regulate();
    const answered = async () => {
      await this.settled();
      // The last answers are written at the end of this turn.
      await new Promise(setImmediate);
      await new Promise((resolve) => this.#stream.end(resolve));
    };
    await Promise.race([answered(), sleep(FINISH_MS)]);
    this.#stream.destroy();
  }

  /** Tells the host why the enclave cannot serve it. */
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
      message = Object.assign(requestFrame.parse(JSON.parse(text)), { stopwatch: new Stopwatch() });
    } catch {
      this.#stream.destroy();
      return;
    }
    void this.#answer(message, text.length, handle);
  }

  async #answer(message: Message, size: number, handle: Handle): Promise<void> {
    const { id } = message;
    const laps = message.timed && message.stopwatch.laps;
    this.#inFlight += 1;
    this.#inFlightBytes += size;
    try {
      assertBounded(message.args);
      const reply = JSON.stringify({ id, result: await handle(message), laps });
      if (Buffer.byteLength(reply) > limits.replyFrameBytes) throw replyTooLarge();
      this.#write(reply);
    } catch (error) {
      this.send({ id, error: toGatewayError(error).toJSON(), laps });
    } finally {
      this.#inFlight -= 1;
      this.#inFlightBytes -= size;
    }
  }

  #regulate(): void {
    // A notice may go out before `serve`, and what flowed in then would be lost.
    if (this.#stream.listenerCount('data') === 0) return;
    const isBehind =
      this.#inFlight >= MAX_IN_FLIGHT ||
      this.#inFlightBytes >= MAX_IN_FLIGHT_BYTES ||
      this.#stream.writableLength > limits.replyFrameBytes;
    if (isBehind || this.#isFinishing) this.#stream.pause();
    else this.#stream.resume();
  }
}

function replyTooLarge(): GatewayError {
  const most = formatBytes(limits.replyFrameBytes);
  return new GatewayError('request_too_large', `The answer would be over ${most}. Ask for less.`);
}
