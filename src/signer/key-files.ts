// A person's or an agent's own key, in a file. These keys never enter the enclave.
import fs from 'node:fs';
import { didKeyMethodId, ed25519Did } from '../../protocol/did-key.js';
import { GatewayError } from '../../protocol/errors.js';
import { parseDid } from '../../protocol/identifiers.js';
import {
  atKeyPath,
  decodeKeyFile,
  encodeKeyFile,
  KEY_FILE_OPTIONS,
  type KeyFile,
  readKeyFile,
} from '../../protocol/key-file.js';
import { generateKey, type PrivateKeyType } from '../../protocol/paserk.js';
import { ed25519PublicHalf, ed25519Sign } from '../../protocol/sodium.js';
import { decodeText } from '../../protocol/text.js';
import { readPassphrase } from './passphrase.js';
import type { Signer } from './signer.js';

/** PASERK has no type for secp256k1, so such a key is stored as 32 bytes behind this mark. */
const ETHEREUM_MARK = 'secp256k1:';
/** As wallets export a private key. */
const BARE_HEX_KEY = /^(?:0x)?([0-9a-f]{64})$/i;

export interface SigningKey extends Signer {
  sign(message: Uint8Array): Buffer;
}

export function createSigningKey(path: string): SigningKey {
  return ed25519Signer(createKeyFile(path, 'secret', ''));
}

export function loadSigningKey(path: string): SigningKey {
  return ed25519Signer(openKeyFile('secret', readKeyFile(fs, path)));
}

export async function createEthereumKey(path: string): Promise<Signer> {
  const { ethereumSigner } = await import('./ethereum.js');
  return ethereumSigner(createKeyFile(path, 'local', ETHEREUM_MARK));
}

/**
 * Loads an Ed25519 or an Ethereum key. To sign for a DID whose document lists the key, such as a
 * did:web or a did:ethr, give that key's id there as `as`.
 */
export async function loadSigner(path: string, { as }: { as?: string } = {}): Promise<Signer> {
  const signer = await signerIn(readKeyFile(fs, path));
  if (as === undefined) return signer;
  const [did = '', fragment = did.startsWith('did:ethr:') ? 'controller' : ''] = as.split('#');
  if (fragment === '') {
    throw new GatewayError('invalid_arguments', `Name the key in the DID's document: ${did}#KEY`);
  }
  return { ...signer, did: parseDid(did), kid: `${did}#${fragment}` };
}

/** For signatures in Ethereum's own formats, which a `Signer` does not make. */
export function loadEthereumKey(path: string): Buffer {
  const secret = ethereumKeyIn(readKeyFile(fs, path));
  if (secret) return secret;
  throw new GatewayError('key_unusable', `${path}: It is not an Ethereum key.`);
}

async function signerIn(file: KeyFile): Promise<Signer> {
  const secret = ethereumKeyIn(file);
  if (secret === undefined) return ed25519Signer(openKeyFile('secret', file));
  return (await import('./ethereum.js')).ethereumSigner(secret);
}

function ethereumKeyIn(file: KeyFile): Buffer | undefined {
  const text = atKeyPath(file.path, () => decodeText(file.bytes)).trim();
  const hex = BARE_HEX_KEY.exec(text)?.[1];
  if (hex === undefined && !text.startsWith(ETHEREUM_MARK)) return undefined;
  const paserk =
    hex === undefined
      ? text.slice(ETHEREUM_MARK.length)
      : encodeKeyFile('local', Buffer.from(hex, 'hex'));
  return openKeyFile('local', { ...file, bytes: Buffer.from(paserk) });
}

function ed25519Signer(secret: Buffer): SigningKey {
  const did = ed25519Did(ed25519PublicHalf(secret));
  const sign = (message: Uint8Array) => ed25519Sign(message, secret);
  return { did, kid: didKeyMethodId(did), alg: 'EdDSA', sign };
}

function createKeyFile(path: string, type: PrivateKeyType, mark: string): Buffer {
  const secret = generateKey(type);
  const text = mark + encodeKeyFile(type, secret, readPassphrase());
  atKeyPath(path, () => fs.writeFileSync(path, text, KEY_FILE_OPTIONS));
  return secret;
}

function openKeyFile(type: PrivateKeyType, file: KeyFile): Buffer {
  return decodeKeyFile(type, file, readPassphrase());
}
