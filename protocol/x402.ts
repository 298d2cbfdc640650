// The wire formats of x402, versions 1 and 2, as a payer meets them.
import { a2aChallengeIn } from './a2a-x402.js';
import { hasCode, invalid, quote } from './errors.js';
import { isObject, type JsonObject, parseJson } from './json.js';

export const CHALLENGE_HEADER = 'PAYMENT-REQUIRED';
const PAYMENT_HEADERS = { 1: 'X-PAYMENT', 2: 'PAYMENT-SIGNATURE' } as const;

export const MAX_CHALLENGE_CHARACTERS = 256 * 1024;
/** Of each part that goes back to the seller. A payment must fit a header, and is kept for retries. */
export const MAX_ECHO_BYTES = 4096;
const MAX_OFFERS = 32;
const BASE64 = /^[A-Za-z0-9+/_-]+={0,2}$/;
const PAYMENT_IDENTIFIER = 'payment-identifier';

export interface Challenge {
  version: 1 | 2;
  /** As the seller wrote them: the chosen one must go back untouched. */
  offers: unknown[];
  resource: JsonObject;
  extensions: JsonObject;
  /** It came in A2A metadata, and is answered there. */
  isA2a: boolean;
}

/** Takes the header's value, the object that it encodes, or an MCP or A2A reply that holds it. */
export function parseChallenge(input: unknown): Challenge {
  const decoded = typeof input === 'string' ? decode(input) : input;
  const overA2a = isObject(decoded) ? a2aChallengeIn(decoded) : undefined;
  const challenge = overA2a ?? (isObject(decoded) ? unwrapToolResult(decoded) : decoded);
  if (!isObject(challenge)) throw invalid('It is not a JSON object.');
  if (JSON.stringify(challenge).length > MAX_CHALLENGE_CHARACTERS) throw tooLong();

  const { x402Version: version, accepts: offers, resource, extensions } = challenge;
  if (offers === undefined && typeof challenge.success === 'boolean') {
    throw invalid(
      'It is the result of a payment. Even if that reports a failure the money may have moved: send the same payment again, and do not pay anew.',
    );
  }
  if (version === undefined) throw invalid('It has no x402Version.');
  if (version !== 1 && version !== 2) {
    throw invalid(
      `Its x402Version is ${quote(JSON.stringify(version))}, and not the number 1 or 2.`,
    );
  }
  if (!Array.isArray(offers) || offers.length === 0) throw invalid('It has no offer in accepts.');
  if (offers.length > MAX_OFFERS) throw invalid(`It has over ${MAX_OFFERS} offers.`);
  return {
    version,
    offers,
    resource: isObject(resource) && isEchoable(resource) ? resource : {},
    extensions: isObject(extensions) ? extensions : {},
    isA2a: overA2a !== undefined,
  };
}

/** Some sellers put bare JSON in the header, and version 1 has it in the body. */
function decode(text: string): unknown {
  if (text.length > 2 * MAX_CHALLENGE_CHARACTERS) throw tooLong();
  const trimmed = text.trim();
  if (trimmed.startsWith('{')) return parseJson(trimmed);
  const encoded = trimmed.replace(/\s/g, '');
  try {
    if (BASE64.test(encoded)) return parseJson(Buffer.from(encoded, 'base64').toString());
  } catch (error) {
    if (!hasCode(error, 'invalid_json')) throw error;
  }
  throw invalid('It is neither JSON nor base64 of JSON, or it is cut off.');
}

function unwrapToolResult(value: JsonObject): unknown {
  if (value.x402Version !== undefined) return value;
  if (isObject(value.structuredContent)) return value.structuredContent;
  const [first] = Array.isArray(value.content) ? value.content : [];
  return isObject(first) && typeof first.text === 'string' ? decode(first.text) : value;
}

export function isEchoable(part: JsonObject): boolean {
  return Buffer.byteLength(JSON.stringify(part)) <= MAX_ECHO_BYTES;
}

function tooLong() {
  return invalid(`It is over the limit of ${MAX_CHALLENGE_CHARACTERS} characters.`);
}

interface Purchase {
  challenge: Challenge;
  offer: JsonObject;
  /** What was really requested, for a challenge that does not say. */
  url: string | undefined;
  id: string;
}

/** The PaymentPayload around a scheme's own `payload`. */
export function paymentOf(
  { challenge, offer, url, id }: Purchase,
  payload: JsonObject,
): JsonObject & { x402Version: 1 | 2 } {
  if (challenge.version === 1) {
    return { x402Version: 1, scheme: offer.scheme, network: offer.network, payload };
  }
  const resource = { ...challenge.resource, url: challenge.resource.url ?? url };
  return {
    x402Version: 2,
    resource: resource.url === undefined ? undefined : resource,
    accepted: offer,
    payload,
    extensions: answerExtensions(challenge, id),
  };
}

/** Only this one is answered. Others would have the payer sign allowances, or sign in. */
function answerExtensions({ extensions }: Challenge, id: string): JsonObject | undefined {
  const asked = extensions[PAYMENT_IDENTIFIER];
  if (!isObject(asked) || !isEchoable(asked)) return undefined;
  const info = { ...(isObject(asked.info) ? asked.info : {}), id };
  return { [PAYMENT_IDENTIFIER]: { ...asked, info } };
}

export function paymentHeaders(payment: { x402Version: 1 | 2 }): Record<string, string> {
  const value = Buffer.from(JSON.stringify(payment)).toString('base64');
  return { [PAYMENT_HEADERS[payment.x402Version]]: value };
}
