import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { invalid } from '../../protocol/errors.js';

/** The home that `--home` names, or else the default. */
export function resolveHome(named: string | undefined): string {
  // An unset shell variable must not quietly lead to the real home.
  if (named === '') throw invalid('--home is empty.');
  const path = named ?? (process.env.TRUST_GATEWAY_HOME || '~/.trust-gateway');
  // An MCP client's configuration goes through no shell that would expand the tilde.
  return resolve(/^~([/\\]|$)/.test(path) ? join(homedir(), path.slice(1)) : path);
}
