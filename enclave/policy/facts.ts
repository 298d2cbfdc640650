import type { Proofs } from '../../protocol/directory.js';
import type { JsonObject } from '../../protocol/json.js';
import type { Kind } from '../../protocol/kinds.js';
import type { Measure, Reading } from '../../protocol/reputation.js';
import type { ActionRequest } from '../../protocol/requests.js';

/** All that a policy may ask about. A costly fact is absent until a rule has wanted it. */
export interface Facts {
  request: ActionRequest;
  agent: { name: string; did: string };
  /** The agents who passed the delegation down. Their limits count too. */
  via?: Ancestor[];
  principal: string;
  /** Whether the agent signed the request with its own key. */
  signed?: boolean;
  now: number;
  credentials?: CredentialFact[];
  reputation?: Reputation;
  /** Of the account that the request targets. */
  payeeReputation?: Reputation;
  card?: CardFact;
  /** Of the ERC-8004 id that the card has proved. */
  cardReputation?: Reputation;
}

/** What the operator's directory holds on the target. Text is empty where nothing is proved. */
export interface CardFact {
  listed: boolean;
  signed: boolean;
  reviewed: boolean;
  domain: string;
  did: string;
  checked_at: number;
  erc8004?: Proofs['erc8004'];
}

export interface Ancestor {
  name: string;
  did: string;
  credentials?: CredentialFact[];
  reputation?: Reputation;
}

export type Reputation = Partial<Record<Measure, Reading>>;

/** A credential that is valid now, from an issuer trusted for its types. */
export interface CredentialFact {
  id: string;
  /** One of the five kinds, or empty. */
  kind: Kind | '';
  types: string[];
  issuer: string;
  about: 'agent' | 'principal';
  claims: JsonObject;
  /** False when the request breaks a bound that the credential states. */
  covers_request: boolean;
}

/** These stand where an agent's DID would. */
export const PAYEE = 'payee';
export const CARD = 'card';

export interface ReputationWant {
  /** An agent's DID, `PAYEE` or `CARD`. */
  of: string;
  measure: Measure;
}

/** A costly fact that a condition read while it was not at hand. */
export type Want = 'credentials' | 'card' | ReputationWant;

type OptionalFact = 'value_usd' | 'seller' | 'credentials' | 'card';

/** Thrown inside a condition that reads a fact which is not at hand. */
export class MissingFact extends Error {
  readonly fact: OptionalFact;

  constructor(fact: OptionalFact) {
    super(`${fact} is not known`);
    this.fact = fact;
  }
}
