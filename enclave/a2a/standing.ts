// How a task stands. Finding that out changes nothing, and releases nothing.
import type { TaskSummary } from '../../protocol/a2a.js';
import type { Approval } from '../../protocol/approvals.js';
import type { Config } from '../../protocol/config.js';
import type { Decision } from '../../protocol/decisions.js';
import type { ErrorBody } from '../../protocol/errors.js';
import { pendingResult } from '../approvals/page.js';
import { findApprovals } from '../approvals/store.js';
import type { Task, TaskStore } from './task-store.js';

type Standing = Pick<TaskSummary, 'state' | 'note' | 'details'>;

const WAITING = 'A person has been asked. Get this task again, or subscribe to it.';
const SIGN_AGAIN =
  'The person has approved. Your request was signed, so the access key alone does not complete it: repeat it, signed, with this decision_id.';

const CLOSED = {
  used: {
    state: 'completed',
    note: 'You repeated the request yourself, and the answer to that held the result.',
  },
  denied: { state: 'denied', note: 'The person you act for said no. Do not ask again.' },
  withdrawn: { state: 'canceled' },
  expired: { state: 'failed', note: 'The approval has expired. Send the request again to ask.' },
} as const;

export async function approvalOf(store: TaskStore, id: string): Promise<Approval | undefined> {
  const query = { decision_id: id, agent: store.agent, limit: 1 };
  return (await findApprovals(store.moment, store.keyring, query))[0];
}

export async function summarize(
  store: TaskStore,
  config: Config,
  task: Task,
): Promise<TaskSummary> {
  return {
    id: task.id,
    context_id: task.context_id,
    updated_at: new Date(task.updated_at).toISOString(),
    ...(await standingOf(store, config, task)),
  };
}

export function noteOn({ reasons }: Pick<Decision, 'reasons'>): string {
  return reasons.map(({ message }) => message).join(' ');
}

async function standingOf(store: TaskStore, config: Config, task: Task): Promise<Standing> {
  const { state } = task;
  if (state === 'open') return standingWhileOpen(store, config, task);
  if (state === 'running') return { state: task.held_until > store.moment.now ? state : 'ready' };
  if (state === 'completed') return { state };

  const { outcome = {} } = await store.contentOf(task);
  const note =
    state === 'denied' ? noteOn(outcome as Decision) : (outcome.error as ErrorBody).message;
  return { state, note, details: outcome };
}

async function standingWhileOpen(store: TaskStore, config: Config, task: Task): Promise<Standing> {
  const approval = await approvalOf(store, task.approval_id);
  // A restore from backup drops open approvals.
  if (approval === undefined) return CLOSED.expired;
  if (approval.state === 'pending') {
    const details = pendingResult(config, { approval, isNew: true });
    return { state: 'waiting', note: WAITING, details };
  }
  if (approval.state !== 'approved') return CLOSED[approval.state];
  if (approval.request.signed_by === undefined) return { state: 'ready' };
  const details = pendingResult(config, { approval, isNew: false });
  return { state: 'needs_signature', note: SIGN_AGAIN, details };
}
