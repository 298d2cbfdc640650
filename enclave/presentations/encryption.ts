// The encrypted response of `direct_post.jwt` (OpenID4VP 1.0 section 8.3).
import { isObject, type JsonObject } from '../../protocol/json.js';
import { publicJwk } from '../../verification/dids/key-formats.js';
import type { PublicJwk } from '../../verification/signatures.js';
import { listOf } from '../../verification/values.js';
import { malformed, unsupported } from './inquiry.js';

const MAX_KEYS = 16;
const KEY_ALGORITHMS = ['ECDH-ES', 'ECDH-ES+A128KW', 'ECDH-ES+A256KW'];
const CURVES = ['P-256', 'P-384', 'P-521', 'X25519'];
/** The strongest first. */
const CIPHERS = ['A256GCM', 'A128GCM', 'A256CBC-HS512', 'A128CBC-HS256'];

export interface Encryption {
  jwk: PublicJwk;
  header: { alg: string; enc: string; kid?: string };
}

export function readEncryption(metadata: JsonObject): Encryption {
  const { jwks, encrypted_response_enc_values_supported: offered = 'A128GCM' } = metadata;
  const enc = CIPHERS.find((cipher) => listOf(offered).includes(cipher));
  if (enc === undefined) throw unsupported(`those ciphers, only ${CIPHERS.join(', ')}`);

  const keys = listOf(isObject(jwks) ? jwks.keys : undefined).filter(isObject);
  if (keys.length === 0) throw malformed('For direct_post.jwt its client_metadata needs a jwks.');
  for (const key of keys.slice(0, MAX_KEYS)) {
    const alg = KEY_ALGORITHMS.find((each) => each === key.alg);
    const jwk = publicJwk({ kty: key.kty, crv: key.crv, x: key.x, y: key.y });
    if (alg && jwk && CURVES.includes(jwk.crv ?? '') && (key.use ?? 'enc') === 'enc') {
      return { jwk, header: { alg, enc, kid: typeof key.kid === 'string' ? key.kid : undefined } };
    }
  }
  throw unsupported(`any key in its jwks. One must have the alg ${KEY_ALGORITHMS.join(' or ')}`);
}

export async function encrypt(response: JsonObject, { jwk, header }: Encryption): Promise<string> {
  const { CompactEncrypt, importJWK } = await import('jose');
  try {
    return await new CompactEncrypt(Buffer.from(JSON.stringify(response)))
      .setProtectedHeader(header)
      .encrypt(await importJWK(jwk, header.alg));
  } catch {
    throw malformed('The key in its jwks cannot be encrypted to.');
  }
}
