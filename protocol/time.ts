import { invalid, quote } from './errors.js';

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

const UNITS: Record<string, number> = { s: SECOND, m: MINUTE, h: HOUR, d: DAY, w: 7 * DAY };
const LONGEST_DURATION = 3660 * DAY;
const TIMESTAMP =
  /^(\d{4}-\d\d-\d\d)[T ]((?:[01]\d|2[0-3]):[0-5]\d)(:[0-5]\d(?:\.\d+)?)? ?(Z|[+-]\d\d(?::?\d\d)?)$/i;
/** An offset can carry a time out of the years that RFC 3339 can write. */
const [EARLIEST, LATEST] = [
  Date.parse('0000-01-01T00:00Z'),
  Date.parse('+010000-01-01T00:00Z') - 1,
];

/** "90s", "15m", "24h", "7d" or "2w", in milliseconds. */
export function parseDuration(text: string): number {
  // A capital M could mean months, so it is not taken for minutes.
  const [, count, unit] = /^(\d{1,9}) ?([smhdwSHDW])$/.exec(text.trim()) ?? [];
  const duration = Number(count) * (UNITS[unit?.toLowerCase() ?? ''] ?? Number.NaN);
  if (!(duration > 0 && duration <= LONGEST_DURATION)) {
    throw invalid(`${quote(text)} is not a duration. Write 90s, 15m, 24h or 7d, up to ten years.`);
  }
  return duration;
}

/** RFC 3339, in milliseconds. A time with no offset is refused: `Date` would read it as local. */
export function parseTimestamp(text: string): number {
  const [, date, minutes, seconds = ':00', zone = ''] = TIMESTAMP.exec(text.trim()) ?? [];
  // `date +%z` writes +0100, and PostgreSQL +01.
  const offset = /z/i.test(zone) ? 'Z' : `${zone.slice(0, 3)}:${zone.slice(3).slice(-2) || '00'}`;
  const time = Date.parse(`${date}T${minutes}${seconds}${offset}`);
  const isWritable = time >= EARLIEST && time <= LATEST;
  // `Date` rolls 30 February over into March.
  if (!isWritable || !new Date(`${date}T00:00Z`).toISOString().startsWith(`${date}T`)) {
    throw invalid(
      `${quote(text)} is not a time. Write it with its offset, as in 2026-03-02T09:30:00Z.`,
    );
  }
  return time;
}

/** As `parseTimestamp`, and a bare date means its first moment in UTC. */
export function parseDateOrTimestamp(text: string): number {
  const trimmed = text.trim();
  return parseTimestamp(/^\d{4}-\d\d-\d\d$/.test(trimmed) ? `${trimmed}T00:00:00Z` : text);
}

/** Whole seconds in UTC: some PASETO libraries cannot read fractions. */
export function formatTimestamp(time: number): string {
  return `${new Date(time).toISOString().slice(0, -5)}Z`;
}
