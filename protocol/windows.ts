import { invalid, quote } from './errors.js';
import { parseDuration } from './time.js';

export type CalendarUnit = 'day' | 'week' | 'month';

/** The span over which a budget counts. `name` is how it was written. */
export type Window =
  { kind: 'calendar'; name: CalendarUnit } | { kind: 'rolling'; name: string; length: number };

export function parseWindow(text: string): Window {
  const name = text.trim().toLowerCase();
  if (name === 'day' || name === 'week' || name === 'month') return { kind: 'calendar', name };
  try {
    return { kind: 'rolling', name, length: parseDuration(text) };
  } catch {
    throw invalid(
      `${quote(text)} is not a window. Write day, week or month, or a rolling span: 90s, 1h, 7d.`,
    );
  }
}

/** "per day", "in any 24h". */
export function describeWindow(window: Window): string {
  return window.kind === 'calendar' ? `per ${window.name}` : `in any ${window.name}`;
}
