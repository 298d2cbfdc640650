// A person's own Ed25519 key, in a file. These keys never enter the enclave.
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { ed25519Did } from '../../protocol/did-key.js';
import { GatewayError } from '../../protocol/errors.js';
import { describeFileError } from '../../protocol/file-errors.js';
import {
  decodeKeyFile,
  encodeKeyFile,
  KEY_FILE_OPTIONS,
  type KeyFile,
} from '../../protocol/key-file.js';
import { generateKey } from '../../protocol/paserk.js';
import { ed25519PublicHalf, ed25519Sign } from '../../protocol/sodium.js';
import { readPassphrase } from './passphrase.js';

export interface SigningKey {
  did: string;
  sign(message: Uint8Array): Buffer;
}

export function createSigningKey(path: string): SigningKey {
  const secret = generateKey('secret');
  const text = encodeKeyFile('secret', secret, readPassphrase());
  atPath(path, () => writeFileSync(path, text, KEY_FILE_OPTIONS));
  return signingKey(secret);
}

export function loadSigningKey(path: string): SigningKey {
  const file: KeyFile = atPath(path, () => ({
    path,
    mode: statSync(path).mode,
    bytes: readFileSync(path),
  }));
  return signingKey(decodeKeyFile('secret', file, readPassphrase()));
}

function signingKey(secret: Buffer): SigningKey {
  return {
    did: ed25519Did(ed25519PublicHalf(secret)),
    sign: (message) => ed25519Sign(message, secret),
  };
}

function atPath<T>(path: string, access: () => T): T {
  try {
    return access();
  } catch (error) {
    throw new GatewayError('key_unusable', `${path}: ${describeFileError(error)}`);
  }
}
