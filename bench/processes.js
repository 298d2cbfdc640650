// The processes and folders of a case, and their end.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

export const BENCH = fileURLToPath(new URL('.', import.meta.url));
export const CLI = join(BENCH, '../dist/src/cli/main.js');

const OUTPUT_WAIT_MS = 120_000;
const EXIT_WAIT_MS = 15_000;
const cleanups = [];

export function atEnd(cleanup) {
  cleanups.push(cleanup);
}

export async function cleanUp() {
  for (const cleanup of cleanups.splice(0).reverse()) await cleanup();
}

/** Beside the checkout, since a temporary folder may be in memory, where a sync costs nothing. */
export function scratchFolder() {
  const parent = join(BENCH, '.scratch');
  mkdirSync(parent, { recursive: true });
  const folder = mkdtempSync(join(parent, 'run-'));
  atEnd(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function start(command, args, env = {}) {
  const child = spawn(command, args, {
    env: { ...process.env, ...env },
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const closed = once(child, 'close');
  const stop = async () => {
    const impatience = setTimeout(() => child.kill('SIGKILL'), EXIT_WAIT_MS);
    child.kill();
    await closed;
    clearTimeout(impatience);
  };
  atEnd(stop);
  return { child, closed, stop };
}

/** Starts a Node.js program that prints one JSON value when it is ready. */
export async function startProgram(args) {
  const program = start(process.execPath, args);
  const signal = AbortSignal.timeout(OUTPUT_WAIT_MS);
  const [output] = await Promise.race([
    once(program.child.stdout, 'data', { signal }),
    program.closed,
  ]);
  const ready = Buffer.isBuffer(output) ? JSON.parse(output) : undefined;
  if (!ready || ready.error) throw new Error(`${args.join(' ')} did not start.`);
  return { ...program, ready };
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Resident memory of a process and its children, in MB. Shared pages count in each. */
export async function residentMb(pid) {
  const { stdout } = await promisify(execFile)('ps', ['-A', '-o', 'pid=,ppid=,rss=']);
  const kibibytes = stdout
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/).map(Number))
    .filter(([id, parent]) => id === pid || parent === pid)
    .reduce((sum, [, , size]) => sum + size, 0);
  return (kibibytes * 1024) / 1e6;
}
