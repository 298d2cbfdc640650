import { execFileSync, spawnSync } from 'node:child_process';
import { readdirSync, renameSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { scratchFolder } from '../support/cli.ts';
import { damageTable, holdLock, openDatabase } from '../support/databases.ts';
import { Home, outcome, swap } from '../support/home.ts';
import { eventually, serve } from '../support/server.ts';
import { Load, readiness, verifiedRecords } from './load.ts';

const canLimitFiles = spawnSync('prlimit', ['--version']).status === 0;
if (!canLimitFiles) console.warn('There is no prlimit, so the test of a full disk is skipped.');

let home, server;
beforeAll(async () => {
  home = await Home.create();
  server = await serve(home);
});

test.skipIf(!canLimitFiles)('on a full disk nothing is granted until there is room', async () => {
  const limitFiles = (bytes) =>
    execFileSync('prlimit', [`--pid=${server.enclavePid}`, `--fsize=${bytes}:`]);
  const load = await Load.start(home, server);
  limitFiles(statSync(join(home.path, 'ledger.db-wal')).size + 100_000);
  await load.fails('Its disk is full or failing');
  expect(await readiness(server)).toBe('ledger_unavailable');

  limitFiles('unlimited');
  await load.flows();
  expect(await readiness(server)).toBe('ready');
  await load.finish();
});

test('while another process keeps the database locked, nothing is granted', async () => {
  const load = await Load.start(home, server);
  const database = await openDatabase(home);
  const letGo = await holdLock(database);
  await load.fails('another process keeps it locked');

  await letGo();
  await database.close();
  await load.flows();
  await load.finish();
});

test('a database that is taken away is not written to, and is used again once it is back', async () => {
  const load = await Load.start(home, server);
  const [here, away] = [join(home.path, 'ledger.db'), join(home.path, 'away.db')];
  renameSync(here, away);
  await load.fails('it was changed, and does not open');
  expect(await readiness(server)).toBe('ledger_unavailable');
  expect(readdirSync(home.path)).not.toContain('ledger.db');

  renameSync(away, here);
  await load.flows();
  await load.finish();
});

test('a damaged database grants nothing, and a restore brings the running gateway back', async () => {
  const backup = join(scratchFolder(), 'backup');
  const load = await Load.start(home, server);
  expect((await home.cli(['backup', backup])).code).toBe(0);
  await load.flows();
  await load.stop();
  await home.close();

  damageTable(home, 'credentials');
  const ask = async (value_usd) =>
    (await server.tool(load.agent, 'request_authorization', swap({ value_usd }))).body;
  expect((await ask(1)).error.message).toMatch('It is damaged');
  expect(await readiness(server)).toBe('ledger_unavailable');

  const restored = await home.cli(['restore', backup, '--json']);
  // Both are carried over from the one table that cannot be read.
  const forgotten = ['allowances', 'revoked credentials'];
  expect(restored.json).toMatchObject({ forgotten, replaced: expect.any(String) });
  await eventually(() => readiness(server)).toBe('ready');
  const left = 100_000 - load.received.length;
  expect(outcome(await ask(left + 0.01))).toBe('deny: budget_exceeded');
  expect(outcome(await ask(left))).toBe('allow');
  expect((await verifiedRecords(home)).at(-3).operation).toBe('restore');
});
