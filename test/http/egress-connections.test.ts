// What undici leaves to its user: connections that never open. All of them are on loopback.
import { once } from 'node:events';
import { createServer as createTlsServer } from 'node:https';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { Egress } from '../../enclave/egress.ts';
import { eventually, listen } from '../support/server.ts';
import { certificate } from '../support/tls.ts';

const toLoopback = async () => ['127.0.0.1'];

/** Counts its connections, and gives each to `treat`. */
async function peer(treat, { port = 0, host = '127.0.0.1' } = {}) {
  const seen = { made: 0, open: 0 };
  const server = createServer((socket) => {
    seen.made++;
    seen.open++;
    treat(socket.on('error', () => {}).on('close', () => seen.open--));
  });
  await once(server.listen(port, host), 'listening');
  onTestFinished(() => server.close());
  return { seen, port: server.address().port };
}

function requestTo({ port }, { isProxy, ...settings }) {
  const proxy = isProxy ? `http://127.0.0.1:${port}` : undefined;
  const egress = new Egress({ resolve: toLoopback, isPublic: () => true, proxy, ...settings });
  return egress.request(`https://issuer.example:${port}/`);
}

test.each([
  ['hangs up', '', 'UND_ERR_SOCKET'],
  ['refuses', 'HTTP/1.1 403 Forbidden\r\n\r\n', 'UND_ERR_ABORTED'],
])('a proxy that %s is asked once', async (_, answer, code) => {
  const proxy = await peer((socket) => socket.once('data', () => socket.end(answer)));
  await expect(requestTo(proxy, { isProxy: true, timeoutMs: 20_000 })).rejects.toThrow(code);
  await sleep(100);
  expect(proxy.seen.made).toBe(1);
});

test.each([
  ['a server', false, ''],
  ['a proxy', true, ''],
  ['a tunnel', true, 'HTTP/1.1 200 OK\r\n\r\n'],
])('the deadline closes the connection to %s that stays silent', async (_, isProxy, answer) => {
  const silent = await peer((socket) => socket.once('data', () => socket.write(answer)));
  await expect(requestTo(silent, { isProxy, timeoutMs: 500 })).rejects.toThrow('within 500 ms');
  await eventually(() => silent.seen.open).toBe(0);
});

test('no connection is opened once the deadline has passed', async () => {
  const late = await peer((socket) => socket.resume());
  const found = sleep(100, ['127.0.0.1']);
  await expect(requestTo(late, { resolve: () => found, timeoutMs: 1 })).rejects.toThrow('1 ms');
  await found;
  await sleep(100);
  expect(late.seen.made).toBe(0);
});

// Other systems have only one loopback address.
test.runIf(process.platform === 'linux')('a silent address gives way to the next', async () => {
  const tls = certificate('issuer.example');
  const { port } = new URL(await listen(createTlsServer(tls, (_, reply) => reply.end('here'))));
  const silent = await peer((socket) => socket.resume(), { port, host: '127.0.0.2' });
  const resolve = async () => ['127.0.0.2', '127.0.0.1'];
  const { body } = await requestTo(silent, { resolve, ca: tls.cert, timeoutMs: 20_000 });
  expect([String(body), silent.seen.made]).toEqual(['here', 1]);
});
