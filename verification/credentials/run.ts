import type { CredentialWarningCode } from '../../protocol/credentials.js';
import type { JsonObject } from '../../protocol/json.js';
import type { Relationship } from '../dids/document.js';
import { Refusal } from '../refusal.js';
import type { PublicJwk } from '../signatures.js';
import type { Sources } from '../sources.js';

export interface ProofInput {
  /** What the proof covers: the document without it. */
  document: JsonObject;
  proof: JsonObject;
  jwk: PublicJwk;
  run: Run;
}

export interface CheckOptions {
  now: number;
  /**
   * `inspect` tells a caller about any credential; `rely` is for one that will reach policy.
   * `present` is as strict, but for a wallet or a verifier, to whom a part will do.
   */
  purpose: 'inspect' | 'rely' | 'present';
  /**
   * When given, only a credential that names one of these issuers may cause a fetch. Until its
   * signature has been checked, that is a fetch of its issuer's own keys and nothing else.
   */
  fetchOnlyFor?: readonly string[];
  /** An issuer beyond those, whose keys may be fetched, and nothing else that it names. */
  fetchKeysOf?: string;
  /** By issuer: who else may sign that issuer's status lists. */
  statusSigners?: Readonly<Record<string, readonly string[]>>;
  /** A status list that the caller answers for itself. Entries that point to it are not read. */
  ownStatusList?: string;
  /** The challenge (nonce) and the audience (domain) that a presentation must have been made for. */
  challenge?: string;
  audience?: string;
  /** Further names of whoever is checking, one of which a JWT credential's `aud` may hold. */
  readers?: readonly string[];
}

/** What every step of one verification is given. */
export interface Run extends CheckOptions {
  clockSkewMs: number;
  sources: Sources;
  /** The sources from which the keys of a DID or an HTTPS issuer may be read. */
  keySources(controller: string): Sources;
  warn(code: CredentialWarningCode, message: string): void;
}

/** As much of a run as it takes to read JSON-LD contexts. */
export type ContextReader = Pick<Run, 'purpose' | 'sources'>;

/** When something holds, in milliseconds since the epoch. */
export interface Period {
  validFrom: number | undefined;
  validUntil: number | undefined;
}

/** What a credential or a presentation says, in any format. Not yet to be believed. */
export interface Statement extends Period {
  kind: 'credential' | 'presentation';
  id: string | undefined;
  /** The issuer, or a presentation's holder. Normalised. */
  author: string | undefined;
  types: string[];
  subjects: JsonObject[];
  statuses: JsonObject[];
  schemas: JsonObject[];
  /** To whom a JWT credential is addressed, if it says. */
  addressees?: unknown[];
  /** The credentials inside a presentation. */
  enclosed: unknown[];
  /** The JSON that a schema applies to. */
  document: JsonObject;
}

/** What a presenter signed to show that a presentation is fresh and meant for its reader. */
export interface Freshness {
  challenge: unknown;
  audience: unknown;
}

/** The outcome of a proof check that passed. */
export interface Proof {
  /** The controllers of the keys that signed. */
  signers: string[];
  /** The statement, narrowed to what the proof covers. */
  statement: Statement;
  freshness: Freshness[];
  /** Set when the format has its own way to show that its holder presented it, and that passed. */
  keyBinding?: Freshness;
}

/** A format supplies this much. Issuer binding, time, status and schema are the same for all. */
export interface Secured {
  statement: Statement;
  /** Contradictions between a JWT and the credential in it. They do not stop the other checks. */
  conflicts: Refusal[];
  prove(run: Run): Promise<Proof>;
}

export function relationshipFor({ kind }: Statement): Relationship {
  return kind === 'credential' ? 'assertionMethod' : 'authentication';
}

/** For what a reader may live with, but policy must not. */
export function refuseIfRelying(
  run: Run,
  code: CredentialWarningCode & Refusal['code'],
  message: string,
): void {
  const isTolerated =
    run.purpose === 'inspect' || (run.purpose === 'present' && code === 'claims_withheld');
  if (!isTolerated) throw new Refusal(code, message);
  run.warn(code, message);
}

/** The time during which all of the periods hold. */
export function overlap(...periods: Partial<Period>[]): Period {
  const starts = periods.flatMap(({ validFrom }) => validFrom ?? []);
  const ends = periods.flatMap(({ validUntil }) => validUntil ?? []);
  return {
    validFrom: starts.length > 0 ? Math.max(...starts) : undefined,
    validUntil: ends.length > 0 ? Math.min(...ends) : undefined,
  };
}
