import { setImmediate as endOfTurn } from 'node:timers/promises';

const SLICE_MS = 3;
const ALLOWED_MS = 100;

/** SQLite answers without a pause, so a long read must itself let agents' calls through, and end. */
export class Pace {
  readonly #deadline = performance.now() + ALLOWED_MS;
  #sliceEnds = performance.now() + SLICE_MS;

  get isOverdue(): boolean {
    return performance.now() > this.#deadline;
  }

  async giveWay(): Promise<void> {
    if (performance.now() < this.#sliceEnds) return;
    await endOfTurn();
    this.#sliceEnds = performance.now() + SLICE_MS;
  }
}
