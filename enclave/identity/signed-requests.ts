// An access key passes through the host, which could use it again. A signed request it cannot.
import { z } from 'zod';
import { GatewayError, hasCode } from '../../protocol/errors.js';
import { normalizeDid } from '../../protocol/identifiers.js';
import { hashJson } from '../../protocol/json.js';
import { REQUEST_TYPE, type RequestClaims } from '../../protocol/signed-requests.js';
import { SECOND } from '../../protocol/time.js';
import type { Relationship } from '../../verification/dids/document.js';
import { decodeJws, verifyJws } from '../../verification/jws.js';
import type { VerificationKey } from '../../verification/signatures.js';
import { decodeObject } from '../../verification/sources.js';
import { UnresolvedKeys } from '../credentials/verifier.js';
import { recordFetches } from '../credentials/verify-here.js';
import type { Gateway } from '../gateway.js';
import { identify } from './authenticate.js';
import type { Claim, RequestSignature } from './claim.js';

const requestClaims = z.object({
  iss: z.string(),
  aud: z.string(),
  iat: z.int().min(0).max(1e11),
  jti: z.string().min(16).max(128),
  tool: z.string(),
  args_hash: z.string(),
});

/** Checks the signature and what it covers. `authenticate` then checks its age and its nonce. */
export async function verifyRequest(
  gateway: Gateway,
  claim: Claim,
  signature: string,
  call: { op: string; args: unknown },
): Promise<RequestSignature> {
  const { did } = await identify(gateway.ledger.reader, claim);
  const { jws, claims } = readSignedCall(signature, REQUEST_TYPE);
  const key = (await signingKeys(gateway, did, 'authentication')).find((each) =>
    verifyJws(jws, each),
  );
  if (key === undefined || normalizeDid(claims.iss) !== did) {
    throw signatureRefused(`It is not by a key that ${did} lists for authentication.`);
  }
  assertCovers(gateway, claims, call);
  const skew = gateway.settings.config.clock_skew;
  return { key, nonce: claims.jti, issuedAt: claims.iat * SECOND, skew };
}

/** Nothing of it is verified yet. */
export function readSignedCall(signature: string, type: string) {
  const jws = decodeJws(signature);
  const claims = requestClaims.safeParse(jws && decodeObject(jws.payload)).data;
  if (jws?.header.typ === type && claims !== undefined) return { jws, claims };
  throw signatureRefused(`It is not a ${type} with iss, aud, iat, jti, tool and args_hash.`);
}

export function assertCovers(
  gateway: Gateway,
  claims: RequestClaims,
  call: { op: string; args: unknown },
): void {
  if (claims.aud !== gateway.keyring.did) throw signatureRefused('It is for another gateway.');
  if (claims.tool !== call.op || claims.args_hash !== hashJson(call.args)) {
    throw signatureRefused('It is for another tool, or for other arguments.');
  }
}

export async function signingKeys(
  gateway: Gateway,
  did: string,
  relationship: Relationship,
): Promise<VerificationKey[]> {
  try {
    const { keys, fetched } = await gateway.settings.keysOf(did, relationship);
    await recordFetches(gateway, did, fetched);
    return keys;
  } catch (error) {
    if (error instanceof UnresolvedKeys) await recordFetches(gateway, did, error.fetched);
    throw hasCode(error, 'credential_refused') ? signatureRefused(error.message) : error;
  }
}

export function signatureRefused(why: string): GatewayError {
  return new GatewayError('signature_invalid', `The request's signature is refused. ${why}`);
}
