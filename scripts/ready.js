// Installs and builds, if the checkout needs it. It runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const SOURCES = ['protocol', 'verification', 'enclave', 'src', 'types'];

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

if (modified('node_modules/.package-lock.json') < modified('package-lock.json') - 60_000) {
  console.error('Installing dependencies. If SQLite has to be compiled, this takes a few minutes.');
  run('npm', ['ci', '--include=dev']);
}

const newestSource = Math.max(
  ...SOURCES.flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((file) => modified(join(folder, file))),
  ),
);
if (modified('dist/src/cli/main.js') < newestSource) run('npm', ['run', '--silent', 'build']);

function modified(file) {
  return statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

function run(command, args) {
  const { status } = spawnSync(command, args, {
    stdio: ['ignore', process.stderr, process.stderr],
    shell: process.platform === 'win32',
  });
  if (status !== 0) process.exit(status ?? 1);
}
