// PASERK, version 4: how keys are written down, identified and wrapped under a passphrase.
import { randomBytes, timingSafeEqual } from 'node:crypto';
import { GatewayError } from './errors.js';
import { argon2id, blake2b, ed25519SecretKey, xchacha20 } from './sodium.js';

const KEY_BYTES = { public: 32, secret: 64, local: 32 } as const;
const ID_TYPES = { public: 'pid', secret: 'sid', local: 'lid' } as const;

export type KeyType = keyof typeof KEY_BYTES;
export type PrivateKeyType = Exclude<KeyType, 'public'>;

const COST = { passes: 3, memoryBytes: 64 * 1024 * 1024 };
/** A damaged file must not be able to demand any amount of work. */
const MAX_COST = { passes: 16, memoryBytes: 1024 * 1024 * 1024 };
/** Salt (16), memory (8), passes (4), parallelism (4) and nonce (24). */
const PARAMETER_BYTES = 56;
const TAG_BYTES = 32;

export function generateKey(type: PrivateKeyType): Buffer {
  return type === 'secret' ? ed25519SecretKey(randomBytes(32)) : randomBytes(32);
}

export function encodeKey(type: KeyType, key: Uint8Array): string {
  return `k4.${type}.${checked(type, Buffer.from(key)).toString('base64url')}`;
}

export function decodeKey(type: KeyType, paserk: string): Buffer {
  return checked(type, decodeBody(`k4.${type}.`, paserk));
}

export function keyId(type: KeyType, key: Uint8Array): string {
  const header = `k4.${ID_TYPES[type]}.`;
  return header + blake2b(33, [Buffer.from(header + encodeKey(type, key))]).toString('base64url');
}

export function wrapKey(type: PrivateKeyType, key: Uint8Array, passphrase: string): string {
  const header = `k4.${type}-pw.`;
  const parameters = randomBytes(PARAMETER_BYTES);
  parameters.writeBigUInt64BE(BigInt(COST.memoryBytes), 16);
  parameters.writeUInt32BE(COST.passes, 24);
  parameters.writeUInt32BE(1, 28);

  const { crypt, authenticate } = wrappingFunctions(header, parameters, passphrase);
  const ciphertext = crypt(key);
  const body = Buffer.concat([parameters, ciphertext, authenticate(ciphertext)]);
  return header + body.toString('base64url');
}

export function unwrapKey(type: PrivateKeyType, paserk: string, passphrase: string): Buffer {
  const header = `k4.${type}-pw.`;
  const body = decodeBody(header, paserk);
  if (body.length !== PARAMETER_BYTES + KEY_BYTES[type] + TAG_BYTES) {
    throw unusable('It has the wrong length.');
  }

  const parameters = body.subarray(0, PARAMETER_BYTES);
  const { crypt, authenticate } = wrappingFunctions(header, parameters, passphrase);
  const ciphertext = body.subarray(PARAMETER_BYTES, -TAG_BYTES);
  if (!timingSafeEqual(authenticate(ciphertext), body.subarray(-TAG_BYTES))) {
    throw new GatewayError('passphrase_wrong', 'The passphrase is wrong, or the key is damaged.');
  }
  return checked(type, crypt(ciphertext));
}

function wrappingFunctions(header: string, parameters: Buffer, passphrase: string) {
  const memoryBytes = Number(parameters.readBigUInt64BE(16));
  const passes = parameters.readUInt32BE(24);
  const isAffordable =
    memoryBytes >= 8192 && memoryBytes <= MAX_COST.memoryBytes && passes <= MAX_COST.passes;
  if (!isAffordable || passes === 0 || parameters.readUInt32BE(28) !== 1) {
    throw unusable('Its Argon2id parameters are out of range.');
  }

  const salt = parameters.subarray(0, 16);
  const preKey = argon2id(Buffer.from(passphrase), salt, { passes, memoryBytes });
  const encryptionKey = blake2b(32, [Buffer.of(0xff), preKey]);
  const authenticationKey = blake2b(32, [Buffer.of(0xfe), preKey]);
  return {
    crypt: (input: Uint8Array) => xchacha20(input, parameters.subarray(32), encryptionKey),
    authenticate: (ciphertext: Uint8Array) =>
      blake2b(TAG_BYTES, [Buffer.from(header), parameters, ciphertext], authenticationKey),
  };
}

function decodeBody(header: string, paserk: string): Buffer {
  const body = Buffer.from(paserk.slice(header.length), 'base64url');
  if (header + body.toString('base64url') !== paserk) throw unusable(`It is not a ${header}… key.`);
  return body;
}

function checked(type: KeyType, key: Buffer): Buffer {
  if (key.length !== KEY_BYTES[type]) throw unusable('It has the wrong length.');
  // Any 64 bytes will sign, but only a matching pair makes signatures that verify.
  if (type === 'secret' && !timingSafeEqual(ed25519SecretKey(key.subarray(0, 32)), key)) {
    throw unusable('Its public half does not belong to its seed.');
  }
  return key;
}

function unusable(message: string): GatewayError {
  return new GatewayError('key_unusable', message);
}
