// As much of HTTP Message Signatures (RFC 9421) as the endpoint proof uses.
import { hash } from 'node:crypto';
import {
  type Dictionary,
  type InnerList,
  type Item,
  parseDictionary,
  serializeDictionary,
  serializeInnerList,
  serializeItem,
} from 'structured-headers';
import { canonicalJson } from '../../protocol/json.js';

export const PROOF_LABEL = 'aid-pka';
export const PROOF_TAG = 'aid-pka-v2';

/** One that is never closed runs to the end, so that no text is scanned twice. */
const QUOTED = /"(\\.|[^"\\])*"?/g;

/** A covered component, and its value in the exchange. */
export type Component = [identifier: Item, value: string];

/** What an aid2 proof covers, in the one order that is accepted (AID 2.1, appendix B.7). */
export function proofComponents(url: URL, domain: string | undefined, status: number): Component[] {
  const ofRequest = (name: string, value: string): Component => [
    [name, new Map([['req', true]])],
    value,
  ];
  return [
    ofRequest('@method', 'GET'),
    ofRequest('@target-uri', url.href),
    ofRequest('@authority', url.host),
    ...(domain === undefined ? [] : [ofRequest('aid-domain', domain)]),
    [['@status', new Map()], String(status)],
  ];
}

/** Bare `created` and `expires` ask for a signature, and numbers describe one. */
export function proofInput(
  components: Component[],
  key: Buffer,
  nonce: string,
  times: { created: number | true; expires: number | true },
): InnerList {
  const parameters = { ...times, keyid: keyIdOf(key), alg: 'ed25519', nonce, tag: PROOF_TAG };
  return [components.map(([identifier]) => identifier), new Map(Object.entries(parameters))];
}

/** The key's thumbprint (RFC 7638). */
export function keyIdOf(key: Buffer): string {
  const jwk = { crv: 'Ed25519', kty: 'OKP', x: key.toString('base64url') };
  return hash('sha256', canonicalJson(jwk), 'base64url');
}

export function signatureBase(components: Component[], input: InnerList): Buffer {
  const lines = components.map(([identifier, value]) => `${serializeItem(identifier)}: ${value}`);
  return Buffer.from([...lines, `"@signature-params": ${serializeInnerList(input)}`].join('\n'));
}

/** Nothing if it is malformed, or repeats a label or a parameter. */
export function readDictionary(field: string): Dictionary | undefined {
  // RFC 9421 has neither display strings, whose other escapes could hide a repeat from the test
  // below, nor dates, of which all that are out of range would be signed as one.
  if (/%"|@/.test(field.replace(QUOTED, '"'))) return undefined;
  // The parser keeps the last of two with one name, so a repeat shows as a lost separator.
  const separators = (text: string) => text.replace(QUOTED, '').replace(/[^,;]/g, '');
  try {
    const members = parseDictionary(field);
    return separators(serializeDictionary(members)) === separators(field) ? members : undefined;
  } catch {
    return undefined;
  }
}
