import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Calendar } from '../../enclave/policy/calendar.ts';
import { DAY, HOUR, MINUTE } from '../../protocol/time.ts';
import { parseWindow } from '../../protocol/windows.ts';
import { ADDRESS, allow, ask, judge, SEEDED, verdict } from './support.ts';

describe('hours and days', () => {
  test.each([
    ['UTC', { hours: '09:00-17:00' }, '2026-03-02T09:00:00Z', true],
    ['UTC', { hours: '09:00-17:00' }, '2026-03-02T16:59:59Z', true],
    ['UTC', { hours: '09:00-17:00' }, '2026-03-02T17:00:00Z', false],
    ['UTC', { hours: ['09:00-12:00', '13:00-17:00'] }, '2026-03-02T12:30:00Z', false],
    ['UTC', { hours: '22:00-06:00' }, '2026-03-02T00:00:00Z', true],
    ['UTC', { hours: '22:00-06:00' }, '2026-03-02T06:00:00Z', false],
    ['UTC', { hours: '18:00-24:00' }, '2026-03-02T23:59:59Z', true],
    ['UTC', { hours: '22:00-02:00', days: 'fri' }, '2026-03-07T01:00:00Z', false],
    ['Europe/Berlin', { hours: '00:00-01:00' }, '2026-03-01T23:00:00Z', true],
    ['Europe/Berlin', { hours: '09:00-17:00' }, '2026-03-28T07:30:00Z', false],
    ['Europe/Berlin', { hours: '09:00-17:00' }, '2026-03-29T07:30:00Z', true],
    ['Europe/Berlin', { hours: '02:00-03:00' }, '2026-03-29T01:00:00Z', false],
    ['Europe/Berlin', { hours: '02:00-03:00' }, '2026-10-25T00:30:00Z', true],
    ['Europe/Berlin', { hours: '02:00-03:00' }, '2026-10-25T01:30:00Z', true],
    ['Asia/Kathmandu', { hours: '09:00-17:00' }, '2026-03-02T03:15:00Z', true],
    ['Pacific/Auckland', { days: 'mon-fri' }, '2026-03-01T11:00:00Z', true],
    ['America/Los_Angeles', { days: 'mon-fri' }, '2026-03-02T07:59:00Z', false],
  ])('in %s, %j at %s: %s', (timezone, schedule, now, isInside) => {
    expect(verdict({ timezone, rules: [allow(schedule)] }, {}, { now })).toBe(
      isInside ? 'allow' : 'deny: outside_schedule (allow)',
    );
  });

  test('a denial says when to come back', () => {
    const rules = [allow({ days: 'sat-sun', hours: '9-17' })];
    const [{ message }] = judge({ timezone: 'Europe/Berlin', rules }).reasons;
    expect(message).toContain('on sat, sun during 09:00-17:00 (Europe/Berlin)');
  });
});

