import { once } from 'node:events';
import { chmodSync, existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { Listener } from '../../dist/enclave/listener.js';
import { limits } from '../../dist/protocol/limits.js';
import { standaloneArguments } from '../../dist/protocol/standalone.js';
import { Connection } from '../../dist/src/link/connection.js';
import { runCli, scratchFolder } from '../support/cli.ts';
import { Home, swap } from '../support/home.ts';
import { logged, NO_HOME, startServing } from '../support/operating.ts';
import { eventually, serve } from '../support/server.ts';

const socket = join(scratchFolder(), 'enclave.sock');
let home;
let agent;
let enclave;
let host;

const startEnclave = () =>
  startServing(['enclave', 'serve', '--socket', socket, '--home', home.path]);
const authorize = () => host.tool(agent, 'request_authorization', swap());

function joinAt(path) {
  const connection = new Connection({ socket: path });
  onTestFinished(() => connection.close());
  return connection;
}

beforeAll(async () => {
  home = await Home.create();
  agent = await home.agent();
  enclave = await startEnclave();
  host = await serve(NO_HOME, { args: ['--enclave', socket] });
});

describe('a host with no home', () => {
  test('serves HTTP, and admits that one user gives no second level', async () => {
    expect((await authorize()).body.decision).toBe('allow');
    expect((await host.request('/readyz')).body.isolation).toBe('socket-same-user');
    expect(logged(host, 'started')[0].msg).toContain('level 1: the enclave is the same user');
    expect(statSync(socket).mode & 0o777).toBe(0o660);
  });

  test('serves stdio beside it', async () => {
    const params = { name: 'request_authorization', arguments: swap() };
    const run = await runCli(['serve', '--stdio', '--enclave', socket], {
      env: { TRUST_GATEWAY_ACCESS_KEY: agent.access_key },
      input: `${JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'tools/call', params })}\n`,
    });
    expect(run.json.result.structuredContent.decision).toBe('allow');
    expect(run.stderr).toContain('level 1');
  });

  test("hears of the enclave's reloads", async () => {
    home.writePolicy('version: 1\nrules: [{ id: still-all, effect: allow }]');
    await eventually(() => logged(host, 'policy_reloaded')).toHaveLength(1);
    await eventually(() => logged(enclave, 'policy_reloaded')).toHaveLength(1);
  });

  test('reaches no standalone command, and no operator command without the key', async () => {
    const connection = joinAt(socket);
    for (const op of Object.keys(standaloneArguments)) {
      await expect(connection.request(op, {})).rejects.toMatchObject({ code: 'unknown_operation' });
    }
    await expect(connection.request('agent.add', { name: 'intruder' })).rejects.toMatchObject({
      code: 'unauthenticated',
    });
  });

  test('is not disturbed when another sends nonsense and is hung up on', async () => {
    const other = connect(socket);
    other.write('nonsense\n');
    await once(other.resume(), 'close');
    expect((await authorize()).body.decision).toBe('allow');
  });

  test('resumes when a killed enclave is restarted over its stale socket', async () => {
    process.kill(enclave.enclave_pid, 'SIGKILL');
    await eventually(() => logged(host, 'enclave_resumed')).toHaveLength(1);
    expect((await authorize()).body.decision).toBe('allow');
  });

  test('fails closed while the enclave is away, and resumes when it is back', async () => {
    expect(await enclave.stop()).toBe(0);
    expect(existsSync(socket)).toBe(false);
    const refusal = await authorize();
    expect([refusal.status, refusal.body.error.code]).toEqual([503, 'enclave_unavailable']);
    expect(refusal.body.error.message).not.toContain(socket);
    expect((await host.request('/readyz')).status).toBe(503);
    const { body: metrics } = await host.request('/metrics');
    expect(metrics).toMatch(/^trust_gateway_enclave_up 0$/m);
    expect(metrics).not.toContain('policy_info');

    enclave = await startEnclave();
    await eventually(async () => (await authorize()).body.decision).toBe('allow');
  });

  test.each([
    [`${socket}.none`, 3, 'Start it with: trust-gateway enclave serve'],
    [`/${'long'.repeat(30)}`, 2, '103 bytes at most'],
  ])('does not start on %s', async (path, code, reason) => {
    const run = await runCli(['serve', '--port', '0', '--enclave', path]);
    expect([run.code, run.stderr]).toEqual([code, expect.stringContaining(reason)]);
  });

  test('fails its calls when something else listens on the socket', async () => {
    const path = join(scratchFolder(), 'other.sock');
    const other = createServer((peer) => peer.on('error', () => {}).end('220 hello\n'));
    await once(other.listen(path).unref(), 'listening');
    await expect(joinAt(path).request('status', {})).rejects.toMatchObject({
      code: 'enclave_unavailable',
    });
  });
});

describe('the listener', () => {
  const open = (path, handle, folder = home.path) => Listener.open(folder, path, handle);

  async function listening(handle) {
    const path = join(scratchFolder(), 'enclave.sock');
    const listener = await open(path, handle);
    onTestFinished(() => listener.close());
    return { path, listener };
  }

  test('refuses a home that others can enter, and a folder that they can write', async () => {
    const folder = scratchFolder();
    chmodSync(folder, 0o770);
    await expect(open(socket, undefined, folder)).rejects.toThrow(`chmod 700 ${folder}`);
    await expect(open(join(folder, 'a.sock'))).rejects.toThrow('a socket of their own');
    await expect(open(join(folder, 'none/a.sock'))).rejects.toThrow('no such folder');
  });

  test('takes neither the place of a live socket, nor that of a file', async () => {
    await expect(open(socket)).rejects.toThrow('It is in use');
    const file = join(scratchFolder(), 'notes');
    writeFileSync(file, 'kept');
    await expect(open(file)).rejects.toThrow('It is not a socket');
    expect(readFileSync(file, 'utf8')).toBe('kept');
  });

  test('turns away hosts past its limit, until one leaves', async () => {
    const { path } = await listening(async () => 'served');
    const hosts = Array.from({ length: limits.hostsPerEnclave }, () => joinAt(path));
    await Promise.all(hosts.map((each) => each.request('status', {})));
    await expect(joinAt(path).request('status', {})).rejects.toThrow('its limit of 64 hosts');
    await hosts[0].close();
    await eventually(() => joinAt(path).request('status', {}).catch(String)).toBe('served');
  });

  test('answers the calls under way before it closes', async () => {
    const answers = [];
    const { path, listener } = await listening(() => new Promise((send) => answers.push(send)));
    const call = joinAt(path).request('status', {});
    await eventually(() => answers).toHaveLength(1);
    const closed = listener.close();
    answers[0]('answered');
    expect(await call).toBe('answered');
    await closed;
  });

  test("gets one caller's large requests in turn, and others' between them", async () => {
    const calls = [];
    const { path } = await listening(
      ({ op }) => new Promise((answer) => calls.push({ op, answer })),
    );
    const connection = joinAt(path);
    const large = { padding: 'x'.repeat(100_000) };
    const replies = Promise.all([
      connection.request('first', large, { access_key: 'noisy' }),
      connection.request('second', large, { access_key: 'noisy' }),
      connection.request('other', large, { access_key: 'quiet' }),
    ]);
    await eventually(() => calls.map(({ op }) => op)).toEqual(['first', 'other']);
    for (const { op, answer } of calls) answer(op);
    await eventually(() => calls).toHaveLength(3);
    calls[2].answer(calls[2].op);
    expect(await replies).toEqual(['first', 'second', 'other']);
  });
});
