import { base58 } from '@scure/base';
import { invalid, quote } from './errors.js';

const PREFIX = 'did:key:';
/** The multicodec `ed25519-pub`, as a varint. */
const ED25519_CODEC = [0xed, 0x01];
const ED25519_DID = /^did:key:z(6Mk[1-9A-HJ-NP-Za-km-z]{44})$/;
const KEY_BYTES = 32;

export function ed25519Did(publicKey: Uint8Array): string {
  if (publicKey.length !== KEY_BYTES) throw invalid('An Ed25519 public key is 32 bytes long.');
  return `${PREFIX}z${base58.encode(Uint8Array.of(...ED25519_CODEC, ...publicKey))}`;
}

export function ed25519PublicKey(did: string): Uint8Array {
  const bytes = base58.decode(ED25519_DID.exec(did)?.[1] ?? '');
  if (!ED25519_CODEC.every((byte, index) => bytes[index] === byte)) {
    throw invalid(`${quote(did)} is not an Ed25519 did:key, which looks like did:key:z6Mk….`);
  }
  return bytes.slice(ED25519_CODEC.length);
}

/** The URL of a did:key's one verification method. */
export function didKeyMethodId(did: string): string {
  return `${did}#${did.slice(PREFIX.length)}`;
}
