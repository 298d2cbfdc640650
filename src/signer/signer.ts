// What can be signed with a key, wherever the key is kept. Nothing here touches one.
import { randomUUID } from 'node:crypto';
import { hashJson, type JsonObject } from '../../protocol/json.js';
import {
  PRINCIPAL_TYPE,
  PROOF_TYPE,
  REQUEST_TYPE,
  type RequestClaims,
  tokenHash,
} from '../../protocol/signed-requests.js';
import { SECOND } from '../../protocol/time.js';

/** A principal's or an agent's own key. Implement it to keep the key in a KMS or on a device. */
export interface Signer {
  did: string;
  /** The URL of the key's verification method. */
  kid: string;
  /** The JWS algorithm that `sign` computes, such as EdDSA, ES256 or ES256K-R. */
  alg: string;
  sign(data: Uint8Array): Uint8Array | Promise<Uint8Array>;
}

interface Call {
  gatewayDid: string;
  tool: string;
  args: JsonObject;
}

/** The signature of one tool call, good for one minute and one use. */
export function signRequest(signer: Signer, call: Call): Promise<string> {
  return signCall(signer, REQUEST_TYPE, call);
}

/** The signature of one of a principal's operations, such as `approval.answer`. */
export function signAsPrincipal(signer: Signer, call: Call): Promise<string> {
  return signCall(signer, PRINCIPAL_TYPE, call);
}

function signCall(signer: Signer, type: string, call: Call): Promise<string> {
  return signJwt(signer, type, {
    iss: signer.did,
    aud: call.gatewayDid,
    iat: Math.floor(Date.now() / SECOND),
    jti: randomUUID(),
    tool: call.tool,
    args_hash: hashJson(call.args),
  } satisfies RequestClaims);
}

/** Shows a relying party that whoever presents this token holds the key in its `cnf`. */
export function proveToken(signer: Signer, token: string): Promise<string> {
  return signJwt(signer, PROOF_TYPE, { ath: tokenHash(token) });
}

export async function signJwt(signer: Signer, typ: string, claims: JsonObject): Promise<string> {
  const input = [{ alg: signer.alg, kid: signer.kid, typ }, claims]
    .map((part) => Buffer.from(JSON.stringify(part)).toString('base64url'))
    .join('.');
  const signature = await signer.sign(Buffer.from(input));
  return `${input}.${Buffer.from(signature).toString('base64url')}`;
}
