// An access key passes through the host, which could use it again. A signed request it cannot.
import { z } from 'zod';
import { GatewayError, hasCode } from '../../protocol/errors.js';
import { normalizeDid } from '../../protocol/identifiers.js';
import { hashJson } from '../../protocol/json.js';
import { REQUEST_TYPE } from '../../protocol/signed-requests.js';
import { SECOND } from '../../protocol/time.js';
import { decodeJws, verifyJws } from '../../verification/jws.js';
import type { VerificationKey } from '../../verification/signatures.js';
import { decodeObject } from '../../verification/sources.js';
import { UnresolvedKeys } from '../credentials/verifier.js';
import { recordFetches } from '../credentials/verify-here.js';
import type { Gateway } from '../gateway.js';
import { type Claim, identify, type RequestSignature } from './authenticate.js';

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
  const jws = decodeJws(signature);
  const claims = requestClaims.safeParse(jws && decodeObject(jws.payload)).data;
  if (jws?.header.typ !== REQUEST_TYPE || claims === undefined) {
    throw refused(`It is not a ${REQUEST_TYPE} with iss, aud, iat, jti, tool and args_hash.`);
  }

  const key = (await authenticationKeys(gateway, did)).find((each) => verifyJws(jws, each));
  if (key === undefined || normalizeDid(claims.iss) !== did) {
    throw refused(`It is not by a key that ${did} lists for authentication.`);
  }
  if (claims.aud !== gateway.keyring.did) throw refused('It is for another gateway.');
  if (claims.tool !== call.op || claims.args_hash !== hashJson(call.args)) {
    throw refused('It is for another tool, or for other arguments.');
  }
  const skew = gateway.settings.config.clock_skew;
  return { key, nonce: claims.jti, issuedAt: claims.iat * SECOND, skew };
}

async function authenticationKeys(gateway: Gateway, did: string): Promise<VerificationKey[]> {
  try {
    const { keys, fetched } = await gateway.settings.authenticationKeys(did);
    await recordFetches(gateway, did, fetched);
    return keys;
  } catch (error) {
    if (error instanceof UnresolvedKeys) await recordFetches(gateway, did, error.fetched);
    throw hasCode(error, 'credential_refused') ? refused(error.message) : error;
  }
}

function refused(why: string): GatewayError {
  return new GatewayError('signature_invalid', `The request's signature is refused. ${why}`);
}
