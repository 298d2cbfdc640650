import { hash } from 'node:crypto';
import canonicalize from 'canonicalize';
import { GatewayError } from './errors.js';
import { limits } from './limits.js';

export type JsonObject = Record<string, unknown>;

/** What pasting and editing by hand leave behind. */
const SLIPS: [trace: RegExp, advice: string][] = [
  [/^```/m, 'Remove the Markdown fence.'],
  [/^[ \t]*\/[/*]/m, 'JSON has no comments.'],
  [/,\s*[\]}]/, 'No comma may follow the last item.'],
  [/[{[,:]\s*[“”„']/, 'Write text in plain double quotes.'],
];

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Parses untrusted JSON. The result is safe to walk recursively and to serialise again. */
export function parseJson(text: string, maxDepth: number = limits.nesting): unknown {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw new GatewayError('invalid_json', describeSyntaxFault(text, error as Error));
  }
  assertBounded(value, maxDepth);
  return value;
}

/** V8's own message quotes the input, which may hold a secret. */
function describeSyntaxFault(text: string, { message }: Error): string {
  if (text.trim() === '') return 'The JSON is empty.';
  const position = /JSON at position (\d+)/.exec(message)?.[1];
  const where = position === undefined ? '' : placeOf(text, Number(position));
  const advice = SLIPS.find(([slip]) => slip.test(text))?.[1] ?? '';
  return `The JSON is malformed or cut off${where}. ${advice}`.trim();
}

function placeOf(text: string, offset: number): string {
  if (!text.trim().includes('\n')) return ` at character ${offset}`;
  return ` at line ${text.slice(0, offset).split('\n').length}`;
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
