import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { cpSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { Keyring } from '../../dist/enclave/keys/keyring.js';
import { Ledger } from '../../dist/enclave/ledger/ledger.js';
import { PostgresDatabase, TIMEOUTS } from '../../dist/enclave/ledger/postgres/database.js';
import { homeLayout } from '../../dist/protocol/home.js';
import { ThrowawayPostgres } from '../../scripts/postgres.js';
import { atEnd, scratchFolder } from '../support/cli.ts';
import {
  databaseUrl,
  hasPostgres,
  holdLock,
  homeOn,
  newDatabase,
  postgres,
} from '../support/databases.ts';
import { AUDIENCE, Home, outcome, swap } from '../support/home.ts';
import { eventually, serve } from '../support/server.ts';

function open(url, timeouts = {}) {
  const database = new PostgresDatabase(url, { ...TIMEOUTS.serving, ...timeouts });
  atEnd(() => database.close());
  return database;
}

const attempt = (database) =>
  database.exclusively(async () => 'committed').catch(({ code, message }) => `${code}: ${message}`);

/** Passes connections on to the server, and can drop all that is sent, as a dead network does. */
async function unreliableWay(url) {
  const way = { isDead: false };
  const { port } = new URL(url);
  const relay = createServer((near) => {
    const far = connect(port, '127.0.0.1');
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      from.on('data', (chunk) => way.isDead || to.write(chunk));
      from.on('error', () => {}).on('close', () => to.destroy());
    }
  }).listen(0, '127.0.0.1');
  await once(relay, 'listening');
  atEnd(() => relay.close());
  return Object.assign(way, { url: url.replace(`:${port}/`, `:${relay.address().port}/`) });
}

describe.skipIf(!hasPostgres)('the connection', () => {
  let server, url;
  beforeAll(async () => {
    server = await postgres();
    url = await newDatabase();
    await server.query('CREATE TABLE notes (note TEXT PRIMARY KEY)', url);
  });

  test("syncs each commit and reads the latest one, whatever the role's defaults", async () => {
    const lax = '-c synchronous_commit=off -c default_transaction_isolation=serializable';
    const database = open(`${url}?options=${encodeURIComponent(lax)}`);
    const settings = `SELECT current_setting('synchronous_commit') AS sync,
      current_setting('transaction_isolation') AS isolation`;
    expect(await database.reader.get(settings)).toEqual({ sync: 'off', isolation: 'serializable' });
    expect(await database.exclusively((sql) => sql.get(settings))).toEqual({
      sync: 'on',
      isolation: 'read committed',
    });
  });

  test('commits nothing while the server has fsync off', async () => {
    const database = open(url);
    const configure = async (change) => {
      await server.query(`ALTER SYSTEM ${change}`);
      await server.query('SELECT pg_reload_conf()');
    };
    await configure('SET fsync = off');
    await eventually(() => attempt(database)).toMatch(/^ledger_unavailable: .*fsync off/);
    await configure('RESET fsync');
    await eventually(() => attempt(database)).toBe('committed');
  });

  test('refuses a database that cannot hold all text, or cannot be written', async () => {
    const latin = await newDatabase("ENCODING 'LATIN1' TEMPLATE template0");
    expect(await attempt(open(latin))).toMatch('its encoding is not UTF8');
    const readOnly = open(`${url}?options=-c%20default_transaction_read_only%3Don`);
    await expect(readOnly.exclusively((sql) => sql.write('DELETE FROM notes'))).rejects.toThrow(
      'PostgreSQL is read-only',
    );
  });

  test('a write that was not waited for fails the commit, even behind a ROLLBACK TO', async () => {
    const database = open(url);
    const committing = database.exclusively(async (sql) => {
      await sql.write("INSERT INTO notes VALUES ('twice')");
      await sql.write('SAVEPOINT job');
      await sql.write("INSERT INTO notes VALUES ('twice')");
      await sql.write('ROLLBACK TO job');
    });
    await expect(committing).rejects.toThrow('23505');
    expect(await database.reader.all("SELECT * FROM notes WHERE note = 'twice'")).toEqual([]);
  });

  test('gives back any text as it was, a NUL too', async () => {
    const database = open(url);
    for (const note of ['a\0b', 'a\u00010b', '\u0001\0\u00011', "it's ? $1 🙂"]) {
      await database.exclusively((sql) => sql.write('INSERT INTO notes VALUES (?)', note));
      const found = await database.reader.all(
        "SELECT *, '?' AS mark FROM notes WHERE note = ?",
        note,
      );
      expect(found).toEqual([{ note, mark: '?' }]);
    }
  });

  test('a replica that falls silent loses the lock, and cannot commit when it wakes', async () => {
    const wake = await holdLock(open(url, { idle: 200 }));
    expect(await attempt(open(url))).toBe('committed');
    await expect(wake()).rejects.toMatchObject({ code: 'ledger_unavailable' });
  });

  test('does not wait for the lock for ever', async () => {
    const letGo = await holdLock(open(url, TIMEOUTS.maintenance));
    const waiter = open(url, { lock: 100 });
    expect(await attempt(waiter)).toMatch('another process keeps it locked');
    await letGo();
    expect(await attempt(waiter)).toBe('committed');
  });

  test('gives up on a server that hangs, and goes on when it answers again', async () => {
    const way = await unreliableWay(url);
    const database = open(way.url, { answer: 700 });
    await eventually(() => attempt(database)).toBe('committed');
    way.isDead = true;
    // The first meets silence on its open connection, the second while it connects.
    const silence = 'PostgreSQL did not answer';
    await Promise.all([
      expect(attempt(database)).resolves.toMatch(silence),
      expect(database.reader.get('SELECT 1')).rejects.toThrow(silence),
    ]);
    way.isDead = false;
    await eventually(() => attempt(database)).toBe('committed');
  });
});

