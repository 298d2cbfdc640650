import { invalid, quote } from './errors.js';

export function parseWholeNumber(value: string | number, min: number, max: number): number {
  const digits = String(value).trim();
  if (!/^\d+$/.test(digits) || Number(digits) < min || Number(digits) > max) {
    throw invalid(`${quote(value)} is not a whole number from ${min} to ${max}, in plain digits.`);
  }
  return Number(digits);
}
