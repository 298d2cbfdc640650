import { readFileSync, statSync } from 'node:fs';
import { GatewayError, invalidFile } from '../../protocol/errors.js';
import { describeFileError } from '../../protocol/file-errors.js';
import { formatBytes } from '../../protocol/limits.js';
import { decodeText } from '../../protocol/text.js';

/** Reads a file that a person saved. The size is checked first, and a pipe is never opened. */
export function readTextFile(file: string, maxBytes: number): string {
  try {
    const stats = statSync(file);
    if (!stats.isFile()) throw new GatewayError('invalid_file', 'It is not a regular file.');
    if (stats.size > maxBytes) {
      throw new GatewayError('invalid_file', `It is over the limit of ${formatBytes(maxBytes)}.`);
    }
    return decodeText(readFileSync(file));
  } catch (error) {
    throw invalidFile([{ file, message: describeFileError(error) }]);
  }
}

/** Changes whenever the file does, also when a symbolic link to it is swapped. */
export function fingerprint(file: string): string {
  try {
    const { ino, size, mtimeNs, ctimeNs } = statSync(file, { bigint: true });
    return `${file}:${ino}:${size}:${mtimeNs}:${ctimeNs}`;
  } catch {
    return `${file}:unreadable`;
  }
}
