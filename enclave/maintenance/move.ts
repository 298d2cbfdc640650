import { existsSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { parseDocument } from 'yaml';
import { configFile } from '../../protocol/config.js';
import { GatewayError, invalid } from '../../protocol/errors.js';
import { homeLayout } from '../../protocol/home.js';
import { limits } from '../../protocol/limits.js';
import type { MoveReport } from '../../protocol/maintenance.js';
import type { Progress } from '../../protocol/progress.js';
import type { StandaloneArguments } from '../../protocol/standalone.js';
import { Keyring } from '../keys/keyring.js';
import { countRows } from '../ledger/copy.js';
import { openLedger, using } from '../ledger/open.js';
import { expandVariables, readConfig } from '../settings/config.js';
import { readTextFile } from '../settings/files.js';
import { onFile, syncFolderOf } from './files.js';

/** Moves the ledger, and only then names its new place in gateway.yaml. */
export async function moveHome(
  { home: path, url: written }: StandaloneArguments<'database.move'>,
  passphrase: string | undefined,
  progress: Progress,
): Promise<MoveReport> {
  const home = homeLayout(path);
  const url = expandVariables(written);
  if (!configFile.safeParse({ version: 1, database: url }).success) {
    throw invalid('Give a postgres:// URL, or a variable that holds one.');
  }
  const current = readConfig(home.config).database;
  if (current !== undefined && current !== url) {
    throw new GatewayError(
      'already_exists',
      'gateway.yaml names a database already. To change servers, back up, edit that key and restore.',
    );
  }
  const keyring = await Keyring.load(home, passphrase);

  // Written first, so that a file that cannot be changed stops the move before it begins.
  const config = realpathSync(home.config);
  const draft = `${config}.${process.pid}.new`;
  try {
    if (current === undefined) writeDraft(config, draft, written);
    const report = await using(await openLedger({ home, url }, keyring, progress), async (to) => ({
      database: to.location,
      records: await countRows(to.reader, 'audit'),
    }));
    if (existsSync(draft)) onFile(config, () => renameSync(draft, config));
    syncFolderOf(config);
    return report;
  } finally {
    rmSync(draft, { force: true });
  }
}

/** Comments stay, and a variable stays a variable. */
function writeDraft(config: string, draft: string, url: string): void {
  const document = parseDocument(readTextFile(config, limits.documentBytes));
  document.set('database', url);
  const { mode } = statSync(config);
  onFile(draft, () =>
    writeFileSync(draft, document.toString({ lineWidth: 0 }), { mode, flush: true }),
  );
}
