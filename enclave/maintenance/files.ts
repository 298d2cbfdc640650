import { closeSync, existsSync, fsyncSync, openSync, renameSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { invalidFile } from '../../protocol/errors.js';
import { describeFileError } from '../../protocol/file-errors.js';

/** A SQLite database is up to three files. The main one comes last, as it marks the whole. */
const SUFFIXES = ['-wal', '-shm', ''];

/** Names the file in whatever goes wrong with it. */
export function onFile<T>(file: string, access: () => T): T {
  try {
    return access();
  } catch (error) {
    throw invalidFile([{ file, message: describeFileError(error) }]);
  }
}

/** Never over an existing file. */
export function createEmpty(file: string): void {
  onFile(file, () => closeSync(openSync(file, 'wx', 0o600)));
}

export function removeDatabase(file: string): void {
  for (const suffix of SUFFIXES) rmSync(file + suffix, { force: true });
}

export function renameDatabase(from: string, to: string): void {
  for (const suffix of SUFFIXES) {
    if (existsSync(from + suffix)) onFile(from, () => renameSync(from + suffix, to + suffix));
  }
  syncFolderOf(to);
}

/** A new name is durable only once its folder has been synced. Windows has no such call. */
export function syncFolderOf(file: string): void {
  if (process.platform === 'win32') return;
  const folder = openSync(dirname(file), 'r');
  try {
    fsyncSync(folder);
  } finally {
    closeSync(folder);
  }
}
