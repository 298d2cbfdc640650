import { WEEKDAYS } from '../../protocol/schedule.js';
import { DAY, MINUTE } from '../../protocol/time.js';
import type { CalendarUnit, Window } from '../../protocol/windows.js';

export interface LocalTime {
  /** Days since 1970-01-01, by the local calendar. */
  day: number;
  month: number;
  /** An index into `WEEKDAYS`. */
  weekday: number;
  minuteOfDay: number;
}

/** `start` is inside it. A rolling window has no `end`. */
export interface Span {
  start: number;
  end?: number;
}

const calendars = new Map<string, Calendar>();

export function calendarOf(timeZone: string): Calendar {
  const calendar = calendars.get(timeZone) ?? new Calendar(timeZone);
  calendars.set(timeZone, calendar);
  return calendar;
}

/** Local time in one zone. `Intl` is slow, so the latest answers are kept. */
export class Calendar {
  readonly timeZone: string;
  #format: Intl.DateTimeFormat | undefined;
  #latest: { minute: number; local: LocalTime } | undefined;
  readonly #periods = new Map<CalendarUnit, Required<Span>>();

  constructor(timeZone: string) {
    this.timeZone = timeZone;
  }

  localTime(time: number): LocalTime {
    const minute = Math.floor(time / MINUTE);
    if (this.#latest?.minute !== minute) this.#latest = { minute, local: this.#lookUp(time) };
    return this.#latest.local;
  }

  span(window: Window, now: number): Span {
    if (window.kind === 'rolling') return { start: now - window.length + 1 };

    const known = this.#periods.get(window.name);
    if (known && known.start <= now && now < known.end) return known;
    const current = this.#periodNumber(window.name, now);
    const period = {
      start: this.#firstMomentOf(window.name, current, now),
      end: this.#firstMomentOf(window.name, current + 1, now),
    };
    this.#periods.set(window.name, period);
    return period;
  }

  /** Searches rather than adding an offset: where summer time begins, midnight may not exist. */
  #firstMomentOf(unit: CalendarUnit, period: number, near: number): number {
    let before = Math.floor((near - 33 * DAY) / MINUTE);
    let within = Math.ceil((near + 33 * DAY) / MINUTE);
    while (within - before > 1) {
      const middle = Math.floor((before + within) / 2);
      if (this.#periodNumber(unit, middle * MINUTE) >= period) within = middle;
      else before = middle;
    }
    return within * MINUTE;
  }

  #periodNumber(unit: CalendarUnit, time: number): number {
    const { day, month, weekday } = this.#lookUp(time);
    return { day, week: day - weekday, month }[unit];
  }

  #lookUp(time: number): LocalTime {
    const clock = this.timeZone === 'UTC' ? new Date(time) : this.#wallClock(time);
    return {
      day: Math.floor(clock.getTime() / DAY),
      month: clock.getUTCFullYear() * 12 + clock.getUTCMonth(),
      weekday: (clock.getUTCDay() + WEEKDAYS.length - 1) % WEEKDAYS.length,
      minuteOfDay: clock.getUTCHours() * 60 + clock.getUTCMinutes(),
    };
  }

  /** A date whose UTC fields show the local time. */
  #wallClock(time: number): Date {
    this.#format ??= new Intl.DateTimeFormat('en-US', {
      timeZone: this.timeZone,
      hourCycle: 'h23',
      year: 'numeric',
      month: 'numeric',
      day: 'numeric',
      hour: 'numeric',
      minute: 'numeric',
    });
    const parts = this.#format.formatToParts(time);
    const part = (name: string) => Number(parts.find(({ type }) => type === name)?.value);
    return new Date(
      Date.UTC(part('year'), part('month') - 1, part('day'), part('hour'), part('minute')),
    );
  }
}
