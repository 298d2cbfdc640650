import type { Notice } from './frames.js';

/** Long work says how far it has come. It waits for the report, so that the report can go out. */
export type Progress = (task: string, done: number, total: number) => Promise<void>;

const INTERVAL_MS = 250;

/** Shows the first report at once, and then a few a second. */
export function progressTo(show: (line: string) => void): Progress {
  let shownAt = Number.NEGATIVE_INFINITY;
  return async (task, done, total) => {
    if (performance.now() - shownAt < INTERVAL_MS) return;
    shownAt = performance.now();
    const percent = total === 0 ? 100 : Math.floor((done / total) * 100);
    show(`${task}: ${percent}% (${done} of ${total})`);
    await new Promise(setImmediate);
  };
}

export function progressNotices(notify: (notice: Notice) => void): Progress {
  return progressTo((message) => notify({ level: 'info', event: 'progress', message }));
}
