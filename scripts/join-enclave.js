// Joins the enclave's modules, and the libraries of the thread that holds its keys, into a few files.
// That fixes each library at the lock file's version, leaves out the parts that are never called,
// and starts faster: Node.js takes about a millisecond for each module. Nothing is minified.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { resolve } from 'node:path';
import { build } from 'rolldown';

const LIST_FILE = 'dist/enclave/packages.json';
const IN_NODE_MODULES = /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;
const IMPORTED = /(?:from |import\(|import\.meta\.url\)\()'([^.#'][^']*)'/g;

/** With all that they import. The rest are native, optional, or read files of their own. */
const JOINED = [
  '@marcbachmann/cel-js',
  '@noble/curves',
  '@noble/hashes',
  '@scure/base',
  'canonicalize',
  'did-resolver',
  'dns-packet',
  'fastest-levenshtein',
  'ipaddr.js',
  'jose',
  'lru-cache',
  'paseto',
  'structured-headers',
  'undici',
  'viem',
  'yaml',
  'zod',
];

export async function joinEnclave() {
  const imported = importedPackages();
  const { output } = await build({
    input: 'dist/enclave/main.js',
    platform: 'node',
    external: (name, importer = '') =>
      imported.includes(packageOf(name)) &&
      !JOINED.includes(packageOf(name)) &&
      !IN_NODE_MODULES.test(importer),
    // The output names its sources, and must not depend on where a linked node_modules really is.
    resolve: { symlinks: false },
    // The entry awaits its chunks, so they must not import anything from it.
    preserveEntrySignatures: 'strict',
    checks: { ineffectiveDynamicImport: false },
    output: {
      dir: 'dist/enclave',
      chunkFileNames: 'joined/[name].js',
      // One file for the entry's own imports, and one for all that serving a home begins with.
      codeSplitting: {
        groups: [
          {
            name: 'base',
            test: /enclave.channel\.js$|protocol.(home|passphrase|progress|frames)\.js$/,
            priority: 1,
          },
          { name: 'serving', test: /enclave.(gateway|dispatch|chores)\.js$/ },
        ],
      },
    },
  });
  const joined = joinedPackages(output);
  writeFileSync('dist/enclave/joined/LICENSES.txt', [...joined.values()].map(licenceIn).join('\n'));

  const { installedWith } = await import('../dist/enclave/maintenance/packages.js');
  const installed = imported.map((name) => [name, installedWith(name, resolve(LIST_FILE))]);
  const list = { joined: [...joined.keys()], installed: Object.fromEntries(installed) };
  writeFileSync(LIST_FILE, `${JSON.stringify(list, null, 2)}\n`);
}

export function licenceIn(folder) {
  const { name, license } = readManifest(folder);
  const file = readdirSync(folder)
    .sort()
    .find((each) => /^licen[cs]e/i.test(each));
  return `${name}\n${file ? readFileSync(`${folder}/${file}`, 'utf8') : license}`;
}

/** By any of the enclave's threads. Only relying parties verify attestations. */
function importedPackages() {
  const names = ['enclave', 'protocol', 'verification']
    .flatMap((top) => readdirSync(top, { recursive: true }).map((name) => `${top}/${name}`))
    .filter((file) => file.endsWith('.ts') && !/^verification.attestation/.test(file))
    .flatMap((file) => [...readFileSync(file, 'utf8').matchAll(IMPORTED)])
    .map(([, name]) => name)
    .filter((name) => !isBuiltin(name));
  return [...new Set(names.map(packageOf))].sort();
}

/** Their folders, by `name@version`. */
function joinedPackages(chunks) {
  const entries = chunks
    .flatMap(({ moduleIds = [] }) => moduleIds)
    .flatMap((id) => IN_NODE_MODULES.exec(id) ?? [])
    .map((folder) => {
      const { name, version } = readManifest(folder);
      return [`${name}@${version}`, folder];
    });
  return new Map(entries.sort(([one], [other]) => (one < other ? -1 : Number(one > other))));
}

function packageOf(specifier) {
  return /^(?:@[^/]+\/)?[^/]*/.exec(specifier)[0];
}

function readManifest(folder) {
  return JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
}
