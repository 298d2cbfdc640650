import { spawnSync } from 'node:child_process';
import {
  copyFileSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { beforeAll, describe, expect, test } from 'vitest';
import { verifiedRecords } from '../faults/load.ts';
import { atEnd, CLI, environment, scratchFolder } from '../support/cli.ts';
import { DATABASES, hasPostgres, homeOn, newDatabase, tamper } from '../support/databases.ts';
import { AUDIENCE, Home, outcome } from '../support/home.ts';

const BUDGET = { budgets: [{ window: '1h', maxUsd: 1500 }] };
const newPath = () => join(scratchFolder(), 'new');
const codeOf = (call) => call.catch(({ code }) => code);

function emptyHome(did) {
  const home = Object.assign(new Home(), { path: newPath(), did });
  atEnd(() => home.close());
  return home;
}

test.each(DATABASES)('a restore under a running gateway on %s widens nothing', async (kind) => {
  const home = await homeOn(kind);
  const [spender, revoked, rotated, stripped] = [
    await home.agent(BUDGET),
    await home.agent(),
    await home.agent(),
    await home.agent(),
  ];
  await home.operator('keys.share', { audience: 'https://shop.example' });
  const { token } = await spender.request();
  const file = newPath();
  const { json: backup } = await home.cli(['backup', file, '--json']);
  expect(backup).toMatchObject({ file, records: (await verifiedRecords(home)).length });
  expect(statSync(file).mode & 0o777).toBe(0o600);

  const redeem = () => home.enclave('token.redeem', { token, audience: AUDIENCE });
  await redeem();
  const paid = await spender.request({ idempotency_key: 'a' });
  await home.operator('agent.revoke', { agent: revoked.name });
  await home.operator('agent.rotate', { agent: rotated.name });
  await home.operator('credential.revoke', { id: stripped.credentialId });
  await home.operator('keys.unshare', { audience: 'https://shop.example' });
  const newcomer = await home.agent();

  const { json: restored } = await home.cli(['restore', file, '--json']);
  expect(restored).toMatchObject({ forgotten: [], need_new_key: [rotated.name], home_files: [] });
  const records = await verifiedRecords(home);
  expect(records.slice(backup.records)).toMatchObject([{ operation: 'restore' }]);
  expect(readFileSync(restored.replaced).includes(paid.decision_id)).toBe(true);

  expect(await codeOf(newcomer.request())).toBe('unauthenticated');
  expect(await codeOf(rotated.request())).toBe('unauthenticated');
  expect(await codeOf(revoked.request())).toBe('agent_revoked');
  expect(await codeOf(redeem())).toBe('token_invalid');
  expect(outcome(await stripped.request())).toBe('deny: delegation_revoked');
  expect(await home.operator('keys.list')).toMatchObject([{ purpose: 'public' }]);
  expect(await spender.request({ idempotency_key: 'a' })).toEqual(paid);
  expect(outcome(await spender.request({ value_usd: 501 }))).toBe('deny: budget_exceeded');
  const fresh = await spender.request();
  await home.enclave('token.redeem', { token: fresh.token, audience: AUDIENCE });
});

describe('a backup', () => {
  const [whole, bare] = [newPath(), newPath()];
  let home, agent;
  beforeAll(async () => {
    home = await Home.create();
    agent = await home.agent(BUDGET);
    await agent.request();
    await Promise.all([home.cli(['backup', whole]), home.cli(['backup', bare, '--ledger-only'])]);
  });

  const left = async (at) =>
    (await at.enclave('get_context', {}, { access_key: agent.access_key })).budgets[0]
      .remaining_usd;

  function altered(statement) {
    const file = newPath();
    copyFileSync(whole, file);
    new Sqlite(file).exec(statement).close();
    return file;
  }

  test('makes a lost home anew, and says what may be forgotten', async () => {
    const fresh = emptyHome(home.did);
    const { stdout, stderr } = await fresh.cli(['restore', whole]);
    expect(stdout).toMatch('Anything later is forgotten of: spending; revoked agents');
    expect(stderr).toBe('');
    expect(await left(fresh)).toBe('1000');
    expect((await verifiedRecords(fresh)).at(-1).operation).toBe('restore');

    if (!hasPostgres) return;
    await fresh.close();
    fresh.writeConfig({ database: await newDatabase() });
    expect((await fresh.cli(['restore', bare])).stderr).toMatch('has not been moved there');
    rmSync(join(fresh.path, 'ledger.db'));
    expect((await fresh.cli(['restore', bare, '--json'])).json.database).toMatch(/^postgres:/);
    expect(await left(fresh)).toBe('1000');

    // A trial elsewhere leaves alone the database that the backup's gateway.yaml names.
    const [later, trial] = [newPath(), emptyHome(home.did)];
    await fresh.cli(['backup', later]);
    const before = await verifiedRecords(fresh);
    expect((await trial.cli(['restore', later])).stderr).toMatch('was left as it is');
    expect(await verifiedRecords(trial)).toEqual(before);
  });

  test('holds no key when it is of the ledger only', () => {
    const key = readFileSync(join(home.path, 'keys/storage.key'), 'utf8');
    expect([whole, bare].map((file) => readFileSync(file).includes(key))).toEqual([true, false]);
  });

  test('is refused, with nothing changed, unless it is sound and of this gateway', async () => {
    const text = newPath();
    writeFileSync(text, 'not a database');
    const before = await verifiedRecords(home);
    const cases = [
      [home, newPath(), 'There is no such file'],
      [home, text, 'It is not a backup'],
      [home, altered("UPDATE audit SET record = replace(record, '500', '5')"), 'does not verify'],
      [await Home.create(), whole, 'the backup of another gateway'],
      [emptyHome(), bare, 'holds the ledger only'],
      [emptyHome(), altered("INSERT INTO home_files VALUES ('../x', x'00')"), 'no file of a home'],
    ];
    expect(await Promise.all(cases.map(([at, file]) => at.cli(['restore', file])))).toMatchObject(
      cases.map(([, , cause]) => ({ code: 2, stderr: expect.stringContaining(cause) })),
    );
    expect(await verifiedRecords(home)).toEqual(before);
    expect(readdirSync(home.path).filter((name) => /^re/.test(name))).toEqual([]);
  });

  const hasScript = spawnSync('script', ['--version']).status === 0;
  if (!hasScript) console.warn("There is no util-linux script, so a terminal's test is skipped.");

  test.skipIf(!hasScript)('shows its progress on a terminal, as does the log, on stderr', () => {
    const out = newPath();
    const cli = `"${process.execPath}" "${CLI}" --home "${home.path}" --json`;
    const command = `${cli} backup "${newPath()}" >"${out}" && ${cli} audit verify >/dev/null`;
    const env = environment({ TERM: 'xterm' });
    const terminal = spawnSync('script', ['-qec', command, '/dev/null'], { env, encoding: 'utf8' });
    expect(terminal.stdout).toMatch(/Backing up: \d+%.*Verifying the log: 100%/s);
    expect(JSON.parse(readFileSync(out, 'utf8')).gateway_did).toBe(home.did);
  });

  test('overwrites nothing, and is not made of a log that was altered', async () => {
    await tamper(home, "UPDATE audit SET record = replace(record, '500', '5')");
    const file = newPath();
    const [over, bad] = await Promise.all([whole, file].map((to) => home.cli(['backup', to])));
    expect(over).toMatchObject({ code: 2, stderr: expect.stringContaining('exists already') });
    expect(bad).toMatchObject({ code: 1, stderr: expect.stringContaining('A record was altered') });
    expect([existsSync(whole), existsSync(file)]).toEqual([true, false]);
  });
});
