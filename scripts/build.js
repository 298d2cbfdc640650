// Compiles the TypeScript sources into dist/.
import { spawnSync } from 'node:child_process';
import { chmodSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
rmSync('dist', { recursive: true, force: true });

// The compiler writes to stderr, so that `npm pack --json` and the like keep a clean stdout.
const compiler = spawnSync(process.execPath, ['node_modules/typescript/bin/tsc'], {
  stdio: ['ignore', process.stderr, process.stderr],
});
if (compiler.status !== 0) process.exit(1);

chmodSync('dist/src/cli/main.js', 0o755);
