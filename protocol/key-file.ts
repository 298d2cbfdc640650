// The format of a key file: one PASERK, wrapped when a passphrase is given.
import { GatewayError, UPGRADE } from './errors.js';
import { describeFileError } from './file-errors.js';
import { decodeKey, encodeKey, type PrivateKeyType, unwrapKey, wrapKey } from './paserk.js';
import { PASSPHRASE_FILE_VARIABLE, PASSPHRASE_VARIABLE } from './passphrase.js';
import { decodeText } from './text.js';

/** For `writeFile`: for the owner alone, synced, and never over an existing key. */
export const KEY_FILE_OPTIONS = { mode: 0o600, flag: 'wx', flush: true } as const;

export interface KeyFile {
  path: string;
  bytes: Uint8Array;
  mode: number;
}

interface FileSystem {
  readFileSync(path: string): Uint8Array;
  statSync(path: string): { mode: number };
}

export function readKeyFile(fs: FileSystem, path: string): KeyFile {
  return atKeyPath(path, () => ({
    path,
    mode: fs.statSync(path).mode,
    bytes: fs.readFileSync(path),
  }));
}

/** Names the key's file in whatever goes wrong with it. */
export function atKeyPath<T>(path: string, access: () => T): T {
  try {
    return access();
  } catch (error) {
    throw new GatewayError('key_unusable', `${path}: ${describeFileError(error)}`);
  }
}

export function encodeKeyFile(type: PrivateKeyType, key: Buffer, passphrase?: string): string {
  return `${passphrase ? wrapKey(type, key, passphrase.normalize()) : encodeKey(type, key)}\n`;
}

export function decodeKeyFile(type: PrivateKeyType, file: KeyFile, passphrase?: string): Buffer {
  try {
    if (process.platform !== 'win32' && (file.mode & 0o077) !== 0) {
      throw new GatewayError('key_unusable', `Others can read it. Run: chmod 600 ${file.path}`);
    }
    const paserk = decodeText(file.bytes).trim();
    if (Number(/^k(\d+)\./.exec(paserk)?.[1]) > 4) {
      throw new GatewayError('key_unusable', `It is of a newer format than k4. ${UPGRADE}`);
    }
    if (!paserk.startsWith(`k4.${type}-pw.`)) return decodeKey(type, paserk);
    if (passphrase) return unwrapKey(type, paserk, passphrase.normalize());
    throw new GatewayError(
      'passphrase_required',
      `It is sealed. Set ${PASSPHRASE_VARIABLE} or ${PASSPHRASE_FILE_VARIABLE}.`,
    );
  } catch (error) {
    if (!(error instanceof GatewayError)) throw error;
    throw new GatewayError(error.code, `The key ${file.path} cannot be used. ${error.message}`);
  }
}
