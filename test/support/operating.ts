import { execFileSync, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, cpSync, existsSync, readFileSync } from 'node:fs';
import { get } from 'node:https';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { atEnd, CLI, ROOT, scratchFolder, startCli } from './cli.ts';

/** For `serve`: a path where there is no home. */
export const NO_HOME = { path: join(ROOT, 'no-such-home') };

/** Starts a command that serves, and gives what it announces. */
export async function startServing(args, env, options) {
  const { child, output, closed } = startCli([...args, '--json'], env, options);
  const stop = async (signal = 'SIGTERM') => {
    child.kill(signal);
    return (await closed)[0];
  };
  atEnd(stop);
  await Promise.race([once(child.stdout, 'data'), closed]);
  const announced = JSON.parse(output.stdout || '{ "error": {} }');
  if (announced.error) throw new Error(`${args[0]} did not start: ${output.stderr}`);
  return { ...announced, pid: child.pid, output, stop };
}

/** Every whole line must be JSON. */
export function logOf({ output }) {
  return output.stderr
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line));
}

export function logged(server, event) {
  return logOf(server).filter((entry) => entry.event === event);
}

/** Over a new connection, so that it meets the certificate now in force. */
export async function getOverTls(url, options) {
  const [response] = await once(get(url, { agent: false, ...options }), 'response');
  const protocol = response.socket.getProtocol();
  return { status: response.statusCode, protocol, body: await text(response) };
}

export function sharedFolder() {
  const folder = scratchFolder();
  chmodSync(folder, 0o755);
  return folder;
}

/** Node.js and the project, where this user can run them: here, or else in a copy. */
export function installationFor(user) {
  const { status } = spawnSync(process.execPath, [CLI, '--version'], { ...user, cwd: '/' });
  if (status === 0) return { root: ROOT, node: process.execPath };

  const root = sharedFolder();
  const { packages } = JSON.parse(readFileSync(join(ROOT, 'package-lock.json'), 'utf8'));
  const needed = Object.keys(packages).filter(
    (path) => path !== '' && !packages[path].dev && existsSync(join(ROOT, path)),
  );
  for (const path of ['package.json', 'dist', 'docker/healthcheck.js', ...needed]) {
    cpSync(join(ROOT, path), join(root, path), { recursive: true });
  }
  cpSync(process.execPath, join(root, 'node'));
  execFileSync('chmod', ['-R', 'a+rX', root]);
  return { root, node: join(root, 'node') };
}
