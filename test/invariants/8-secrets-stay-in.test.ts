import { once } from 'node:events';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { pipeline } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { startApi } from '../support/api.ts';
import { atEnd, scratchFolder } from '../support/cli.ts';
import { AUDIENCE, Home, swap } from '../support/home.ts';
import { NO_HOME, startServing } from '../support/operating.ts';
import { bearer, serve } from '../support/server.ts';

function filesUnder(folder) {
  const paths = readdirSync(folder, { recursive: true }).map((name) => join(folder, name));
  return paths.filter((path) => statSync(path).isFile());
}

function storedIn(home) {
  return filesUnder(home.path)
    .filter((path) => path.includes('ledger.db'))
    .map((path) => readFileSync(path, 'latin1'))
    .join('');
}

/** A socket that leads to the enclave's, and keeps all that passes either way. */
async function relayTo(socket) {
  const relay = { path: join(scratchFolder(), 'relay.sock'), passed: '' };
  const server = createServer((host) => {
    const enclave = connect(socket);
    pipeline(host, enclave, host, () => {});
    for (const side of [host, enclave]) {
      side.on('data', (chunk) => {
        relay.passed += chunk;
      });
    }
  });
  await once(server.listen(relay.path), 'listening');
  atEnd(() => server.close());
  return relay;
}

test('no key, token or credential body reaches a log, an error, a metric or a record', async () => {
  const home = await Home.create();
  const agent = await home.agent(null);
  const credential = await home.delegate(agent);
  const shared = await home.operator('keys.share', { audience: 'https://shop.example' });
  const server = await serve(home, { env: { TRUST_GATEWAY_LOG: 'trace' } });
  const call = (args) => server.tool(agent, 'request_authorization', args);

  const { token } = (await call(swap({ idempotency_key: 'a', params: { password: 'in-params' } })))
    .body;
  await call({ action: 'buy', target: 'https://shop.example/buy?api_key=in-query' });
  await server.redeem(token, AUDIENCE);
  const refusals = await Promise.all([
    server.redeem(token, AUDIENCE),
    server.redeem(`${token}x`, AUDIENCE),
    server.tool({ access_key: `${agent.access_key}x` }, 'get_context'),
    call(`{"credential": ${JSON.stringify(credential)}, "token": ${token}`),
    call(swap({ credential: { ...credential, issuer: 7 } })),
    call(swap({ credential: token })),
    server.post('/mcp', `["${token}"`, bearer(agent.access_key)),
    server.request(`/${token}`),
  ]);
  const metrics = await server.request('/metrics');
  const stored = storedIn(home);
  await server.stop();

  const keyFiles = filesUnder(join(home.path, 'keys')).map((path) =>
    readFileSync(path, 'utf8').trim(),
  );
  const neverStored = [
    agent.access_key,
    token.slice(-120),
    shared.key.slice(9),
    'in-params',
    'in-query',
  ];
  const said = JSON.stringify([server.output, refusals, metrics, await home.records()]);
  expect(server.output.stderr).toContain('request_authorization');
  for (const secret of [...neverStored, ...keyFiles, credential.proof.proofValue]) {
    expect(said).not.toContain(secret);
  }
  for (const secret of [...neverStored, ...keyFiles]) expect(stored).not.toContain(secret);
});

test('an API receives a secret that is in no result, log, record, metric, file or frame', async () => {
  const secrets = { header: 'vault-secret-in-a-header', query: 'vault-secret-in-a-query' };
  const api = await startApi({
    '/echo': (request, response) =>
      response.writeHead(200, { 'x-url': request.url }).end(JSON.stringify(request)),
    '/broken': (_, response) => response.destroy(),
    '/challenge': ({ url }, response) => {
      const challenge = { x402Version: 2, accepts: [{ scheme: url }] };
      response.writeHead(402, { 'payment-required': btoa(JSON.stringify(challenge)) }).end();
    },
  });
  const home = await Home.create({ config: { egress: { allow: [api.host] } } });
  const agent = await home.agent();
  const env = { TRUST_GATEWAY_LOG: 'trace' };
  const socket = join(scratchFolder(), 'enclave.sock');
  const enclaveArgs = ['enclave', 'serve', '--socket', socket, '--home', home.path];
  const enclave = await startServing(enclaveArgs, env);
  const relay = await relayTo(socket);
  const host = await serve(NO_HOME, { args: ['--enclave', relay.path], env });

  const set = (name, ...flags) =>
    home.cli(['secret', 'set', name, '--origin', api.url, ...flags], { input: secrets[name], env });
  const commands = await Promise.all([set('header'), set('query', '--query', 'key')]);
  const results = [];
  for (const path of ['/echo', '/echo', '/broken', '/challenge']) {
    const args = { url: `${api.url}${path}`, idempotency_key: path };
    results.push((await host.tool(agent, 'call_api', args)).body);
  }
  const metrics = (await host.request('/metrics')).body;
  const stored = storedIn(home);
  await host.stop();
  await enclave.stop();

  expect(
    api.requests.map(({ headers, query }) => [headers.authorization, query.get('key')]),
  ).toEqual(Array(3).fill([`Bearer ${secrets.header}`, secrets.query]));
  const places = {
    results: [JSON.stringify(results), 'Bearer [redacted]'],
    commands: [commands.map(({ stdout, stderr }) => stdout + stderr).join(), 'is sealed'],
    logs: [JSON.stringify([host.output, enclave.output]), 'call_api'],
    records: [JSON.stringify(await home.records()), '/challenge?key=[redacted]'],
    metrics: [metrics, 'call_api'],
    database: [stored, 'api_call'],
    frames: [relay.passed, 'Bearer [redacted]'],
  };
  for (const [place, [text, witness]] of Object.entries(places)) {
    expect(text, place).toContain(witness);
    expect(text, place).not.toContain('vault-secret');
  }
  const challenge = Buffer.from(results[3].response.headers['payment-required'], 'base64');
  expect(challenge.toString()).not.toContain('secret');
});

test("keys, database and configuration are their owner's alone", async () => {
  const home = await Home.create();
  await (await home.agent()).request();
  const files = filesUnder(home.path).filter((path) => !path.includes('policies'));
  expect(files.length).toBeGreaterThanOrEqual(8);
  for (const path of [home.path, ...files])
    expect([path, statSync(path).mode & 0o077]).toEqual([path, 0]);
});

test('in stdio mode, a dependency that prints cannot reach stdout from either process', async () => {
  const home = await Home.create();
  const agent = await home.agent();
  const noisy = join(scratchFolder(), 'noisy.mjs');
  writeFileSync(
    noisy,
    `const parse = JSON.parse;
     JSON.parse = (text) => {
       if (text.includes('get_context')) console.log('noise from', process.argv[1]);
       return parse(text);
     };`,
  );
  const call = { jsonrpc: '2.0', id: 1, method: 'tools/call', params: { name: 'get_context' } };
  const { stdout, stderr } = await home.cli(['serve', '--stdio'], {
    input: `${JSON.stringify(call)}\n`,
    env: {
      TRUST_GATEWAY_ACCESS_KEY: agent.access_key,
      NODE_OPTIONS: `--import ${pathToFileURL(noisy)}`,
    },
  });
  expect(JSON.parse(stdout).result.structuredContent.agent.did).toBe(agent.did);
  expect(stderr).toMatch(/noise from .*cli.main\.js/);
  expect(stderr).toMatch(/noise from .*enclave.main\.js/);
});
