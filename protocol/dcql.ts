// The Digital Credentials Query Language (OpenID4VP 1.0 section 6). Unknown members are allowed.
import { z } from 'zod';

/** The scope that asks for an agent's delegation, and the id of the answer in a `vp_token`. */
export const DELEGATION_SCOPE = 'delegation';

/** Queries are matched under the ledger's lock, so every list is short. */
function list<Item extends z.ZodType>(item: Item, most: number) {
  return z
    .array(item)
    .min(1, 'The list must not be empty.')
    .max(most, `The list is over the limit of ${most} entries.`);
}

const id = z.string().regex(/^[\w-]{1,64}$/, 'It must be up to 64 letters, digits, _ or -.');

const claimQuery = z.object({
  id: id.optional(),
  path: list(z.union([z.string(), z.int().min(0), z.null()]), 16),
  values: list(z.union([z.string(), z.number(), z.boolean()]), 64).optional(),
});

const credentialQuery = z
  .looseObject({
    id,
    format: z.string().max(64),
    multiple: z.boolean().default(false),
    meta: z
      .looseObject({
        type_values: list(list(z.string(), 16), 16).optional(),
        vct_values: list(z.string(), 16).optional(),
      })
      .default({}),
    trusted_authorities: list(z.unknown(), 16).optional(),
    require_cryptographic_holder_binding: z.boolean().default(true),
    claims: list(claimQuery, 32).optional(),
    claim_sets: list(list(id, 32), 16).optional(),
  })
  .refine(({ claims = [], claim_sets: sets = [] }) => areDefined(sets.flat(), claims), {
    error: 'Its claims need distinct ids, and claim_sets may name no others.',
  });

const credentialSet = z.object({
  options: list(list(id, 16), 8),
  required: z.boolean().default(true),
});

export const dcqlQuery = z
  .object({
    credentials: list(credentialQuery, 16),
    credential_sets: list(credentialSet, 8).optional(),
  })
  .refine(
    ({ credentials, credential_sets: sets = [] }) =>
      areDefined(sets.map(({ options }) => options).flat(2), credentials),
    { error: 'Its credentials need distinct ids, and credential_sets may name no others.' },
  )
  .refine(
    ({ credentials }) =>
      credentials.flatMap(({ claims = [] }) => claims).length <= 64 &&
      credentials.flatMap(({ claim_sets: sets = [] }) => sets).length <= 16,
    { error: 'It is over the limit of 64 claims, or of 16 claim sets, in all.' },
  )
  .refine(
    ({ credential_sets: sets = [] }) => sets.flatMap(({ options }) => options.flat()).length <= 64,
    { error: 'Its credential_sets are over the limit of 64 ids in all.' },
  );

export type DcqlInput = z.input<typeof dcqlQuery>;
export type DcqlQuery = z.output<typeof dcqlQuery>;
export type CredentialQuery = z.output<typeof credentialQuery>;
export type ClaimQuery = z.output<typeof claimQuery>;

/** Each must be met by one of its options, which is a list of credential query ids. */
export function requirementsOf({ credentials, credential_sets: sets }: DcqlQuery): string[][][] {
  if (sets === undefined) return [[credentials.map((query) => query.id)]];
  const required = sets.filter((set) => set.required).map(({ options }) => options);
  // An empty answer is none, so where everything is optional any one option will do.
  return required.length > 0 ? required : [sets.flatMap(({ options }) => options)];
}

function areDefined(references: string[], entries: { id?: string }[]): boolean {
  const ids = entries.flatMap((entry) => entry.id ?? []);
  return new Set(ids).size === ids.length && references.every((each) => ids.includes(each));
}
