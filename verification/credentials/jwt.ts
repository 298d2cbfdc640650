import { normalizeDid } from '../../protocol/identifiers.js';
import { isObject, type JsonObject } from '../../protocol/json.js';
import { decodeJws, type Jws } from '../jws.js';
import { cite, malformed, Refusal } from '../refusal.js';
import { decodeObject } from '../sources.js';
import { decodeBase64url, idOf, listOf } from '../values.js';
import { readStatement } from './data-model.js';
import { disclose } from './disclosures.js';
import { documentOf, timeClaim } from './jwt-claims.js';
import { verifyJwtSignature } from './jwt-keys.js';
import { overlap, type Period, relationshipFor, type Secured, type Statement } from './run.js';

export interface Jwt {
  jws: Jws;
  claims: JsonObject;
}

export function decodeJwt(compact: string): Jwt {
  const jws = decodeJws(compact);
  const claims = jws && decodeObject(jws.payload);
  if (!jws || !claims) {
    throw malformed(`It is not a JSON object, a JWT or an SD-JWT.${hintFor(compact)}`);
  }
  return { jws, claims };
}

function hintFor(text: string): string {
  if (!text.startsWith('eyJ')) return '';
  const parts = text.split('.');
  if (/\s/.test(text)) return ' It begins as a JWT, but has a space or a line break inside.';
  if (parts.length !== 3) return ` A signed JWT has 3 parts, and this has ${parts.length}.`;
  const part = ['header', 'payload', 'signature'][
    parts.findIndex((each) => !decodeBase64url(each))
  ];
  return part
    ? ` Its ${part} is cut off, or is not base64url without padding.`
    : ' Its header or its payload is not a JSON object.';
}

/** A VC-JOSE credential or presentation, or a VC 1.1 one under the claim `vc` or `vp`. */
export function readJwt(compact: string): Secured {
  const { jws, claims } = decodeJwt(compact);
  // Otherwise a holder could cut off every disclosure, and pass the rest as the whole.
  if (disclose(claims, []).undisclosed > 0) {
    throw malformed('It holds the digests of an SD-JWT, but does not end in "~".');
  }
  if (mediaTypeOf(jws) === 'statuslist+jwt') return secure(jws, claims, readTokenList(claims));
  return secure(jws, claims, readJwtStatement(jws, claims, 'jwt'));
}

export function secure(jws: Jws, claims: JsonObject, given: Statement): Secured {
  const addressees = given.kind === 'credential' ? listOf(claims.aud) : [];
  const statement = { ...given, ...overlap(given, periodOf(claims)), addressees };
  return {
    statement,
    conflicts: conflictsOf(claims, statement),
    async prove(run) {
      const issuer = textClaim(claims, 'iss') ?? statement.author;
      const signer = await verifyJwtSignature(jws, issuer, relationshipFor(statement), run);
      const freshness = [{ challenge: claims.nonce, audience: claims.aud }];
      return { signers: signer ? [signer] : [], statement, freshness };
    },
  };
}

export function readJwtStatement(jws: Jws, claims: JsonObject, suffix: string): Statement {
  const statement = readStatement(documentOf(claims));

  // RFC 8725 section 3.11: a JWT signed for another use must not pass as a credential.
  const short = statement.kind === 'credential' ? 'vc' : 'vp';
  const expected = [`${short}+${suffix}`, `${short}+ld+json+${suffix}`, `${short}+ld+${suffix}`];
  const type = mediaTypeOf(jws);
  if (type !== undefined && type !== 'jwt' && !expected.includes(type)) {
    throw malformed(`Its typ is ${cite(jws.header.typ)}, where ${expected[0]} or JWT is expected.`);
  }

  const subject = textClaim(claims, 'sub');
  const isUnnamed = statement.subjects.length === 1 && subject !== undefined;
  return {
    ...statement,
    id: statement.id ?? textClaim(claims, 'jti'),
    subjects: isUnnamed ? [{ id: subject, ...statement.subjects[0] }] : statement.subjects,
    statuses: [...statement.statuses, ...tokenStatusOf(claims)],
  };
}

/** RFC 7515 section 4.1.9. */
export function mediaTypeOf({ header: { typ } }: Jws): string | undefined {
  if (typ === undefined) return undefined;
  return typeof typ === 'string' ? typ.toLowerCase().replace(/^application\//, '') : '';
}

export function textClaim(claims: JsonObject, name: string): string | undefined {
  const value = claims[name] ?? undefined;
  if (value === undefined || typeof value === 'string') return value;
  throw malformed(`Its claim "${name}" must be a string.`);
}

/** The `status` claim of the Token Status List specification, as a status entry. */
function tokenStatusOf({ status }: JsonObject): JsonObject[] {
  if (status === undefined) return [];
  if (!isObject(status)) throw malformed('Its claim "status" must be an object.');
  return Object.entries(status).map(([type, entry]) => ({ ...(isObject(entry) && entry), type }));
}

/** A statement for JWTs that are not built on the VC Data Model. */
export function plainStatement(claims: JsonObject, type: string, subject: JsonObject): Statement {
  const issuer = textClaim(claims, 'iss');
  return {
    kind: 'credential',
    id: textClaim(claims, 'jti'),
    author: issuer === undefined ? undefined : normalizeDid(issuer),
    types: [type],
    subjects: [subject],
    statuses: tokenStatusOf(claims),
    schemas: [],
    enclosed: [],
    document: claims,
    ...periodOf(claims),
  };
}

function readTokenList(claims: JsonObject): Statement {
  if (!isObject(claims.status_list)) throw malformed('It has no claim "status_list".');
  const statement = plainStatement(claims, 'statuslist+jwt', claims.status_list);
  return { ...statement, id: textClaim(claims, 'sub') };
}

function conflictsOf(claims: JsonObject, { kind, author, document, subjects }: Statement) {
  const conflicts: Refusal[] = [];
  const compare = (code: Refusal['code'], claim: string, member: string, value: unknown) => {
    const stated = textClaim(claims, claim);
    if (stated === undefined || typeof value !== 'string') return;
    if (normalizeDid(stated) === normalizeDid(value)) return;
    const message = `Its ${claim} is ${cite(stated)}, but its ${member} is ${cite(value)}.`;
    conflicts.push(new Refusal(code, message));
  };
  if (kind === 'credential') compare('issuer_mismatch', 'iss', 'issuer', author);
  else compare('holder_mismatch', 'iss', 'holder', author);
  compare('claim_mismatch', 'jti', 'id', document.id);
  if (subjects.length === 1) compare('claim_mismatch', 'sub', 'subject', idOf(subjects[0]));
  return conflicts;
}

export function periodOf(claims: JsonObject): Period {
  return { validFrom: timeClaim(claims, 'nbf'), validUntil: timeClaim(claims, 'exp') };
}
