import { GatewayError, invalid, quote } from '../../protocol/errors.js';
import { foldAction, isAddress } from '../../protocol/identifiers.js';
import { assertBounded, hashJson, isObject, type JsonObject } from '../../protocol/json.js';
import { parseUsd } from '../../protocol/money.js';
import { audienceOf, exactTarget, parseTarget } from '../../protocol/targets.js';
import type { TokenClaims } from '../../protocol/token.js';

/** Skips one check. It is a symbol, so no value that came out of a request can be it. */
export const unchecked: unique symbol = Symbol('unchecked');

export type Unchecked = typeof unchecked;

/** What is really about to be done. Every member is required. */
export interface Expected {
  action: string | Unchecked;
  /** The full URL, or the contract's address or CAIP-10 account. */
  target: string | Unchecked;
  /** The real amount in dollars. It may be less than the token's ceiling. */
  amountUsd: string | number | Unchecked;
  /** The parameters that will be acted on. `{}` when there are none. */
  params: JsonObject | Unchecked;
}

export function assertCovers(
  claims: TokenClaims,
  expected: Expected,
  audience: string | Unchecked,
): void {
  const { action, target, amountUsd, params } = expected;
  if (action !== unchecked && foldAction(text('action', action)) !== foldAction(claims.action)) {
    throw mismatch(`another action than ${quote(action)}`);
  }
  if (target !== unchecked && !isSameTarget(claims, text('target', target), audience)) {
    throw mismatch(`another target than ${quote(target)}`);
  }
  if (amountUsd !== unchecked) {
    const amount = parseUsd(
      typeof amountUsd === 'number' ? amountUsd : text('amountUsd', amountUsd),
    );
    if (amount > parseUsd(claims.max_usd)) throw mismatch(`at most $${claims.max_usd}`);
  }
  if (params !== unchecked) {
    if (!isObject(params)) throw missing('params');
    assertBounded(params);
    if (hashJson(params) !== claims.params_hash) throw mismatch('other params');
  }
}

/** A bare address is on the audience's chain. With no audience to name one, it is refused. */
function isSameTarget(
  claims: TokenClaims,
  expected: string,
  audience: string | Unchecked,
): boolean {
  if (isAddress(expected) && audience !== unchecked)
    return expected.toLowerCase() === claims.target;
  const target = parseTarget(expected);
  return audienceOf(target) === claims.aud && exactTarget(target) === claims.target;
}

function text(name: keyof Expected, value: unknown): string {
  if (typeof value !== 'string') throw missing(name);
  return value;
}

function missing(name: keyof Expected): GatewayError {
  return invalid(`The real ${name} is missing or of the wrong type, so the token cannot cover it.`);
}

function mismatch(what: string): GatewayError {
  return new GatewayError('token_mismatch', `The token does not cover this: it is for ${what}.`);
}
