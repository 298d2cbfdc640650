import { hash } from 'node:crypto';
import canonicalize from 'canonicalize';
import { GatewayError } from './errors.js';
import { limits } from './limits.js';

export type JsonObject = Record<string, unknown>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Parses untrusted JSON. The result is safe to walk recursively and to serialise again. */
export function parseJson(text: string, maxDepth: number = limits.nesting): unknown {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    // V8's message quotes the input, which may hold a secret.
    const position = /position (\d+)/.exec((error as Error).message)?.[1];
    const where = position === undefined ? '' : ` at character ${position}`;
    throw new GatewayError('invalid_json', `The JSON is malformed or cut off${where}.`);
  }
  assertBounded(value, maxDepth);
  return value;
}

/** Refuses deep nesting, and numbers such as 1e999 that would be passed on as `null`. */
export function assertBounded(value: unknown, depthLeft: number = limits.nesting): void {
  if (typeof value === 'number' && !Number.isFinite(value)) {
    throw new GatewayError('invalid_json', 'The JSON holds a number too large to represent.');
  }
  if (typeof value !== 'object' || value === null) return;
  if (depthLeft === 0) throw nestingTooDeep();
  for (const member of Array.isArray(value) ? value : Object.values(value)) {
    assertBounded(member, depthLeft - 1);
  }
}

export function nestingTooDeep(): GatewayError {
  return new GatewayError(
    'nesting_too_deep',
    `The input is nested deeper than the limit of ${limits.nesting} levels.`,
  );
}

/** RFC 8785 (JCS). */
export function canonicalJson(value: unknown): string {
  let text: string | undefined;
  try {
    text = canonicalize(value);
  } catch {
    // Reported below, in words of our own.
  }
  if (text === undefined) {
    throw new GatewayError('invalid_json', 'The value has no canonical JSON form (RFC 8785).');
  }
  return text;
}

/** SHA-256 of the JCS form, in lower-case hex. */
export function hashJson(value: unknown): string {
  return sha256Hex(canonicalJson(value));
}

export function sha256Hex(data: string | Uint8Array): string {
  return hash('sha256', data);
}
