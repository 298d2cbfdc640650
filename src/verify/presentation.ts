import type { DcqlInput } from '../../protocol/dcql.js';
import type { JsonObject } from '../../protocol/json.js';
import type { PresentedCredential } from '../../protocol/presentations.js';

export interface PresentationOptions {
  /** The nonce of your request. Use each once. */
  nonce: string;
  /** Your whole client id, with its prefix if it has one. */
  audience: string;
  /** Your `dcql_query`, or `delegation` if you asked with that scope. */
  query: DcqlInput | 'delegation';
  /** As `trusted_issuers` in gateway.yaml. Nothing is fetched for anyone else's credential. */
  issuers: readonly { did: string; types: readonly string[]; status_signers?: readonly string[] }[];
  /** By URL: JSON-LD contexts, DID documents and status lists that are not to be fetched. */
  documents?: Readonly<Record<string, JsonObject | string>>;
  fetch?: typeof fetch;
  /** Milliseconds by which others' clocks may be ahead. Expiry is always exact. */
  clockSkew?: number;
}

/**
 * Checks a `vp_token` against your request, and gives its credentials by the ids of your queries.
 * Otherwise it throws a `GatewayError` whose code names the cause.
 */
export async function verifyPresentation(
  vpToken: unknown,
  options: PresentationOptions,
): Promise<Record<string, PresentedCredential[]>> {
  const { nonce, audience, issuers } = options;
  if (!nonce || !audience) throw new TypeError('nonce and audience are required.');
  if (!issuers?.length) throw new TypeError('issuers is required: whom you trust, and for what.');
  const [{ checkToken }, { expectationsOf }] = await Promise.all([
    import('../../verification/presentations/check.js'),
    import('./presentation-settings.js'),
  ]);
  return checkToken(vpToken, expectationsOf(options));
}
