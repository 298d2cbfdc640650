// Holds a credential's JSON against a credential query, for the wallet and the verifier alike.
import type { ClaimQuery, CredentialQuery } from '../../protocol/dcql.js';
import { isObject, type JsonObject } from '../../protocol/json.js';

/** The place of one value in a credential. */
export type Path = (string | number)[];

export interface Claim {
  path: Path;
  value: unknown;
}

export interface Selection {
  claims: Claim[];
  /** False when the claims are there, but with other values than the query wants. */
  hasValues: boolean;
}

/** `types` holds each of the credential's types by its name and by its IRI. */
export function isOfType({ meta }: CredentialQuery, types: readonly string[]): boolean {
  const { type_values: alternatives, vct_values: names } = meta;
  const has = (type: string) => types.includes(type);
  return (alternatives?.some((all) => all.every(has)) ?? true) && (names?.some(has) ?? true);
}

/** One for each set of claims that the credential has, in the verifier's order. */
export function selections(query: CredentialQuery, root: JsonObject): Selection[] {
  const found = (query.claims ?? []).map((claim) => ({ id: claim.id, ...select(claim, root) }));
  const sets = query.claim_sets?.map((ids) => found.filter(({ id }) => ids.includes(id ?? '')));
  return (sets ?? [found])
    .filter((set) => set.every(({ claims }) => claims.length > 0))
    .map((set) => ({
      claims: set.flatMap(({ claims }) => claims),
      hasValues: set.every(({ hasValues }) => hasValues),
    }));
}

/** Of the elements of a list, one with a wanted value is enough. A miss is given the same size. */
function select({ path, values }: ClaimQuery, root: JsonObject): Selection {
  const claims = path.reduce(descend, [{ path: [], value: root }]);
  if (values === undefined) return { claims, hasValues: true };
  const wanted = claims.find(({ value }) => values.some((each) => each === value));
  if (wanted) return { claims: [wanted], hasValues: true };
  // An issuer is no secret, so another's credential need not be weighed as if it might fit.
  const isIssuer = path[0] === ('vct' in root ? 'iss' : 'issuer');
  return { claims: isIssuer ? [] : claims.slice(0, 1), hasValues: false };
}

/** OpenID4VP 1.0 section 7.1.1. A step that does not fit the kind of a value selects nothing. */
function descend(selected: Claim[], step: string | number | null): Claim[] {
  const fits = typeof step === 'string' ? isObject : Array.isArray;
  if (!selected.every(({ value }) => fits(value))) return [];
  if (step === null) return selected.flatMap(membersOf);
  return selected
    .filter(({ value }) => Object.hasOwn(value as object, step))
    .map(({ path, value }) => ({ path: [...path, step], value: (value as JsonObject)[step] }));
}

/** The places of all the plain values in a claim. */
export function leavesOf(claim: Claim): Path[] {
  const members = membersOf(claim);
  return members.length > 0 ? members.flatMap(leavesOf) : [claim.path];
}

export function membersOf({ path, value }: Claim): Claim[] {
  const objectEntries = isObject(value) ? Object.entries(value) : [];
  const entries = Array.isArray(value) ? [...value.entries()] : objectEntries;
  return entries.map(([key, member]) => ({ path: [...path, key], value: member }));
}

export function startsWith(path: Path, prefix: Path): boolean {
  return prefix.every((step, index) => step === path[index]);
}
