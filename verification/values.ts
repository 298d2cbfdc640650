import { isObject } from '../protocol/json.js';
import { urlOrNone } from '../protocol/urls.js';

const DATE_TIME =
  /^(\d{4,6})-(\d\d)-(\d\d)T([01]\d|2[0-3]):([0-5]\d):([0-5]\d(?:\.\d+)?)(Z|[+-]\d\d:\d\d)?$/i;

/** JSON-LD lets a set be one value or a list, and reads null as absent. */
export function listOf(value: unknown): unknown[] {
  if (value === undefined || value === null) return [];
  return Array.isArray(value) ? value : [value];
}

/** A party may be written as its id, or as an object that has one. */
export function idOf(value: unknown): unknown {
  return isObject(value) ? value.id : value;
}

export function isUrl(value: unknown): value is string {
  return typeof value === 'string' && !/\s/.test(value) && urlOrNone(value) !== undefined;
}

/** Strict, where `Buffer` skips what it does not understand: one text for each byte string. */
export function decodeBase64url(text: string): Buffer | undefined {
  const bytes = Buffer.from(text, 'base64url');
  return bytes.toString('base64url') === text ? bytes : undefined;
}

/** An XML Schema dateTime, in milliseconds. One with no offset is in UTC (VC 2.0 section 5.8). */
export function parseDateTime(value: unknown): number | undefined {
  const match = typeof value === 'string' ? DATE_TIME.exec(value) : null;
  if (!match) return undefined;
  const [, year = '', month, day, hours, minutes, seconds, offset = 'Z'] = match;
  const date = `+${year.padStart(6, '0')}-${month}-${day}`;
  // `Date` rolls 30 February over into March.
  if (new Date(`${date}T00:00:00Z`).getUTCDate() !== Number(day)) return undefined;
  const time = Date.parse(`${date}T${hours}:${minutes}:${seconds}${offset.toUpperCase()}`);
  return Number.isNaN(time) ? undefined : time;
}
