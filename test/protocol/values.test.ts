import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { quote } from '../../protocol/errors.ts';
import {
  parseAction,
  parseActionPattern,
  parseAgentName,
  parseChainId,
  parseDid,
} from '../../protocol/identifiers.ts';
import { parseJson } from '../../protocol/json.ts';
import { formatUsd, MAX_USD, parseUsd } from '../../protocol/money.ts';
import { parseDays, parseHourRange, parseTimeZone } from '../../protocol/schedule.ts';
import { check, listOf, section, wholeNumber } from '../../protocol/shapes.ts';
import { parseDateOrTimestamp, parseDuration, parseTimestamp } from '../../protocol/time.ts';
import { parseWindow } from '../../protocol/windows.ts';

function examples(parse, { reads, refuses }) {
  describe(parse.name, () => {
    test.each(reads)('reads %j', (input, value) => {
      expect(parse(input)).toEqual(value);
    });
    test.each(refuses)('refuses %j', (input, message) => {
      expect(() => parse(input)).toThrow(message);
    });
  });
}

examples(parseUsd, {
  reads: [
    [500, 500_000_000n],
    [' 0.25 ', 250_000n],
    [0.000001, 1n],
    ['1.50000000', 1_500_000n],
    [0, 0n],
  ],
  refuses: [
    ['0.0000001', 'more than six decimals'],
    [1e-7, 'more than six decimals'],
    [0.1 + 0.2, 'more than six decimals'],
    [-1, 'must not be negative'],
    ['1,000.50', 'no separators or signs: 1000.50'],
    ['$5', 'no separators or signs: 5'],
    ['1e3', 'not an amount'],
    ['0x10', 'not an amount'],
    ['010', 'not an amount'],
    ['', 'not an amount'],
    [Number.NaN, 'not an amount'],
    ['1000000000.000001', 'above the largest amount'],
    [1e21, 'above the largest amount'],
  ],
});

test('every amount survives being written, as text or as a JSON number', () => {
  const property = fc.property(fc.bigInt(0n, MAX_USD), (amount) => {
    expect(parseUsd(formatUsd(amount))).toBe(amount);
    expect(parseUsd(JSON.parse(formatUsd(amount)))).toBe(amount);
  });
  fc.assert(property, { seed: 6, numRuns: 1000 });
});

examples(parseChainId, {
  reads: [
    [1, 1],
    ['0x2105', 8453],
    ['eip155:10', 10],
  ],
  refuses: [0, 1.5, '01', 'base', 2 ** 53].map((input) => [input, 'not a chain id']),
});

examples(parseDid, {
  reads: [
    ['did:ethr:mainnet:0xAB', 'did:ethr:0xab'],
    ['did:ethr:0x1:mainnet:0xab', 'did:ethr:0x1:mainnet:0xab'],
    ['did:web:Example.com%3a8443:Users', 'did:web:example.com%3A8443:Users'],
    ['did:key:z6MkAb', 'did:key:z6MkAb'],
  ],
  refuses: ['did:key:z6Mk#key-1', 'did:key:', 'trader'].map((input) => [input, 'not a DID']),
});

examples(parseAgentName, {
  reads: [[' Trader-1 ', 'trader-1']],
  refuses: ['two words', '-a', 'a'.repeat(65)].map((input) => [input, 'not a usable name']),
});

examples(parseAction, {
  reads: [[' Book flight ', 'Book flight']],
  refuses: [
    ['sw\u200Bap', 'invisible'],
    ['*', 'no wildcards'],
    ['＊', 'no wildcards'],
    ['ﷺ'.repeat(8), 'longer than 128'],
    [' ', 'must not be empty'],
  ],
});

examples(parseActionPattern, {
  reads: [
    ['*', '*'],
    ['SWAP', 'swap'],
    ['J\u030C', '\u01F0'],
    ['´', '\u0301'],
  ],
  refuses: [
    ['swap*', 'no wildcards'],
    ['＊', 'no wildcards'],
    ['swap - buy', 'several actions'],
    ['swap，buy', 'several actions'],
    ['交換、購入', 'several actions'],
  ],
});

examples(parseDuration, {
  reads: [
    ['90s', 90_000],
    ['24H', 86_400_000],
    ['2w', 1_209_600_000],
  ],
  refuses: ['1M', '0s', '1.5h', '60', '9999d'].map((input) => [input, 'not a duration']),
});

examples(parseWindow, {
  reads: [
    ['Day', { kind: 'calendar', name: 'day' }],
    ['1h', { kind: 'rolling', name: '1h', length: 3_600_000 }],
  ],
  refuses: ['daily', '1M'].map((input) => [input, 'not a window']),
});

examples(parseTimestamp, {
  reads: ['10:30+01:00', '10:30:00+0100', '10:30:00 +0100', '10:30+01', '04:00-0530', '09:30z'].map(
    (time) => [`2026-03-02 ${time}`, Date.UTC(2026, 2, 2, 9, 30)],
  ),
  refuses: [
    '2026-03-02T09:30:00',
    '2026-02-30T00:00Z',
    '2026-13-01T00:00Z',
    '9999-12-31T23:59-01:00',
    '0000-01-01T00:00+01:00',
  ].map((input) => [input, 'not a time']),
});

examples(parseDateOrTimestamp, {
  reads: [['2026-03-02', Date.UTC(2026, 2, 2)]],
  refuses: [['02/03/2026', 'not a time']],
});

examples(parseHourRange, {
  reads: [
    ['9 – 17:30', { from: 540, to: 1050 }],
    ['22-6', { from: 1320, to: 360 }],
    ['09:00-05:00', { from: 540, to: 300 }],
  ],
  refuses: [
    ['9-5', '24-hour clock'],
    ['9:00-5:30', '24-hour clock'],
    ['09:00-09:00', 'is empty'],
    ['9am-5pm', 'not a range of hours'],
    ['09:00-24:01', 'not a range of hours'],
  ],
});

examples(parseDays, {
  reads: [
    ['Monday', [0]],
    ['fri-mon', [4, 5, 6, 0]],
  ],
  refuses: ['t', 'weekdays', 'mon,tue', 'mon-'].map((input) => [input, 'not a day']),
});

examples(parseTimeZone, {
  reads: [
    ['europe/berlin', 'Europe/Berlin'],
    ['utc', 'UTC'],
  ],
  refuses: ['BST', '+01:00', 'Europe/Berln'].map((input) => [input, 'not a time zone']),
});

examples(parseJson, {
  reads: [['{"a": ",]"}', { a: ',]' }]],
  refuses: [
    [' \n', 'The JSON is empty.'],
    ['{"a": 1 "b"', /malformed or cut off at character 8\.$/],
    ['{\n  "a": 1,\n}', 'at line 3. No comma may follow the last item.'],
    ['```json\n{}\n```', 'Remove the Markdown fence.'],
    ['// Mine\n{}', 'JSON has no comments.'],
    ['{“a”: 1}', 'plain double quotes'],
    ['at position 31337', /cut off\.$/],
  ],
});

test('any JSON value can be quoted', () => {
  expect(quote({ toString: 1 })).toBe(JSON.stringify('{"toString":1}'));
});

test('a flood of faults is refused like any other', () => {
  const shape = section({ outer: listOf(section({ inner: listOf(wholeNumber(0, 1)) })) });
  const { faults } = check(shape, { outer: [{ inner: Array(140_000).fill(null) }] });
  expect(faults).toEqual([{ path: [], message: 'It has too many faults to list.' }]);
});
