import type { Lap } from '../protocol/frames.js';

/** Times the steps of one call. It holds fixed names and durations only. */
export class Stopwatch {
  readonly laps: Lap[] = [];
  #last = performance.now();

  /** Ends a step, which began when the one before it ended. */
  lap(step: Lap['step']): void {
    const now = performance.now();
    this.laps.push({ step, ms: now - this.#last });
    this.#last = now;
  }

  /** "admit:12 queue:340", in microseconds. A record is written out after its last step. */
  toJSON(): string {
    return this.laps.map(({ step, ms }) => `${step}:${Math.round(ms * 1000)}`).join(' ');
  }
}

export function lapsIn(summary = ''): Lap[] {
  return [...summary.matchAll(/(\w+):(\d+)/g)].map(([, step, microseconds]) => ({
    step: step as Lap['step'],
    ms: Number(microseconds) / 1000,
  }));
}
