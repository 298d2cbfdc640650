import { chmodSync, copyFileSync, cpSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { runCli, scratchFolder } from '../support/cli.ts';
import { DATABASES, damageTable, homeOn, tamper } from '../support/databases.ts';
import { Home } from '../support/home.ts';

const policy = { rules: [{ id: 'free', effect: 'allow', max_usd: 0 }] };
let original;
beforeAll(async () => {
  original = await Home.create({ policy });
});

function copyOfHome() {
  const home = Object.assign(new Home(), { path: join(scratchFolder(), 'home') });
  cpSync(original.path, home.path, { recursive: true });
  return home;
}

/** The exit code, and each check that did not pass with what it said. */
async function diagnose(home, options) {
  const { code, json } = await home.cli(['doctor', '--json'], options);
  const complaints = json.checks.filter(
    ({ check, result }) => result !== 'pass' && check !== 'disk',
  );
  return { code, ...Object.fromEntries(complaints.map(({ check, message }) => [check, message])) };
}

const saying = (text) => expect.stringContaining(text);

test.each(DATABASES)('a sound home on %s passes', async (kind) => {
  expect(await diagnose(await homeOn(kind, { policy }))).toEqual({ code: 0 });
});

test('where there is no home, it says how to make one', async () => {
  expect(await runCli(['doctor'])).toMatchObject({ code: 1, stdout: saying('trust-gateway init') });
});

test('it reports every fault of a home whose enclave cannot start', async () => {
  const home = copyOfHome();
  home.writeConfig({ colour: 'blue' });
  home.writePolicy('rules: [');
  chmodSync(join(home.path, 'keys/gateway.key'), 0o644);
  chmodSync(join(home.path, 'policies'), 0o777);
  writeFileSync(join(home.path, 'keys/operator.key'), 'nonsense');
  expect(await diagnose(home)).toEqual({
    code: 1,
    configuration: expect.stringMatching(/gateway\.yaml:\d+: .*colour/),
    policy: saying('policy.yaml:'),
    'gateway keys': saying('chmod 600'),
    'operator key': saying('cannot be used'),
    permissions: saying('chmod o-w'),
    database: saying('It needs the configuration'),
  });
});

test('it finds what is wrong inside a ledger that opens', async () => {
  const home = copyOfHome();
  await tamper(home, "UPDATE audit SET record = replace(record, 'init', 'tini')");
  await tamper(home, 'UPDATE audit_head SET frontier = zeroblob(32)');
  await tamper(home, 'UPDATE token_keys SET sealed_key = zeroblob(104)');
  copyFileSync(join(home.path, 'keys/principal.key'), join(home.path, 'keys/operator.key'));
  home.writeConfig({ trusted_issuers: [], documents: { 'https://a.example/': 'gone.json' } });
  expect(await diagnose(home)).toEqual({
    code: 1,
    documents: saying('gone.json is missing'),
    issuers: saying('None is trusted'),
    writing: saying('does not match its signature'),
    'audit log': saying('trust-gateway restore'),
    'signing key': saying('does not open with storage.key'),
    operator: saying("is not this gateway's operator key"),
  });
});

test.each([
  ['damaged', (home) => damageTable(home, 'sessions'), 'It is damaged'],
  ['missing', (home) => rmSync(join(home.path, 'ledger.db')), 'trust-gateway restore'],
  ['too new', (home) => tamper(home, 'INSERT INTO migrations VALUES (999)'), 'Upgrade'],
])('it names a database that is %s', async (_, spoil, advice) => {
  const home = copyOfHome();
  await spoil(home);
  expect(await diagnose(home)).toEqual({ code: 1, database: saying(advice) });
});

test('it warns of a database that is reached without verified TLS', async () => {
  const home = copyOfHome();
  home.writeConfig({ database: 'postgres://gateway:secret@db.example/ledger' });
  // Without its keys it goes no further, and so connects to nothing.
  rmSync(join(home.path, 'keys/gateway.key'));
  expect(await diagnose(home)).toMatchObject({
    database: saying('It needs the configuration'),
    'database transport': saying('sslmode=verify-full'),
  });
});

test('it works when the enclave process itself fails', async () => {
  const crash = join(scratchFolder(), 'crash.cjs');
  writeFileSync(crash, "if (process.argv[1].includes('enclave')) process.exit(1);");
  const env = { NODE_OPTIONS: `--require="${crash}"` };
  expect(await diagnose(original, { env })).toEqual({ code: 1, enclave: saying('Install') });
});
