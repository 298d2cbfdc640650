import { progressTo } from '../../protocol/progress.js';
import type { Operator } from '../link/operator.js';
import type { Show } from './progress.js';

/** The first `to` records of a home's log, exactly as they were hashed. */
export async function* leavesOf(
  operator: Operator,
  to: number,
  task: string,
  show: Show,
): AsyncGenerator<string> {
  const progress = progressTo(show);
  for (let from = 0; from < to; ) {
    const { leaves, next } = await operator.call('audit.read', { from, to });
    yield* leaves;
    from = next;
    await progress(task, from, to);
  }
}
