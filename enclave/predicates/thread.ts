import { GatewayError } from '../../protocol/errors.js';
import { SECOND } from '../../protocol/time.js';
import { TaskThread } from '../task-thread.js';
import type { Task } from './worker.js';

const DEADLINE = 30 * SECOND;

/** It takes one task at a time. */
export class ProvingThread {
  readonly #thread: TaskThread<Task, Uint8Array>;

  constructor(seed: Uint8Array) {
    this.#thread = new TaskThread('#prover-worker', seed, DEADLINE);
  }

  async run(task: Task): Promise<Uint8Array> {
    const ending = await this.#thread.run(task);
    if ('result' in ending) return ending.result;
    const why = ending.fault === 'overran' ? `took over ${DEADLINE / SECOND} seconds` : 'failed';
    throw new GatewayError('prover_failed', `The prover ${why}. Try again later.`);
  }
}
