import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FairQueue, MAX_OPEN_PER_CALLER } from '../../dist/enclave/predicates/queue.js';
import { takeFields } from '../../dist/enclave/sources/fields.js';
import { plainDecimal } from '../../dist/protocol/decimals.js';
import { placeOf, satisfies } from '../../dist/verification/predicates/scale.js';

const decimalOf = (units, decimals) => plainDecimal(`${units}e-${decimals}`);

test.each([
  ['0.1', '0.1'],
  ['999.999999999999999999', '999.999999999999999999'],
  ['-0.00', '0'],
  ['1.50E+3', '1500'],
  ['-25e-4', '-0.0025'],
  ['"1200.50"', '1200.5'],
  ['"1,200.50"', undefined],
  ['null', undefined],
  ['[1]', undefined],
])('the JSON %s is read as the number %s', (written, expected) => {
  const body = `{"note": "a \\"1\\" \\\\", "a/b": [0, ${written}]}`;
  const fields = new Map([['it', { pointer: ['a/b', '1'], type: 'number' }]]);
  expect(takeFields(body, fields).get('it')).toBe(expected);
});

test('any value compares with any bound as it does in exact arithmetic', () => {
  const bound = fc.bigInt(1n - 10n ** 15n, 10n ** 15n - 1n);
  const offset = fc.oneof(fc.bigInt(-2000n, 2000n), fc.bigInt(-(10n ** 25n), 10n ** 25n));
  fc.assert(
    fc.property(fc.oneof(bound, fc.bigInt(-2n, 2n)), offset, (cents, distance) => {
      const value = decimalOf(cents * 1000n + distance, 5);
      expect(satisfies(value, { at_least: decimalOf(cents, 2) }, 2)).toBe(distance >= 0n);
      expect(satisfies(value, { at_most: decimalOf(cents, 2) }, 2)).toBe(distance <= 0n);
      expect(Number.isSafeInteger(placeOf(value, 2) + 1)).toBe(true);
    }),
    { numRuns: 2000 },
  );
});

test("callers take turns at the prover, and each one's places are bounded", async () => {
  const queue = new FairQueue();
  const order = [];
  const prove = (caller) =>
    queue.withPlace(caller, () => queue.run(caller, async () => order.push(caller)));
  const greedy = Array.from({ length: MAX_OPEN_PER_CALLER }, () => prove('greedy'));
  const [refused, quiet] = [prove('greedy'), prove('quiet')];

  await expect(refused).rejects.toMatchObject({ code: 'rate_limited' });
  await Promise.all([...greedy, quiet]);
  expect(order.slice(0, 3)).toEqual(['greedy', 'quiet', 'greedy']);
  await expect(prove('greedy')).resolves.toBe(MAX_OPEN_PER_CALLER + 2);
});
