// Building blocks for the shapes of files and messages, with errors written for people.
import { closest, distance } from 'fastest-levenshtein';
import { z } from 'zod';
import { GatewayError, invalid, quote, UPGRADE } from './errors.js';
import { isObject, type JsonObject } from './json.js';
import { parseWholeNumber } from './numbers.js';

/** What a shape accepts that zod cannot see, for the JSON Schemas of files. */
export const fileForms = z.registry<{
  words?: string[];
  mayBeLone?: boolean;
  mayBeEmpty?: boolean;
}>();

/** Text that `parse` turns into a value, or refuses with a `GatewayError`. */
export function text<T>(parse: (value: string) => T) {
  return z.string().transform(reporting(parse));
}

/** As `text`, for a value that may come as a number too. */
export function numeric<T>(parse: (value: string | number) => T) {
  const error = ({ input }: { input: unknown }) =>
    input === undefined || input === null ? undefined : 'It must be a number.';
  return z.union([z.number(), z.string()], { error }).transform(reporting(parse));
}

export function reporting<In, Out>(parse: (value: In) => Out) {
  return (value: In, context: z.RefinementCtx): Out => {
    try {
      return parse(value);
    } catch (error) {
      if (!(error instanceof GatewayError)) throw error;
      context.addIssue({ code: 'custom', message: error.message });
      return z.NEVER;
    }
  };
}

export function wholeNumber(min: number, max: number) {
  return numeric((value) => parseWholeNumber(value, min, max));
}

/** One of a few words, in any letter case. */
export function oneOf<const Word extends string>(...words: Word[]) {
  const shape = text((value) => {
    const word = words.find((candidate) => candidate === value.trim().toLowerCase());
    if (word !== undefined) return word;
    throw invalid(`${quote(value)} is not known. ${suggest(value, words)}`);
  });
  fileForms.add(shape, { words });
  return shape;
}

/** A file's values arrive as they were written, so "true" is text there. */
export const trueOrFalse = z.union([z.boolean(), z.string()]).transform(
  reporting((value) => {
    const word = String(value).trim().toLowerCase();
    if (word === 'true' || word === 'false') return word === 'true';
    throw invalid(`${quote(value)} is neither true nor false.`);
  }),
);

export const formatVersion = numeric((value) => {
  if (Number(value) === 1) return 1;
  if (Number.isInteger(Number(value)) && Number(value) > 1) {
    throw invalid(`${quote(value)} is newer than this release, which reads 1. ${UPGRADE}`);
  }
  throw invalid(`${quote(value)} is not a version that this gateway reads. Write version: 1.`);
});

/** A mapping in which an unknown key is an error, with a suggestion. */
export function section<Shape extends z.ZodRawShape>(shape: Shape) {
  return z.strictObject(shape, {
    error: (issue) => {
      if (issue.code !== 'unrecognized_keys') return undefined;
      const [key = ''] = issue.keys;
      return `Unknown key ${quote(key)}. ${adviceOnKey(key, Object.keys(shape))}`;
    },
  });
}

function adviceOnKey(key: string, known: string[]): string {
  // Inside { }, YAML reads 1,000 as the value 1 and a key "000".
  if (/^\d{3}\b/.test(key)) return 'Write numbers with no thousands separator: 1000.';
  if (/^\d+$/.test(key)) return 'Write decimals with a point: 0.25.';
  if (key.includes('\u00A0')) return 'It holds a no-break space. Type plain spaces instead.';
  return suggest(key, known);
}

/** A list that is not empty. A lone value counts as a list of one. */
export function listOf<Item extends z.ZodType>(item: Item) {
  const list = z.array(item).min(1, 'The list is empty. Name at least one, or remove the key.');
  fileForms.add(list, { mayBeLone: true });
  return z.preprocess(
    (value) => (value === undefined || value === null || Array.isArray(value) ? value : [value]),
    list,
  );
}

/** A list or mapping whose entries may all be commented out. */
export function orEmpty<Schema extends z.ZodType>(schema: Schema, empty: unknown) {
  const shape = z.preprocess((value) => value ?? empty, schema);
  fileForms.add(shape, { mayBeEmpty: true });
  return shape.prefault(empty);
}

/** Any JSON object, passed on as it is: a copy would drop a member named `__proto__`. */
export const jsonObject = z
  .unknown()
  .refine(isObject, { error: 'It must be an object.', abort: true })
  .meta({ type: 'object' }) as z.ZodType<JsonObject, JsonObject>;

export function suggest(word: string, known: readonly string[]): string {
  const folded = word.slice(0, 64).toLowerCase();
  const nearest = known.length === 0 ? undefined : closest(folded, known);
  if (nearest === undefined) return 'Remove it.';
  return distance(folded, nearest) <= Math.max(2, nearest.length / 3)
    ? `Did you mean ${quote(nearest)}?`
    : `Use one of: ${known.join(', ')}.`;
}

export interface Fault {
  path: PropertyKey[];
  message: string;
}

export type Checked<T> = { value: T; faults?: undefined } | { faults: Fault[] };

const TYPE_NAMES: Record<string, string> = {
  array: 'a list',
  object: 'a mapping of keys to values',
  record: 'a mapping of keys to values',
  string: 'text',
};

export function check<T>(schema: z.ZodType<T>, value: unknown): Checked<T> {
  let result: z.ZodSafeParseResult<T>;
  try {
    result = schema.safeParse(value, { error: describeIssue });
  } catch (error) {
    // zod passes its issues as arguments, and very many of them overflow the stack.
    if (!(error instanceof RangeError && error.message.includes('call stack'))) throw error;
    return { faults: [{ path: [], message: 'It has too many faults to list.' }] };
  }
  if (result.success) return { value: result.data };

  // A misspelt key explains the missing one, so it comes first.
  const isUnknownKey = (issue: z.core.$ZodIssue) => Number(issue.code === 'unrecognized_keys');
  const issues = result.error.issues.toSorted((a, b) => isUnknownKey(b) - isUnknownKey(a));
  return { faults: issues.slice(0, 20).map(toFault) };
}

/** Parses a message's arguments, or throws `invalid_arguments`. */
export function parseArguments<T>(schema: z.ZodType<T>, value: unknown): T {
  const checked = check(schema, value);
  if (checked.faults) throw invalid(checked.faults.slice(0, 5).map(formatFault).join(' '));
  return checked.value;
}

export function formatFault({ path, message }: Fault): string {
  const place = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`));
  return path.length === 0 ? message : `${place.join('').slice(1, 120)}: ${message}`;
}

function describeIssue(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code !== 'invalid_type' && issue.code !== 'invalid_union') return undefined;
  if (issue.input === undefined) return 'It is required.';
  if (issue.input === null) return 'It has no value. Give one, or remove the key.';
  if (issue.code === 'invalid_union') return undefined;
  return `It must be ${TYPE_NAMES[issue.expected] ?? `a ${issue.expected}`}.`;
}

function toFault(issue: z.core.$ZodIssue): Fault {
  if (issue.code === 'unrecognized_keys') {
    return { path: [...issue.path, ...issue.keys.slice(0, 1)], message: issue.message };
  }
  const cause = issue.code === 'invalid_key' ? issue.issues[0] : issue;
  return { path: issue.path, message: cause?.message ?? issue.message };
}
