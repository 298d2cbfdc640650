// The gateway as an A2A agent: its configuration, its addresses, its card and its tasks.
import { z } from 'zod';
import type { JsonObject } from './json.js';
import { jsonObject, orEmpty, section, trueOrFalse } from './shapes.js';
import * as values from './values.js';

export const A2A_PATHS = {
  jsonRpc: '/a2a',
  rest: '/a2a/rest',
  card: '/.well-known/agent-card.json',
  /** Where versions up to 0.2 look. */
  formerCard: '/.well-known/agent.json',
  cardKeys: '/.well-known/agent-card-keys.json',
} as const;

export const A2A_VERSIONS = ['1.0', '0.3'] as const;

export type A2aVersion = (typeof A2A_VERSIONS)[number];

export const a2aConfig = orEmpty(
  section({ enabled: trueOrFalse.default(false).describe('Serve the tools over A2A.') }),
  {},
);

/** The data part that calls a tool. */
export const toolCall = section({
  tool: z.string().max(200),
  arguments: orEmpty(jsonObject, {}),
});

export type ToolCall = z.infer<typeof toolCall>;

const card = section({
  version: z.enum(A2A_VERSIONS),
  /** The address under which the host was reached. It counts only where there is no `public_url`. */
  origin: z.string().max(2048),
});
const task = section({ id: values.label });

export const a2aOperations = {
  'card.public': card,
  'card.extended': card,
  'task.open': toolCall.extend({ decision_id: values.label, context_id: values.label }),
  'task.check': task,
  'task.collect': task,
  'task.cancel': task,
  'task.list': section({}),
};

export interface A2aResults {
  'card.public': JsonObject;
  'card.extended': JsonObject;
  'task.open': TaskSummary;
  'task.check': TaskSummary;
  'task.collect': TaskReport;
  'task.cancel': TaskSummary;
  'task.list': TaskSummary[];
}

/** `ready` is made by the next `task.collect`. `needs_signature` the agent has to repeat itself. */
const OPEN_STATES = ['waiting', 'ready', 'running', 'needs_signature'] as const;

export type TaskState =
  (typeof OPEN_STATES)[number] | 'completed' | 'denied' | 'failed' | 'canceled';

/** It holds nothing that was released. */
export interface TaskSummary {
  id: string;
  context_id: string;
  state: TaskState;
  updated_at: string;
  /** What is the matter, for a model to read. */
  note?: string;
  /** The same for a program: a decision, or an error. */
  details?: JsonObject;
}

export interface TaskReport extends TaskSummary {
  result?: JsonObject;
}

export function isOver({ state }: TaskSummary): boolean {
  return !OPEN_STATES.some((open) => open === state);
}
