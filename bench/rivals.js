import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { BENCH } from './processes.js';

const readJson = (path) => JSON.parse(readFileSync(join(BENCH, path), 'utf8'));

export const rivalVersions = readJson('package.json').dependencies;

/** They are over 100 MB, so only a case that needs them installs them. */
export function installRivals() {
  const isInstalled = Object.entries(rivalVersions).every(([name, version]) => {
    const manifest = `node_modules/${name}/package.json`;
    return existsSync(join(BENCH, manifest)) && readJson(manifest).version === version;
  });
  if (isInstalled) return;
  console.error('Installing the rivals into bench/node_modules.');
  // No lock file: it would tie Cerbos to one platform's binary. package.json pins both exactly.
  const options = ['--no-package-lock', '--ignore-scripts', '--no-audit', '--prefix', BENCH];
  execFileSync('npm', ['install', ...options], {
    stdio: ['ignore', process.stderr, process.stderr],
  });
}
