import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from './support/cli.ts';

const MAY_IMPORT = {
  protocol: ['protocol'],
  verification: ['protocol', 'verification'],
  enclave: ['protocol', 'verification', 'enclave'],
  src: ['protocol', 'verification', 'src'],
};

const IMPORT = /^(?:import|export)( type)?\b[^;'=]*? from '([^']+)';$|\bimport\('([^']+)'\)/gm;

const modules = new Map(
  Object.keys(MAY_IMPORT)
    .flatMap((folder) =>
      readdirSync(join(ROOT, folder), { recursive: true }).map((name) => join(folder, name)),
    )
    .filter((file) => file.endsWith('.ts'))
    .map((file) => {
      const source = readFileSync(join(ROOT, file), 'utf8');
      const imports = [...source.matchAll(IMPORT)].map(([, typeOnly, fixed, lazy]) => {
        const name = fixed ?? lazy;
        const isOurs = name.startsWith('.');
        const path =
          isOurs && relative(ROOT, join(ROOT, dirname(file), name)).replace(/\.js$/, '.ts');
        return { name: path || name, isOurs, isTypeOnly: !!typeOnly, isEager: !typeOnly && !lazy };
      });
      return [file, { source, imports }];
    }),
);

const folderOf = (file) => file.split(/[/\\]/)[0];

function filesImporting(pattern) {
  return [...modules]
    .filter(([, { imports }]) => imports.some(({ name, isOurs }) => !isOurs && pattern.test(name)))
    .map(([file]) => file);
}

/** All that a module imports, and that those import in turn, by the imports that `follows` picks. */
function reachedFrom(file, follows, seen = new Set()) {
  for (const { name, isOurs } of modules.get(file).imports.filter(follows)) {
    if (seen.has(name)) continue;
    seen.add(name);
    if (isOurs) reachedFrom(name, follows, seen);
  }
  return [...seen];
}

function packagesOf(file, follows) {
  const isPackage = (name) => !modules.has(name) && !name.startsWith('node:');
  return reachedFrom(file, follows).filter(isPackage).sort();
}

/** The packages that are loaded as soon as a module is. */
const eagerPackages = (file) => packagesOf(file, ({ isEager }) => isEager);

test('no module imports itself, by however many steps, not even for a type', () => {
  const inCycles = [...modules.keys()].filter((file) =>
    reachedFrom(file, () => true).includes(file),
  );
  expect(inCycles).toEqual([]);
});

test('what the command, the libraries and the workers load is installed with the package', () => {
  const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  const entries = [
    ...Object.values(manifest.bin),
    ...Object.values(manifest.imports),
    ...Object.values(manifest.exports).flatMap((files) => files.default ?? []),
  ]
    .filter((path) => path.endsWith('.js'))
    .map((path) => relative('dist', path).replace(/\.js$/, '.ts'));
  const installed = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });
  const missing = entries
    .flatMap((entry) => packagesOf(entry, ({ isTypeOnly }) => !isTypeOnly))
    .filter((name) => !installed.some((each) => `${name}/`.startsWith(`${each}/`)));
  expect(entries.length).toBeGreaterThan(5);
  expect(missing).toEqual([]);
});

test('host and enclave import the shared folders, and never each other', () => {
  expect(modules.get('enclave/main.ts').imports.length).toBeGreaterThan(5);
  const crossings = [...modules].flatMap(([file, { imports }]) =>
    imports
      .filter(({ name, isOurs }) => isOurs && !MAY_IMPORT[folderOf(file)].includes(folderOf(name)))
      .map(({ name }) => `${file} imports ${name}`),
  );
  expect(crossings).toEqual([]);
});

test('only the ledger opens a database', () => {
  expect(filesImporting(/^(better-sqlite3|pg|node:sqlite)$/).sort()).toEqual([
    'enclave/ledger/postgres/connection.ts',
    'enclave/ledger/sqlite.ts',
  ]);
});

test('nothing that the enclave can load verifies attestations', () => {
  const isVerifier = (name) => /^(verification.attestation|@phala)/.test(name);
  const users = [...modules].filter(
    ([file, { imports }]) => !isVerifier(file) && imports.some(({ name }) => isVerifier(name)),
  );
  expect([...new Set(users.map(([file]) => folderOf(file)))]).toEqual(['src']);
});

test('the shared folders do no I/O', () => {
  const doingIo = filesImporting(/^(node:(fs|net|tls|https?|dns|child_process)|undici)/);
  expect(doingIo.filter((file) => ['protocol', 'verification'].includes(folderOf(file)))).toEqual(
    [],
  );
});

test('the enclave reaches the network through egress.ts and its DNS side alone', () => {
  const networking = filesImporting(/^(node:(tls|https?2?|dns|dgram)|undici)/);
  expect(networking.filter((file) => folderOf(file) !== 'src').sort()).toEqual([
    'enclave/egress-dns.ts',
    'enclave/egress.ts',
  ]);
  const fetching = [...modules].filter(
    ([file, { source }]) => folderOf(file) !== 'src' && /(?<![.#\w])fetch\((?!url: )/.test(source),
  );
  expect(fetching.map(([file]) => file)).toEqual([]);
});

test('the libraries load only what they need', () => {
  expect(eagerPackages('enclave/grants/call.ts')).not.toContain('viem');
  expect(eagerPackages('src/http/server.ts').join()).not.toContain('@a2a-js');
  expect(eagerPackages('src/a2a/routes.ts').join()).not.toContain('express');
  expect(eagerPackages('src/client/index.ts')).toEqual(['canonicalize']);
  expect(eagerPackages('src/verify/index.ts')).toEqual([
    '@scure/base',
    'canonicalize',
    'paseto',
    'zod',
  ]);
});
