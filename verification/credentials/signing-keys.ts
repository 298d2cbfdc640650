import type { JsonObject } from '../../protocol/json.js';
import { controllerOf, keysOf, normalizeMethodId, type Relationship } from '../dids/document.js';
import { isLocalDid } from '../dids/local.js';
import { resolveKeys } from '../dids/resolve.js';
import { readControllerDocument } from '../dids/web.js';
import { cite, Refusal } from '../refusal.js';
import type { VerificationKey } from '../signatures.js';
import type { Run } from './run.js';

/** The keys that a DID, or an HTTPS controlled identifier, authorises for one purpose. */
export async function keysFor(
  controller: string,
  relationship: Relationship,
  run: Run,
): Promise<VerificationKey[]> {
  if (controller.startsWith('https://')) {
    return keysOf(await httpsDocument(controller, run), controller, relationship, run.now);
  }
  return resolveKeys(controller, relationship, run.keySources(controller), run.now);
}

export function httpsDocument(controller: string, run: Run): Promise<JsonObject> {
  return readControllerDocument(controller, controller, run.keySources(controller));
}

export async function keyAt(
  methodId: string,
  relationship: Relationship,
  run: Run,
): Promise<VerificationKey> {
  const controller = controllerOf(methodId);
  const id = normalizeMethodId(methodId, controller);
  const keys = await keysFor(controller, relationship, run);
  // The examples of VC 2.0 itself give a bare did:key, which can mean only one key.
  const isBare = id === controller && isLocalDid(controller);
  const key = isBare ? keys[0] : keys.find((each) => each.id === id);
  if (key === undefined) throw keyNotFound(methodId, controller, relationship);
  if (isBare)
    run.warn('key_id_ignored', `It names no key of ${cite(id)}, whose only key was used.`);
  return key;
}

export function keyNotFound(keyId: unknown, controller: string, relationship: string): Refusal {
  const key = keyId === undefined ? '' : ` ${cite(keyId)}`;
  return new Refusal(
    'key_not_found',
    `${cite(controller)} lists no usable key${key} for ${relationship}.`,
  );
}
