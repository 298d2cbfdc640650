// Reading a completed task is a retry: its result is given only while all that it rested on stands.
import { parseArguments } from '../../protocol/shapes.js';
import { type ContextReading, tools } from '../../protocol/tools.js';
import { Denial } from '../grant.js';
import { assertStillReadable } from '../grants/context.js';
import { frozen } from '../identity/freezes.js';
import { authorityBehind } from '../retries.js';
import type { Step } from '../step.js';
import { noteOn } from './standing.js';
import type { Content } from './task-store.js';

export async function keptResult(step: Step, content: Content) {
  try {
    await assertStands(step, content);
  } catch (error) {
    if (!(error instanceof Denial)) throw error;
    const { reasons } = error;
    return { note: noteOn({ reasons }), details: { reasons } };
  }
  const { outcome } = content;
  const details = { decision_id: outcome?.decision_id, sid: step.caller.sid };
  step.record({ type: 'retry', agent: step.caller.did, details });
  return { result: outcome };
}

async function assertStands(step: Step, { call, credentialId, outcome }: Content): Promise<void> {
  const freeze = await frozen(step);
  if (freeze) throw new Denial(freeze);
  const choice = await authorityBehind(step, call.tool, credentialId);
  if (choice.refusals) throw new Denial(...choice.refusals);
  if (call.tool !== 'get_context') return;
  const { name } = parseArguments(tools.get_context.input, call.arguments);
  if (name) await assertStillReadable(step, choice.delegation, name, outcome as ContextReading);
}
