import { cpSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, scratchFolder } from './cli.ts';

/** The project as a user has it who has not installed the optional packages of this scope. */
export function installationWithout(scope) {
  const root = scratchFolder();
  for (const name of ['dist', 'package.json']) {
    cpSync(join(ROOT, name), join(root, name), { recursive: true });
  }
  mkdirSync(join(root, 'node_modules'));
  for (const name of readdirSync(join(ROOT, 'node_modules'))) {
    if (name === scope) continue;
    symlinkSync(join(ROOT, 'node_modules', name), join(root, 'node_modules', name));
  }
  return { command: [process.execPath, join(root, 'dist/src/cli/main.js')] };
}
