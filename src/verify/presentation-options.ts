import type { DcqlInput } from '../../protocol/dcql.js';
import type { JsonObject } from '../../protocol/json.js';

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
