// W3C credentials, with a Data Integrity proof or as a JWT (OpenID4VP 1.0 appendix B.1).
import { normalizeDid } from '../../../protocol/identifiers.js';
import type { JsonObject } from '../../../protocol/json.js';
import { CONTEXT_V1, CONTEXT_V2 } from '../../../verification/credentials/data-model.js';
import { decodeJwt } from '../../../verification/credentials/jwt.js';
import { documentOf } from '../../../verification/credentials/jwt-claims.js';
import { OWN_SUITE, signPresentation } from '../../../verification/credentials/sign.js';
import { suiteOf } from '../../../verification/credentials/suites.js';
import {
  type Claim,
  leavesOf,
  membersOf,
  type Path,
  startsWith,
} from '../../../verification/presentations/claims.js';
import { idOf, listOf } from '../../../verification/values.js';
import type { Binding, Holder } from '../offers.js';
import { assertValidityShown, type Opened, signBinding, type Work } from './opened.js';

const ENVELOPE: unknown[] = [
  ...['@context', 'id', 'type', 'issuer', 'credentialStatus', 'credentialSchema', 'proof'],
  ...['validFrom', 'validUntil', 'issuanceDate', 'expirationDate'],
  ...['iss', 'sub', 'jti', 'iat', 'nbf', 'exp'],
];

export async function openDataIntegrity(credential: JsonObject, work: Work): Promise<Opened> {
  const proofs = listOf(credential.proof) as JsonObject[];
  const whole = {
    format: 'ldp_vc',
    ...(await openWhole(credential, work)),
    algorithms: (isBound: boolean) => algorithmsOf(isBound ? [...proofs, OWN_SUITE] : proofs),
  };
  const isSelective = proofs.some((proof) => suiteOf(proof).isSelective);
  if (isSelective) return { ...whole, ...(await openSelective(credential, work)) };
  return { ...whole, present: (_, binding) => bind(credential, binding) };
}

function algorithmsOf(proofs: JsonObject[]) {
  return {
    proof_type_values: proofs.map(({ type }) => String(type)),
    cryptosuite_values: proofs.flatMap(({ cryptosuite }) => listOf(cryptosuite).map(String)),
  };
}

export async function openJwt(compact: string, work: Work): Promise<Opened> {
  const { jws, claims } = decodeJwt(compact);
  return {
    format: 'jwt_vc_json',
    ...(await openWhole(documentOf(claims), work)),
    algorithms: (isBound) => ({
      alg_values: [String(jws.header.alg), ...(isBound ? ['EdDSA'] : [])],
    }),
    async present(_, binding) {
      if (binding === undefined) return compact;
      const { holder } = binding;
      const vp = draft(CONTEXT_V1, holder, compact);
      return signBinding(binding, { typ: 'JWT', kid: holder.id }, { iss: holder.did, vp });
    },
  };
}

async function openWhole(credential: JsonObject, work: Work) {
  const { proof: _, ...root } = credential;
  const subject = idOf(listOf(root.credentialSubject)[0]);
  const all = toClaimPaths(leavesOf({ path: [], value: root }));
  return {
    root,
    types: await work({ name: 'types', credential }),
    isHeldBy: (did: string) => typeof subject === 'string' && normalizeDid(subject) === did,
    reveals: () => all,
  };
}

async function openSelective(credential: JsonObject, work: Work) {
  // Without these, what is derived would be no credential, or would be valid too early.
  const always = leavesOf({ path: [], value: credential }).filter(
    (path) =>
      ['issuer', 'issuer.id', 'validFrom', 'issuanceDate'].includes(path.join('.')) ||
      isSubjectId(path),
  );
  const derive = (claims: Claim[]) =>
    work({ name: 'derive', credential, paths: [...always, ...claims.map(({ path }) => path)] });
  const least = await derive([]);
  assertValidityShown(credential, least);

  return {
    reveals(claims: Claim[]) {
      const shown = [{ path: [], value: least }, ...claims, ...labelsAbove(claims, credential)];
      const distinct = new Map(shown.flatMap(leavesOf).map((path) => [JSON.stringify(path), path]));
      return toClaimPaths([...distinct.values()]);
    },
    present: async (claims: Claim[], binding?: Required<Binding>) =>
      bind(await derive(claims), binding),
  };
}

/** A derived credential keeps the id and the type of each object that holds a chosen claim. */
function labelsAbove(claims: Claim[], value: unknown, path: Path = []): Claim[] {
  return membersOf({ path, value }).flatMap((member) => {
    if (member.path.at(-1) === 'id' || member.path.at(-1) === 'type') return [member];
    const isOnTheWay = claims.some((claim) => startsWith(claim.path, member.path));
    return isOnTheWay ? labelsAbove(claims, member.value, member.path) : [];
  });
}

/** The subject's claims go by their own names, as they do in policy. */
function toClaimPaths(leaves: Path[]): Path[] {
  return leaves
    .filter((path) => !ENVELOPE.includes(path[0]) && !isSubjectId(path))
    .map((path) => (path[0] === 'credentialSubject' ? path.slice(1) : path));
}

function isSubjectId(path: Path): boolean {
  return /^credentialSubject\.(0\.)?id$/.test(path.join('.'));
}

async function bind(credential: JsonObject, binding: Required<Binding> | undefined) {
  if (binding === undefined) return credential;
  const { holder, nonce: challenge, audience: domain } = binding;
  return signPresentation(draft(CONTEXT_V2, holder, credential), holder, { challenge, domain });
}

function draft(context: string, { did }: Holder, credential: unknown): JsonObject {
  return {
    '@context': [context],
    type: ['VerifiablePresentation'],
    holder: did,
    verifiableCredential: [credential],
  };
}
