import { once } from 'node:events';
import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';
import { MINUTE } from '../protocol/time.js';

const IDLE = 5 * MINUTE;

/** A worker that posts `undefined` has failed, as has one that throws. */
export type Ending<Result> = { result: Result } | { fault: 'overran' | 'failed' };

/** One worker, started when it is needed and replaced after a fault. It takes one task at a time. */
export class TaskThread<Task, Result> {
  readonly #main: string;
  readonly #secret: Uint8Array;
  readonly #deadline: number;
  #worker: Worker | undefined;
  #idleTimer: NodeJS.Timeout | undefined;

  /** `entry` is named in package.json, since the build moves this code away from its neighbours. */
  constructor(entry: `#${string}`, secret: Uint8Array, deadline: number) {
    this.#main = createRequire(import.meta.url).resolve(entry);
    this.#secret = secret;
    this.#deadline = deadline;
  }

  async run(task: Task): Promise<Ending<Result>> {
    clearTimeout(this.#idleTimer);
    this.#worker ??= this.#start();
    const worker = this.#worker;
    const overrun = new AbortController();
    worker.postMessage(task);
    // This timer is also what keeps the process alive while there is work.
    const deadline = setTimeout(() => overrun.abort(), this.#deadline);
    const [result] = await once(worker, 'message', { signal: overrun.signal }).catch(() => []);
    clearTimeout(deadline);

    if (result !== undefined) {
      this.#idleTimer = setTimeout(() => this.#end(worker), IDLE).unref();
      return { result };
    }
    this.#end(worker);
    return { fault: overrun.signal.aborted ? 'overran' : 'failed' };
  }

  #start(): Worker {
    // The environment may hold a passphrase, and a library may print what it was given.
    const options = { env: {}, execArgv: [], stdout: true, stderr: true };
    const worker = new Worker(this.#main, { ...options, workerData: this.#secret });
    worker.on('error', () => this.#end(worker));
    worker.unref();
    return worker;
  }

  #end(worker: Worker): void {
    if (this.#worker === worker) this.#worker = undefined;
    void worker.terminate();
  }
}
