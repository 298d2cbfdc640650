// Makes what `homes/` holds for one release. With KEEP_AS=1.2.0 it is kept there, under that name.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { TAGGED, UNTAGGED } from '../../enclave/ledger/tables.ts';
import { postgresBin } from '../../scripts/postgres.js';
import { ROOT, runCli, scratchFolder } from '../support/cli.ts';
import { hasPostgres, newDatabase } from '../support/databases.ts';
import { newKey } from '../support/issuers.ts';
import { serve } from '../support/server.ts';
import { furnishHome } from './furnish.ts';
import { viewsOf } from './views.ts';

const PASSPHRASE = 'a passphrase for tests only';
/** The second home has these, since a bundle would take the place of the first one's files. */
const OF_BUNDLES = ['bundles', 'bundle_state'];

const folder = scratchFolder();

/** Paths are relative, so that no record names a folder of this machine. */
async function succeed(args, env) {
  const result = await runCli([...args, '--json'], { cwd: folder, env });
  expect(result.code, result.stdout).toBe(0);
  return result;
}

test.runIf(hasPostgres)(
  'a home for later releases has rows in every table',
  { timeout: 300_000 },
  async () => {
    const pinned = await pinnedHome();
    const { home, kept } = await furnishHome();
    const run = (args) => succeed([...args, '--home', home.path]);

    writeFileSync(join(folder, 'checkpoint.txt'), (await home.cli(['audit', 'checkpoint'])).stdout);
    await run(['audit', 'export', '--out', 'audit.jsonl']);
    await run(['backup', 'backup.db']);
    const server = await serve(home);
    const views = await viewsOf(run, server, kept);
    await server.stop();

    const database = home.database();
    const empty = Object.keys({ ...TAGGED, ...UNTAGGED }).filter(
      (table) => !OF_BUNDLES.includes(table) && !database.prepare(`SELECT 1 FROM ${table}`).get(),
    );
    expect(empty).toEqual([]);
    database.exec('VACUUM').close();

    cpSync(home.path, join(folder, 'home'), { recursive: true });
    writeFileSync(join(folder, 'postgres.sql'), await dumpAfterMove(run));
    const facts = { made_at: Date.now(), ...kept, pinned, views };
    writeFileSync(join(folder, 'kept.json'), `${JSON.stringify(facts, null, 2)}\n`);
    if (process.env.KEEP_AS) keep(process.env.KEEP_AS);
  },
);

async function pinnedHome() {
  const run = (...args) =>
    succeed([...args, '--home', 'pinned'], { TRUST_GATEWAY_PASSPHRASE: PASSPHRASE });
  const signer = newKey();
  await run('init');
  const { access_key } = (await run('agent', 'add', 'trader')).json;
  await run('delegate', '--agent', 'trader', '--actions', 'swap');
  await run('bundle', 'build', 'main', '1', '--out', 'main.bundle');
  await run('bundle', 'sign', 'main.bundle', '--key', signer.path);
  await run('bundle', 'pin', 'main.bundle', '--signers', signer.did);
  return { passphrase: PASSPHRASE, access_key, signer: signer.did };
}

async function dumpAfterMove(run) {
  const url = await newDatabase();
  await run(['database', 'move', url]);
  const flags = ['--inserts', '--no-owner', '--no-privileges', url];
  const dump = execFileSync(join(postgresBin, 'pg_dump'), flags, { encoding: 'utf8' });
  // Only psql reads a backslash command.
  return dump.replace(/^\\(un)?restrict .*\n/gm, '');
}

function keep(release) {
  const target = join(ROOT, 'test/release/homes', release);
  if (existsSync(target)) throw new Error(`${release} is kept already, and must never change.`);
  cpSync(folder, target, { recursive: true });
}
