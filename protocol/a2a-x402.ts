// The a2a-x402 extension, which carries x402 in a message's metadata. Its versions 0.1 and 0.2
// use the same keys.
import { invalid, quote } from './errors.js';
import { isObject, type JsonObject } from './json.js';

const STATUS = 'x402.payment.status';
const REQUIRED = 'x402.payment.required';
const PAYLOAD = 'x402.payment.payload';

/** From a JSON-RPC response down to metadata. `payload` and `value` are the SDK's stream events. */
const WRAPPERS = [
  'result',
  'payload',
  'value',
  'task',
  'statusUpdate',
  'status',
  'message',
  'metadata',
];

/** The challenge in a seller's task, message or metadata. Nothing, if it is none of these. */
export function a2aChallengeIn(reply: JsonObject): unknown {
  const metadata = metadataIn(reply);
  if (metadata === undefined) return undefined;
  const { [STATUS]: status = 'payment-required', [REQUIRED]: challenge } = metadata;
  if (status !== 'payment-required') {
    throw invalid(
      `Its ${STATUS} is ${quote(JSON.stringify(status).replaceAll('"', ''))}, so it asks for no payment. If you have paid, the money may have moved: do not pay anew.`,
    );
  }
  if (challenge) return challenge;
  throw invalid(
    `It has no ${REQUIRED}. The embedded flow, with the offer in an AP2 mandate, is not supported.`,
  );
}

export function a2aPaymentMetadata(payment: JsonObject): JsonObject {
  return { [STATUS]: 'payment-submitted', [PAYLOAD]: payment };
}

/** A task's history is not searched: it holds challenges that have been answered. */
function metadataIn(value: unknown): JsonObject | undefined {
  if (!isObject(value)) return undefined;
  if (STATUS in value || REQUIRED in value) return value;
  return WRAPPERS.map((name) => metadataIn(value[name])).find(isObject);
}
