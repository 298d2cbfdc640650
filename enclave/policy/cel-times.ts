// What `timestamp()` and `duration()` may be given. Left to itself, the library reads a time with no
// offset in the machine's own zone, and takes cubic time over a long run of digits.
import { invalid } from '../../protocol/errors.js';
import { parseTimestamp } from '../../protocol/time.js';

const DURATION = /^[+-]?(?:\d{1,19}(?:\.\d{1,19})?(?:ns|us|µs|ms|s|m|h)){1,7}$/;

/** By the function whose argument it checks. Each gives the text to pass on, and quotes none. */
export const TIME_GUARDS = new Map([
  ['timestamp', { name: 'timestampText', check: timestampText }],
  ['duration', { name: 'durationText', check: durationText }],
]);

function timestampText(text: string): string {
  try {
    return new Date(parseTimestamp(text)).toISOString();
  } catch {
    throw invalid('timestamp() takes a time with its offset, such as 2026-03-02T09:30:00Z');
  }
}

function durationText(text: string): string {
  if (DURATION.test(text)) return text;
  throw invalid('duration() takes hours, minutes and seconds, such as 1h30m or 0.5s');
}
