import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const CLI = join(ROOT, 'dist/src/cli/main.js');

const cleanups = [];
afterAll(async () => {
  for (const cleanup of cleanups.splice(0).reverse()) await cleanup();
});

/** Runs when the test file ends, last registered first. */
export function atEnd(cleanup) {
  cleanups.push(cleanup);
}

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'trust-gateway-test-'));
  atEnd(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Nothing of the developer's own gateway, and no colour, reaches a test. */
export function environment(extra = {}) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(TRUST_GATEWAY|OTEL)_/.test(name) && name !== 'FORCE_COLOR',
  );
  const noHome = join(tmpdir(), 'trust-gateway-test-no-home');
  return { ...Object.fromEntries(inherited), TRUST_GATEWAY_HOME: noHome, ...extra };
}

/** `command` runs another copy of the command; the other options are `spawn`'s. */
export function startCli(args, env = {}, { command = [process.execPath, CLI], ...options } = {}) {
  const [node, cli] = command;
  const child = spawn(node, [cli, ...args], { env: environment(env), ...options });
  const output = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr']) {
    child[stream].setEncoding('utf8').on('data', (text) => {
      output[stream] += text;
    });
  }
  // A command may exit without reading its input.
  child.stdin.on('error', () => {});
  return { child, output, closed: once(child, 'close') };
}

/** Runs the real command. `json` is its parsed output. */
export async function runCli(args, { env = {}, input = '', ...options } = {}) {
  const { child, output, closed } = startCli(args, env, options);
  child.stdin.end(input);
  const [code] = await closed;
  return {
    code,
    ...output,
    get json() {
      return JSON.parse(output.stdout);
    },
  };
}
