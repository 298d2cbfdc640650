// The libsodium functions that node:crypto lacks or is slower at, returning their output.
import sodium from 'sodium-native';

export function blake2b(length: number, parts: Uint8Array[], key?: Uint8Array): Buffer {
  const digest = Buffer.alloc(length);
  sodium.crypto_generichash(digest, Buffer.concat(parts), key);
  return digest;
}

export function xchacha20(input: Uint8Array, nonce: Uint8Array, key: Uint8Array): Buffer {
  const output = Buffer.alloc(input.length);
  sodium.crypto_stream_xchacha20_xor(output, input, nonce, key);
  return output;
}

export function argon2id(
  password: Uint8Array,
  salt: Uint8Array,
  cost: { passes: number; memoryBytes: number },
): Buffer {
  const key = Buffer.alloc(32);
  const algorithm = sodium.crypto_pwhash_ALG_ARGON2ID13;
  sodium.crypto_pwhash(key, password, salt, cost.passes, cost.memoryBytes, algorithm);
  return key;
}

/** The 64-byte form that PASETO and libsodium use: the seed, then the public key. */
export function ed25519SecretKey(seed: Uint8Array): Buffer {
  const secretKey = Buffer.alloc(64);
  sodium.crypto_sign_seed_keypair(Buffer.alloc(32), secretKey, seed);
  return secretKey;
}

export function ed25519PublicHalf(secretKey: Buffer): Buffer {
  return secretKey.subarray(32);
}

export function ed25519Sign(message: Uint8Array, secretKey: Uint8Array): Buffer {
  const signature = Buffer.alloc(64);
  sodium.crypto_sign_detached(signature, message, secretKey);
  return signature;
}

/** Throws for a key that is not on the curve, or is of small order. */
export function x25519PublicKey(ed25519Key: Uint8Array): Buffer {
  const key = Buffer.alloc(32);
  sodium.crypto_sign_ed25519_pk_to_curve25519(key, ed25519Key);
  return key;
}

export function x25519SecretKey(ed25519Key: Uint8Array): Buffer {
  const key = Buffer.alloc(32);
  sodium.crypto_sign_ed25519_sk_to_curve25519(key, ed25519Key);
  return key;
}
