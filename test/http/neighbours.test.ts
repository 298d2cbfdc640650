// What one agent does must not stop the gateway for another.
import { once } from 'node:events';
import { request as httpRequest } from 'node:http';
import { text } from 'node:stream/consumers';
import { beforeAll, expect, test } from 'vitest';
import { Turnstile } from '../../src/turnstile.ts';
import { Home, swap } from '../support/home.ts';
import { bearer, serve } from '../support/server.ts';

let home, server, agent;
beforeAll(async () => {
  home = await Home.create();
  agent = await home.agent();
  server = await serve(home);
});

test("one caller's slow calls queue behind each other, up to a bound, and not in another's way", async () => {
  const turnstile = new Turnstile();
  let [started, release] = [0, undefined];
  const held = new Promise((resolve) => {
    release = resolve;
  });
  const slow = (args) =>
    turnstile.pass('noisy', args, async () => {
      started += 1;
      await held;
    });
  const large = 'x'.repeat(1 << 20);
  const calls = [...Array(64).fill({}), ...Array(63).fill(large)].map(slow);

  await expect(slow(large)).rejects.toMatchObject({ code: 'rate_limited' });
  expect(await turnstile.pass('quiet', {}, async () => 'served')).toBe('served');
  expect(started).toBe(64);
  release();
  await Promise.all(calls);
  expect(started).toBe(127);
});

test('a message that arrives after its SSE stream has gone does no harm', async () => {
  const headers = bearer(agent.access_key);
  const [stream] = await once(httpRequest(`${server.url}/sse`, { headers }).end(), 'response');
  const endpoint = /data: (\S+)/.exec(await once(stream, 'data'))[1];
  const post = httpRequest(`${server.url}${endpoint}`, { method: 'POST', headers });
  const answered = once(post, 'response');
  post.write('{"jsonrpc":"2.0","id":1,');
  await server.tool(agent, 'get_context');
  stream.destroy();
  await server.tool(agent, 'get_context');
  post.end('"method":"ping"}');

  await text((await answered)[0]);
  expect((await server.tool(agent, 'request_authorization', swap())).body.decision).toBe('allow');
});

test('a batch is answered, unless part of it never could be', async () => {
  const headers = { ...bearer(agent.access_key), accept: 'application/json, text/event-stream' };
  const ping = (id) => ({ jsonrpc: '2.0', id, method: 'ping' });
  const cancel = { jsonrpc: '2.0', method: 'notifications/cancelled', params: { requestId: 1 } };
  expect((await server.post('/mcp', [ping(1), ping(2)], headers)).body).toHaveLength(2);
  for (const batch of [
    [ping(1), cancel],
    [ping(1), ping(1)],
  ]) {
    const { status, body } = await server.post('/mcp', batch, headers);
    expect([status, body.error.message]).toEqual([400, expect.stringContaining('A batch must')]);
  }
});
