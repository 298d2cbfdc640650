// How OAuth and OpenID clients send their parameters and their secrets.
import { unescape as decodeLeniently } from 'node:querystring';
import { GatewayError, invalid, quote } from './errors.js';
import { formatBytes, limits } from './limits.js';

/** Anyone may send these, so they get less room than an agent's call. */
export function assertSmall(text: string): string {
  if (text.length <= limits.largeRequestBytes) return text;
  const message = `The parameters are over the limit of ${formatBytes(limits.largeRequestBytes)}.`;
  throw new GatewayError('request_too_large', message);
}

/** One without a value is absent, and none may come twice (RFC 6749, section 3.1). */
export function parseParameters(text: string): Record<string, string> {
  const parameters = new Map<string, string>();
  for (const [name, value] of new URLSearchParams(assertSmall(text))) {
    if (parameters.has(name)) throw invalid(`The parameter ${quote(name)} is given twice.`);
    if (value !== '') parameters.set(name, value);
  }
  return Object.fromEntries(parameters);
}

/**
 * The id and secret in a Basic header: form-decoded (RFC 6749, section 2.3.1), and then as they
 * came, since many libraries do not encode them. Any other header has no reading.
 */
export function basicReadings(authorization = ''): string[][] {
  const encoded = /^Basic +(\S+)$/i.exec(authorization)?.[1] ?? '';
  const pair = /^([^:]*):(.*)$/s.exec(Buffer.from(encoded, 'base64').toString())?.slice(1);
  return pair ? [pair.map((part) => decodeLeniently(part.replaceAll('+', ' '))), pair] : [];
}
