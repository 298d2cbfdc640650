// What a format of credential supplies, so that the wallet can answer queries with it.
import type { CredentialQuery } from '../../protocol/dcql.js';
import type { Presentation } from '../../protocol/presentations.js';
import type { CredentialSigner } from '../../verification/credentials/sign.js';
import type { Delegation } from '../credentials/chain.js';
import type { Step } from '../step.js';

/** Every way to answer one credential query, the preferred first. It may use `step.outside`. */
export type Format = (
  step: Step,
  query: CredentialQuery,
  delegation: Delegation,
) => Promise<Offer[]>;

export interface Offer {
  disclosure: Disclosure;
  /** How many values it gives away. The least is tried first. */
  size: number;
  /** False when the query wants other values. It is weighed all the same, and never built. */
  hasValues: boolean;
  /** It needs the agent's key. */
  isBound: boolean;
  /** The verifier may learn the agent's DID from it. */
  identifiesAgent: boolean;
  /** What it uses, under the names of the lists in a verifier's `vp_formats_supported`. */
  algorithms: Record<string, string[]>;
  /** Called once the request is allowed, outside the ledger's lock. It may throw a `Denial`. */
  present(binding: Binding): Promise<Presentation>;
}

/** What policy, the person who approves and the audit log see of one presentation: no value. */
export type Disclosure = {
  id: string;
  format: string;
  types: string[];
  issuer: string;
  about: 'agent' | 'principal';
  /** The names of the top-level claims, whether shown whole or in part. */
  claims: string[];
  /** Of every value shown, such as `address.locality`. */
  paths: string[];
};

export interface Binding {
  nonce: string;
  /** The verifier's whole client id. */
  audience: string;
  /** There whenever the offer is bound. */
  holder?: Holder;
}

export interface Holder extends CredentialSigner {
  did: string;
}
