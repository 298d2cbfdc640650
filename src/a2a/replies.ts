// The enclave's answers, as A2A messages and tasks.
import { randomUUID } from 'node:crypto';
import { Message, StreamResponse, Task } from '@a2a-js/sdk';
import type { TaskReport, TaskState } from '../../protocol/a2a.js';
import { hashJson, type JsonObject } from '../../protocol/json.js';
import { jsonSchemaOf } from '../../protocol/json-schema.js';
import { type ToolName, tools } from '../../protocol/tools.js';

export const TASK_STATES: Record<TaskState, string> = {
  waiting: 'TASK_STATE_AUTH_REQUIRED',
  ready: 'TASK_STATE_WORKING',
  running: 'TASK_STATE_WORKING',
  needs_signature: 'TASK_STATE_INPUT_REQUIRED',
  completed: 'TASK_STATE_COMPLETED',
  denied: 'TASK_STATE_REJECTED',
  failed: 'TASK_STATE_FAILED',
  canceled: 'TASK_STATE_CANCELED',
};

const HOW_TO_CALL =
  'This gateway reads no prose. To use a skill, send a data part such as {"tool": "get_context", "arguments": {}}.';

export function resultMessage(contextId: string, result: JsonObject): Message {
  return Message.fromJSON(messageOf(randomUUID(), contextId, partsOf(undefined, result)));
}

export function helpMessage(contextId: string, names: ToolName[]): Message {
  const listing = names.map((name) => {
    const { description, input } = tools[name];
    return { name, description, input_schema: jsonSchemaOf(input, 'input') };
  });
  const parts = partsOf(`${HOW_TO_CALL} Yours are: ${names.join(', ')}.`, { tools: listing });
  return Message.fromJSON(messageOf(randomUUID(), contextId, parts));
}

export function taskOf(report: TaskReport): Task {
  const { id, context_id: contextId } = report;
  return Task.fromJSON({ id, contextId, status: statusOf(report), artifacts: artifactsOf(report) });
}

/** What a stream sends when its task has changed. */
export function updatesOf(report: TaskReport): StreamResponse[] {
  const place = { taskId: report.id, contextId: report.context_id };
  return [
    ...artifactsOf(report).map((artifact) => ({
      artifactUpdate: { ...place, artifact, lastChunk: true },
    })),
    { statusUpdate: { ...place, status: statusOf(report) } },
  ].map(StreamResponse.fromJSON);
}

function statusOf({ id, context_id: contextId, state, updated_at, note, details }: TaskReport) {
  const parts = partsOf(note, details);
  // The same status keeps its message's id, however often it is read.
  const message = { ...messageOf(hashJson([id, parts]), contextId, parts), taskId: id };
  return { state: TASK_STATES[state], timestamp: updated_at, ...(note && { message }) };
}

function artifactsOf({ result }: TaskReport) {
  return result ? [{ artifactId: 'result', parts: partsOf(undefined, result) }] : [];
}

function messageOf(messageId: string, contextId: string, parts: JsonObject[]) {
  return { messageId, contextId, role: 'ROLE_AGENT', parts };
}

function partsOf(text: string | undefined, data: JsonObject | undefined): JsonObject[] {
  return [...(text ? [{ text }] : []), ...(data ? [{ data, mediaType: 'application/json' }] : [])];
}
