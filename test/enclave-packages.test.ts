// What the enclave loads, held to docs/enclave.md.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test, vi } from 'vitest';
import { strayPackages } from '../enclave/maintenance/packages.ts';
import { ROOT, scratchFolder } from './support/cli.ts';
import { Home, outcome } from './support/home.ts';

const read = (file) => readFileSync(join(ROOT, file), 'utf8');
const { joined, installed } = JSON.parse(read('dist/enclave/packages.json'));
const nameOf = (entry) => entry.replace(/(?<=.)@.*/, '');

test('the docs name every package that the enclave imports, and each has an exact version', () => {
  const { dependencies, devDependencies, peerDependencies } = JSON.parse(read('package.json'));
  const named = [...read('docs/enclave.md').matchAll(/`([@\w./*-]+)`/g)].map(
    ([, name]) => new RegExp(`^${name.replace('*', '.*')}$`),
  );
  const imported = Object.keys(installed);
  expect(imported.filter((name) => !named.some((pattern) => pattern.test(name)))).toEqual([]);
  const versions = { ...peerDependencies, ...devDependencies, ...dependencies };
  expect(imported.filter((name) => !/^\d+\.\d+\.\d+$/.test(versions[name]))).toEqual([]);
});

test('nothing else comes in with the joined libraries', () => {
  const indirect = new Set(joined.map(nameOf).filter((name) => !Object.hasOwn(installed, name)));
  expect([...indirect]).toEqual(['@leichtgewicht/ip-codec', 'abitype', 'ox']);
});

test('to grant, delegate and keep a wallet, it loads only SQLite and libsodium besides', async () => {
  const folder = scratchFolder();
  const [log, hooks, preload] = ['log', 'hooks.mjs', 'preload.mjs'].map((n) => join(folder, n));
  writeFileSync(
    hooks,
    `import { appendFileSync } from 'node:fs';
     export async function resolve(name, context, next) {
       const resolved = await next(name, context);
       appendFileSync(${JSON.stringify(log)}, resolved.url + '\\n');
       return resolved;
     }`,
  );
  writeFileSync(
    preload,
    `import { register } from 'node:module';
     import { isMainThread } from 'node:worker_threads';
     if (isMainThread) register(${JSON.stringify(pathToFileURL(hooks))});`,
  );
  const home = await Home.create();
  const [giver, taker] = [await home.agent({ depth: 1 }), await home.agent(null)];
  await home.close();

  vi.stubEnv('NODE_OPTIONS', `--import ${pathToFileURL(preload)}`);
  expect(outcome(await giver.request())).toBe('allow');
  vi.unstubAllEnvs();
  await home.operator('wallet.create', { principal: home.principal });
  await giver.call('sub_delegate', { to: taker.name, actions: ['swap'] });

  const loaded = readFileSync(log, 'utf8').matchAll(/node_modules\/((?:@[^/]+\/)?[^/]+)/g);
  const names = new Set([...loaded].map(([, name]) => name));
  expect([...names].sort()).toEqual(['better-sqlite3', 'sodium-native']);
});

test("an install is held to the release's versions, down to the last dependency", () => {
  const folder = scratchFolder();
  const install = (name, version, dependencies) => {
    mkdirSync(join(folder, 'node_modules', name), { recursive: true });
    const manifest = JSON.stringify({ version, dependencies });
    writeFileSync(join(folder, 'node_modules', name, 'package.json'), manifest);
  };
  const list = join(folder, 'packages.json');
  const pinned = { top: ['below@1.0.0', 'top@1.0.0'], optional: ['optional@1.0.0'] };
  writeFileSync(list, JSON.stringify({ installed: pinned }));

  install('top', '1.0.0', { below: '^1.0.0' });
  install('below', '1.0.0');
  expect(strayPackages(list)).toEqual([]);
  install('below', '1.0.1', { added: '*' });
  install('added', '2.0.0');
  expect(strayPackages(list)).toEqual(['added@2.0.0', 'below@1.0.1']);
});
