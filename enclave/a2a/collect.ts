// Completes an approved task. Its call goes through the pipeline again, as the agent that asks.
import type { TaskReport, ToolCall } from '../../protocol/a2a.js';
import { pendingIn } from '../../protocol/approvals.js';
import { toGatewayError } from '../../protocol/errors.js';
import type { JsonObject } from '../../protocol/json.js';
import type { OperationArguments } from '../../protocol/operations.js';
import { MINUTE } from '../../protocol/time.js';
import type { ToolName } from '../../protocol/tools.js';
import { findAnswer } from '../api/answers.js';
import type { AgentCall } from '../calls.js';
import { afterAuthentication } from '../identity/authenticate.js';
import { runTool, type ToolTable } from '../run-tool.js';
import type { Step } from '../step.js';
import { keptResult } from './kept-result.js';
import { approvalOf, explain } from './standing.js';
import { type Content, type Task, TaskStore } from './task-store.js';
import { awaitAnswer, inTaskStep } from './tasks.js';

/** Longer than any tool takes. After it, whoever took the task is thought to have crashed. */
const HOLD = 2 * MINUTE;

interface Taken {
  task: Task;
  content: Content;
}

export async function collectTask(
  call: AgentCall,
  { id }: OperationArguments<'task.collect'>,
  table: ToolTable,
): Promise<TaskReport> {
  const found = await inTaskStep(call, (store, step) => takeOrReport(store, step, id));
  if (!('task' in found)) return found;

  const { gateway } = call;
  const { task, content } = found;
  const write = <T>(work: (store: TaskStore) => Promise<T>) =>
    gateway.ledger.transact((moment) => work(new TaskStore(moment, gateway.keyring, task.agent)));

  const outcome = await repeat(call, content.call, table).catch(async (thrown) => {
    const error = toGatewayError(thrown);
    if (error.status < 500 && error.status !== 401) return { error: error.toJSON() };
    // The fault is not the call's, so the next look at the task tries again.
    await write((store) => store.save({ ...task, held_until: 0 }, content));
    throw error;
  });
  return write(async (store) => {
    const ended = await conclude(store, found, outcome);
    const summary = await explain(store, gateway.settings.config, ended);
    return ended.state === 'completed' ? { ...summary, result: outcome } : summary;
  });
}

async function takeOrReport(store: TaskStore, step: Step, id: string): Promise<Taken | TaskReport> {
  const task = await store.require(id);
  const summary = await explain(store, step.settings.config, task);
  if (task.state === 'completed') {
    return { ...summary, ...(await keptResult(step, await store.contentOf(task))) };
  }
  if (summary.state !== 'ready') return summary;

  const content = await store.contentOf(task);
  const held = { ...task, state: 'running', held_until: step.now + HOLD } as const;
  return { task: await store.save(held, content), content };
}

async function repeat(call: AgentCall, { tool, arguments: args }: ToolCall, table: ToolTable) {
  // A signature on this operation does not cover the stored call, so it is not passed on.
  const claim = { ...afterAuthentication(call.claim), acceptedKey: undefined };
  return runTool(table, { gateway: call.gateway, claim }, tool as ToolName, args);
}

async function conclude(store: TaskStore, { task, content }: Taken, outcome: JsonObject) {
  // A rule that was added since, or a call's payment, is a new question.
  const pending = pendingIn(outcome);
  const approval = pending && (await approvalOf(store, pending.decision_id));
  if (approval) return awaitAnswer(store, task, content.call, approval);

  const ending = outcome.decision === 'deny' ? 'denied' : 'completed';
  const state = outcome.error === undefined ? ending : 'failed';
  // The person may have been asked about a call's payment, which can have a delegation of its own.
  const answer = await findAnswer(store.moment.sql, store.keyring, String(outcome.decision_id));
  const { credentialId } = answer ?? content;
  return store.save({ ...task, state }, { ...content, credentialId, outcome });
}
