import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { invalidFile } from '../../protocol/errors.js';
import { describeFileError } from '../../protocol/file-errors.js';
import { fingerprint } from '../settings/files.js';

const DATA_FILE = /\.(ya?ml|json)$/i;
const TEST_FILE = /\.test\.(ya?ml|json)$/i;

export interface PolicyFolder {
  policies: string[];
  tests: string[];
  /** Files and folders that are not read, though someone may think so. */
  ignored: string[];
}

export function isTestFile(file: string): boolean {
  return TEST_FILE.test(file);
}

export function listPolicyFolder(folder: string): PolicyFolder {
  let names: string[];
  try {
    names = readdirSync(folder);
  } catch (error) {
    throw invalidFile([{ file: folder, message: describeFileError(error) }]);
  }
  // Editors and mounted volumes keep files of their own under names that begin with a dot.
  const files = names
    .filter((name) => !name.startsWith('.'))
    .sort()
    .map((name) => join(folder, name));
  return {
    policies: files.filter((file) => DATA_FILE.test(file) && !isTestFile(file)),
    tests: files.filter(isTestFile),
    ignored: files.filter((file) => !DATA_FILE.test(file) && !/\.md$/i.test(file)),
  };
}

export function folderFingerprint(folder: string): string {
  try {
    return listPolicyFolder(folder).policies.map(fingerprint).join('\n');
  } catch {
    return 'unreadable';
  }
}
