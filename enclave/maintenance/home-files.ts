// The files of a home, in a backup: gateway.yaml, keys and policies, each exactly as it is on disk.
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { GatewayError, quote } from '../../protocol/errors.js';
import { KEY_FILE_OPTIONS } from '../../protocol/key-file.js';
import type { Session } from '../ledger/database.js';
import { onFile } from './files.js';

const CONFIG = 'gateway.yaml';
const FOLDERS = ['keys', 'policies'];
const IN_A_FOLDER = /^(keys|policies)\/[^./\\][^/\\]*$/;

export async function packHomeFiles(backup: Session, home: string): Promise<string[]> {
  const paths = [CONFIG, ...FOLDERS.flatMap((folder) => filesIn(home, folder))];
  await backup.define('CREATE TABLE home_files (path TEXT PRIMARY KEY, content BYTEA NOT NULL)');
  for (const path of paths) {
    const file = join(home, path);
    const content = onFile(file, () => readFileSync(file));
    await backup.run('INSERT INTO home_files (path, content) VALUES (?, ?)', path, content);
  }
  return paths;
}

/** Only where there is no gateway.yaml: an old policy must not come back into a home in use. */
export async function unpackHomeFiles(backup: Session, home: string): Promise<string[]> {
  if (existsSync(join(home, CONFIG))) return [];
  if (!(await backup.hasTable('home_files'))) {
    throw new GatewayError(
      'home_missing',
      `The backup holds the ledger only. First put gateway.yaml, keys and policies into ${home}.`,
    );
  }
  // gateway.yaml comes last, since it is what marks a home as made.
  const files = await backup.all<{ path: string; content: Buffer }>(
    'SELECT path, content FROM home_files ORDER BY path = ?, path',
    CONFIG,
  );
  const stray = files.find(({ path }) => path !== CONFIG && !IN_A_FOLDER.test(path));
  if (stray) {
    const message = `The backup holds ${quote(stray.path)}, which is no file of a home.`;
    throw new GatewayError('invalid_file', message);
  }

  const missing = files.filter(({ path }) => !existsSync(join(home, path)));
  for (const { path, content } of missing) {
    const file = join(home, path);
    onFile(file, () => {
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, content, KEY_FILE_OPTIONS);
    });
  }
  return missing.map(({ path }) => path);
}

function filesIn(home: string, folder: string): string[] {
  const place = join(home, folder);
  // Under a bundle, a home needs no policies of its own.
  if (!existsSync(place)) return [];
  return onFile(place, () =>
    readdirSync(place)
      .map((name) => `${folder}/${name}`)
      .filter((path) => IN_A_FOLDER.test(path) && statSync(join(home, path)).isFile()),
  ).sort();
}
