// Commands that a message tells the user to run next, written so that they can be pasted.
import { existsSync, realpathSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { resolveHome } from './home-path.js';
import { command } from './output.js';

export const CLI_PATH = fileURLToPath(new URL('./main.js', import.meta.url));

export const STARTER_CONTRACT = '0x1f9840a85d5aF5bf1D1762F925BDADdC4201F984';

/** On a line of its own. Each of `values` is quoted for a POSIX shell. */
export function nextCommand(cli: { home: string }, words: string, ...values: string[]) {
  return command(commandLine(cli, words, ...values));
}

export function commandLine(
  { home }: { home: string },
  words: string,
  ...values: string[]
): string {
  const program = isInstalledOnPath() ? 'trust-gateway' : 'npx trust-gateway';
  const homeFlag = home === resolveHome(undefined) ? [] : ['--home', home];
  return [program, words, ...[...values, ...homeFlag].map(shellQuote)].join(' ');
}

/** The flags that were given, as words. */
export function flagWords(flags: Record<string, string | undefined>): string[] {
  return Object.entries(flags).flatMap(([name, value]) =>
    value === undefined ? [] : [`--${name}`, value],
  );
}

/** npm puts a project's own commands on the PATH only while it runs them. */
function isInstalledOnPath(): boolean {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .map((folder) => join(folder, 'trust-gateway'))
    .some((file) => existsSync(file) && realpathSync(file) === CLI_PATH);
}

/** Whether it means the same to every shell, with no quotes. */
export function isPlainWord(word: string): boolean {
  return /^[\w./:@-]+$/.test(word);
}

function shellQuote(word: string): string {
  return isPlainWord(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
