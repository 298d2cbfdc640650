import { GatewayError } from '../../protocol/errors.js';
import type { EnclaveFrame, Lap, Notice, RequestFrame } from '../../protocol/frames.js';
import { limits, requestTooLarge } from '../../protocol/limits.js';
import { batchLines, LineSplitter } from '../../protocol/lines.js';
import { type Peer, type Place, reach } from './peer.js';
import { Turns } from './turns.js';

export { ACCESS_KEY_VARIABLE } from './peer.js';

const WATCHDOG_TICK_MS = 1000;
/** An enclave that owes answers and gives none for this many ticks is taken to hang. */
const PATIENCE_TICKS = 60;
const EXIT_WAIT_MS = 10_000;

export type LapListener = (laps: Lap[]) => void;

interface Waiter {
  resolve(result: unknown): void;
  reject(error: GatewayError): void;
  onLaps: LapListener | undefined;
}

/** One connection to one enclave, from its start to its end. */
export class Connection {
  /** Resolves, with the error that calls now get, once the enclave has gone. */
  readonly ended: Promise<GatewayError>;

  readonly #peer: Peer;
  readonly #write: (line: string) => void;
  readonly #waiters = new Map<number, Waiter>();
  readonly #largeFrames = new Turns();
  readonly #onNotice: (notice: Notice) => void;
  #nextId = 1;
  #silentTicks = 0;
  #failure: GatewayError | undefined;

  /** With no place, the enclave serves the standalone commands. */
  constructor(place: Place | undefined, onNotice: (notice: Notice) => void = () => {}) {
    const peer = reach(place);
    this.#peer = peer;
    this.#onNotice = onNotice;
    // Calls come in on many sockets, so those of one event-loop turn go together.
    this.#write = batchLines((text) => peer.stream.write(text), setImmediate);

    const lines = new LineSplitter(limits.replyFrameBytes, {
      line: (text) => {
        try {
          this.#receive(JSON.parse(text));
        } catch {
          // Whatever is at the other end does not speak as an enclave does.
          peer.abort();
        }
      },
      overflow: peer.abort,
    });
    peer.stream.on('data', (chunk: Buffer) => lines.push(chunk));

    const watchdog = setInterval(() => {
      this.#silentTicks = this.#waiters.size === 0 ? 0 : this.#silentTicks + 1;
      if (this.#silentTicks > PATIENCE_TICKS) peer.abort();
    }, WATCHDOG_TICK_MS).unref();

    this.ended = peer.gone.then((refusal) => {
      clearInterval(watchdog);
      return this.#fail(refusal ?? stopped());
    });
  }

  get pid(): number | undefined {
    return this.#peer.pid;
  }

  get hasFailed(): boolean {
    return this.#failure !== undefined;
  }

  /** With `onLaps`, the enclave times its steps. */
  request(
    op: string,
    args: unknown,
    auth?: RequestFrame['auth'],
    onLaps?: LapListener,
  ): Promise<unknown> {
    const id = this.#nextId++;
    const timed = onLaps && true;
    const line = JSON.stringify({ id, op, args, auth, timed } satisfies RequestFrame);
    const size = Buffer.byteLength(line);
    // The enclave would hang up on such a frame, and so on every other caller too.
    if (size > limits.requestFrameBytes) return Promise.reject(requestTooLarge());
    if (size <= limits.largeRequestBytes) return this.#send(id, line, onLaps);

    const caller = auth && 'access_key' in auth ? auth.access_key : undefined;
    return this.#largeFrames.take(caller ?? '', () => this.#send(id, line, onLaps));
  }

  async close(): Promise<void> {
    const impatience = setTimeout(this.#peer.abort, EXIT_WAIT_MS);
    this.#peer.stream.end();
    await this.ended;
    clearTimeout(impatience);
  }

  #send(id: number, line: string, onLaps: LapListener | undefined): Promise<unknown> {
    if (this.#failure) return Promise.reject(this.#failure);
    this.#write(line);
    return new Promise((resolve, reject) => this.#waiters.set(id, { resolve, reject, onLaps }));
  }

  #receive(frame: EnclaveFrame): void {
    this.#silentTicks = 0;
    if ('notice' in frame) {
      this.#onNotice(frame.notice);
    } else if ('fatal' in frame) {
      this.#fail(GatewayError.from(frame.fatal));
    } else {
      const waiter = this.#waiters.get(frame.id);
      if (frame.laps) waiter?.onLaps?.(frame.laps);
      if ('error' in frame) waiter?.reject(GatewayError.from(frame.error));
      else waiter?.resolve(frame.result);
      this.#waiters.delete(frame.id);
    }
  }

  #fail(error: GatewayError): GatewayError {
    this.#failure ??= error;
    for (const waiter of this.#waiters.values()) waiter.reject(this.#failure);
    this.#waiters.clear();
    return this.#failure;
  }
}

export function stopped(): GatewayError {
  return new GatewayError(
    'enclave_unavailable',
    'The enclave is not running, so this call has no answer. Try again, with the same idempotency_key if you gave one.',
  );
}
