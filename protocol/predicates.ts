// A question about a number, and the range proof that answers it.
import { z } from 'zod';
import { plainDecimal, significantDigits } from './decimals.js';
import { invalid, quote } from './errors.js';
import { parseLabel } from './identifiers.js';
import { numeric, section, text } from './shapes.js';

export const PROOF_TYPE = 'TrustGatewayRangeProof';
/** In an OpenID4VP query. */
export const PROOF_FORMAT = 'trust_gateway_range_proof';
export const PROOF_LIBRARY = '@docknetwork/crypto-wasm-ts';
export const INSTALL_PROOF_LIBRARY = `npm install ${PROOF_LIBRARY}@0.67.0`;

/** Up to this many, two bounds are never the same double, so policy compares them exactly. */
export const MAX_BOUND_DIGITS = 15;
export const MAX_DECIMALS = 12;

export function parseBound(value: string | number): string {
  const decimal = plainDecimal(String(value).trim());
  if (decimal !== undefined && significantDigits(decimal) <= MAX_BOUND_DIGITS) return decimal;
  throw invalid(
    `${quote(value)} is not a bound. Write up to ${MAX_BOUND_DIGITS} digits, with no separators: 1000 or 0.25.`,
  );
}

export const fieldName = text((name) => {
  if (/^[A-Za-z][\w-]{0,63}$/.test(name)) return name;
  throw invalid(
    `${quote(name)} is not a name. Use up to 64 letters, digits, dashes or underscores.`,
  );
});

const bound = numeric(parseBound);

/** Both bounds are inclusive. */
export const predicate = section({
  field: fieldName,
  at_least: bound.nullish().transform((value) => value ?? undefined),
  at_most: bound.nullish().transform((value) => value ?? undefined),
}).superRefine(({ at_least: least, at_most: most }, context) => {
  if (least === undefined && most === undefined) {
    context.addIssue({ code: 'custom', message: 'Give at_least, at_most or both.' });
  } else if (Number(least) > Number(most)) {
    context.addIssue({ code: 'custom', message: 'at_least is above at_most.' });
  }
});

/** A nonce or an audience: the relying party's own text. */
export const proofBinding = text((value) => parseLabel(value, 2048));

export const predicateFields = {
  predicate: predicate.optional().describe("Prove bounds on a source's field, and not its value."),
  nonce: proofBinding.optional().describe("The relying party's, for a predicate."),
  audience: proofBinding.optional().describe('The relying party, for a predicate.'),
};

/** All that the gateway signs beside the hidden value. */
const fact = z.strictObject({
  issuer: z.string(),
  agent: z.string(),
  principal: z.string(),
  source: z.string(),
  origin: z.string(),
  certificate: z.string(),
  fetched_at: z.string(),
  field: z.string(),
  decimals: z.int().min(0).max(MAX_DECIMALS),
});

export const rangeProof = z.strictObject({
  type: z.literal(PROOF_TYPE),
  fact,
  at_least: z.string().optional(),
  at_most: z.string().optional(),
  nonce: z.string(),
  audience: z.string(),
  /** The issuer's signed statement of its proving key. */
  key: z.string().max(4096),
  proof: z.string().max(8192),
});

export const publishedProofKey = z.object({
  issuer: z.string(),
  key: z.string(),
  statement: z.string(),
});

export type Predicate = z.output<typeof predicate>;
export type Bounds = Partial<Pick<Predicate, 'at_least' | 'at_most'>>;
export type RangeProof = z.infer<typeof rangeProof>;
/** What a proof is a proof of. */
export type Assertion = Omit<RangeProof, 'type' | 'key' | 'proof'>;
export type PublishedProofKey = z.infer<typeof publishedProofKey>;

export interface Question {
  predicate: Predicate;
  nonce: string;
  audience: string;
}

export function boundsOf({ at_least: least, at_most: most }: Bounds): string[] {
  return [least, most].filter((each) => each !== undefined);
}
