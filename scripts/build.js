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
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const SOURCES = ['protocol', 'verification', 'enclave', 'src', 'types'];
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
    const { joinEnclave, licenceIn } = await import('./join-enclave.js');
    await joinEnclave();
    await bundleConsole(licenceIn);
    return chmodSync(COMMAND, 0o755);
  }
  // The compiler emits despite errors, and that output must not pass for a finished build.
  rmSync(COMMAND, { force: true });
  process.exit(1);
}

/** The console's pages: one script, one style sheet and an icon, with Preact inside. */
async function bundleConsole(licenceIn) {
  const { build: bundle } = await import('rolldown');
  const [from, to] = ['src/console/app', 'dist/src/console/assets'];
  const licences = ['preact', '@scure/base'].map(
    (name) => `/*! ${licenceIn(`node_modules/${name}`)}*/`,
  );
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
