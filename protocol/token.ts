import { z } from 'zod';

export const tokenClaims = z.object({
  iss: z.string().describe("The gateway's DID."),
  sub: z.string().describe("The agent's DID."),
  aud: z.string().describe('A CAIP-10 account in lower case, or a URL origin.'),
  iat: z.string(),
  nbf: z.string(),
  exp: z.string(),
  jti: z.string(),
  sid: z.string().describe("The caller's session."),
  action: z.string(),
  target: z.string().describe('An address in lower case, or a normalised URL.'),
  chain_id: z.number().optional(),
  max_usd: z.string().describe('A ceiling in dollars, as a decimal. "0" if none was stated.'),
  params_hash: z.string().describe('SHA-256, in hex, of the JCS form of params, or of {}.'),
  credential_id: z.string(),
  decision_id: z.string(),
  cnf: z
    .object({
      kid: z.string(),
      jwk: z.record(z.string(), z.string()).optional(),
      address: z.string().optional(),
    })
    .optional()
    .describe('The key that signed the request, as a JWK or an Ethereum address.'),
});

export type TokenClaims = z.infer<typeof tokenClaims>;

export interface PublishedKeys {
  keys: { kid: string; key: string }[];
}
