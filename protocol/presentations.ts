// `present_credentials`: its result, its reasons and its settings.
import { X509Certificate } from 'node:crypto';
import { z } from 'zod';
import { decision } from './decisions.js';
import { invalid } from './errors.js';
import type { JsonObject } from './json.js';
import { listOf, orEmpty, section, text } from './shapes.js';
import { urlOrNone } from './urls.js';

export const PRESENT_ACTION = 'present';

export type Presentation = string | JsonObject;

/** By the id of each credential query that is answered. */
export type VpToken = Record<string, Presentation[]>;

/** What a relying party learns from one presentation. */
export interface PresentedCredential {
  format: string;
  id: string | undefined;
  issuer: string;
  types: string[];
  subject: string | undefined;
  /** The claims about the subject that were disclosed. */
  claims: JsonObject;
  /** Whether its holder signed for your nonce and audience. False only if the query allows that. */
  isBound: boolean;
  /** The holder may have withheld claims, so one that is absent proves nothing. */
  isPartial: boolean;
  expiresAt: Date | undefined;
}

export const authorizationUrl = z
  .string()
  .max(65_536, 'It is over the limit of 65,536 characters.')
  .trim()
  .refine(
    (url) => urlOrNone(url) !== undefined,
    'It must be a whole URL, with its scheme and query.',
  )
  .describe('The whole URL, exactly as the service gave it.');

const delivery = z.object({
  state: z.enum(['accepted', 'refused', 'failed', 'unknown']),
  status: z.number().optional(),
  message: z.string().optional(),
});

export const presentationResult = decision.extend({
  redirect_to: z.string().optional(),
  disclosed: z
    .array(z.object({ credential_id: z.string(), claims: z.array(z.string()) }))
    .optional(),
  delivery: delivery.optional(),
});

export type Delivery = z.infer<typeof delivery>;

const rootCertificate = text((pem) => {
  try {
    const certificate = new X509Certificate(pem);
    if (pem.split('BEGIN CERTIFICATE').length === 2) return certificate;
  } catch {
    // Reported below.
  }
  throw invalid('It must be one certificate in PEM form, from -----BEGIN CERTIFICATE----- on.');
});

export const presentationSettings = orEmpty(
  section({
    verifier_roots: listOf(rootCertificate)
      .optional()
      .describe("The roots, in PEM form, to which a verifier's X.509 certificate must lead."),
  }),
  {},
);
