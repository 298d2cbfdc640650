// Runs the commands of docker/compose.yaml without Docker: as the images' users where this process
// may become them, with the containers' paths under one folder, and on loopback.
import { spawnSync } from 'node:child_process';
import {
  appendFileSync,
  chmodSync,
  chownSync,
  mkdirSync,
  readFileSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { Listener } from '../../dist/enclave/listener.js';
import { isolationAt } from '../../dist/src/link/isolation.js';
import { ROOT, runCli } from '../support/cli.ts';
import { swap } from '../support/home.ts';
import { getOverTls, installationFor, sharedFolder, startServing } from '../support/operating.ts';
import { bearer } from '../support/server.ts';
import { certificate } from '../support/tls.ts';

const IS_ROOT = process.getuid?.() === 0;
if (!IS_ROOT) console.warn('Skipping the tests with two OS users: only root can become them.');

const read = (name) => readFileSync(join(ROOT, 'docker', name), 'utf8');
const servicesOf = (name) => parse(read(name), { merge: true }).services;
const services = servicesOf('compose.yaml');
const [enclaveImage, hostImage] = ['enclave', 'host'].map(imageOf);

const base = sharedFolder();
const HOME = inside(/TRUST_GATEWAY_HOME=(\S+)/.exec(read('Dockerfile'))[1]);
const SOCKET = inside(enclaveImage.command.at(-1));
const PASSPHRASE = inside(services.enclave.environment.TRUST_GATEWAY_PASSPHRASE_FILE);
const tls = certificate('gateway.test');
let installation;
let agent;
let host;

function imageOf(target) {
  const stage = read('Dockerfile').split(` AS ${target}\n`)[1].split('\nFROM ')[0];
  const [uid, gid] = /^USER (\d+):(\d+)$/m.exec(stage).slice(1).map(Number);
  return {
    uid,
    user: IS_ROOT ? { uid, gid } : {},
    command: JSON.parse(/^CMD (.*)$/m.exec(stage)[1]),
    healthcheck: JSON.parse(/^HEALTHCHECK .*CMD (.*)$/m.exec(stage)[1]),
  };
}

function inside(word) {
  return word
    .replace(/\/(run|var|etc)\//, `${base}$&`)
    .replace('0.0.0.0', '127.0.0.1')
    .replace(/(?<=^|=)8787$/, '0');
}

function as({ user }) {
  const { root, node } = installation;
  const [, entryPoint] = JSON.parse(/^ENTRYPOINT (.*)$/m.exec(read('Dockerfile'))[1]);
  return { ...user, cwd: root, command: [node, entryPoint.replace('/opt/trust-gateway', root)] };
}

function provide({ user }, path, { mode, text }) {
  mkdirSync(dirname(path), { recursive: true });
  for (let folder = dirname(path); folder !== base; folder = dirname(folder)) {
    chmodSync(folder, 0o755);
  }
  if (text === undefined) mkdirSync(path, { mode });
  else writeFileSync(path, text, { mode });
  chmodSync(path, mode);
  if (IS_ROOT) chownSync(path, user.uid, user.gid);
}

function runNode(image, args) {
  const { root, node } = installation;
  return spawnSync(node, args, { ...image.user, cwd: root, encoding: 'utf8' });
}

beforeAll(async () => {
  installation = installationFor(hostImage.user);
  provide(enclaveImage, HOME, { mode: 0o700 });
  provide(enclaveImage, dirname(SOCKET), { mode: 0o750 });
  provide(enclaveImage, PASSPHRASE, { mode: 0o400, text: 'correct horse\n' });
  for (const name of ['cert', 'key']) {
    const path = inside(`/etc/trust-gateway/tls/${name}.pem`);
    provide(hostImage, path, { mode: 0o400, text: tls[name] });
  }

  const env = { TRUST_GATEWAY_HOME: HOME, TRUST_GATEWAY_PASSPHRASE_FILE: PASSPHRASE };
  const operate = async (words) => {
    const run = await runCli([...words.split(' '), '--json'], { env, ...as(enclaveImage) });
    expect(run.code, run.stderr).toBe(0);
    return run.json;
  };
  await operate('init');
  appendFileSync(join(HOME, 'gateway.yaml'), 'public_url: https://gateway.test\n');
  await startServing(enclaveImage.command.map(inside), env, as(enclaveImage));
  host = await startServing(services.host.command.map(inside), {}, as(hostImage));
  agent = await operate('agent add trader');
  await operate('delegate --agent trader --actions swap');
}, 180_000);

describe("the containers' commands", () => {
  test('run as two users, neither of them root', () => {
    expect(new Set([0, enclaveImage.uid, hostImage.uid]).size).toBe(3);
  });

  test('seal the keys with the passphrase in the secret, and serve HTTPS', async () => {
    expect(readFileSync(join(HOME, 'keys/gateway.key'), 'utf8')).toMatch(/^k4\.secret-pw\./);
    const headers = { host: 'gateway.test' };
    expect((await getOverTls(`${host.url}/readyz`, { ca: tls.cert, headers })).status).toBe(200);
  });

  test('pass their health checks, which fail where nothing listens', () => {
    const [, ...enclaveCheck] = enclaveImage.healthcheck.map(inside);
    const [, , script, url] = services.host.healthcheck.test;
    expect(runNode(enclaveImage, enclaveCheck).status).toBe(0);
    const hostCheck = [script, url.replace('8787', new URL(host.url).port)];
    expect(runNode(hostImage, hostCheck).status).toBe(0);
    expect(runNode(enclaveImage, [script, `${SOCKET}.none`]).status).toBe(1);
  });

  test.each([
    ['the host image', hostImage.command],
    ['a replica', servicesOf('compose.replicas.yaml')['host-1'].command],
  ])('of %s grant a request', async (_, command) => {
    const plain = await startServing(command.map(inside), {}, as(hostImage));
    const response = await fetch(`${plain.url}/v1/tools/request_authorization`, {
      method: 'POST',
      headers: bearer(agent.access_key),
      body: JSON.stringify(swap()),
    });
    expect((await response.json()).decision).toBe('allow');
    await plain.stop('SIGKILL');
  });
});

describe.runIf(IS_ROOT)('with two OS users', () => {
  const attempt = (image, call) =>
    runNode(image, ['-p', `try { ${call}; 'done' } catch (error) { error.code }`]).stdout.trim();
  const opening = (path, flags = 'r') => `fs.openSync(${JSON.stringify(path)}, '${flags}')`;

  test('the host reports the second level, and root would not', () => {
    expect(host.isolation).toBe('separate-user');
    expect(isolationAt(SOCKET)).toBe('socket-root-host');
  });

  test.each([
    'keys/gateway.key',
    'keys/storage.key',
    'keys/operator.key',
    'keys/principal.key',
    'ledger.db',
    'ledger.db-wal',
    'gateway.yaml',
  ])("the enclave's user can read %s, and the host's cannot", (name) => {
    const call = opening(join(HOME, name));
    expect([attempt(enclaveImage, call), attempt(hostImage, call)]).toEqual(['done', 'EACCES']);
  });

  test("the host's user cannot read the passphrase, add a policy or remove the socket", () => {
    expect(attempt(hostImage, opening(PASSPHRASE))).toBe('EACCES');
    expect(attempt(hostImage, opening(join(HOME, 'policies/all.yaml'), 'w'))).toBe('EACCES');
    expect(attempt(hostImage, `fs.unlinkSync(${JSON.stringify(SOCKET)})`)).toBe('EACCES');
  });

  test("a user outside the socket's group cannot connect", async () => {
    const stranger = as({ user: { uid: 10003, gid: 10003 } });
    const run = await runCli(['serve', '--port', '0', '--enclave', SOCKET], stranger);
    expect([run.code, run.stderr]).toEqual([3, expect.stringContaining("the socket's group")]);
  });

  test("an enclave does not listen on another user's home", async () => {
    await expect(Listener.open(HOME, SOCKET)).rejects.toThrow('It belongs to another user');
  });
});
