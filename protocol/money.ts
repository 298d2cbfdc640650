import { invalid, quote } from './errors.js';

/** An amount in millionths of a dollar. */
export type MicroUsd = bigint;

const MICRO = 1_000_000n;
/** At most 15 significant digits, so that `usdToDouble` keeps amounts distinct and in order. */
export const MAX_USD: MicroUsd = 1_000_000_000n * MICRO;

/** Reads dollars from a number or its text. Nothing is rounded, and nothing is guessed. */
export function parseUsd(value: string | number): MicroUsd {
  const text = typeof value === 'number' ? plainDigits(value) : value.trim();
  const [, whole, fraction = ''] = /^(0|[1-9]\d*)(?:\.(\d+))?$/.exec(text) ?? [];
  if (whole === undefined) throw invalid(`${quote(text)} is not an amount. ${advice(text)}`);
  if (/[1-9]/.test(fraction.slice(6))) {
    throw invalid(`${quote(value)} has more than six decimals. Round it to six or fewer.`);
  }

  const amount = BigInt(whole.slice(0, 20) + fraction.slice(0, 6).padEnd(6, '0'));
  if (amount > MAX_USD) {
    throw invalid(`${quote(value)} is above the largest amount, ${formatUsd(MAX_USD)}.`);
  }
  return amount;
}

/** The shortest decimal form: "500", "0.25". */
export function formatUsd(amount: MicroUsd): string {
  const fraction = (amount % MICRO).toString().padStart(6, '0').replace(/0+$/, '');
  return fraction === '' ? `${amount / MICRO}` : `${amount / MICRO}.${fraction}`;
}

/** The double that the same amount, written as a literal, would be. For comparing only. */
export function usdToDouble(amount: MicroUsd): number {
  return Number(amount) / 1e6;
}

/** `String` would write very small and very large numbers with an exponent. */
function plainDigits(value: number): string {
  if (value >= 1e21 && Number.isFinite(value)) return BigInt(value).toString();
  return value > 0 && value < 1e-6 ? '0.0000001' : String(value);
}

function advice(text: string): string {
  if (text.startsWith('-')) return 'It must not be negative.';
  const grouped = /^\$?([1-9]\d{0,2}(?:[,_' ]\d{3}){1,3}(?:\.\d+)?|\d+(?:\.\d+)?)$/.exec(text)?.[1];
  const example = grouped?.replace(/[,_' ]/g, '').replace(/^0+(?=\d)/, '') ?? '1000 or 0.25';
  return `Write dollars in plain digits, with no separators or signs: ${example}.`;
}
