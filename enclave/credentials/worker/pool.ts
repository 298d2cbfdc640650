import { SECOND } from '../../../protocol/time.js';
import { Refusal } from '../../../verification/refusal.js';
import {
  type Answer,
  keyOf,
  type Need,
  type Task,
  type TaskResults,
  type ToWorker,
  unwrap,
  type WorkerSettings,
} from './messages.js';
import { Thread } from './thread.js';

/** A caller holds one thread at most, so a second is always there for the others. */
const MAX_THREADS = 2;
/** Tasks of one caller that may be under way, most of them waiting for the network. */
const MAX_OPEN_PER_CALLER = 16;

interface Request {
  /** The thread that holds the task's state, if it has begun. */
  home: Thread | undefined;
  grant(thread: Thread): void;
  refuse(refusal: Refusal): void;
}

/** Shares worker threads fairly: callers take turns, and a task that waits for I/O holds none. */
export class WorkerPool {
  readonly #settings: WorkerSettings;
  #threads: Thread[] = [];
  /** The caller that each thread is serving. */
  readonly #serving = new Map<Thread, string>();
  /** By caller, the one that has waited longest first. */
  readonly #waiting = new Map<string, Request[]>();
  readonly #open = new Map<string, number>();
  #nextId = 0;
  #isClosed = false;

  constructor(settings: WorkerSettings) {
    this.#settings = settings;
  }

  /** Rejects with a `Refusal`. */
  async run<T extends Task>(
    task: T,
    caller: string,
    supply: (need: Need) => Promise<Answer>,
  ): Promise<TaskResults[T['name']]> {
    const id = this.#nextId++;
    const answers = new Map<string, Answer>();
    const meter = { spentMs: 0, limitMs: cpuLimitOf(task) };
    let thread = await this.#acquire(caller, undefined);
    let message: ToWorker = { id, task, answers };
    try {
      for (;;) {
        const home = thread;
        const reply = await home.takeTurn(message, meter).finally(() => this.#release(home));
        if ('result' in reply) return unwrap(reply.result) as TaskResults[T['name']];

        const answer = await supply(reply.need);
        answers.set(keyOf(reply.need), answer);
        thread = await this.#acquire(caller, home);
        // If another task ended the thread meanwhile, this one starts again with what it learnt.
        message = thread === home ? { id, answer } : { id, task, answers };
        if (thread !== home) meter.spentMs = 0;
      }
    } finally {
      this.#count(caller, -1);
      this.#dispatch();
    }
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    for (const request of [...this.#waiting.values()].flat()) request.refuse(closed());
    this.#waiting.clear();
    await Promise.all(this.#threads.map((thread) => thread.end(closed())));
  }

  #acquire(caller: string, home: Thread | undefined): Promise<Thread> {
    if (this.#isClosed) return Promise.reject(closed());
    return new Promise((grant, refuse) => {
      const queue = this.#waiting.get(caller) ?? [];
      // What has begun goes ahead of the same caller's new tasks.
      queue[home ? 'unshift' : 'push']({ home, grant, refuse });
      this.#waiting.set(caller, queue);
      this.#dispatch();
    });
  }

  #release(thread: Thread): void {
    const caller = this.#serving.get(thread) as string;
    this.#serving.delete(thread);
    // The caller that was just served goes to the back.
    const queue = this.#waiting.get(caller);
    if (queue && this.#waiting.delete(caller)) this.#waiting.set(caller, queue);
    this.#dispatch();
  }

  #dispatch(): void {
    this.#threads = this.#threads.filter((thread) => thread.isAlive);
    for (const [caller, queue] of this.#waiting) {
      const { home, grant, refuse } = queue[0] as Request;
      const isFull = !home && (this.#open.get(caller) ?? 0) >= MAX_OPEN_PER_CALLER;
      if (isFull || [...this.#serving.values()].includes(caller)) continue;
      try {
        const thread = this.#freeThread(home);
        if (thread === undefined) continue;
        this.#serving.set(thread, caller);
        if (!home) this.#count(caller, 1);
        grant(thread);
      } catch (error) {
        refuse(Refusal.from(error));
      }
      queue.shift();
      if (queue.length === 0) this.#waiting.delete(caller);
    }
  }

  #freeThread(home: Thread | undefined): Thread | undefined {
    if (home?.isAlive) return this.#serving.has(home) ? undefined : home;
    const free = this.#threads.find((thread) => !this.#serving.has(thread));
    if (free || this.#threads.length >= MAX_THREADS) return free;
    const thread = new Thread(this.#settings);
    this.#threads.push(thread);
    return thread;
  }

  #count(caller: string, change: number): void {
    const count = (this.#open.get(caller) ?? 0) + change;
    if (count > 0) this.#open.set(caller, count);
    else this.#open.delete(caller);
  }
}

/** Deriving a BBS proof is slow, and is done only for credentials that the operator added. */
function cpuLimitOf(task: Task): number {
  const mayDerive =
    task.name === 'derive' || (task.name === 'verify' && task.options.purpose === 'present');
  return mayDerive ? 5 * SECOND : SECOND;
}

function closed(): Refusal {
  return new Refusal('internal_error', 'The verifier has been closed.');
}
