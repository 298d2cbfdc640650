// Compiles the TypeScript sources into dist/. With --if-stale, only if they have changed: `npx`
// runs this too, and must not take dist/ away from a gateway that is running on it.
import { spawnSync } from 'node:child_process';
import { chmodSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const SOURCES = ['protocol', 'verification', 'enclave', 'src', 'types'];
const COMMAND = 'dist/src/cli/main.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
if (!process.argv.includes('--if-stale') || isStale()) build();

function isStale() {
  const builtAt = statSync(COMMAND, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  return SOURCES.some((folder) =>
    ['.', ...readdirSync(folder, { recursive: true })].some(
      (name) => statSync(join(folder, name)).mtimeMs > builtAt,
    ),
  );
}

function build() {
  rmSync('dist', { recursive: true, force: true });
  // The compiler writes to stderr, so that `npm pack --json` and the like keep a clean stdout.
  const { status } = spawnSync(process.execPath, ['node_modules/typescript/bin/tsc'], {
    stdio: ['ignore', process.stderr, process.stderr],
  });
  if (status === 0) return chmodSync(COMMAND, 0o755);
  // The compiler emits despite errors, and that output must not pass for a finished build.
  rmSync(COMMAND, { force: true });
  process.exit(1);
}
