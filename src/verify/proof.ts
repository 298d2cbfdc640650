import { GatewayError } from '../../protocol/errors.js';
import { PROOF_TYPE, tokenHash } from '../../protocol/signed-requests.js';
import type { TokenClaims } from '../../protocol/token.js';
import type { KeyMaterial } from '../../verification/signatures.js';

/** A token with `cnf` is of use only together with a signature by that key. */
export async function assertProof(
  token: string,
  { cnf }: TokenClaims,
  proof: unknown,
  isRequired: boolean,
): Promise<void> {
  if (cnf === undefined) {
    if (isRequired) throw refused('This service takes only tokens from signed requests.');
    return;
  }
  if (typeof proof !== 'string') {
    throw refused("The token is bound to the agent's key. Send its proof, as Token-Proof.");
  }

  const { decodeJws, verifyJws } = await import('../../verification/jws.js');
  const jws = decodeJws(proof);
  if (jws?.header.typ !== PROOF_TYPE || !verifyJws(jws, cnf as KeyMaterial)) {
    throw refused("The proof is not by the key in the token's cnf.");
  }
  if (hashIn(jws.payload) !== tokenHash(token)) throw refused('The proof is for another token.');
}

function hashIn(payload: Uint8Array): unknown {
  try {
    return JSON.parse(Buffer.from(payload).toString()).ath;
  } catch {
    return undefined;
  }
}

function refused(message: string): GatewayError {
  return new GatewayError('token_proof_invalid', message);
}
