// Signers disagree on what a card's signature covers (A2A 8.4.1), so each reading is tried.
import type { AgentCard } from '@a2a-js/sdk';
import { isObject, type JsonObject } from '../../protocol/json.js';

/** Required, or optional with presence: protobuf keeps these when they hold a default. */
const ALWAYS_KEPT = new Set([
  ...['name', 'description', 'version', 'skills', 'tags', 'defaultInputModes'],
  ...['defaultOutputModes', 'documentationUrl', 'iconUrl', 'streaming', 'pushNotifications'],
  'extendedAgentCard',
]);

/** The card as received, in the specification's form, and in the form of the A2A SDKs. */
export async function* signedForms({
  signatures,
  ...card
}: JsonObject): AsyncGenerator<JsonObject> {
  yield card;
  yield withoutDefaults(card) as JsonObject;
  const { canonicalizeAgentCard } = await import('@a2a-js/sdk');
  try {
    yield JSON.parse(canonicalizeAgentCard(card as unknown as AgentCard));
  } catch {
    // What the SDK cannot read, it has not signed.
  }
}

function withoutDefaults(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutDefaults);
  if (!isObject(value)) return value;
  const kept = Object.entries(value).filter(
    ([name, member]) => ALWAYS_KEPT.has(name) || !isDefault(member),
  );
  // An extension's params are free-form, and have no defaults.
  return Object.fromEntries(
    kept.map(([name, member]) => [name, name === 'params' ? member : withoutDefaults(member)]),
  );
}

function isDefault(value: unknown): boolean {
  return Array.isArray(value)
    ? value.length === 0
    : value === '' || value === false || value === null;
}
