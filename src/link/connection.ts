import { type ChildProcess, spawn } from 'node:child_process';
import type { Duplex } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { GatewayError } from '../../protocol/errors.js';
import {
  CHANNEL_FD,
  type EnclaveFrame,
  type Notice,
  type RequestFrame,
} from '../../protocol/frames.js';
import { limits, requestTooLarge } from '../../protocol/limits.js';
import { batchLines, LineSplitter } from '../../protocol/lines.js';

export const ACCESS_KEY_VARIABLE = 'TRUST_GATEWAY_ACCESS_KEY';

const ENCLAVE_MAIN = fileURLToPath(new URL('../../enclave/main.js', import.meta.url));
const WATCHDOG_TICK_MS = 1000;
/** An enclave that owes answers and gives none for this many ticks is taken to hang. */
const PATIENCE_TICKS = 60;
const EXIT_WAIT_MS = 10_000;

interface Waiter {
  resolve(result: unknown): void;
  reject(error: GatewayError): void;
}

/** One enclave process, from its start to its end. */
export class Connection {
  /** Resolves, with the error that calls now get, once the process has gone. */
  readonly ended: Promise<GatewayError>;

  readonly #child: ChildProcess;
  readonly #pipe: Duplex;
  readonly #write: (line: string) => void;
  readonly #waiters = new Map<number, Waiter>();
  readonly #onNotice: (notice: Notice) => void;
  #nextId = 1;
  #silentTicks = 0;
  #failure: GatewayError | undefined;

  /** With no home, the enclave serves the standalone commands. */
  constructor(home: string | undefined, onNotice: (notice: Notice) => void = () => {}) {
    this.#onNotice = onNotice;
    this.#child = spawn(process.execPath, [ENCLAVE_MAIN, ...(home === undefined ? [] : [home])], {
      // The enclave's stdout is our stderr, so that nothing it loads can write into a protocol.
      stdio: ['ignore', 2, 2, 'pipe'],
      env: { ...process.env, [ACCESS_KEY_VARIABLE]: undefined },
    });
    this.#pipe = this.#child.stdio[CHANNEL_FD] as Duplex;
    this.#write = batchLines((text) => this.#pipe.write(text));

    const kill = () => this.#child.kill('SIGKILL');
    const lines = new LineSplitter(limits.replyFrameBytes, {
      line: (text) => this.#receive(JSON.parse(text)),
      overflow: kill,
    });
    this.#pipe.on('data', (chunk: Buffer) => lines.push(chunk));
    // A broken pipe is followed by the process's end, which is handled below.
    this.#pipe.on('error', () => {});

    const watchdog = setInterval(() => {
      this.#silentTicks = this.#waiters.size === 0 ? 0 : this.#silentTicks + 1;
      if (this.#silentTicks > PATIENCE_TICKS) kill();
    }, WATCHDOG_TICK_MS).unref();

    this.ended = new Promise((resolve) => {
      const end = () => {
        clearInterval(watchdog);
        resolve(this.#fail(stopped()));
      };
      this.#child.on('error', end).on('close', end);
    });
  }

  get pid(): number | undefined {
    return this.#child.pid;
  }

  get hasFailed(): boolean {
    return this.#failure !== undefined;
  }

  request(op: string, args: unknown, auth?: RequestFrame['auth']): Promise<unknown> {
    if (this.#failure) return Promise.reject(this.#failure);
    const id = this.#nextId++;
    const line = JSON.stringify({ id, op, args, auth } satisfies RequestFrame);
    // The enclave would hang up on such a frame, and so on every other caller too.
    if (Buffer.byteLength(line) > limits.requestFrameBytes) {
      return Promise.reject(requestTooLarge());
    }
    this.#write(line);
    return new Promise((resolve, reject) => this.#waiters.set(id, { resolve, reject }));
  }

  async close(): Promise<void> {
    const impatience = setTimeout(() => this.#child.kill('SIGKILL'), EXIT_WAIT_MS);
    this.#pipe.end();
    await this.ended;
    clearTimeout(impatience);
  }

  #receive(frame: EnclaveFrame): void {
    this.#silentTicks = 0;
    if ('notice' in frame) {
      this.#onNotice(frame.notice);
    } else if ('fatal' in frame) {
      this.#fail(GatewayError.from(frame.fatal));
    } else {
      const waiter = this.#waiters.get(frame.id);
      this.#waiters.delete(frame.id);
      if ('error' in frame) waiter?.reject(GatewayError.from(frame.error));
      else waiter?.resolve(frame.result);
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
    'The enclave is not running, so nothing was released. Try again, with the same idempotency_key if you gave one.',
  );
}
