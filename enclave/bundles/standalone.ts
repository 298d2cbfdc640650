// For the commands that open a home's ledger by themselves.
import { existsSync } from 'node:fs';
import { describeBundle } from '../../protocol/bundles.js';
import { hasCode } from '../../protocol/errors.js';
import { type HomeLayout, homeLayout } from '../../protocol/home.js';
import { Keyring } from '../keys/keyring.js';
import type { Session } from '../ledger/database.js';
import { readableVersion } from '../ledger/migrations.js';
import { findLedger, using } from '../ledger/open.js';
import { readConfig } from '../settings/config.js';
import { pinFromEnvironment } from './environment.js';
import { ignoredIn } from './ignored.js';
import { readStored, wasEverPinned } from './mark.js';
import { loadPinned, type Pinned } from './pinned.js';

/** The keys, which may need a passphrase, are opened only if something has been pinned. */
async function pinnedIn(sql: Session, home: HomeLayout, passphrase: string | undefined) {
  await readableVersion(sql);
  const stored = await readStored(sql);
  if (!wasEverPinned(stored) && pinFromEnvironment() === undefined) return undefined;
  const keyring = await Keyring.load(home, passphrase);
  return (await loadPinned(sql, keyring, stored.mark, stored.logged)).pinned;
}

export async function pinnedAt(home: HomeLayout, passphrase: string | undefined) {
  const url = readConfig(home.config).database;
  if (url === undefined && !existsSync(home.database)) return undefined;
  return using(await findLedger({ home, url }, 'serving'), (database) =>
    database.snapshot((sql) => pinnedIn(sql, home, passphrase)),
  );
}

/** A caution for whoever looks at a home's policy files, if they are not what is in force. */
export async function cautionAbout(path: string, passphrase: string | undefined) {
  const home = homeLayout(path);
  let pinned: Pinned | undefined;
  try {
    pinned = await pinnedAt(home, passphrase);
  } catch (error) {
    // Checking a policy must work with no key and no database at hand.
    if (!hasCode(error, 'passphrase_required', 'passphrase_wrong', 'key_unusable'))
      return undefined;
    return `A signed bundle may be in force, and not these files. ${error.message}`;
  }
  if (pinned === undefined) return undefined;
  if (pinned.bundle === undefined) {
    return 'These files are not in force: signers are pinned, and no bundle loads.';
  }
  const edited = ignoredIn(home, pinned.bundle).some((alias) => alias.startsWith('policies/'));
  const which = edited ? 'These files are not in force.' : 'Edits to these files have no effect.';
  return `${which} The bundle ${describeBundle(pinned.bundle)} decides. To look at that, give the file from: trust-gateway bundle export --out FILE`;
}
