import { z } from 'zod';
import { section } from './shapes.js';
import * as values from './values.js';

export const DELEGATION_TYPE = 'AgentDelegationCredential';

/**
 * RDF writes a list of one as the bare value. It signs nothing for an empty list, which a holder
 * could therefore remove, turning "nothing" into "anything".
 */
function many<Item extends z.ZodType>(item: Item) {
  return z.preprocess(
    (value) => (value === undefined || Array.isArray(value) ? value : [value]),
    z.array(item).min(1, 'The list must not be empty.').max(1000),
  );
}

const termFields = {
  actions: many(values.actionPattern),
  targets: many(values.targetPattern).optional(),
  chains: many(values.chainId).optional(),
  maxUsd: values.usd.optional(),
  budgets: many(section({ window: values.window, maxUsd: values.usd })).optional(),
};

/** What a delegation allows. An unknown member is refused: it may be a limit that we would miss. */
export const delegationTerms = section(termFields);

export type DelegationTerms = z.infer<typeof delegationTerms>;

/** The whole credential, for the published JSON Schema. */
export const delegationCredential = z.looseObject({
  '@context': z.array(z.unknown()),
  id: z.string(),
  type: z.array(z.string()).meta({ contains: { const: DELEGATION_TYPE } }),
  issuer: z.union([z.string(), z.looseObject({ id: z.string() })]),
  validFrom: z.string().optional(),
  validUntil: z.string().optional(),
  credentialSubject: section({ id: values.did, ...termFields }),
});
