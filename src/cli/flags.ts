import { GatewayError, invalid } from '../../protocol/errors.js';

/** Parses a flag's value, if it was given, and names the flag in a refusal. */
export function flag<T>(name: string, value: string, parse: (text: string) => T): T;
export function flag<T>(
  name: string,
  value: string | undefined,
  parse: (text: string) => T,
): T | undefined;
export function flag<T>(name: string, value: string | undefined, parse: (text: string) => T) {
  try {
    return value === undefined ? undefined : parse(value);
  } catch (error) {
    throw error instanceof GatewayError ? invalid(`${name}: ${error.message}`) : error;
  }
}

/** A flag that takes values with commas between, and may be repeated. */
export function listFlag<T>(
  name: string,
  values: string[] | undefined,
  parse: (text: string) => T,
) {
  return values?.flatMap((value) => value.split(',')).map((item) => flag(name, item, parse));
}
