import { setImmediate as endOfTurn, setTimeout as sleep } from 'node:timers/promises';

/** Large bodies get at most a quarter of the event loop's time. */
const REST_PER_WORK = 3;

let queue: Promise<void> = Promise.resolve();

/**
 * Resolves when a large body may be parsed. They go one at a time, with a rest after each, so
 * that ordinary calls pass between them. Nobody is authenticated yet, so all share one queue.
 */
export function largeBodyTurn(): Promise<void> {
  const turn = queue;
  queue = turn.then(async () => {
    const startedAt = performance.now();
    await endOfTurn();
    await sleep((performance.now() - startedAt) * REST_PER_WORK);
  });
  return turn;
}
