// One agent's tasks. They are kept by the enclave, so any replica serves any of them.
import { setTimeout as sleep } from 'node:timers/promises';
import { type ListTasksRequest, type ListTasksResponse, taskStateToJSON } from '@a2a-js/sdk';
import { TaskNotCancelableError, TaskNotFoundError } from '@a2a-js/sdk/errors';
import { z } from 'zod';
import { isOver, type TaskReport, type TaskSummary, type ToolCall } from '../../protocol/a2a.js';
import { GatewayError, hasCode, invalid } from '../../protocol/errors.js';
import type { AgentProof } from '../../protocol/frames.js';
import { limits } from '../../protocol/limits.js';
import { parseArguments, section, wholeNumber } from '../../protocol/shapes.js';
import * as values from '../../protocol/values.js';
import type { Enclave } from '../link/enclave.js';
import { TASK_STATES, taskOf } from './replies.js';

const POLL_MS = 500;

const paging = section({
  pageSize: wholeNumber(1, 100).default(50),
  pageToken: z.string().optional(),
  statusTimestampAfter: values.timestamp.optional(),
});

/** By access key. */
const watchers = new Map<string, number>();

export class Tasks {
  readonly #enclave: Enclave;
  readonly #proof: AgentProof;

  constructor(enclave: Enclave, accessKey: string) {
    this.#enclave = enclave;
    this.#proof = { access_key: accessKey };
  }

  async open(call: ToolCall, decisionId: string, contextId: string): Promise<TaskReport> {
    const args = { ...call, decision_id: decisionId, context_id: contextId };
    const task = await this.#enclave.call('task.open', args, this.#proof);
    return task.state === 'ready' ? this.collect(task.id) : task;
  }

  check(id: string): Promise<TaskSummary> {
    return this.#enclave.call('task.check', { id }, this.#proof).catch(asA2aError);
  }

  /** Completes the task if its person has approved. */
  collect(id: string): Promise<TaskReport> {
    return this.#enclave.call('task.collect', { id }, this.#proof).catch(asA2aError);
  }

  async cancel(id: string): Promise<TaskSummary> {
    const task = await this.#enclave.call('task.cancel', { id }, this.#proof).catch(asA2aError);
    if (task.state === 'canceled') return task;
    throw new TaskNotCancelableError(`It is too late: the task is ${task.state}.`);
  }

  async list(query: ListTasksRequest): Promise<ListTasksResponse> {
    const { contextId, status, includeArtifacts } = query;
    const { pageSize, pageToken, statusTimestampAfter } = parseArguments(paging, {
      pageSize: query.pageSize,
      pageToken: query.pageToken || undefined,
      statusTimestampAfter: query.statusTimestampAfter,
    });
    const all = (await this.#enclave.call('task.list', {}, this.#proof)).filter(
      (task) =>
        (!contextId || task.context_id === contextId) &&
        (!status || TASK_STATES[task.state] === taskStateToJSON(status)) &&
        Date.parse(task.updated_at) >= (statusTimestampAfter ?? 0),
    );

    const rest = pageToken === undefined ? all : after(pageToken, all);
    const page = rest.slice(0, pageSize);
    const last = rest.length > pageSize ? page.at(-1) : undefined;
    const reports = page.map((task) =>
      includeArtifacts && task.state === 'completed' ? this.collect(task.id) : task,
    );
    return {
      tasks: (await Promise.all(reports)).map(taskOf),
      nextPageToken: last ? Buffer.from(placeOf(last)).toString('base64url') : '',
      pageSize,
      totalSize: all.length,
    };
  }

  /** The task as it is, and then each change, until it is over or needs its agent. */
  async *watch(task: TaskReport, signal: AbortSignal): AsyncGenerator<TaskReport> {
    const needsWatching = (each: TaskSummary) => !isOver(each) && each.state !== 'needs_signature';
    if (!needsWatching(task)) return yield task;

    const leave = takePlace(this.#proof.access_key);
    try {
      let last = task;
      yield last;
      while (needsWatching(last)) {
        await sleep(POLL_MS, undefined, { signal });
        const { state, updated_at: updatedAt } = await this.check(task.id);
        if (state !== 'ready' && state === last.state && updatedAt === last.updated_at) continue;
        last = await this.collect(task.id);
        yield last;
      }
    } finally {
      leave();
    }
  }
}

/** A page begins after a place in the order, so a new task makes none come twice (A2A 3.1.4). */
function after(pageToken: string, tasks: TaskSummary[]): TaskSummary[] {
  const place = Buffer.from(pageToken, 'base64url').toString();
  if (!/^\S+Z \S+$/.test(place)) throw invalid('pageToken: It must be a nextPageToken.');
  return tasks.filter((task) => placeOf(task) < place);
}

function placeOf({ updated_at: updatedAt, id }: TaskSummary): string {
  return `${updatedAt} ${id}`;
}

/** Watching does not count against the rate limit, so it has a bound of its own. */
function takePlace(key: string): () => void {
  const taken = watchers.get(key) ?? 0;
  if (taken >= limits.streamsPerAgent) {
    const message = `You have ${taken} streams open, which is the limit. Close one, or get the task.`;
    throw new GatewayError('rate_limited', message);
  }
  watchers.set(key, taken + 1);
  return () => {
    const left = (watchers.get(key) as number) - 1;
    if (left > 0) watchers.set(key, left);
    else watchers.delete(key);
  };
}

function asA2aError(error: unknown): never {
  throw hasCode(error, 'not_found') ? new TaskNotFoundError(error.message) : error;
}
