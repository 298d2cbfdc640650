import { z } from 'zod';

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
