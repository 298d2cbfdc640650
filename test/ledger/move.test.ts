import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { PAGE_ROWS } from '../../dist/enclave/ledger/database.js';
import { TABLES } from '../../dist/enclave/ledger/migrations.js';
import { atEnd, scratchFolder } from '../support/cli.ts';
import {
  databaseUrl,
  hasPostgres,
  newDatabase,
  openDatabase,
  postgres,
} from '../support/databases.ts';
import { AUDIENCE, Home, outcome, swap } from '../support/home.ts';
import { eventually, serve } from '../support/server.ts';

const BUDGET = { budgets: [{ window: '1h', maxUsd: 1500 }] };

async function copyOf(home) {
  await home.close();
  const copy = Object.assign(new Home(), { path: join(scratchFolder(), 'home') });
  cpSync(home.path, copy.path, { recursive: true });
  atEnd(() => copy.close());
  return copy;
}

/** Every row of every table, each as text. */
async function contentsOf(home) {
  const { reader } = await openDatabase(home);
  const rowsOf = async (table) =>
    (await reader.all(`SELECT * FROM ${table}`)).map((row) => `${table} ${JSON.stringify(row)}`);
  return (await Promise.all(TABLES.map(rowsOf))).flat();
}

describe.skipIf(!hasPostgres)('moving to PostgreSQL', () => {
  test('takes every row along, and a running gateway follows', async () => {
    const home = await Home.create();
    const [agent, revoked] = [await home.agent(BUDGET), await home.agent(null)];
    const credentialFile = join(scratchFolder(), 'credential.json');
    const credential = await home.delegate(revoked);
    writeFileSync(credentialFile, JSON.stringify(credential));
    const server = await serve(home);
    const first = await agent.request({ idempotency_key: 'a' });
    await server.redeem(first.token, AUDIENCE);
    await Promise.all(Array.from({ length: PAGE_ROWS }, () => revoked.request()));
    const before = await contentsOf(home);

    const url = await newDatabase();
    const moved = await home.cli(['database', 'move', url, '--json']);
    expect(moved.json).toEqual({ database: url.replace(/\/\/.*@/, '//'), records: PAGE_ROWS + 8 });
    const after = new Set(await contentsOf(home));
    const changed = before.filter((row) => !after.has(row));
    expect(changed).toEqual([expect.stringMatching(/^audit_head /)]);

    await eventually(async () => (await server.request('/readyz')).status).toBe(200);
    const ask = async (request) =>
      (await server.tool(agent, 'request_authorization', swap(request))).body;
    expect(await ask({ idempotency_key: 'a' })).toEqual(first);
    expect((await server.redeem(first.token, AUDIENCE)).status).toBe(409);
    expect(outcome(await ask({ value_usd: 1001 }))).toBe('deny: budget_exceeded');
    expect(outcome(await ask({ value_usd: 1000 }))).toBe('allow');

    await home.close();
    await home.operator('credential.revoke', { id: credential.id });
    const [verified, log] = await Promise.all([
      home.cli(['credential', 'verify', credentialFile, '--json']),
      home.cli(['audit', 'export']),
    ]);
    expect(verified.json.errors).toMatchObject([{ code: 'revoked' }]);
    expect(log.stdout).toContain('"operation":"database.move"');
    const said = [moved.stdout, moved.stderr, log.stdout, server.output.stderr].join();
    expect(said).not.toContain((await postgres()).password);
  });

  test('stops a gateway that cannot follow, which would spend a second budget', async () => {
    const home = await Home.create();
    const agent = await home.agent(BUDGET);
    const { token } = await agent.request();
    const env = { LEDGER_URL: await newDatabase() };
    const variable = `\${LEDGER_URL}`;
    expect((await home.cli(['database', 'move', variable], { env })).code).toBe(0);
    expect(databaseUrl(home)).toBe(variable);

    // Its enclave was started without the variable, so it keeps its last good configuration.
    const moved = 'the ledger has moved to PostgreSQL';
    await expect(agent.request()).rejects.toThrow(moved);
    await expect(home.enclave('token.verify', { token })).rejects.toThrow(moved);
    expect((await home.enclave('status')).ledger_error.message).toMatch(moved);

    home.writeConfig({ database: undefined });
    await home.close();
    await expect(home.enclave('status')).rejects.toThrow(moved);

    // As after a crash between the move and the edit of gateway.yaml.
    expect((await home.cli(['database', 'move', env.LEDGER_URL])).code).toBe(0);
    await home.close();
    expect(outcome(await agent.request({ value_usd: 1001 }))).toBe('deny: budget_exceeded');
  });

  test('a running gateway obeys each edit of the database key', async () => {
    const home = await Home.create();
    const agent = await home.agent(BUDGET);
    const fault = async () => (await home.enclave('status')).ledger_error?.message;
    await agent.request();

    const url = await newDatabase();
    home.writeConfig({ database: `${url}_mistyped` });
    await eventually(fault).toMatch('it was changed, and does not open');
    await expect(agent.request()).rejects.toMatchObject({ code: 'ledger_unavailable' });

    home.writeConfig({ database: url });
    await eventually(fault).toBeUndefined();
    expect(outcome(await agent.request({ value_usd: 1001 }))).toBe('deny: budget_exceeded');
    const denials = "SELECT position FROM audit WHERE decision = 'deny'";
    expect(await (await postgres()).query(denials, url)).toHaveLength(1);
  });

  test('a copy of the home joins the shared ledger, unless that would lose a record', async () => {
    const home = await Home.create();
    const [twin, stray] = [await copyOf(home), await copyOf(home)];
    const stranger = await Home.create();
    await stray.agent(null);
    await stray.close();

    const url = await newDatabase();
    for (const each of [home, twin]) each.writeConfig({ database: url });
    await Promise.all([home.agent(null, { name: 'one' }), twin.agent(null, { name: 'two' })]);
    expect(await twin.operator('agent.list')).toMatchObject([{ name: 'one' }, { name: 'two' }]);

    const config = readFileSync(join(stray.path, 'gateway.yaml'), 'utf8');
    const refusals = await Promise.all([
      stray.cli(['database', 'move', url]),
      stranger.cli(['database', 'move', url]),
      home.cli(['database', 'move', `${url}_other`]),
      home.cli(['database', 'move', 'ledger.db']),
    ]);
    expect(refusals).toMatchObject(
      [
        'has records that the ledger in',
        'is not the ledger of these keys',
        'names a database already',
        'Give a postgres:// URL',
      ].map((cause) => ({ code: 2, stderr: expect.stringContaining(cause) })),
    );
    expect(readFileSync(join(stray.path, 'gateway.yaml'), 'utf8')).toBe(config);
    expect(await stray.operator('agent.list')).toHaveLength(1);
  });
});
