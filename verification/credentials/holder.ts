import { isDeepStrictEqual } from 'node:util';
import { normalizeDid } from '../../protocol/identifiers.js';
import { isObject } from '../../protocol/json.js';
import { controllerOf } from '../dids/document.js';
import { publicJwk } from '../dids/key-formats.js';
import { isLocalDid, localKeys } from '../dids/local.js';
import { cite, Refusal } from '../refusal.js';
import { listOf } from '../values.js';
import { describeSigners } from './authenticity.js';
import { type Freshness, type Proof, type Run, refuseIfRelying, type Statement } from './run.js';

/** Returns the holder of a presentation: the one it names, who must have signed, or its signer. */
export function holderOf({ signers, statement }: Proof): string {
  const holder = statement.author ?? signers[0];
  if (holder !== undefined && signers.includes(holder)) return holder;
  throw new Refusal(
    'holder_mismatch',
    `Its holder is ${cite(statement.author)}, but it is signed by ${describeSigners(signers)}.`,
  );
}

/** A holder may present what is said about it, and what it says itself (VC 2.0 section 4.13). */
export function checkPresentedBy(holder: string, credential: Statement, run: Run): void {
  const ids = credential.subjects.flatMap(({ id }) => (typeof id === 'string' ? [id] : []));
  if (ids.map(partyOf).includes(holder)) return;
  if (credential.author === holder) {
    if (ids.length > 0) run.warn('holder_unproven', 'Its issuer presents it, and not its subject.');
    return;
  }
  if (ids.length > 0) {
    throw new Refusal(
      'holder_mismatch',
      `A credential about ${cite(ids[0])} is presented by ${cite(holder)}.`,
    );
  }
  const { cnf } = credential.document;
  if (cnf === undefined || cnf === null) {
    run.warn('holder_unproven', 'A credential names no subject, so anyone could present it.');
  } else if (!confirms(cnf, holder)) {
    throw new Refusal(
      'holder_mismatch',
      `A credential is bound to the key in its cnf, and nothing ties that to ${cite(holder)}.`,
    );
  }
}

/** Some issuers name a subject by the URL of its key. For a DID that is one key, that is the DID. */
function partyOf(id: string): string {
  return isLocalDid(id) ? controllerOf(id) : normalizeDid(id);
}

/** RFC 7800: whether a `cnf` claim names a key of the holder. */
export function confirms(cnf: unknown, holder: string): boolean {
  if (!isObject(cnf)) return false;
  if (cnf.jwk === undefined) return typeof cnf.kid === 'string' && controllerOf(cnf.kid) === holder;
  const bound = publicJwk(cnf.jwk);
  // Any document can list another's public key, but a DID that is its one key cannot.
  return (
    bound !== undefined && isLocalDid(holder) && isDeepStrictEqual(localKeys(holder)[0]?.jwk, bound)
  );
}

/**
 * RFC 7519 section 4.1.3. Some issuers address a credential to its subject, and it is then for
 * whomever that shows it to. Returns false if there was nothing to check.
 */
export function checkAddressee({ addressees = [], subjects }: Statement, run: Run): boolean {
  if (addressees.length === 0) return false;
  const spelled = (list: unknown[]) =>
    list.filter((each) => typeof each === 'string').map(normalizeDid);
  const known = new Set(spelled([run.audience, run.readers, subjects.map(({ id }) => id)].flat()));
  if (spelled(addressees).some((each) => known.has(each))) return true;
  refuseIfRelying(run, 'audience_mismatch', `It is addressed to ${cite(addressees[0])}.`);
  return false;
}

export function checkFreshness(signed: Freshness[], { challenge, audience, warn }: Run): void {
  const fits = (each: Freshness) =>
    (challenge === undefined || each.challenge === challenge) &&
    (audience === undefined || listOf(each.audience).includes(audience));
  if (!signed.some(fits)) {
    throw new Refusal('challenge_mismatch', 'It was not made for this challenge and audience.');
  }
  if (challenge === undefined) {
    warn('replay_unchecked', 'No challenge was expected, so this presentation may be a replay.');
  }
}
