import type { Lap } from '../protocol/frames.js';

/** Times the steps of one call, for a host that traces. It holds fixed names and durations only. */
export class Stopwatch {
  readonly laps: Lap[] = [];
  #last = performance.now();

  /** Ends a step, which began when the one before it ended. */
  lap(step: Lap['step']): void {
    const now = performance.now();
    this.laps.push({ step, ms: now - this.#last });
    this.#last = now;
  }
}
