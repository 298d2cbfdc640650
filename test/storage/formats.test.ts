// What is stored outlasts the release that wrote it: an older format opens, a newer one is refused.
import { randomBytes } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { describe, expect, test } from 'vitest';
import { Keyring } from '../../dist/enclave/keys/keyring.js';
import { copyLedger, insertRows } from '../../dist/enclave/ledger/copy.js';
import { FORMAT, migrate, TABLES, tablesOf } from '../../dist/enclave/ledger/migrations.js';
import { PostgresDatabase } from '../../dist/enclave/ledger/postgres/database.js';
import { SqliteDatabase } from '../../dist/enclave/ledger/sqlite.js';
import { homeLayout } from '../../dist/protocol/home.js';
import { Connection } from '../../dist/src/link/connection.js';
import { runStandalone } from '../../dist/src/link/standalone.js';
import { verifyAuditExport } from '../../dist/src/verify/index.js';
import { parseSigned } from '../../dist/verification/bundles/files.js';
import { atEnd, scratchFolder } from '../support/cli.ts';
import {
  DATABASES,
  hasPostgres,
  homeOn,
  newDatabase,
  openDatabase,
  tamper,
} from '../support/databases.ts';
import { Home, outcome } from '../support/home.ts';

const NEWER = `format ${FORMAT + 1}, and this release reads up to ${FORMAT}. Upgrade`;
const newPath = () => join(scratchFolder(), 'new');

async function contentsOf({ reader }) {
  const rowsOf = async (table) =>
    (await reader.all(`SELECT * FROM ${table}`)).map((row) => `${table} ${JSON.stringify(row)}`);
  return (await Promise.all(TABLES.map(rowsOf))).flat().sort();
}

describe.each(DATABASES)('a database on %s', (kind) => {
  test('that a newer release has migrated stops a running gateway, and every command', async () => {
    const home = await homeOn(kind);
    const agent = await home.agent();
    const [path, file] = [home.path, newPath()];
    await runStandalone('backup', { home: path, file, ledger_only: true });
    await tamper(home, 'INSERT INTO migrations VALUES (?)', FORMAT + 1);
    const database = await openDatabase(home);
    const [before, files] = [await contentsOf(database), readdirSync(path)];

    await expect(agent.request()).rejects.toThrow(NEWER);
    await expect(home.operator('freeze')).rejects.toThrow(NEWER);
    expect((await home.enclave('status')).ledger_error.message).toMatch(NEWER);
    await home.close();
    await expect(agent.request()).rejects.toThrow(NEWER);
    for (const [command, args] of Object.entries({
      backup: { file: newPath(), ledger_only: true },
      restore: { file },
      'credential.verify': { credential: '{}', offline: true },
    })) {
      await expect(runStandalone(command, { home: path, ...args })).rejects.toThrow(NEWER);
    }
    expect([await contentsOf(database), readdirSync(path)]).toEqual([before, files]);
  });

  test('of an older format is backed up as it is, and migrated once by several at a time', async () => {
    const home = await homeOn(kind);
    const agent = await home.agent();
    await home.close();
    for (const table of TABLES.slice(tablesOf(FORMAT - 1).length)) {
      await tamper(home, `DROP TABLE ${table}`);
    }
    await tamper(home, 'DELETE FROM migrations WHERE version = ?', FORMAT);

    const backup = { home: home.path, file: newPath() };
    await runStandalone('backup', { ...backup, ledger_only: true });
    const findings = await runStandalone('doctor', { home: home.path });
    expect(findings.filter(({ result }) => result === 'fail')).toEqual([]);
    expect(findings.at(-1).message).toMatch('An older release wrote it');

    const enclaves = Array.from({ length: 4 }, () => new Connection(home.path));
    const statuses = await Promise.all(enclaves.map((each) => each.request('status', {})));
    await Promise.all(enclaves.map((each) => each.close()));
    expect(statuses.flatMap(({ ledger_error: error }) => error ?? [])).toEqual([]);
    const { reader } = await openDatabase(home);
    expect(await reader.all('SELECT version FROM migrations')).toHaveLength(FORMAT);

    expect((await runStandalone('restore', backup)).forgotten).toEqual([]);
    expect(outcome(await agent.request())).toBe('allow');
  });
});

