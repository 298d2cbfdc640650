// Takes the named fields out of a response.
import { plainDecimal } from '../../protocol/decimals.js';
import { isObject } from '../../protocol/json.js';
import type { Field } from '../../protocol/sources.js';

/** A number is a plain decimal, as text. */
export type FieldValue = string | boolean;

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;
const MAX_TEXT_CHARACTERS = 4096;

/** Undefined if the body is not JSON. A field that is absent, or not of its type, is left out. */
export function takeFields(
  body: string,
  fields: Map<string, Field>,
): Map<string, FieldValue> | undefined {
  const document = parseKeepingDigits(body.trim());
  if (document === undefined) return undefined;
  const taken = new Map<string, FieldValue>();
  for (const [name, { pointer, type }] of fields) {
    const value = typed(pointer.reduce(memberOf, document), type);
    if (value !== undefined) taken.set(name, value);
  }
  return taken;
}

/** Every number becomes the text that it was written as. `JSON.parse` alone would round it. */
function parseKeepingDigits(json: string): unknown {
  try {
    // Quoting would mend some malformed JSON, such as {1: 2}.
    JSON.parse(json);
    return JSON.parse(json.replace(STRING_OR_NUMBER, (it) => (it[0] === '"' ? it : `"${it}"`)));
  } catch {
    return undefined;
  }
}

function memberOf(parent: unknown, step: string): unknown {
  if (Array.isArray(parent)) return /^(0|[1-9]\d*)$/.test(step) ? parent[Number(step)] : undefined;
  return isObject(parent) && Object.hasOwn(parent, step) ? parent[step] : undefined;
}

/** Never an object or a list, which could hold what the operator did not name. */
function typed(value: unknown, type: Field['type']): FieldValue | undefined {
  if (type === 'boolean') return typeof value === 'boolean' ? value : undefined;
  if (typeof value !== 'string') return undefined;
  if (type === 'number') return plainDecimal(value);
  return value.length <= MAX_TEXT_CHARACTERS && !/\p{Cs}/u.test(value) ? value : undefined;
}
