// The `hours`, `days` and `timezone` values of a policy file.
import { invalid, quote } from './errors.js';

export const WEEKDAYS = [
  'monday',
  'tuesday',
  'wednesday',
  'thursday',
  'friday',
  'saturday',
  'sunday',
] as const;

/** Minutes since local midnight, `from` included and `to` not. It wraps when `to` comes first. */
export interface HourRange {
  from: number;
  to: number;
}

const RANGE_SEPARATOR = /[-–—]/;
const ONE_DIGIT_END = /[-–—]\s*\d(:\d\d)?\s*$/;
const AFTERNOON = 13 * 60;
const MINUTES_A_DAY = 24 * 60;

export function parseHourRange(text: string): HourRange {
  const [from, to, ...rest] = text.split(RANGE_SEPARATOR).map(minuteOfDay);
  if (from === undefined || to === undefined || rest.length > 0 || from === MINUTES_A_DAY) {
    throw invalid(`${quote(text)} is not a range of hours. Write it as 09:00-17:00.`);
  }
  if (from === to) throw invalid(`${quote(text)} is empty. For the whole day, remove hours.`);
  // "9-5" means office hours to a person, and twenty hours on a 24-hour clock.
  if (to < from && from < AFTERNOON && ONE_DIGIT_END.test(text)) {
    throw invalid(`${quote(text)} would run overnight. Use the 24-hour clock, as in 09:00-17:00.`);
  }
  return { from, to };
}

export function formatHourRange({ from, to }: HourRange): string {
  const pad = (value: number) => String(value).padStart(2, '0');
  return [from, to]
    .map((minute) => `${pad(Math.floor(minute / 60))}:${pad(minute % 60)}`)
    .join('-');
}

export function isInHourRange({ from, to }: HourRange, minute: number): boolean {
  return from < to ? minute >= from && minute < to : minute >= from || minute < to;
}

/** "mon", "Monday" or "mon-fri", as indexes into `WEEKDAYS`. */
export function parseDays(text: string): number[] {
  const [first = -1, last = first, ...rest] = text.split(RANGE_SEPARATOR).map(weekday);
  if (first < 0 || last < 0 || rest.length > 0) {
    throw invalid(`${quote(text)} is not a day. Write mon, tue and so on, or a range: mon-fri.`);
  }
  return Array.from({ length: ((last - first + 7) % 7) + 1 }, (_, step) => (first + step) % 7);
}

export function parseTimeZone(text: string): string {
  const timeZone = text.trim();
  // Runtimes read abbreviations in surprising ways: BST is Bangladesh, and EST knows no summer.
  if (timeZone.includes('/') || /^(UTC|GMT)$/i.test(timeZone)) {
    try {
      return new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone;
    } catch {
      // Reported below.
    }
  }
  throw invalid(`${quote(text)} is not a time zone. Write UTC, or a name like Europe/Berlin.`);
}

function minuteOfDay(text: string): number | undefined {
  const [, hours, minutes = '0'] = /^(\d{1,2})(?::([0-5]\d))?$/.exec(text.trim()) ?? [];
  const minute = Number(hours) * 60 + Number(minutes);
  return minute <= MINUTES_A_DAY ? minute : undefined;
}

function weekday(text: string): number {
  const name = text.trim().toLowerCase();
  return name.length < 3 ? -1 : WEEKDAYS.findIndex((day) => day.startsWith(name));
}
