// Ties a gateway's BBS key to its DID: a compact JWS, signed by the key that the DID is.
import { ed25519PublicKey } from '../../protocol/did-key.js';
import { verifyEd25519 } from '../ed25519.js';
import { decodeBase64url } from '../values.js';

const HEADER = encode({ alg: 'EdDSA', typ: 'trust-gateway-proof-key+jwt' });

export function formatKeyStatement(
  issuer: string,
  key: Uint8Array,
  sign: (data: Buffer) => Uint8Array,
): string {
  const signed = `${HEADER}.${encode({ iss: issuer, key: base64url(key) })}`;
  return `${signed}.${base64url(sign(Buffer.from(signed)))}`;
}

/** The BBS key, if `issuer` signed this statement. */
export function readKeyStatement(statement: string, issuer: string): Uint8Array | undefined {
  const [header, payload = '', encoded = '', surplus] = statement.split('.');
  const signature = decodeBase64url(encoded);
  if (header !== HEADER || surplus !== undefined || signature === undefined) return undefined;
  const signed = Buffer.from(`${header}.${payload}`);
  if (!verifyEd25519(signature, signed, ed25519PublicKey(issuer))) return undefined;
  return decodeBase64url(JSON.parse(Buffer.from(payload, 'base64url').toString()).key);
}

function encode(value: object): string {
  return base64url(Buffer.from(JSON.stringify(value)));
}

function base64url(bytes: Uint8Array): string {
  return Buffer.from(bytes).toString('base64url');
}
