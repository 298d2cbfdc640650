import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';
import { systemCode } from '../../../protocol/errors.js';
import { SECOND } from '../../../protocol/time.js';
import { Refusal } from '../../../verification/refusal.js';
import type { FromWorker, ToWorker, WorkerData, WorkerSettings } from './messages.js';

/** Named in package.json, since the build moves this code away from its neighbours. */
const WORKER_MAIN = createRequire(import.meta.url).resolve('#verifier-worker');

const HEAP_LIMIT_MIB = 256;
const RETIRE_HEAP_BYTES = (HEAP_LIMIT_MIB / 2) * 2 ** 20;
const SAMPLE_MS = 20;
/** For a turn that uses no processor time and yet does not end. */
const TURN_LIMIT_MS = 30 * SECOND;
const IDLE_MS = 30 * SECOND;

/** The processor time that a task has used, over all its turns. */
export interface Meter {
  spentMs: number;
  limitMs: number;
}

interface Turn {
  id: number;
  resolve(reply: FromWorker): void;
  reject(refusal: Refusal): void;
}

/** A worker that serves one task at a time, so that an overrun is known to be that task's. */
export class Thread {
  readonly #worker: Worker;
  readonly #busy = new Int32Array(new SharedArrayBuffer(4));
  #turn: Turn | undefined;
  #idleTimer: NodeJS.Timeout | undefined;
  #isAlive = true;

  constructor(settings: WorkerSettings) {
    this.#worker = new Worker(WORKER_MAIN, {
      workerData: { ...settings, busy: this.#busy } satisfies WorkerData,
      resourceLimits: { maxOldGenerationSizeMb: HEAP_LIMIT_MIB, maxYoungGenerationSizeMb: 8 },
      // The environment may hold a passphrase, and stdout may be a protocol stream.
      env: {},
      execArgv: [],
      stdout: true,
    });
    this.#worker.on('message', (reply: FromWorker) => {
      // A message out of turn must never become another task's verdict.
      if (reply.id === this.#turn?.id) this.#turn.resolve(reply);
      else void this.end(crashed(undefined));
      // What one caller left in a library's cache must not be why another runs out of memory.
      if (reply.heapBytes > RETIRE_HEAP_BYTES) void this.end(crashed(undefined));
    });
    this.#worker.on('error', (error) => void this.end(crashed(error)));
    this.#worker.on('exit', () => void this.end(crashed(undefined)));
    this.#worker.unref();
  }

  get isAlive(): boolean {
    return this.#isAlive;
  }

  /** Lets a task compute until it ends or needs something. An overrun ends the thread. */
  async takeTurn(message: ToWorker, meter: Meter): Promise<FromWorker> {
    if (!this.#isAlive) throw crashed(undefined);
    clearTimeout(this.#idleTimer);
    // This timer is also what keeps the process alive while there is work.
    const watch = this.#watch(meter);
    try {
      return await new Promise((resolve, reject) => {
        this.#turn = { id: message.id, resolve, reject };
        this.#worker.postMessage(message);
      });
    } finally {
      clearInterval(watch);
      this.#turn = undefined;
      this.#idleTimer = setTimeout(() => void this.end(crashed(undefined)), IDLE_MS).unref();
    }
  }

  async end(reason: Refusal): Promise<void> {
    this.#isAlive = false;
    this.#turn?.reject(reason);
    await this.#worker.terminate();
  }

  /**
   * Node 20 cannot read one thread's processor time. The lesser of the time that passed and the
   * time that the whole process used bounds it, and does not grow when the machine is merely busy.
   */
  #watch(meter: Meter): NodeJS.Timeout {
    const start = performance.now();
    let last = { wall: start, cpu: processorTime() };
    return setInterval(() => {
      const now = { wall: performance.now(), cpu: processorTime() };
      if (Atomics.load(this.#busy, 0) === 1) {
        meter.spentMs += Math.min(now.wall - last.wall, now.cpu - last.cpu, 5 * SAMPLE_MS);
      }
      last = now;
      if (meter.spentMs > meter.limitMs) {
        void this.end(overran(`${meter.limitMs} ms of processor time`));
      } else if (now.wall - start > TURN_LIMIT_MS) {
        void this.end(overran(`${TURN_LIMIT_MS / SECOND} seconds`));
      }
    }, SAMPLE_MS);
  }
}

function processorTime(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

function overran(limit: string): Refusal {
  return new Refusal('deadline_exceeded', `Checking it took more than the limit of ${limit}.`);
}

function crashed(error: unknown): Refusal {
  const code = systemCode(error);
  if (code === 'ERR_WORKER_OUT_OF_MEMORY') return overran(`${HEAP_LIMIT_MIB} MiB of memory`);
  return new Refusal('internal_error', `The verifier's thread ended (${code ?? 'unknown cause'}).`);
}
