import { ECDH } from 'node:crypto';
import { base58 } from '@scure/base';
import { isObject, type JsonObject } from '../../protocol/json.js';
import type { KeyMaterial, PublicJwk } from '../signatures.js';
import { decodeBase64url } from '../values.js';

/** Decoding base58 takes quadratic time, and no key or signature in that encoding is longer. */
const LONGEST_BASE58 = 256;
const ACCOUNT = /^eip155:\d+:(0x[0-9a-f]{40})$|^(0x[0-9a-f]{40})(?:@eip155:\d+)?$/i;

interface Curve {
  /** The multicodec of its public keys, as a varint in hex. */
  codec: string;
  /** The length of a key, compressed where there is a choice. */
  bytes: number;
  /** OpenSSL's name, for the curves whose JWK has two coordinates. */
  openssl?: string;
}

const curves = new Map<string, Curve>([
  ['Ed25519', { codec: 'ed01', bytes: 32 }],
  ['X25519', { codec: 'ec01', bytes: 32 }],
  ['secp256k1', { codec: 'e701', bytes: 33, openssl: 'secp256k1' }],
  ['P-256', { codec: '8024', bytes: 33, openssl: 'prime256v1' }],
  ['P-384', { codec: '8124', bytes: 49, openssl: 'secp384r1' }],
  ['P-521', { codec: '8224', bytes: 67, openssl: 'secp521r1' }],
  ['Bls12381G2', { codec: 'eb01', bytes: 96 }],
]);

/** The older method types, whose keys are bare bytes. */
const curveOfType = new Map<unknown, string>([
  ['Ed25519VerificationKey2018', 'Ed25519'],
  ['Ed25519VerificationKey2020', 'Ed25519'],
  ['X25519KeyAgreementKey2019', 'X25519'],
  ['EcdsaSecp256k1VerificationKey2019', 'secp256k1'],
  ['EcdsaSecp256k1RecoveryMethod2020', 'secp256k1'],
  ['Secp256k1VerificationKey2018', 'secp256k1'],
  ['EcdsaSecp256r1VerificationKey2019', 'P-256'],
  ['P256Key2021', 'P-256'],
  ['Bls12381G2Key2020', 'Bls12381G2'],
]);

/** The key of a verification method, however it is written; undefined when it has no usable one. */
export function keyMaterialOf(method: JsonObject): KeyMaterial | undefined {
  const jwk =
    publicJwk(method.publicKeyJwk) ?? fromMultikey(method.publicKeyMultibase) ?? fromBytes(method);
  if (jwk) return { jwk };
  const account = method.blockchainAccountId ?? method.ethereumAddress;
  const match = typeof account === 'string' ? ACCOUNT.exec(account) : null;
  const address = match?.[1] ?? match?.[2];
  return address === undefined ? undefined : { address: address.toLowerCase() };
}

/** Keeps the public members. A key whose private half was published proves nothing. */
export function publicJwk(value: unknown): PublicJwk | undefined {
  if (!isObject(value) || 'd' in value) return undefined;
  const { kty, crv, x, y, n, e } = value;
  // A key for encryption must verify no signature, and an X25519 key cannot.
  if (value.use === 'enc' && (kty !== 'OKP' || crv !== 'X25519')) return undefined;
  if (kty === 'RSA' && typeof n === 'string' && typeof e === 'string') return { kty, n, e };
  if (typeof crv !== 'string' || typeof x !== 'string') return undefined;
  if (kty === 'OKP') return { kty, crv, x };
  return kty === 'EC' && typeof y === 'string' ? { kty, crv, x, y } : undefined;
}

export function fromMultikey(text: unknown): PublicJwk | undefined {
  const bytes = decodeMultibase(text);
  if (bytes === undefined) return undefined;
  const [codec, key] = [bytes.subarray(0, 2).toString('hex'), bytes.subarray(2)];
  for (const [crv, curve] of curves) {
    if (curve.codec === codec && curve.bytes === key.length) return toJwk(crv, key);
  }
  return undefined;
}

export function toMultikey({ crv = '', x = '', y = '' }: PublicJwk): string {
  const curve = curves.get(crv);
  const parity = (Buffer.from(y, 'base64url').at(-1) ?? 0) & 1;
  const prefix = `${curve?.codec ?? ''}${curve?.openssl ? `0${2 + parity}` : ''}`;
  const bytes = Buffer.concat([Buffer.from(prefix, 'hex'), Buffer.from(x, 'base64url')]);
  return `z${base58.encode(bytes)}`;
}

export function decodeMultibase(text: unknown, longest = LONGEST_BASE58): Buffer | undefined {
  if (typeof text !== 'string') return undefined;
  if (text.startsWith('u')) return decodeBase64url(text.slice(1));
  if (!text.startsWith('z') || text.length > longest) return undefined;
  try {
    return Buffer.from(base58.decode(text.slice(1)));
  } catch {
    return undefined;
  }
}

function fromBytes(method: JsonObject): PublicJwk | undefined {
  const crv = curveOfType.get(method.type);
  const bytes = bytesOf(method);
  return crv && bytes ? toJwk(crv, bytes) : undefined;
}

function bytesOf(method: JsonObject): Buffer | undefined {
  const { publicKeyHex: hex, publicKeyBase64: base64, publicKeyBase58: text } = method;
  if (typeof hex === 'string') return Buffer.from(hex.replace(/^0x/, ''), 'hex');
  if (typeof base64 === 'string') return Buffer.from(base64, 'base64');
  const bytes = decodeMultibase(typeof text === 'string' ? `z${text}` : method.publicKeyMultibase);
  // zkMe's registrar encodes the text of a key's hex form in place of its bytes.
  const spelledOut = /^0x([0-9a-f]{66}|[0-9a-f]{130})$/i.exec(bytes?.toString('latin1') ?? '')?.[1];
  return spelledOut ? Buffer.from(spelledOut, 'hex') : bytes;
}

function toJwk(crv: string, key: Buffer): PublicJwk | undefined {
  const curve = curves.get(crv);
  if (curve?.openssl === undefined) {
    const x = key.toString('base64url');
    return key.length === curve?.bytes ? { kty: 'OKP', crv, x } : undefined;
  }
  if (key.length < curve.bytes) return undefined;
  try {
    const point = ECDH.convertKey(
      key,
      curve.openssl,
      undefined,
      undefined,
      'uncompressed',
    ) as Buffer;
    const [x, y] = [point.subarray(1, curve.bytes), point.subarray(curve.bytes)];
    return { kty: 'EC', crv, x: x.toString('base64url'), y: y.toString('base64url') };
  } catch {
    return undefined;
  }
}
