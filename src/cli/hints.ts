// Commands that a message tells the user to run next, written so that they can be pasted.
import { existsSync, realpathSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Invocation } from './invocation.js';
import { command } from './output.js';

export const CLI_PATH = fileURLToPath(new URL('./main.js', import.meta.url));

export const STARTER_CONTRACT = '0x1f9840a85d5aF5bf1D1762F925BDADdC4201F984';

export function nextCommand({ home }: Invocation, words: string): string {
  const homeFlag = home === new Invocation({}).home ? '' : ` --home ${shellQuote(home)}`;
  return command(`${isInstalledOnPath() ? '' : 'npx '}trust-gateway ${words}${homeFlag}`);
}

/** npm puts a project's own commands on the PATH only while it runs them. */
function isInstalledOnPath(): boolean {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .map((folder) => join(folder, 'trust-gateway'))
    .some((file) => existsSync(file) && realpathSync(file) === CLI_PATH);
}

function shellQuote(word: string): string {
  return /^[\w./:@-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
