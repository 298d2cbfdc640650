import { isDeepStrictEqual } from 'node:util';
import { isObject, type JsonObject } from '../../protocol/json.js';
import { SECOND } from '../../protocol/time.js';
import { malformed } from '../refusal.js';
import { idOf, isUrl, listOf } from '../values.js';
import { CONTEXT_V1, CONTEXT_V2 } from './data-model.js';

/** The latest time that `Date` can hold. */
const LAST_SECOND = 8.64e12;

/** The members that can make a credential invalid, wherever in the JWT they stand. */
const RESTRICTIONS = [
  'issuer',
  'issuanceDate',
  'expirationDate',
  'validFrom',
  'validUntil',
  'credentialStatus',
  'credentialSchema',
];

/** The credential or presentation that the claims of a JWT stand for. */
export function documentOf(claims: JsonObject): JsonObject {
  if (!('@context' in claims)) return unwrap(claims);
  if (!('vc' in claims || 'vp' in claims)) return withIssuer(claims);
  // Some VC 1.1 issuers leave a copy of the credential's members beside the claim `vc`.
  if (listOf(claims['@context'])[0] === CONTEXT_V1) return unwrap(claims);
  throw malformed('A VC-JOSE payload must not have the claim "vc" or "vp".');
}

/** VC 1.1 section 6.3.1: registered claims stand for the members that the credential leaves out. */
function unwrap(claims: JsonObject): JsonObject {
  const { vc, vp, iss, sub } = claims;
  if (isObject(vp) && vc === undefined) {
    // A `jti` need not be a URL, and some wallets repeat theirs as the id.
    const isOpaque = vp.id === claims.jti && !isUrl(vp.id);
    return { holder: iss, ...vp, ...(isOpaque && { id: undefined }) };
  }
  if (!isObject(vc) || vp !== undefined) {
    throw malformed('The JWT holds no credential: it needs an @context, or one of "vc" and "vp".');
  }
  const members = { ...restrictionsBeside(vc, claims), ...vc };
  const { issuer, credentialSubject: subject } = members;
  const issued = timeClaim(claims, 'nbf') ?? timeClaim(claims, 'iat');
  const needsDate = issued !== undefined && !listOf(vc['@context']).includes(CONTEXT_V2);
  return {
    ...(needsDate && { issuanceDate: new Date(issued).toISOString() }),
    ...members,
    issuer: isObject(issuer) ? { id: iss, ...issuer } : (issuer ?? iss),
    ...(isObject(subject) && sub !== undefined && { credentialSubject: { id: sub, ...subject } }),
  };
}

function restrictionsBeside(vc: JsonObject, claims: JsonObject): JsonObject {
  const names = RESTRICTIONS.filter((name) => name in claims);
  const agrees = (name: string) =>
    name === 'issuer'
      ? (idOf(vc.issuer) ?? claims.iss) === (idOf(claims.issuer) ?? claims.iss)
      : isDeepStrictEqual(vc[name], claims[name]);
  const other = names.find((name) => name in vc && !agrees(name));
  if (other) throw malformed(`It has one ${other} inside the claim "vc", and another beside it.`);
  return Object.fromEntries(names.map((name) => [name, claims[name]]));
}

/** With SD-JWT the holder may have left `issuer` undisclosed. */
function withIssuer(claims: JsonObject): JsonObject {
  const isCredential = 'credentialSubject' in claims;
  return { [isCredential ? 'issuer' : 'holder']: claims.iss, ...claims };
}

export function timeClaim(claims: JsonObject, name: string): number | undefined {
  const seconds = claims[name] ?? undefined;
  if (seconds === undefined) return undefined;
  if (typeof seconds === 'number' && Math.abs(seconds) <= LAST_SECOND) return seconds * SECOND;
  throw malformed(`Its claim "${name}" must be a number of seconds since 1970.`);
}
