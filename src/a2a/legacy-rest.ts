// REST in version 0.3 is the JSON of its protobuf file, which differs from 1.0 in a few names.
// The SDK has this translation only inside its Express router.
import { isObject, type JsonObject } from '../../protocol/json.js';

const FINAL_STATE = /COMPLETED|FAILED|CANCELED|REJECTED|INPUT_REQUIRED/;

export function fromLegacyRequest(body: JsonObject): JsonObject {
  const { message = body.request, configuration } = body;
  if (!isObject(message) || !Array.isArray(message.content)) return body;
  const parts = message.content.map((part) => ({
    text: part?.text,
    data: part?.data?.data,
    url: part?.file?.fileWithUri,
    raw: part?.file?.fileWithBytes,
  }));
  const push = isObject(configuration) ? configuration.pushNotification : undefined;
  return { message: { ...message, parts }, configuration: { taskPushNotificationConfig: push } };
}

/** For the gateway's own replies. It never looks inside a data part. */
export function toLegacyReply(reply: unknown): unknown {
  if (Array.isArray(reply)) return reply.map(toLegacyReply);
  if (!isObject(reply)) return reply;
  if ('data' in reply) return { data: { data: reply.data } };

  const members = Object.entries(reply).map(([name, value]) => {
    if (name === 'state' && value === 'TASK_STATE_CANCELED') return [name, 'TASK_STATE_CANCELLED'];
    return [name === 'parts' && 'role' in reply ? 'content' : name, toLegacyReply(value)];
  });
  const { taskId, status } = reply;
  if (taskId && isObject(status)) members.push(['final', FINAL_STATE.test(String(status.state))]);
  return Object.fromEntries(members);
}
