// A principal signs each operation with a key that could sign a delegation. No host can do so.
import { DELEGATION_TYPE } from '../../protocol/delegation.js';
import { GatewayError } from '../../protocol/errors.js';
import { normalizeDid } from '../../protocol/identifiers.js';
import { isObject } from '../../protocol/json.js';
import { MAX_REQUEST_AGE, PRINCIPAL_TYPE } from '../../protocol/signed-requests.js';
import { SECOND } from '../../protocol/time.js';
import { verifyJws } from '../../verification/jws.js';
import type { Gateway } from '../gateway.js';
import { assertCovers, readSignedCall, signatureRefused, signingKeys } from './signed-requests.js';

export interface PrincipalCall {
  gateway: Gateway;
  principal: string;
  signature: string;
}

/** A signature can be sent again for a minute, so a principal's operations must bear repeating. */
export async function authenticatePrincipal(
  gateway: Gateway,
  auth: unknown,
  call: { op: string; args: unknown },
): Promise<PrincipalCall> {
  const { settings } = gateway;
  const signature = isObject(auth) ? auth.principal_signature : undefined;
  if (typeof signature !== 'string') {
    throw new GatewayError('unauthenticated', "This needs a principal's signature.");
  }
  const { jws, claims } = readSignedCall(signature, PRINCIPAL_TYPE);
  assertCovers(gateway, claims, call);
  const age = Date.now() - claims.iat * SECOND;
  if (age > MAX_REQUEST_AGE + settings.config.clock_skew || -age > settings.config.clock_skew) {
    throw new GatewayError('signature_stale', "The signature's time is off. Check your clock.");
  }

  // Trust comes first, or anyone could have the gateway resolve a DID of their choosing.
  const principal = normalizeDid(claims.iss);
  if (!settings.trusts({ issuer: principal, types: [DELEGATION_TYPE] })) {
    throw signatureRefused('Its signer is not a principal that this gateway trusts.');
  }
  const keys = await signingKeys(gateway, principal, 'assertionMethod');
  if (!keys.some((key) => verifyJws(jws, key))) {
    throw signatureRefused(`It is not by a key with which ${principal} could delegate.`);
  }
  return { gateway, principal, signature };
}
