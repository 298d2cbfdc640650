// What a message asks for.
import type { SendMessageRequest } from '@a2a-js/sdk';
import {
  ContentTypeNotSupportedError,
  PushNotificationNotSupportedError,
} from '@a2a-js/sdk/errors';
import { type ToolCall, toolCall } from '../../protocol/a2a.js';
import { invalid } from '../../protocol/errors.js';
import { check, formatFault, parseArguments, section } from '../../protocol/shapes.js';
import * as values from '../../protocol/values.js';

const FORM = 'A data part is {"tool": NAME, "arguments": {...}}.';

const ids = section({
  messageId: values.label,
  contextId: values.label.optional(),
  taskId: values.label.optional(),
});

export interface Wish {
  contextId?: string;
  taskId?: string;
  /** Absent from a message that has no data part. */
  call: ToolCall | undefined;
}

export function readMessage({ message, configuration }: SendMessageRequest): Wish {
  if (!message?.parts.length) throw invalid(`Send a message with parts. ${FORM}`);
  if (configuration?.taskPushNotificationConfig) throw new PushNotificationNotSupportedError();
  const { contextId, taskId } = parseArguments(ids, {
    messageId: message.messageId || undefined,
    contextId: message.contextId || undefined,
    taskId: message.taskId || undefined,
  });

  if (message.parts.some(({ content }) => content?.$case === 'raw' || content?.$case === 'url')) {
    throw new ContentTypeNotSupportedError(`This gateway reads no files. ${FORM}`);
  }
  const data = message.parts.filter(({ content }) => content?.$case === 'data');
  if (data.length > 1) throw invalid('A message calls one tool, so send one data part.');
  if (data.length === 0) return { contextId, taskId, call: undefined };
  const checked = check(toolCall, data[0]?.content?.value);
  if (checked.faults) throw invalid(`${FORM} ${checked.faults.map(formatFault).join(' ')}`);
  return { contextId, taskId, call: checked.value };
}
