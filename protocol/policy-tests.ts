import { z } from 'zod';
import { KINDS } from './kinds.js';
import { GAPS, type Reading } from './reputation.js';
import { methodField, requestFields, toActionRequest } from './requests.js';
import {
  formatVersion,
  jsonObject,
  listOf,
  numeric,
  oneOf,
  orEmpty,
  parseArguments,
  reporting,
  section,
  trueOrFalse,
  wholeNumber,
} from './shapes.js';
import * as values from './values.js';

const request = section({ ...requestFields, ...methodField }).transform(reporting(toActionRequest));

const credential = section({
  kind: oneOf(...KINDS).optional(),
  types: listOf(z.string()).optional(),
  issuer: values.did.default('did:example:issuer'),
  about: oneOf('agent', 'principal').default('agent'),
  claims: jsonObject.default({}),
});

const reading = numeric(parseReading).describe(`From 0 to 100, or one of: ${GAPS.join(', ')}.`);
const reputation = section({ score: reading.optional(), validation: reading.optional() });

const card = section({
  signed: trueOrFalse.default(false),
  reviewed: trueOrFalse.default(false),
  domain: values.label.default(''),
  did: values.did.default(''),
  checked_at: values.timestamp.optional(),
  reputation: reputation.optional(),
}).describe("The target's entry in the directory. If it is left out, there is none.");

/** A request that was granted before this one, and counts against limits. */
const earlierGrant = section({
  at: values.timestamp,
  times: wholeNumber(1, 1e12).default(1),
  agent: values.agentReference.optional(),
  request: request.optional().describe('The same request as the one under test, if left out.'),
});

const scenarioFields = {
  now: values.timestamp.optional(),
  agent: values.agentReference.optional(),
  principal: values.did.optional(),
  request,
  signed: trueOrFalse.optional(),
  reputation: reputation.optional(),
  payee: section({ reputation }).optional(),
  card: card.optional(),
  credentials: z.array(credential).default([]),
  earlier: z.array(earlierGrant).default([]),
};

/** A request with all that a policy may ask about it. */
export const scenario = section(scenarioFields);

const expectation = section({
  decision: oneOf('allow', 'deny', 'pending'),
  rule: values.label.optional().describe('The id of the rule or limit that decides.'),
  code: values.label.optional().describe('The code of the reason.'),
});

export const policyTestFile = section({
  $schema: z.string().optional(),
  version: formatVersion,
  now: values.timestamp.describe('The fixed clock, unless a test sets its own.'),
  agent: scenarioFields.agent,
  principal: scenarioFields.principal,
  tests: orEmpty(
    z.array(section({ name: z.string().trim(), ...scenarioFields, expect: expectation })),
    [],
  ),
});

function parseReading(stated: string | number): Reading {
  if (!/^[a-z]/i.test(`${stated}`)) {
    return { value: parseArguments(values.score, stated), voters: 1, opinions: [] };
  }
  const gap = parseArguments(oneOf(...GAPS), stated);
  return { value: null, gap, why: `It is given as ${gap}.`, opinions: [] };
}

export type Scenario = z.infer<typeof scenario>;
export type Expectation = z.infer<typeof expectation>;
