import { once } from 'node:events';
import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';
import { GatewayError } from '../../protocol/errors.js';
import { MINUTE, SECOND } from '../../protocol/time.js';
import type { Task } from './worker.js';

/** Named in package.json, since the build moves this code away from its neighbours. */
const WORKER_MAIN = createRequire(import.meta.url).resolve('#prover-worker');
const DEADLINE = 30 * SECOND;
const IDLE = 5 * MINUTE;

/** One worker, started when it is needed. It takes one task at a time. */
export class ProvingThread {
  readonly #seed: Uint8Array;
  #worker: Worker | undefined;
  #idleTimer: NodeJS.Timeout | undefined;

  constructor(seed: Uint8Array) {
    this.#seed = seed;
  }

  async run(task: Task): Promise<Uint8Array> {
    clearTimeout(this.#idleTimer);
    this.#worker ??= this.#start();
    const worker = this.#worker;
    const overrun = new AbortController();
    // This timer is also what keeps the process alive while there is work.
    const deadline = setTimeout(() => overrun.abort(), DEADLINE);
    worker.postMessage(task);
    const [result] = await once(worker, 'message', { signal: overrun.signal }).catch(() => []);
    clearTimeout(deadline);

    if (result instanceof Uint8Array) {
      this.#idleTimer = setTimeout(() => this.#end(worker), IDLE).unref();
      return result;
    }
    this.#end(worker);
    const why = overrun.signal.aborted ? `took over ${DEADLINE / SECOND} seconds` : 'failed';
    throw new GatewayError('prover_failed', `The prover ${why}. Try again later.`);
  }

  #start(): Worker {
    // The environment may hold a passphrase, and the library may print what it was given.
    const options = { env: {}, execArgv: [], stdout: true, stderr: true };
    const worker = new Worker(WORKER_MAIN, { ...options, workerData: this.#seed });
    worker.on('error', () => this.#end(worker));
    worker.unref();
    return worker;
  }

  #end(worker: Worker): void {
    if (this.#worker === worker) this.#worker = undefined;
    void worker.terminate();
  }
}
