// Installs and builds, if the checkout needs it. It runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

if (!isInstalled()) {
  console.error('Installing dependencies. If SQLite has to be compiled, this takes a few minutes.');
  run('npm', ['ci', '--include=dev'], { shell: process.platform === 'win32' });
}
run(process.execPath, ['scripts/build.js', '--if-stale']);

function isInstalled() {
  const { dependencies, devDependencies } = readJson('package.json');
  const hasPackages = Object.entries({ ...dependencies, ...devDependencies }).every(
    ([name, version]) => readJson(`node_modules/${name}/package.json`)?.version === version,
  );
  return hasPackages && existsSync('node_modules/better-sqlite3/build/Release/better_sqlite3.node');
}

function readJson(file) {
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined;
}

function run(command, args, options) {
  const stdio = ['ignore', process.stderr, process.stderr];
  const { status } = spawnSync(command, args, { stdio, ...options });
  if (status !== 0) process.exit(status ?? 1);
}
