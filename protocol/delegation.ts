import { z } from 'zod';
import { toCredentialUri } from './credential-ids.js';
import type { JsonObject } from './json.js';
import { limits } from './limits.js';
import { formatUsd } from './money.js';
import { section, wholeNumber } from './shapes.js';
import { formatTargetPattern } from './targets.js';
import * as values from './values.js';

export const DELEGATION_TYPE = 'AgentDelegationCredential';
export const REVOCATION_TYPE = 'CredentialRevocation';

/**
 * RDF writes a list of one as the bare value. It signs nothing for an empty list, which a holder
 * could therefore remove, turning "nothing" into "anything".
 */
export function many<Item extends z.ZodType>(item: Item) {
  return z.preprocess(
    (value) => (value === undefined || Array.isArray(value) ? value : [value]),
    z.array(item).min(1, 'The list must not be empty.').max(1000),
  );
}

/** What bounds a single request. */
export const scopeFields = {
  actions: many(values.actionPattern),
  targets: many(values.targetPattern).optional(),
  chains: many(values.chainId).optional(),
  maxUsd: values.usd.optional(),
};

/** More could not be signed into a link, and a megabyte of URLs takes half a second to parse. */
export const passableTargets = z.preprocess((value, context) => {
  if (JSON.stringify(value ?? null).length > limits.linkBytes) {
    context.addIssue(`A delegation that is passed on is limited to ${limits.linkBytes} bytes.`);
  }
  return value;
}, scopeFields.targets);

export const windowedBudgets = many(section({ window: values.window, maxUsd: values.usd }));

export const delegationDepth = wholeNumber(0, limits.delegationChain - 1);

/** What a delegation allows. An unknown member is refused: it may be a limit that we would miss. */
export const delegationTerms = section({
  ...scopeFields,
  budgets: windowedBudgets.optional(),
  depth: delegationDepth.optional().describe('How many more times it may be passed on.'),
  parent: values.credentialId.optional().describe("The issuer's own delegation, to pass on."),
});

export type DelegationTerms = z.infer<typeof delegationTerms>;
export type Scope = Partial<Pick<DelegationTerms, keyof typeof scopeFields>>;

/** An issuer's word that it withdraws a credential about the same subject. */
export const revocationClaims = section({ revokes: values.credentialId });

/** Amounts are written as decimal strings, which no JSON library will round. */
export function delegationClaims(terms: DelegationTerms): JsonObject {
  const { actions, targets, chains, maxUsd, budgets, depth, parent } = terms;
  return {
    actions,
    targets: targets?.map(formatTargetPattern),
    chains,
    maxUsd: maxUsd === undefined ? undefined : formatUsd(maxUsd),
    budgets: budgets?.map(({ window, maxUsd: most }) => ({
      window: window.name,
      maxUsd: formatUsd(most),
    })),
    depth,
    parent: parent === undefined ? undefined : toCredentialUri(parent),
  };
}
