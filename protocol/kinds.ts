// The five kinds of credential about an agent that policy knows by name. Each has the agent as
// its subject. An unknown member is refused, since it may be a restriction that we would miss.
import { z } from 'zod';
import { many, scopeFields, windowedBudgets } from './delegation.js';
import { oneOf, section } from './shapes.js';
import * as values from './values.js';

const { score } = values;

export const kinds = {
  principal: {
    type: 'AgentPrincipalCredential',
    claims: section({
      principal: values.did.describe('Who passed KYC, and whom the agent acts for.'),
      principalType: oneOf('person', 'company'),
      kycLevel: oneOf('basic', 'standard', 'enhanced').optional(),
      jurisdiction: values.label.optional(),
    }),
  },
  certification: {
    type: 'AgentCertificationCredential',
    claims: section({
      standard: values.label.describe('What the agent was tested against.'),
      level: values.label.optional(),
      capabilities: many(values.label).optional(),
    }),
  },
  intent: {
    type: 'AgentIntentCredential',
    claims: section({
      objective: z.string().max(2000),
      ...scopeFields,
      actions: scopeFields.actions.optional(),
    }),
  },
  reputation: {
    type: 'AgentReputationCredential',
    claims: section({
      score: score.describe('Overall, from 0 to 100.'),
      dimensions: z.record(z.string(), score).optional(),
    }),
  },
  payment: {
    type: 'AgentPaymentCredential',
    claims: section({ budgets: windowedBudgets, maxUsd: scopeFields.maxUsd }),
  },
} as const;

export type Kind = keyof typeof kinds;

export const KINDS = Object.keys(kinds) as Kind[];

export function kindsOf(types: readonly string[]): Kind[] {
  return KINDS.filter((kind) => types.includes(kinds[kind].type));
}
