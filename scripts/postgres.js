// A throwaway PostgreSQL on loopback, for tests and benchmarks. Run by itself, it prints a URL and
// serves until it is interrupted.
import { execFile, execFileSync, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import pg from 'pg';

const DEBIAN_ROOT = '/usr/lib/postgresql';
const STOP_SIGNALS = { fast: 'SIGINT', crash: 'SIGQUIT' };

/** The folder of the server's programs: Debian's newest, or else one on the PATH. */
export const postgresBin = [
  ...(existsSync(DEBIAN_ROOT) ? readdirSync(DEBIAN_ROOT) : [])
    .sort((a, b) => b - a)
    .map((version) => join(DEBIAN_ROOT, version, 'bin')),
  ...(process.env.PATH ?? '').split(delimiter),
].find((folder) => ['initdb', 'postgres'].every((name) => existsSync(join(folder, name))));

export class ThrowawayPostgres {
  password = randomBytes(12).toString('hex');
  #folder = mkdtempSync(join(tmpdir(), 'trust-gateway-postgres-'));
  #asOwner = { cwd: this.#folder, ...unprivilegedUser() };
  #databases = 0;
  #server;

  static async create() {
    if (postgresBin === undefined)
      throw new Error('Install PostgreSQL: apt-get install postgresql');
    const postgres = new ThrowawayPostgres();
    try {
      await postgres.#initialize();
      await postgres.start();
      return postgres;
    } catch (error) {
      await postgres.remove();
      throw error;
    }
  }

  urlOf(database) {
    return `postgres://gateway:${this.password}@127.0.0.1:${this.port}/${database}`;
  }

  /** Gives the URL of a new, empty database. */
  async newDatabase(options = '') {
    const name = `ledger_${++this.#databases}`;
    await this.query(`CREATE DATABASE ${name} ${options}`);
    return this.urlOf(name);
  }

  async query(statement, url = this.urlOf('postgres')) {
    const client = new pg.Client(url);
    await client.connect();
    return (await client.query(statement).finally(() => client.end())).rows;
  }

  async start() {
    const flags = [
      '-D',
      'data',
      '-h',
      '127.0.0.1',
      '-p',
      this.port,
      '-k',
      '',
      '-c',
      'lc_messages=C',
    ];
    const stdio = ['ignore', 'ignore', 'pipe'];
    const child = spawn(join(postgresBin, 'postgres'), flags, { ...this.#asOwner, stdio });
    const closed = once(child, 'close');
    this.#server = { child, closed };

    let log = '';
    await new Promise((resolve, reject) => {
      child.stderr.on('data', (text) => {
        log = (log + text).slice(-4096);
        if (/ready to accept (read-only )?connections/.test(log)) resolve();
      });
      closed.then(() => reject(new Error(`PostgreSQL did not start: ${log}`)), reject);
    });
  }

  /** Comes back as a standby that serves reads, and has no primary. */
  async demote() {
    await this.stop();
    writeFileSync(join(this.#folder, 'data/standby.signal'), '');
    await this.start();
  }

  /** After "crash" there is no checkpoint, and the next start recovers from the journal. */
  async stop(how = 'fast') {
    this.#server?.child.kill(STOP_SIGNALS[how]);
    await this.#server?.closed;
  }

  async remove() {
    await this.stop('crash');
    rmSync(this.#folder, { recursive: true, force: true });
  }

  async #initialize() {
    const { uid, gid } = this.#asOwner;
    if (uid !== undefined) chownSync(this.#folder, uid, gid);
    writeFileSync(join(this.#folder, 'password'), this.password, { mode: 0o644 });
    const flags = ['-D', 'data', '-U', 'gateway', '-A', 'scram-sha-256', '--pwfile=password'];
    const rest = ['--encoding=UTF8', '--no-locale', '--no-sync'];
    await promisify(execFile)(join(postgresBin, 'initdb'), [...flags, ...rest], this.#asOwner);
    this.port = await freePort();
  }
}

/** PostgreSQL refuses to run as root. */
function unprivilegedUser() {
  if (process.getuid?.() !== 0) return {};
  const id = (flag) => Number(execFileSync('id', [flag, 'nobody']));
  return { uid: id('-u'), gid: id('-g') };
}

/** Below the ports that the system hands out, so that nothing takes it during a restart. */
async function freePort() {
  for (;;) {
    const port = 20_000 + Math.floor(Math.random() * 10_000);
    const probe = createServer().listen(port, '127.0.0.1');
    try {
      await once(probe, 'listening');
    } catch (error) {
      if (error.code === 'EADDRINUSE') continue;
      throw error;
    }
    await once(probe.close(), 'close');
    return port;
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const postgres = await ThrowawayPostgres.create();
  console.log(await postgres.newDatabase());
  await Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')]);
  await postgres.remove();
}
