// The arguments and the result of `call_api`.
import { z } from 'zod';
import { decision } from './decisions.js';
import { invalid, quote } from './errors.js';
import { parameterNames, parseHeaders, parseMethod } from './http.js';
import { isObject, type JsonObject } from './json.js';
import { reporting, text } from './shapes.js';
import { parseTarget, type UrlTarget } from './targets.js';
import * as values from './values.js';

export const httpMethod = text(parseMethod);

export const httpUrl = text((value) => {
  if (/^\s*https?:\/\//i.test(value)) return parseTarget(value) as UrlTarget;
  throw invalid(`${quote(value)} is not a URL. Write it with its https://.`);
});

const headers = z
  .unknown()
  .refine(isObject, { error: 'It must be an object.', abort: true })
  .meta({ type: 'object', additionalProperties: { type: 'string' } }) as z.ZodType<
  JsonObject,
  Record<string, string>
>;

export type Body = string | JsonObject | unknown[];

// The schema leaves lists out, since some MCP clients refuse one whose items have no type.
const body = z
  .unknown()
  .refine((value) => ['string', 'object'].includes(typeof value), 'It must be text or JSON.')
  .meta({ anyOf: [{ type: 'object' }, { type: 'string' }] }) as z.ZodType<Body, Body>;

export const apiCallFields = {
  url: httpUrl.refine(
    ({ query }) => !parameterNames(query).some((name) => /^[\s._]method$/i.test(name)),
    'The parameter _method would change the method that was weighed. Use method.',
  ),
  method: httpMethod.optional().describe('GET, if left out.'),
  headers: headers.transform(reporting(parseHeaders)).optional(),
  body: body.optional().describe('Text is sent as it is, and an object as JSON.'),
  credential_id: values.credentialId.optional(),
  idempotency_key: values.label.optional(),
  decision_id: values.label.optional().describe('Of this call, once a person has approved it.'),
  payment_decision_id: values.label
    .optional()
    .describe("The decision_id in a result's pending payment, once a person has approved it."),
};

const response = z.object({
  status: z.number(),
  headers: z.record(z.string(), z.string()),
  body: z.string(),
  body_encoding: z.literal('base64').optional(),
});

export const paymentDecision = decision.extend({ value_usd: z.string().optional() });

const outcome = z.object({
  response: response.optional(),
  payment: paymentDecision.optional(),
  failure: z.object({ code: z.string(), message: z.string() }).optional(),
});

export const apiCallResult = decision.extend(outcome.shape);

export type ApiResponse = z.infer<typeof response>;
/** What came of a call that was allowed. */
export type CallOutcome = z.infer<typeof outcome>;
