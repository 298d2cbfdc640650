// Mistakes that an operator can make at any gateway, whatever it has configured.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { runStandalone } from '../../dist/src/link/standalone.js';
import { runCli, scratchFolder } from '../support/cli.ts';
import { Home } from '../support/home.ts';

const folder = scratchFolder();
let home;

beforeAll(async () => {
  home = await Home.create();
  await home.agent({}, { name: 'trader' });
  mkdirSync(join(folder, 'empty/policies'), { recursive: true });
  writeFileSync(join(folder, 'empty/gateway.yaml'), 'version: 1');
  writeFileSync(join(folder, 'partial.json'), '{ "format": "trust-gateway-bundle-v1" }');
});

test.each([
  ['secret remove github', 'has no secret "github"'],
  ['relying-party remove shop', 'no relying party "shop"'],
  ['relying-party add shop --did did:web:a.example --audiences https://a.example', 'be its key'],
  ['reputation show trader', 'gateway.yaml'],
  ['restore missing.db', 'missing.db: There is no such file'],
  ['credential verify partial.json --documents /dev/null', 'not a regular file'],
  ['bundle build main 1 --from empty --out main.json', 'no policy file'],
  ['bundle show partial.json', 'name: It is required'],
])('%s exits with 2, and says why', async (command, words) => {
  const { code, stderr } = await home.cli(command.split(' '), { cwd: folder });
  expect(stderr).toContain(words);
  expect(code).toBe(2);
});

test('a ca_file with no certificate is named', async () => {
  const other = await Home.create();
  other.writeConfig({ egress: { ca_file: join(folder, 'partial.json') } });
  const { code, stderr } = await other.cli(['serve', '--port', '0']);
  expect([code, stderr]).toEqual([2, expect.stringContaining('certificates in PEM form')]);
});

test('a file with fault upon fault is not read to its end', async () => {
  const file = join(folder, 'repeats.yaml');
  writeFileSync(file, 'version: 1\n'.repeat(1000));
  const { json } = await runCli(['policy', 'check', file, '--json']);
  expect(json.error.problems.length).toBeLessThanOrEqual(100);
  expect(json.error.problems[0].message).toContain('version');
});

test("an enclave without a home takes no name from its table's prototype", async () => {
  await expect(runStandalone('constructor', {})).rejects.toMatchObject({
    code: 'unknown_operation',
  });
});
