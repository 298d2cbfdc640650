import { createServer } from 'node:http';
import { beforeAll, expect, test } from 'vitest';
import { startCli } from '../support/cli.ts';
import { delegation, newParty, statusEntry, statusList } from '../support/credential-issuers.ts';
import { Home, swap } from '../support/home.ts';
import { logged } from '../support/operating.ts';
import { connectMcp, eventually, listen, serve } from '../support/server.ts';

const issuer = newParty();
/** Requests for status lists, each of which keeps a call under way until it is answered. */
const held = [];
let origin;
let home;
let agent;

beforeAll(async () => {
  origin = await listen(createServer((request, response) => held.push({ request, response })));
  home = await Home.create({ config: { egress: { allow: [new URL(origin).host] } } });
  agent = await home.agent();
});

async function slowCall(name) {
  const credentialStatus = statusEntry(`${origin}/${name}`, 7);
  const draft = delegation(issuer.did, { credentialStatus, validUntil: '2100-01-01T00:00:00Z' });
  return { name: 'verify_credential', arguments: { credential: await issuer.jcs(draft) } };
}

async function answerHeld() {
  for (const { request, response } of held.splice(0)) {
    response.end(
      JSON.stringify(await issuer.jcs(statusList(issuer.did, origin + request.url, []))),
    );
  }
}

test('SIGTERM to the whole process group lets the calls under way finish', async () => {
  const server = await serve(home, { detached: true });
  const [sse, http] = await Promise.all(
    ['sse', 'http'].map((kind) => connectMcp(kind, { server, agent })),
  );
  const calls = [sse.callTool(await slowCall('sse')), http.callTool(await slowCall('http'))];
  await eventually(() => held).toHaveLength(2);

  process.kill(-server.pid, 'SIGTERM');
  await eventually(() => logged(server, 'stopping')).toHaveLength(1);
  process.kill(-server.pid, 'SIGTERM');
  await eventually(() => server.request('/healthz').catch(() => 'refused')).toBe('refused');
  await answerHeld();

  for (const call of calls) expect((await call).structuredContent.valid).toBe(true);
  expect(await server.exited).toBe(0);
  expect(logged(server, 'enclave_stopped')).toEqual([]);
  expect(() => process.kill(server.enclavePid, 0)).toThrow('ESRCH');
});

test('over stdio too, a call under way is answered', async () => {
  const { child, output, closed } = startCli(
    ['serve', '--stdio', '--home', home.path],
    { TRUST_GATEWAY_ACCESS_KEY: agent.access_key },
    { detached: true },
  );
  const message = { jsonrpc: '2.0', id: 1, method: 'tools/call', params: await slowCall('stdio') };
  child.stdin.write(`${JSON.stringify(message)}\n`);
  await eventually(() => held).toHaveLength(1);
  process.kill(-child.pid, 'SIGTERM');
  await answerHeld();

  expect((await closed)[0]).toBe(0);
  expect(JSON.parse(output.stdout).result.structuredContent.valid).toBe(true);
});

test('while it drains, it is not ready and still serves', async () => {
  const server = await serve(home, { args: ['--drain', '60'] });
  expect((await server.request('/readyz')).status).toBe(200);
  process.kill(server.pid, 'SIGTERM');

  await eventually(() => server.request('/readyz')).toMatchObject({
    status: 503,
    body: { ready: false, fault: 'stopping' },
  });
  const reply = await server.tool(agent, 'request_authorization', swap());
  expect([reply.body.decision, reply.headers.get('connection')]).toEqual(['allow', 'close']);
  await server.stop('SIGKILL');
});
