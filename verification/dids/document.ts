import { normalizeDid } from '../../protocol/identifiers.js';
import { isObject, type JsonObject } from '../../protocol/json.js';
import { cite, Refusal } from '../refusal.js';
import type { VerificationKey } from '../signatures.js';
import { listOf, parseDateTime } from '../values.js';
import { keyMaterialOf } from './key-formats.js';

const MAX_KEYS = 128;

export type Relationship = 'authentication' | 'assertionMethod' | 'keyAgreement';

/** The DID or URL whose document holds a method. */
export function controllerOf(methodId: string): string {
  return normalizeDid(methodId.split('#', 1)[0] as string);
}

/** One spelling for a method's URL, which may be relative to its controller. */
export function normalizeMethodId(methodId: string, controller: string): string {
  const hash = methodId.indexOf('#');
  if (hash === -1) return normalizeDid(methodId);
  return `${controllerOf(methodId) || controller}${methodId.slice(hash)}`;
}

/** The keys that a controller's document authorises for one purpose at `now`. */
export function keysOf(
  document: JsonObject,
  controller: string,
  relationship: Relationship,
  now: number,
): VerificationKey[] {
  const entries = listOf(document[relationship]);
  if (entries.length > MAX_KEYS) {
    throw new Refusal(
      'limit_exceeded',
      `${cite(controller)} lists more keys than the limit of ${MAX_KEYS}.`,
    );
  }
  const idOf = (id: unknown) => (typeof id === 'string' ? normalizeMethodId(id, controller) : '');
  const declared = new Map(
    // `publicKey` is what drafts of DID Core called `verificationMethod`.
    [...listOf(document.publicKey), ...listOf(document.verificationMethod)]
      .filter(isObject)
      .map((method) => [idOf(method.id), method]),
  );

  return entries.flatMap((entry) => {
    const method = isObject(entry) ? entry : declared.get(idOf(entry));
    const id = idOf(method?.id);
    // A document speaks only for the methods under its own identifier.
    if (!method || controllerOf(id) !== controller || hasLapsed(method, now)) return [];
    const material = keyMaterialOf(method);
    return material ? [{ id, ...material }] : [];
  });
}

/** Controlled Identifiers 1.0 section 2.2. A date that cannot be read counts as past. */
function hasLapsed(method: JsonObject, now: number): boolean {
  return [method.revoked, method.expires]
    .flatMap(listOf)
    .some((date) => (parseDateTime(date) ?? now) <= now);
}
