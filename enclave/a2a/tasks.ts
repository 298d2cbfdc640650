// A task remembers a call that was put to a person. It carries no authority of its own.
import type { TaskSummary, ToolCall } from '../../protocol/a2a.js';
import type { Approval } from '../../protocol/approvals.js';
import { GatewayError, invalid, quote } from '../../protocol/errors.js';
import { jsonSchemaOf } from '../../protocol/json-schema.js';
import type { OperationArguments } from '../../protocol/operations.js';
import { isToolName, tools } from '../../protocol/tools.js';
import { setApprovalState } from '../approvals/store.js';
import type { AgentCall } from '../calls.js';
import { identify } from '../identity/authenticate.js';
import { timeOrderedId } from '../ledger/ids.js';
import { runStep, type Step } from '../step.js';
import { assertA2aOn } from './enabled.js';
import { approvalOf, summarize } from './standing.js';
import { type Task, TaskStore } from './task-store.js';

type Named = OperationArguments<'task.check'>;

export function inTaskStep<T>(call: AgentCall, work: (store: TaskStore, step: Step) => Promise<T>) {
  assertA2aOn(call.gateway);
  return runStep(call, (step) =>
    work(new TaskStore(step, step.gateway.keyring, step.caller.did), step),
  );
}

/** The same question is the same task, until that is over. */
export function openTask(call: AgentCall, args: OperationArguments<'task.open'>) {
  const { decision_id: approvalId, context_id: contextId, ...toolCall } = args;
  return inTaskStep(call, async (store, { settings, now }) => {
    const approval = await approvalOf(store, approvalId);
    if (approval === undefined) {
      throw new GatewayError('not_found', `No request of yours has the id ${quote(approvalId)}.`);
    }
    const earlier = await store.forApproval(approval.decision_id);
    const same = earlier.find(({ state }) => state === 'open' || state === 'running');
    if (same?.state === 'running') return summarize(store, settings.config, same);

    const id = earlier.length === 0 ? approval.decision_id : timeOrderedId(now);
    const task = await awaitAnswer(
      store,
      same ?? { id, context_id: contextId },
      toolCall,
      approval,
    );
    return summarize(store, settings.config, task);
  });
}

export function awaitAnswer(
  store: TaskStore,
  { id, context_id: contextId }: Pick<Task, 'id' | 'context_id'>,
  call: ToolCall,
  approval: Approval,
): Promise<Task> {
  const { decision_id: approvalId, request } = approval;
  return store.save(
    {
      id,
      context_id: contextId,
      approval_id: approvalId,
      state: 'open',
      held_until: 0,
      expires_at: Date.parse(request.expires_at),
    },
    { call: repetitionOf(call, approval), credentialId: request.credential_id },
  );
}

/** With an idempotency key, a repetition that was cut off can be made again. */
function repetitionOf({ tool, arguments: given }: ToolCall, approval: Approval): ToolCall {
  if (!isToolName(tool)) throw invalid(`There is no tool ${quote(tool)}.`);
  const member = approval.request.tool === tool ? 'decision_id' : 'payment_decision_id';
  const args = { ...given, [member]: approval.decision_id };
  if ('idempotency_key' in (jsonSchemaOf(tools[tool].input, 'input').properties as object)) {
    // It is the key under which `call_api` keeps an approved call.
    args.idempotency_key ??= `approved ${args.decision_id ?? approval.decision_id}`;
  }
  return { tool, arguments: args };
}

export async function checkTask(call: AgentCall, { id }: Named): Promise<TaskSummary> {
  assertA2aOn(call.gateway);
  const store = withoutLock(call, (await identify(call.gateway.ledger.reader, call.claim)).did);
  return summarize(store, call.gateway.settings.config, await store.require(id));
}

export async function listTasks(call: AgentCall): Promise<TaskSummary[]> {
  const store = withoutLock(call, await inTaskStep(call, async ({ agent }) => agent));
  const summaries: TaskSummary[] = [];
  for (const task of await store.latest()) {
    const { details, ...summary } = await summarize(store, call.gateway.settings.config, task);
    summaries.push(summary);
  }
  return summaries;
}

/** Takes the question back, so that the person cannot approve what nobody waits for. */
export function cancelTask(call: AgentCall, { id }: Named): Promise<TaskSummary> {
  return inTaskStep(call, async (store, step) => {
    const task = await store.require(id);
    const approval = task.state === 'open' ? await approvalOf(store, task.approval_id) : undefined;
    if (approval?.state === 'pending' || approval?.state === 'approved') {
      await setApprovalState(step, approval.decision_id, 'withdrawn');
      const details = { decision_id: approval.decision_id, sid: step.caller.sid };
      step.record({ type: 'approval_withdrawn', agent: store.agent, details });
    }
    return summarize(store, step.settings.config, task);
  });
}

function withoutLock({ gateway }: AgentCall, agent: string): TaskStore {
  return new TaskStore({ sql: gateway.ledger.reader, now: Date.now() }, gateway.keyring, agent);
}