describe.skipIf(!hasPostgres)('a home', () => {
  let home;
  beforeAll(async () => {
    home = await homeOn('PostgreSQL');
  });

  function copyOfHome() {
    const copy = Object.assign(new Home(), { path: join(scratchFolder(), 'home') });
    cpSync(home.path, copy.path, { recursive: true, filter: (file) => !/ledger\.db/.test(file) });
    atEnd(() => copy.close());
    return copy;
  }

  test('and its replica share sessions, retries, used tokens, keys and revocations', async () => {
    const agent = await home.agent();
    const copy = copyOfHome();
    const replica = await serve(copy);
    const ask = (key) =>
      replica.tool(agent, 'request_authorization', swap({ idempotency_key: key }));

    const first = await agent.request({ idempotency_key: 'a' });
    expect((await ask('a')).body).toEqual(first);
    await home.enclave('token.redeem', { token: first.token, audience: AUDIENCE });
    expect((await replica.redeem(first.token, AUDIENCE)).status).toBe(409);

    const { kid } = await home.operator('keys.rotate', { revoke: true });
    const { keys } = (await replica.request('/.well-known/paseto-keys.json')).body;
    expect(keys.map((key) => key.kid)).toEqual([kid]);

    const { sid } = await agent.call('session.open', { transport: 'sse' });
    expect((await copy.operator('session.list')).map((session) => session.sid)).toContain(sid);

    await home.operator('credential.revoke', { id: agent.credentialId });
    expect(outcome((await ask('b')).body)).toBe('deny: delegation_revoked');
    await home.operator('agent.revoke', { agent: agent.name });
    expect((await ask('c')).body.error.code).toBe('agent_revoked');
  });

  test('answers a NUL in what an agent sends as SQLite does', async () => {
    const agent = await home.agent();
    const [refused, allowed] = await Promise.allSettled([
      agent.call('request_authorization', swap(), 'a\0b'),
      agent.request(),
    ]);
    expect(refused.reason.code).toBe('session_unknown');
    expect(allowed.value.decision).toBe('allow');
  });

  test('commits a slow batch in parts, so that other replicas get their turn', async () => {
    const keyring = await Keyring.load(homeLayout(home.path));
    const ledger = new Ledger(open(databaseUrl(home)), keyring);
    const slowly = ({ sql }) => sql.get('SELECT txid_current() AS id, pg_sleep(0.6)');
    const [first, second] = await Promise.all([ledger.transact(slowly), ledger.transact(slowly)]);
    expect(second.id).toBeGreaterThan(first.id);
  });

  test('fails only the caller whose value is too long for an index', async () => {
    const keyring = await Keyring.load(homeLayout(home.path));
    const ledger = new Ledger(open(databaseUrl(home)), keyring);
    const ids = ['a', 'b', randomBytes(4000).toString('hex'), 'c', 'd'];
    const results = await Promise.allSettled(
      ids.map((id) =>
        ledger.transact(({ sql }) => sql.write('INSERT INTO redemptions VALUES (?, 0)', id)),
      ),
    );
    const refusal = expect.stringContaining('cannot store a value');
    const fine = undefined;
    expect(results.map(({ reason }) => reason?.message)).toEqual([fine, fine, refusal, fine, fine]);
    const stored = await ledger.reader.all('SELECT jti FROM redemptions WHERE expires_at = 0');
    expect(stored.map(({ jti }) => jti).sort()).toEqual(['a', 'b', 'c', 'd']);
  });

  test.each([
    ['a wrong password', (url) => url.replace('@', 'x@'), 'refuses the user or the password'],
    ['no such database', (url) => `${url}_missing`, 'no database of that name'],
    ['a slash in the password', (url) => url.replace('@', '/x@'), 'cannot be read'],
    ['another scheme', (url) => url.replace('postgres', 'mysql'), 'must be a postgres:// URL'],
    ['an empty database', () => newDatabase(), 'holds no ledger'],
  ])('with %s says so, and never shows the password', async (_, spoil, cause) => {
    const copy = copyOfHome();
    copy.writeConfig({ database: await spoil(databaseUrl(home)) });
    const { message } = await copy.enclave('status').catch((error) => error);
    expect(message).toMatch(cause);
    expect(message).not.toContain((await postgres()).password);
  });
});

test.runIf(hasPostgres)(
  'a standby, which may lag behind a revocation, is not even read',
  async () => {
    const server = await ThrowawayPostgres.create();
    atEnd(() => server.remove());
    const url = await server.newDatabase();
    await server.demote();
    await expect(open(url).reader.get('SELECT 1')).rejects.toThrow('PostgreSQL is a standby');
  },
);
