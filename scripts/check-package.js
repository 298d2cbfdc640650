// Packs the project, installs it in an empty folder, plays the examples there, and checks the types.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const USE_LIBRARIES = `
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { GatewayClient } from 'trust-gateway/client';
import { TokenVerifier } from 'trust-gateway/verify';

const server = spawn('node_modules/.bin/trust-gateway', ['serve', '--port', '0', '--json']);
try {
  const { url } = JSON.parse(String(await once(server.stdout, 'data')));
  for (const page of ['/console/', '/console/assets/console.js', '/console/assets/console.css']) {
    if (!(await fetch(url + page)).ok) throw new Error(page + ' is not served.');
  }
  const target = '0x1f9840a85d5aF5bf1D1762F925BDADdC4201F984';
  const client = new GatewayClient({ url, accessKey: String(process.argv[2]) });
  const result = await client.requestAuthorization({
    action: 'swap',
    target_contract: target,
    chain_id: 1,
    value_usd: 500,
  });
  if (result.decision !== 'allow') throw new Error(result.reasons[0]?.message);
  const verifier = new TokenVerifier({ gateway: url, audience: 'eip155:1:' + target });
  const expected = { action: 'swap', target, amountUsd: 500, params: {} };
  console.log((await verifier.verify(result.token, expected)).max_usd);
} finally {
  server.kill();
}
`;

const root = fileURLToPath(new URL('..', import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'trust-gateway-package-'));
const env = { ...process.env, TRUST_GATEWAY_HOME: join(folder, 'home') };
const run = (command, ...args) =>
  execFileSync(command, args, { cwd: folder, env, encoding: 'utf8' });
const cli = (...args) => run('node_modules/.bin/trust-gateway', ...args, '--json');

try {
  const tarball = run('npm', 'pack', '--silent', root).trim();
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  run('npm', 'install', '--ignore-scripts', '--prefer-offline', `./${tarball}`);
  // Compiling SQLite a second time would take minutes and show nothing new.
  const addon = 'node_modules/better-sqlite3/build/Release/better_sqlite3.node';
  cpSync(join(root, addon), join(folder, addon));

  cli('init');
  const agent = JSON.parse(cli('agent', 'add', 'trader'));
  cli('delegate', '--agent', 'trader', '--actions', 'swap');
  writeFileSync(join(folder, 'use.js'), USE_LIBRARIES);
  assert.equal(run(process.execPath, 'use.js', agent.access_key), '500\n');

  cpSync(join(root, 'examples'), join(folder, 'examples'), { recursive: true });
  // Only the buyer's chain and seller come from the checkout.
  symlinkSync(join(root, 'scripts'), join(folder, 'scripts'));
  for (const name of readdirSync(join(folder, 'examples'))) {
    if (name !== 'common.sh') run('bash', `examples/${name}/run.sh`);
  }

  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  const types = ['--typeRoots', join(root, 'node_modules/@types'), '--types', 'node'];
  const strictly = ['--noEmit', '--strict', '--allowJs', '--checkJs', '--module', 'nodenext'];
  run(process.execPath, tsc, ...strictly, ...types, 'use.js');
  console.log('The packed command and libraries work, with their types, outside the checkout.');
} finally {
  rmSync(folder, { recursive: true, force: true });
}
