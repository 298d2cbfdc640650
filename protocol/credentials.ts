import { z } from 'zod';

/** Why a credential is not valid. The codes are public API. */
export const credentialErrors = {
  malformed: 'It is not a credential or a presentation, or it breaks the data model.',
  limit_exceeded: 'It is past a limit on size, nesting, count or complexity.',
  claim_mismatch: "A JWT's jti or sub contradicts the credential inside it.",
  proof_missing: 'It carries no proof.',
  proof_unsupported: 'Its proof type, cryptosuite or algorithm is not supported.',
  proof_invalid: 'A signature or a disclosure does not verify.',
  context_invalid: 'A JSON-LD context cannot be processed.',
  context_not_pinned: 'It is to be relied on, and a context is neither bundled nor pinned.',
  undefined_term: 'It uses a term that no context defines, and which is therefore not signed.',
  respelled: 'Its JSON does not read as the signed RDF graph does.',
  claims_withheld: 'It is to be relied on, and its holder may have withheld a part.',
  did_unsupported: 'A DID is malformed, or its method is not supported.',
  did_unresolvable: 'No usable DID document was found.',
  did_deactivated: 'The DID has been deactivated.',
  key_not_found: 'The DID document does not list the signing key for this purpose.',
  issuer_mismatch: 'The issuer that it names did not sign it.',
  attestor_not_pinned: 'No pinned attestor signed this Reclaim claim.',
  holder_mismatch: 'The signer of a presentation is not its holder, or not the subject.',
  challenge_mismatch: 'A presentation was made for another challenge or audience.',
  audience_mismatch: 'It is to be relied on, and its aud names someone else.',
  expired: 'Its validity has ended.',
  not_yet_valid: 'Its validity has not begun.',
  revoked: 'Its status list marks it as revoked.',
  suspended: 'Its status list marks it as suspended.',
  status_unsupported: 'Its status entry is of a type that cannot be checked.',
  status_unusable: 'Its status list is not valid, cannot be decoded or does not cover the entry.',
  status_list_foreign: 'It is to be relied on, and its status list has another signer or id.',
  schema_violation: 'It does not conform to its credentialSchema.',
  schema_unusable: 'Its credentialSchema cannot be evaluated.',
  fetch_refused: 'A document is needed that the settings do not allow to be fetched.',
  fetch_failed: 'A document or a chain could not be reached.',
  deadline_exceeded: 'Checking it took more processor time or memory than is allowed.',
  internal_error: 'The verifier failed.',
} as const;

/** What a reader of a valid credential should know. The first six are errors when relying. */
export const credentialWarnings = {
  respelled: 'The name or value of a claim rests on a context that was not signed.',
  claims_withheld: 'Its holder may have withheld claims, an expiry date or a status entry.',
  status_list_foreign: 'Its status list has another signer or id.',
  schema_unusable: 'Its credentialSchema is of a type that is not evaluated.',
  context_invalid: 'A context was added after it was signed, and was ignored.',
  audience_mismatch: 'Its aud names neither this verifier nor its subject.',
  key_id_ignored: "A kid or a verificationMethod names no key, so its DID's only one was used.",
  status_ignored: 'A status entry has a purpose that does not bear on validity.',
  holder_unproven: 'Nothing shows that whoever presents it is its holder.',
  value_unwitnessed: 'A Reclaim claim lists a value that its attestor may not have seen.',
  replay_unchecked: 'No challenge was expected, so the presentation may be a replay.',
} as const;

export type CredentialErrorCode = keyof typeof credentialErrors;
export type CredentialWarningCode = keyof typeof credentialWarnings;

const finding = z.object({ code: z.string(), message: z.string() });

/** What `verify_credential` and `credential verify` answer. */
export const credentialReport = z.object({
  valid: z.boolean(),
  trusted: z.boolean(),
  issuer: z.string().nullable(),
  subject: z.string().nullable(),
  types: z.array(z.string()),
  checks: z.array(z.object({ name: z.string(), result: z.enum(['pass', 'fail', 'skip']) })),
  errors: z.array(finding),
  warnings: z.array(finding),
});

export type CredentialReport = z.infer<typeof credentialReport>;
export type Finding = z.infer<typeof finding>;
