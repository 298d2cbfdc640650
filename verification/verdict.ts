import type { CredentialReport } from '../protocol/credentials.js';
import type { JsonObject } from '../protocol/json.js';

/** What a valid credential says. Everything here is covered by its issuer's signature. */
export interface VerifiedCredential {
  id: string | undefined;
  /** Normalised, as is `subject`. */
  issuer: string;
  /** Absent unless the credential has exactly one subject, with an id. */
  subject: string | undefined;
  types: string[];
  /** In milliseconds since the epoch. */
  validFrom: number | undefined;
  validUntil: number | undefined;
  /**
   * The members of the one subject, without its `id`. Only with the purpose `rely` are their names
   * sure to be the issuer's, and none missing. An RDF signature covers no order, so sets are sorted.
   */
  claims: JsonObject;
}

export interface Verdict {
  /** Trust is the operator's to give, so the enclave adds it. */
  report: Omit<CredentialReport, 'trusted'>;
  /** Present when the input is one credential, and valid. */
  credential: VerifiedCredential | undefined;
  /** A check could not be made (a fetch failed, the deadline passed): not valid, nor known bad. */
  inconclusive: boolean;
  /** Nothing was read from a network, a chain or a pinned file: only the clock can change this. */
  selfContained: boolean;
  /** The URLs that were requested over the network, for the audit log. A chain is `eip155:ID`. */
  fetched: string[];
}
