// The parts of an HTTP request that an agent may choose, and those that it may not.
import { invalid, quote } from './errors.js';

const METHODS = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS'] as const;

export type HttpMethod = (typeof METHODS)[number];

const MAX_HEADER_CHARACTERS = 16 * 1024;
const TOKEN = /^[\w!#$%&'*+.^`|~-]{1,128}$/;

/** Whole names, as `foldName` writes them, with the reason why each is the gateway's to set. */
const RESERVED_HEADERS: [names: RegExp, why: string][] = [
  [/^authorization$/, 'the gateway adds any secret itself'],
  [
    /^((if|request|x|xms)?range|accept(encoding|charset)|aim)$/,
    'a secret could not be found in an answer that is cut up or encoded',
  ],
  [
    /^(connection|keepalive|te|trailers?|upgrade|http2settings|expect|maxforwards|proxy.*|transferencoding|content(length|encoding))$/,
    'it governs the connection or the framing of the request',
  ],
  [/^x?(http)?method(override)?$/, 'it would change the method that was weighed'],
  [
    /^(x?host(override)?|xhttphostoverride|via|x?forwarded.*|x(original|rewrite|envoy).*|(x|xcluster|true|fastly)?clientip|xrealip|cfconnectingip)$/,
    'it would change where the request goes, or where it seems to come from',
  ],
  [/^(xpayment|paymentsignature)$/, 'a payment is made only through a pay decision'],
];

export function parseMethod(text: string): HttpMethod {
  const method = METHODS.find((each) => each === text.trim().toUpperCase());
  if (method !== undefined) return method;
  throw invalid(`${quote(text)} is not a method that is sent. Use one of: ${METHODS.join(', ')}.`);
}

/** Servers differ on letter case and punctuation: to many, `X_Api.Key` is `x-api-key`. */
export function foldName(name: string): string {
  return name.toLowerCase().replace(/[^a-z0-9]/g, '');
}

/** Gives it in lower case. */
export function parseHeaderName(name: string): string {
  if (!TOKEN.test(name)) throw invalid(`${quote(name)} is not the name of a header.`);
  const why = RESERVED_HEADERS.find(([names]) => names.test(foldName(name)))?.[1];
  if (why !== undefined) throw invalid(`${quote(name)} cannot be set: ${why}.`);
  return name.toLowerCase();
}

export function isPrintableAscii(text: string): boolean {
  return /^[ -~]*$/.test(text);
}

export function parseHeaders(written: Record<string, unknown>): Record<string, string> {
  if (JSON.stringify(written).length > MAX_HEADER_CHARACTERS) {
    throw invalid(`They are over the limit of ${MAX_HEADER_CHARACTERS} characters.`);
  }
  const headers = new Map<string, string>();
  for (const [spelling, value] of Object.entries(written)) {
    const name = parseHeaderName(spelling);
    if (headers.has(name)) throw invalid(`${quote(name)} is given twice.`);
    if (typeof value === 'object' || !isPrintableAscii(String(value))) {
      throw invalid(`The value of ${quote(name)} must be printable ASCII, with no line break.`);
    }
    headers.set(name, String(value).trim());
  }
  return Object.fromEntries(headers);
}

/** The names in a query, decoded, as any server might divide it. `key[0]` counts as `key` too. */
export function parameterNames(query: string): string[] {
  const names = [query, query.replaceAll(';', '&')].flatMap((each) => [
    ...new URLSearchParams(each).keys(),
  ]);
  return names.flatMap((name) => [name, name.replace(/\[.*/s, '')]);
}
