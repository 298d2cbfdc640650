import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { scratchFolder } from '../support/cli.ts';
import { AUDIENCE, Home, swap } from '../support/home.ts';
import { bearer, serve } from '../support/server.ts';

function filesUnder(folder) {
  const paths = readdirSync(folder, { recursive: true }).map((name) => join(folder, name));
  return paths.filter((path) => statSync(path).isFile());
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
  const stored = filesUnder(home.path)
    .filter((path) => path.includes('ledger.db'))
    .map((path) => readFileSync(path, 'latin1'))
    .join('');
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
