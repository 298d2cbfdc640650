// Dollars, decimals, whole numbers, durations and times. viem and `Number` give second opinions.
import assert from 'node:assert/strict';
import { formatUnits, parseUnits } from 'viem/utils';
import { plainDecimal, toUnits } from '../../dist/protocol/decimals.js';
import { parseChainId } from '../../dist/protocol/identifiers.js';
import { formatUsd, MAX_USD, parseUsd, usdToDouble } from '../../dist/protocol/money.js';
import { parseWholeNumber } from '../../dist/protocol/numbers.js';
import { DAY, formatTimestamp, parseDuration, parseTimestamp } from '../../dist/protocol/time.js';
import { unlessRefused, unlessThrown } from '../refusals.js';

export const maxLength = 256;
export const seeds = [
  ...['0', '500', '0.25', '999999999.999999', '1000000000', '1.0000000', '$1,000.50', '-1.5e3'],
  ...['0x2105', 'eip155:1', '90s', '2 w', '2026-03-02T09:30:00.5+01:00', '9999-12-31 23:59-0000'],
];
export const words = ['000000', '999999', 'e-', 'E+', '.', ',', '-23:59', '02-29', '\u00A0', '٣'];

const read = (parse) => unlessRefused(parse, 'invalid_arguments');

export function check(data) {
  const text = data.toString();
  if (data.length === 8) checkDouble(data.readDoubleLE());
  checkDouble(Number(text));
  const checks = [checkDollars, checkDecimal, checkWholeNumber, checkDuration, checkTime];
  return checks.map((each) => each(text)).includes(true);
}

function checkDollars(text) {
  const amount = read(() => parseUsd(text));
  assert.equal(amount, dollarsByViem(text.trim()), 'viem reads the same dollars');
  if (amount === undefined) return false;
  assert.equal(formatUsd(amount), formatUnits(amount, 6), 'viem writes the same dollars');
  assert.equal(parseUsd(formatUsd(amount)), amount, 'dollars survive being written');
  assert.equal(usdToDouble(amount), Number(text), 'a rule sees the literal that was written');
  assert.equal(parseUsd(Number(text)), amount, 'a number and its text are the same amount');
  return true;
}

/** A JSON number with no sign or exponent, which viem reads without rounding. */
function dollarsByViem(text) {
  if (typeof unlessThrown(() => JSON.parse(text)) !== 'number' || /[-e]/i.test(text)) return;
  const [exact, scale] = [parseUnits(text, maxLength), 10n ** BigInt(maxLength - 6)];
  return exact % scale === 0n && exact / scale <= MAX_USD ? exact / scale : undefined;
}

function checkDouble(number) {
  const amount = read(() => parseUsd(number));
  assert.ok(amount === undefined || usdToDouble(amount) === number, 'no number is rounded');
}

function checkDecimal(text) {
  const plain = plainDecimal(text);
  if (plain === undefined) return false;
  assert.ok(Number(plain) === Number(text), 'a plain decimal keeps its value');
  assert.equal(plainDecimal(plain) ?? plain, plain, 'a plain decimal stays as it is');
  const { units, isExact } = toUnits(plain, 18);
  assert.equal(formatUnits(units, 18) === plain, isExact, 'units are exact just when they say so');
  return true;
}

function checkWholeNumber(text) {
  const count = read(() => parseWholeNumber(text, 0, Number.MAX_SAFE_INTEGER));
  if (count !== undefined) assert.equal(BigInt(count), BigInt(text), 'no count is rounded');
  const chain = read(() => parseChainId(text));
  if (chain === undefined) return count !== undefined;
  assert.equal(BigInt(chain), BigInt(text.split(':').at(-1)), 'no chain id is rounded');
  return true;
}

function checkDuration(text) {
  const length = read(() => parseDuration(text));
  if (length === undefined) return false;
  assert.ok(length >= 1000 && length <= 3660 * DAY, 'a duration is within its bounds');
  assert.equal(parseDuration(`${length / 1000}s`), length, 'a duration is whole seconds');
  return true;
}

function checkTime(text) {
  const time = read(() => parseTimestamp(text));
  if (time === undefined) return false;
  const again = read(() => parseTimestamp(formatTimestamp(time)));
  assert.equal(again, Math.floor(time / 1000) * 1000, 'a time survives being written');
  return true;
}
