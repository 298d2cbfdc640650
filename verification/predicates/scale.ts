// The proof library takes whole numbers from 0 to 2^53. This lays every decimal on that line, so
// that no value is out of range: an error for one would tell something about it.
import { toUnits } from '../../protocol/decimals.js';
import { type Bounds, MAX_BOUND_DIGITS } from '../../protocol/predicates.js';

/** Beyond every bound. */
const EDGE = 2n * 10n ** BigInt(MAX_BOUND_DIGITS);

/**
 * Bounds take the even places, and whatever lies between two takes the odd one there. So a value
 * compares with each bound exactly as its place does.
 */
export function placeOf(decimal: string, decimals: number): number {
  const { units, isExact } = toUnits(decimal, decimals);
  const remainder = decimal.startsWith('-') ? -1n : 1n;
  const place = 2n * units + (isExact ? 0n : remainder);
  if (place < -EDGE) return 0;
  return Number(EDGE + (place > EDGE ? EDGE : place));
}

/** From `min`, up to but not including `max`. */
export function rangeOf({ at_least: least, at_most: most }: Bounds, decimals: number) {
  return {
    min: least === undefined ? 0 : placeOf(least, decimals),
    max: (most === undefined ? Number(2n * EDGE) : placeOf(most, decimals)) + 1,
  };
}

export function satisfies(value: string, bounds: Bounds, decimals: number): boolean {
  const { min, max } = rangeOf(bounds, decimals);
  const place = placeOf(value, decimals);
  return min <= place && place < max;
}