describe('calendar windows', () => {
  test.each([
    ['Europe/Berlin', '2026-03-29T12:00Z', '2026-03-28T23:00Z', 23],
    ['Europe/Berlin', '2026-10-25T12:00Z', '2026-10-24T22:00Z', 25],
    ['America/Havana', '2024-03-10T12:00Z', '2024-03-10T05:00Z', 23],
    ['America/Havana', '2024-11-03T12:00Z', '2024-11-03T04:00Z', 25],
    ['Australia/Lord_Howe', '2024-10-06T00:00Z', '2024-10-05T13:30Z', 23.5],
  ])('in %s, the day of %s begins at %s and has %s hours', (zone, now, first, hours) => {
    const start = Date.parse(first);
    const span = new Calendar(zone).span(parseWindow('day'), Date.parse(now));
    expect(span).toEqual({ start, end: start + hours * HOUR });
  });

  test.each(['UTC', 'Europe/Berlin', 'America/Santiago', 'Asia/Kathmandu', 'Pacific/Kiritimati'])(
    'in %s agree with a walk along the clock',
    (timeZone) => {
      const format = new Intl.DateTimeFormat('sv-SE', { timeZone });
      const periodOf = {
        day: (time) => format.format(time),
        month: (time) => format.format(time).slice(0, 7),
        // 5 January 1970 was a Monday.
        week: (time) => Math.floor((Date.parse(format.format(time)) / DAY - 4) / 7),
      };
      const edge = (unit, from, direction) => {
        const period = periodOf[unit](from);
        let time = from;
        for (const stride of [DAY, HOUR, MINUTE]) {
          while (periodOf[unit](time + direction * stride) === period) time += direction * stride;
        }
        return time;
      };

      // One calendar for all runs, so that a stale answer would show.
      const calendar = new Calendar(timeZone);
      const moment = fc.integer({ min: Date.UTC(2023, 0), max: Date.UTC(2029, 0) });
      const property = fc.property(fc.constantFrom('day', 'week', 'month'), moment, (unit, now) => {
        const minute = now - (now % MINUTE);
        const expected = { start: edge(unit, minute, -1), end: edge(unit, minute, 1) + MINUTE };
        const spanAt = (time) => calendar.span(parseWindow(unit), time);
        expect(spanAt(now)).toEqual(expected);
        expect(spanAt(expected.end - 1)).toEqual(expected);
        expect(spanAt(expected.end).start).toBe(expected.end);
      });
      fc.assert(property, { ...SEEDED, numRuns: 60 });
    },
  );
});

describe('limits', () => {
  const EXCEEDED = 'deny: budget_exceeded (limit)';
  const policy = (limit, rules = [allow()]) => ({
    timezone: 'Europe/Berlin',
    rules,
    limits: [{ id: 'limit', per: 'agent', window: 'day', max_usd: 500, ...limit }],
  });
  const at = '2026-03-04T11:00:00Z';
  const now = '2026-03-04T12:00:00Z';

  test.each([
    ['day', '2026-03-03T23:00:00Z', '2026-03-03T22:59:59.999Z'],
    ['week', '2026-03-01T23:00:00Z', '2026-03-01T22:59:59.999Z'],
    ['month', '2026-02-28T23:00:00Z', '2026-02-28T22:59:59.999Z'],
    ['90s', '2026-03-04T11:58:30.001Z', '2026-03-04T11:58:30Z'],
    ['7d', '2026-02-25T12:00:00.001Z', '2026-02-25T12:00:00Z'],
  ])('the window %s reaches back to %s', (window, inside, outside) => {
    const after = (at) => verdict(policy({ window }), {}, { now, earlier: [{ at }] });
    expect([after(inside), after(outside)]).toEqual([EXCEEDED, 'allow']);
  });

  const elsewhere = { action: 'swap', target: `eip155:2:${ADDRESS}`, value_usd: 500 };
  test.each([
    [{ per: 'agent' }, { agent: 'other' }, 'allow'],
    [{ per: 'principal' }, { agent: 'other' }, EXCEEDED],
    [{ per: 'target' }, { agent: 'other' }, EXCEEDED],
    [{ per: 'target' }, { request: elsewhere }, 'allow'],
    [{ chains: 1 }, { request: elsewhere }, 'allow'],
    [{ when: 'request.chain_id == 1' }, { request: elsewhere }, 'allow'],
    [{ max_usd: undefined, max_requests: 3 }, { times: 2 }, 'allow'],
    [{ max_usd: undefined, max_requests: 3 }, { times: 3 }, EXCEEDED],
  ])('%j after %j gives %s', (limit, grant, expected) => {
    expect(verdict(policy(limit), {}, { now, earlier: [{ at, ...grant }] })).toBe(expected);
  });

  test('no approval is asked for what a limit forbids', () => {
    expect(verdict(policy({ max_usd: 499 }, [allow(), ask()]))).toBe(EXCEEDED);
  });

  test('a denial says what is left, and until when', () => {
    const [{ message }] = judge(policy({ max_usd: 600.5 }), {}, { now, earlier: [{ at }] }).reasons;
    expect(message).toMatch(/\$600\.5 per day, and \$100\.5 is left.*2026-03-04T23:00:00Z/);
  });
});
