// The ledger as a whole: its tables, its log at the start, doctor and restore.
import { randomBytes } from 'node:crypto';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { readAccounts } from '../../dist/enclave/ledger/charges.js';
import { TABLES } from '../../dist/enclave/ledger/migrations.js';
import { RowKey } from '../../dist/enclave/ledger/row-key.js';
import { TAGGED, taggedTable, UNTAGGED } from '../../dist/enclave/ledger/tables.js';
import { runStandalone } from '../../dist/src/link/standalone.js';
import {
  DATABASES,
  homeOn,
  openDatabase,
  tamper,
  whileEdited,
  withRowKey,
} from '../support/databases.ts';
import { ALLOW_ALL, AUDIENCE, Home, outcome } from '../support/home.ts';
import { newKey } from '../support/issuers.ts';

describe('tables.ts', () => {
  let database;
  beforeAll(async () => {
    database = (await Home.create()).database();
  });

  test('says of every table whether it is tagged, or why not', () => {
    expect([...Object.keys(TAGGED), ...Object.keys(UNTAGGED)].sort()).toEqual(TABLES.toSorted());
  });

  test.each(Object.keys(TAGGED))('has the key and every column of %s', (name) => {
    const columns = database.pragma(`table_info(${name})`);
    const table = taggedTable(name);
    expect([...table.columns, 'tag'].sort()).toEqual(columns.map((each) => each.name).sort());
    const key = columns.filter(({ pk }) => pk > 0).sort((a, b) => a.pk - b.pk);
    expect(table.key).toEqual(key.map((each) => each.name));
  });
});

test('a tag tells apart keys, tables, types and where a value ends', () => {
  const newRowKey = () => new RowKey({ derive: () => randomBytes(32) });
  const key = newRowKey();
  const contents = [
    ['a', 'b', 'c'],
    ['b', 'b', 'c'],
    ['a', 'bc', ''],
    ['a', 'b","c'],
    ...[1, '1', null, 'null', undefined, Infinity, Buffer.from('1'), 'MQ=='].map((value) => [
      'a',
      value,
    ]),
  ];
  for (const content of contents) {
    const tag = key.tag(content);
    expect(contents.filter((other) => key.fits(tag, other))).toEqual([content]);
    expect(newRowKey().fits(tag, content)).toBe(false);
  }
});

test('a sound row is refused when a database gives it for another', async () => {
  const home = await Home.create();
  const [first, second] = [await home.agent(null), await home.agent(null)];
  const { reader } = await openDatabase(home);
  const lying = await withRowKey(home, { get: (statement) => reader.get(statement, first.did) });
  const find = ({ did }) => taggedTable('agents').find(lying, { did });
  expect(await find(first)).toMatchObject({ name: first.name });
  await expect(find(second)).rejects.toMatchObject({ code: 'row_damaged' });
});

test('a ledger whose rows bear no tags is refused', async () => {
  const home = await Home.create();
  await tamper(home, 'ALTER TABLE gateway DROP COLUMN tag');
  await expect(home.agent()).rejects.toThrow('from before they were authenticated');
});

test('a revocation whose time was spoilt is still kept by a restore', async () => {
  const home = await Home.create();
  const agent = await home.agent();
  const backup = { home: home.path, file: `${home.path}.backup` };
  await runStandalone('backup', { ...backup, ledger_only: true });
  await home.operator('credential.revoke', { id: agent.credentialId });
  await tamper(home, "UPDATE revocations SET revoked_at = 'never'");
  await runStandalone('restore', backup);
  expect(outcome(await agent.request())).toBe('deny: delegation_revoked');
});