test.runIf(hasPostgres)('a move to a database of a newer format leaves the file open', async () => {
  const home = await Home.create();
  const [file, url] = [homeLayout(home.path).database, await newDatabase()];
  const unmoved = readFileSync(file);
  await runStandalone('database.move', { home: home.path, url });
  await tamper(home, 'INSERT INTO migrations VALUES (?)', FORMAT + 1);
  writeFileSync(file, unmoved);
  await expect(home.enclave('status')).rejects.toThrow(NEWER);
  expect(home.database().prepare('SELECT did FROM gateway').get()).toEqual({ did: home.did });
});

test.runIf(hasPostgres)(
  'every column of every table comes back whole from PostgreSQL',
  async () => {
    const [first, last] = [newPath(), newPath()].map((file) => {
      writeFileSync(file, '');
      return new SqliteDatabase(file);
    });
    const between = new PostgresDatabase(await newDatabase());
    for (const each of [first, between, last]) atEnd(() => each.close());

    const text = "a\u0000\u00010 ü 😀 \\x ' 007";
    const values = { TEXT: text, BYTEA: randomBytes(40), INTEGER: 1, BIGINT: 2 ** 53 - 1 };
    await migrate(first);
    await first.exclusively(async (sql) => {
      for (const table of TABLES) {
        const columns = await sql.all('SELECT name, type FROM pragma_table_info(?)', table);
        const row = Object.fromEntries(columns.map(({ name, type }) => [name, values[type]]));
        await insertRows(sql, table, [row]);
      }
    });
    const copy = (from, to) =>
      from.snapshot((source) =>
        to.exclusively((target) => copyLedger(source, target, '', () => {})),
      );
    expect([await copy(first, between), await copy(between, last)]).toEqual([
      TABLES.length,
      TABLES.length,
    ]);
    const original = await contentsOf(first);
    expect([await contentsOf(between), await contentsOf(last)]).toEqual([original, original]);
  },
);

describe('a newer', () => {
  const upgrade = /newer[^\n]*Upgrade trust-gateway\.$/;

  test('backup is refused before anything is unpacked', async () => {
    const [home, file, empty] = [await Home.create(), newPath(), newPath()];
    await runStandalone('backup', { home: home.path, file, ledger_only: false });
    new Sqlite(file).exec(`INSERT INTO migrations VALUES (${FORMAT + 1})`).close();
    await expect(runStandalone('restore', { home: empty, file })).rejects.toMatchObject({
      code: 'invalid_file',
      message: expect.stringMatching(upgrade),
    });
    expect(readdirSync(empty)).toEqual([]);
  });

  test.each([
    ['gateway.yaml', ['agent', 'list']],
    ['gateway.yaml', ['bundle', 'build', 'main', '1', '--out', newPath()]],
    ['policies/policy.yaml', ['policy', 'check']],
    ['policies/policy.test.yaml', ['policy', 'test']],
  ])('%s is refused for its version, and not for its keys, by %j', async (file, command) => {
    const home = await Home.create();
    writeFileSync(join(home.path, file), 'version: 2\nnovelty: true');
    const { code, stdout, stderr } = await home.cli(command);
    expect(code).not.toBe(0);
    expect(stdout + stderr).toMatch(/:1: version: "2" is newer .* Upgrade/);
    expect(stdout + stderr).not.toMatch('novelty');
  });

  test('key file is refused', async () => {
    const layout = homeLayout((await Home.create()).path);
    writeFileSync(layout.storageKey, readFileSync(layout.storageKey, 'utf8').replace('k4', 'k5'));
    await expect(Keyring.load(layout)).rejects.toThrow(upgrade);
  });

  test.each(['bundle', 'order'])('%s is refused', (kind) => {
    expect(() => parseSigned(`{"format": "trust-gateway-${kind}-v2"}`)).toThrow(upgrade);
  });

  test('audit export is refused', async () => {
    const header = '{"format": "trust-gateway-audit", "version": 2}';
    await expect(verifyAuditExport([header], {})).rejects.toThrow(upgrade);
  });
});

test('a sealed value begins with its version, and opens under no other', async () => {
  const keyring = await Keyring.load(homeLayout((await Home.create()).path));
  const sealed = keyring.seal(Buffer.from('secret'), 'label');
  expect([sealed[0], keyring.unseal(sealed, 'label').toString()]).toEqual([1, 'secret']);
  sealed[0] = 2;
  expect(() => keyring.unseal(sealed, 'label')).toThrow('does not open with storage.key');
});
