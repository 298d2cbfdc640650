import { GatewayError } from '../../protocol/errors.js';
import { SECOND } from '../../protocol/time.js';

export const MAX_OPEN_PER_CALLER = 8;
const LONGEST_WAIT = 30 * SECOND;

/** Runs one job at a time. Callers take turns, so one with many jobs delays another by one. */
export class FairQueue {
  /** By caller, the one whose turn is next first. */
  readonly #waiting = new Map<string, (() => void)[]>();
  readonly #open = new Map<string, number>();
  #isBusy = false;

  /** Holds one of the caller's places for all of `work`, so that it is refused before it begins. */
  async withPlace<T>(caller: string, work: () => Promise<T>): Promise<T> {
    if ((this.#open.get(caller) ?? 0) >= MAX_OPEN_PER_CALLER) {
      const message = `You have ${MAX_OPEN_PER_CALLER} proofs under way. Let one finish first.`;
      throw new GatewayError('rate_limited', message);
    }
    this.#count(caller, 1);
    try {
      return await work();
    } finally {
      this.#count(caller, -1);
    }
  }

  async run<T>(caller: string, job: () => Promise<T>): Promise<T> {
    const queuedAt = performance.now();
    if (this.#isBusy) await this.#turnOf(caller);
    this.#isBusy = true;
    try {
      if (performance.now() - queuedAt <= LONGEST_WAIT) return await job();
      throw new GatewayError('prover_failed', 'The prover is too busy. Try again later.');
    } finally {
      this.#passOn(caller);
    }
  }

  #turnOf(caller: string): Promise<void> {
    return new Promise((begin) => {
      this.#waiting.set(caller, [...(this.#waiting.get(caller) ?? []), begin]);
    });
  }

  #passOn(served: string): void {
    const rest = this.#waiting.get(served);
    if (rest && this.#waiting.delete(served)) this.#waiting.set(served, rest);

    const [next] = this.#waiting;
    this.#isBusy = next !== undefined;
    if (next === undefined) return;
    const [caller, turns] = next;
    turns.shift()?.();
    if (turns.length === 0) this.#waiting.delete(caller);
  }

  #count(caller: string, change: number): void {
    const count = (this.#open.get(caller) ?? 0) + change;
    if (count > 0) this.#open.set(caller, count);
    else this.#open.delete(caller);
  }
}