describe.each(DATABASES)('on %s', (kind) => {
  test('a log with no checkpoint takes no record, and does not verify', async () => {
    const home = await homeOn(kind);
    const agent = await home.agent();
    await tamper(home, 'DELETE FROM audit_head');
    await expect(agent.request()).rejects.toMatchObject({ code: 'ledger_unavailable' });
    for (const command of ['verify', 'checkpoint']) {
      const { code, stdout } = await home.cli(['audit', command, '--json']);
      expect([code, stdout]).toEqual([1, expect.stringContaining('has no checkpoint')]);
    }
  });

  test('a log whose head has lost its tag takes no record', async () => {
    const home = await homeOn(kind);
    const agent = await home.agent();
    await tamper(home, 'UPDATE audit_head SET tag = (SELECT tag FROM gateway)');
    await expect(agent.request()).rejects.toThrow('storage.key');
  });

  test('a gap just before the end of the log is noticed at the start', async () => {
    const home = await homeOn(kind);
    const agent = await home.agent();
    await agent.request();
    await home.close();
    await tamper(home, 'DELETE FROM audit WHERE position = 1');
    await expect(agent.request()).rejects.toThrow('lacks record 1');
  });

  test('a token whose delegation was deleted is not redeemed', async () => {
    const home = await homeOn(kind);
    const { token } = await (await home.agent()).request();
    await tamper(home, 'DELETE FROM credentials');
    await expect(home.enclave('token.redeem', { token, audience: AUDIENCE })).rejects.toMatchObject(
      {
        code: 'token_revoked',
        message: expect.stringContaining('its delegation is unknown'),
      },
    );
  });

  test.each([
    ['DELETE FROM token_keys', 'There is none'],
    ['UPDATE token_keys SET created_at = 1', 'Its row is damaged'],
  ])('doctor names the signing key after: %s', async (statement, words) => {
    const home = await homeOn(kind);
    await tamper(home, statement);
    const { checks } = (await home.cli(['doctor', '--json'])).json;
    expect(JSON.stringify(checks.filter(({ result }) => result === 'fail'))).toContain(words);
  });

  test('an enclave that starts holds the end of the log against its checkpoint', async () => {
    const home = await homeOn(kind);
    const agent = await home.agent();
    await Promise.all(Array.from({ length: 400 }, () => agent.request()));
    const [{ index: last }] = await home.records({ limit: 1 });
    const afterRestart = async () => {
      await home.close();
      return agent.request().then(outcome, ({ code, message }) => `${code}: ${message}`);
    };
    const during = (changes) =>
      whileEdited(home, 'audit', changes, afterRestart, `position = ${last}`);

    expect(await during({ record: '{}' })).toMatch(
      /^ledger_unavailable: .* does not match its last checkpoint/,
    );
    await tamper(home, `INSERT INTO audit (position, at, record) VALUES (${last + 1}, 0, '{}')`);
    expect(await afterRestart()).toContain('has records after its last checkpoint');
    await tamper(home, `DELETE FROM audit WHERE position > ${last}`);
    // Kept hashes only spare reading.
    await tamper(home, 'DELETE FROM audit_subtrees');
    expect(await afterRestart()).toBe('allow');
    await tamper(home, `DELETE FROM audit WHERE position > ${last}`);
    expect(await afterRestart()).toContain(`lacks record ${last + 1}`);
  });

  test('a restore says so when an edit may have undone a revocation, and revives no key', async () => {
    const home = await homeOn(kind);
    const [revoked, stripped] = [await home.agent(), await home.agent()];
    const audience = 'https://shop.example';
    await home.operator('keys.share', { audience });
    await home.operator('relying_party.add', {
      name: 'a',
      did: newKey().did,
      audiences: [audience],
    });
    const backup = { home: home.path, file: `${home.path}.backup` };
    await runStandalone('backup', { ...backup, ledger_only: true });

    await home.operator('agent.revoke', { agent: revoked.name });
    await home.operator('credential.revoke', { id: stripped.credentialId });
    await home.operator('keys.unshare', { audience });
    await home.operator('relying_party.remove', { name: 'a' });
    await home.operator('freeze');
    for (const edit of [
      'UPDATE agents SET revoked_at = NULL',
      'UPDATE credentials SET revoked_at = NULL',
      'UPDATE token_keys SET retired_at = NULL',
      'UPDATE relying_parties SET removed_at = NULL',
      'DELETE FROM revocations',
      'DELETE FROM freezes',
    ]) {
      await tamper(home, edit);
    }

    expect(await runStandalone('restore', backup)).toMatchObject({
      forgotten: [
        'revoked agents and rotated access keys',
        'revoked credentials',
        'freezes',
        'removed relying parties',
      ],
      need_new_key: [revoked.name],
    });
    await expect(revoked.request()).rejects.toMatchObject({ code: 'unauthenticated' });
    expect(await home.operator('keys.list')).toMatchObject([{ purpose: 'public' }]);
  });

  test('doctor finds a record that was hidden by the columns beside it', async () => {
    const home = await homeOn(kind);
    await (await home.agent()).request();
    const [{ index }] = await home.records({ limit: 1 });
    const verdict = async () =>
      (await runStandalone('doctor', { home: home.path })).find((it) => it.check === 'audit log');
    for (const change of [{ at: 1 }, { decision: 'deny' }, { agent: null }, { decision_id: 'a' }]) {
      expect(
        await whileEdited(home, 'audit', change, verdict, `position = ${index}`),
      ).toMatchObject({
        result: 'fail',
        message: expect.stringContaining(`The columns beside record ${index} were altered`),
      });
    }
  });

  test('doctor names damaged rows, and a restore neither blesses them nor brings them along', async () => {
    const limits = [{ id: 'hourly', per: 'agent', window: '1h', max_usd: 1000 }];
    const home = await homeOn(kind, { policy: { ...ALLOW_ALL, limits } });
    const [edited, spender] = [await home.agent(), await home.agent()];
    const rows = async () =>
      (await home.cli(['doctor', '--json'])).json.checks.find(({ check }) => check === 'rows');
    expect(outcome(await spender.request())).toBe('allow');
    await tamper(home, "UPDATE agents SET name = 'trusted' WHERE did = ?", edited.did);
    await home.cli(['backup', `${home.path}.backup`]);
    await tamper(home, "UPDATE charges SET total_usd = '0'");
    await tamper(home, 'UPDATE meters SET paused_at = 1000');
    expect(await rows()).toMatchObject({
      result: 'fail',
      message: expect.stringMatching(
        `1 in agents \\("${edited.did}"\\); 1 in meters .*; 1 in charges`,
      ),
    });

    const restored = await home.cli(['restore', `${home.path}.backup`, '--json']);
    expect(restored.json.forgotten).toEqual(['spending', 'revoked agents and rotated access keys']);
    await expect(edited.request()).rejects.toMatchObject({ code: 'row_damaged' });
    expect(outcome(await spender.request({ value_usd: 501 }))).toBe('deny: budget_exceeded');
    await home.operator('agent.revoke', { agent: edited.did });
    expect(await rows()).toMatchObject({
      result: 'pass',
      message: expect.stringContaining('closed while damaged: 1'),
    });
  });
});

test('a commit to a file that was deleted meanwhile does not count', async () => {
  const home = await Home.create();
  const database = await openDatabase(home);
  const committing = database.exclusively(async () => rmSync(join(home.path, 'ledger.db')));
  await expect(committing).rejects.toThrow('its file was removed or replaced');
});

test('a database that gives a later total for an earlier one does not refill a window', async () => {
  const home = await Home.create();
  const agent = await home.agent({ budgets: [{ window: '24h', maxUsd: 1000 }] });
  await agent.request();
  const { reader } = await openDatabase(home);
  const { counter, slot } = await reader.get('SELECT * FROM charges');
  const later = (value) => (value === slot ? slot + 1 : value);
  const get = (statement, ...values) => reader.get(statement, ...values.map(later));
  const budget = { counter, span: { start: slot } };
  const read = async (sql) => (await readAccounts(await withRowKey(home, sql), [budget]))[0];
  expect((await read({ get: reader.get.bind(reader) })).used.usd).toBe(500_000_000n);
  await expect(read({ get })).rejects.toMatchObject({ code: 'row_damaged' });
});
