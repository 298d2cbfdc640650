import { canonicalJson, type JsonObject } from '../../protocol/json.js';

/** What a card's signature covers: its JSON as it goes on the wire, in RFC 8785 form (A2A 8.4). */
export function cardSigningInput({ signatures, ...card }: JsonObject, protectedHeader: string) {
  const payload = Buffer.from(canonicalJson(card)).toString('base64url');
  return Buffer.from(`${protectedHeader}.${payload}`);
}
