// Compiles the TypeScript sources into dist/. With --if-stale, only if they have changed: `npx`
// runs this too, and must not take dist/ away from a gateway that is running on it.
import { spawnSync } from 'node:child_process';
import {
  chmodSync,
  copyFileSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const SOURCES = ['protocol', 'verification', 'enclave', 'src', 'types'];
const JOINED = ['zod', 'yaml', '@marcbachmann/cel-js'];
const COMMAND = 'dist/src/cli/main.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
if (!process.argv.includes('--if-stale') || isStale()) await build();

function isStale() {
  const builtAt = statSync(COMMAND, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  return SOURCES.some((folder) =>
    ['.', ...readdirSync(folder, { recursive: true })].some(
      (name) => statSync(join(folder, name)).mtimeMs > builtAt,
    ),
  );
}

async function build() {
  rmSync('dist', { recursive: true, force: true });
  // The compiler writes to stderr, so that `npm pack --json` and the like keep a clean stdout.
  const { status } = spawnSync(process.execPath, ['node_modules/typescript/bin/tsc'], {
    stdio: ['ignore', process.stderr, process.stderr],
  });
  if (status === 0) {
    await joinEnclave();
    await bundleConsole();
    return chmodSync(COMMAND, 0o755);
  }
  // The compiler emits despite errors, and that output must not pass for a finished build.
  rmSync(COMMAND, { force: true });
  process.exit(1);
}

/**
 * Node.js takes about a millisecond for each module, and every command starts an enclave. So its
 * own modules are joined into a few, with the libraries that come in many files. Other dependencies
 * stay as they are installed, and nothing is minified.
 */
async function joinEnclave() {
  const { build: bundle } = await import('rolldown');
  await bundle({
    input: 'dist/enclave/main.js',
    platform: 'node',
    external: (name) => !name.startsWith('.') && !isAbsolute(name) && !JOINED.includes(name),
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
  writeFileSync('dist/enclave/joined/LICENSES.txt', JOINED.map(licenceOf).join('\n'));
}

function licenceOf(name) {
  return `${name}\n${readFileSync(`node_modules/${name}/LICENSE`, 'utf8')}`;
}

/** The console's pages: one script, one style sheet and an icon, with Preact inside. */
async function bundleConsole() {
  const { build: bundle } = await import('rolldown');
  const [from, to] = ['src/console/app', 'dist/src/console/assets'];
  const licences = ['preact', '@scure/base'].map((name) => `/*! ${licenceOf(name)}*/`);
  await bundle({
    input: `${from}/main.tsx`,
    tsconfig: `${from}/tsconfig.json`,
    // A file that the pages share with the command may import Node.js for what they do not use.
    external: /^node:/,
    treeshake: { moduleSideEffects: 'no-external' },
    output: { file: `${to}/console.js`, minify: true, postBanner: licences.join('\n') },
  });
  const sheets = readdirSync(`${from}/styles`).sort();
  const styles = sheets.map((name) => readFileSync(`${from}/styles/${name}`, 'utf8'));
  writeFileSync(`${to}/console.css`, styles.join('\n'));
  copyFileSync(`${from}/icon.svg`, `${to}/icon.svg`);
}
