// `sources` in gateway.yaml: web APIs that the enclave reads facts from.
import { z } from 'zod';
import { toUnits } from './decimals.js';
import { invalid, quote } from './errors.js';
import { fieldName, MAX_BOUND_DIGITS, MAX_DECIMALS, parseBound } from './predicates.js';
import {
  listOf,
  numeric,
  oneOf,
  orEmpty,
  section,
  text,
  trueOrFalse,
  wholeNumber,
} from './shapes.js';
import { parseTarget, type UrlTarget } from './targets.js';
import { urlOrNone } from './urls.js';
import * as values from './values.js';

export const FACT_TYPE = 'WebFactCredential';

// A query may hold a secret, so this message does not quote the URL.
const httpsUrl = text((value) => {
  const url = urlOrNone(value);
  if (url?.protocol === 'https:' && !url.username && !url.password) {
    return parseTarget(value) as UrlTarget;
  }
  throw invalid('It must be a URL that begins with https://, with no user name.');
});

/** RFC 6901. */
const pointer = text((value) => {
  if (!/^(\/([^/~]|~[01])*)+$/.test(value)) {
    throw invalid(`${quote(value)} is not a JSON Pointer. Write it as /accounts/0/balance.`);
  }
  const steps = value.split('/').slice(1);
  return steps.map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
});

/** SHA-256 of a certificate, in lower-case hex. OpenSSL and browsers write it with colons. */
export function parseFingerprint(value: string): string {
  const hex = value.trim().replaceAll(':', '').toLowerCase();
  if (/^[0-9a-f]{64}$/.test(hex)) return hex;
  throw invalid(`${quote(value)} is not a SHA-256 fingerprint, which has 64 hexadecimal digits.`);
}

const boundOrWord = numeric((value) =>
  value === 'round' || value === 'any' ? value : parseBound(value),
);

const field = section({
  pointer,
  type: oneOf('number', 'string', 'boolean').default('number'),
  decimals: wholeNumber(0, MAX_DECIMALS).default(2).describe('The most that a bound may have.'),
  proof_only: trueOrFalse.default(false).describe('Its value is never returned.'),
  bounds: listOf(boundOrWord).optional().describe('Numbers, "round" or "any".'),
})
  .superRefine(({ type, decimals, proof_only: isProofOnly, bounds }, context) => {
    const fault = (key: string, message: string) =>
      context.addIssue({ code: 'custom', path: [key], message });
    if (type !== 'number' && (isProofOnly || bounds)) {
      fault('type', 'Only a number can have proof_only or bounds.');
    }
    for (const bound of bounds ?? []) {
      const why = /\d/.test(bound) ? misfit(bound, decimals) : undefined;
      if (why !== undefined) fault('bounds', why);
    }
  })
  // With any bound to ask about, a few dozen questions give the value away.
  .transform((it) => ({ ...it, bounds: it.bounds ?? [it.proof_only ? 'round' : 'any'] }));

const source = section({
  url: httpsUrl,
  secret: listOf(values.label).optional().describe('Its name in the vault.'),
  call_api: trueOrFalse.default(false).describe('call_api may send secrets to this origin.'),
  certificates: listOf(text(parseFingerprint)).optional().describe('SHA-256 fingerprints.'),
  reuse: values.duration.optional().describe('How long one reading answers further requests.'),
  lifetime: values.duration.prefault('1h').describe('Of a credential, from its reading.'),
  fields: z
    .record(fieldName, field)
    .refine((fields) => Object.keys(fields).length > 0, 'Name at least one.')
    .transform(toMap),
}).refine(({ reuse = 0, lifetime }) => reuse < lifetime, {
  path: ['reuse'],
  error: 'It must be shorter than lifetime.',
  when: ({ issues }) => issues.length === 0,
});

export const sourcesSection = orEmpty(z.record(fieldName, source).transform(toMap), {});

/** What an agent is told of a source. */
export interface SourceSummary {
  name: string;
  fields: { name: string; type: string; proof_only: boolean; bounds?: string[] }[];
}

export type Source = z.output<typeof source>;
export type Field = z.output<typeof field>;

/** Why a bound cannot be proved on a field with this many decimals. */
export function misfit(bound: string, decimals: number): string | undefined {
  const { units, isExact } = toUnits(bound, decimals);
  if (!isExact) return `${quote(bound)} has more than ${decimals} decimals.`;
  if (String(units).replace('-', '').length <= MAX_BOUND_DIGITS) return undefined;
  return `${quote(bound)} has more than ${MAX_BOUND_DIGITS - decimals} digits before the point.`;
}

/** So that a name such as "constructor" is just a name. */
function toMap<T>(entries: Record<string, T>): Map<string, T> {
  return new Map(Object.entries(entries));
}
