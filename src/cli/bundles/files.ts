import { realpathSync, renameSync, rmSync } from 'node:fs';
import type { Bundle, Signed } from '../../../protocol/bundles.js';
import { hasCode, invalidFile } from '../../../protocol/errors.js';
import { limits } from '../../../protocol/limits.js';
import { formatSigned, parseBundle, parseSigned } from '../../../verification/bundles/files.js';
import { readInput, writeNewFile } from '../files.js';

export function readSigned(file: string): Promise<Signed> {
  return read(file, parseSigned);
}

export function readBundle(file: string): Promise<Bundle> {
  return read(file, parseBundle);
}

export function writeSigned(file: string, signed: Signed): Promise<void> {
  return writeNewFile(file, [formatSigned(signed)]);
}

/** Whole or not at all, so that a crash loses nobody's signature. */
export async function replaceSigned(file: string, signed: Signed): Promise<void> {
  const target = realpathSync(file);
  const draft = `${target}.${process.pid}.new`;
  try {
    await writeSigned(draft, signed);
    renameSync(draft, target);
  } finally {
    rmSync(draft, { force: true });
  }
}

async function read<T>(file: string, parse: (text: string) => T): Promise<T> {
  const text = await readInput(file, limits.bundleBytes);
  try {
    return parse(text);
  } catch (error) {
    if (!hasCode(error, 'invalid_file', 'invalid_json', 'nesting_too_deep')) throw error;
    throw invalidFile([{ file, message: error.message }]);
  }
}
