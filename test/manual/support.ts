import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/cli.ts';

export const read = (file) => readFileSync(join(ROOT, file), 'utf8');

export const PAGES = [
  ...readdirSync(ROOT),
  ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`),
].filter((name) => name.endsWith('.md'));

export const FENCE = /^```(\w*)\n(.*?)^```$/gms;

export function blocksIn(page, language) {
  const blocks = [...read(page).matchAll(FENCE)];
  return blocks.filter(([, written]) => written === language).map(([, , text]) => text);
}

/** Each block in that language, as `[page, text]`. */
export function allBlocks(language) {
  return PAGES.flatMap((page) => blocksIn(page, language).map((text) => [page, text]));
}

/** A block's commands, each on one line. */
export function linesOf(block) {
  return block
    .replace(/\\\n\s*/g, '')
    .split('\n')
    .filter((line) => line.trim() !== '');
}

export const IMPORT = /^import (?:\{([^}]*)\}|(\w+)) from '([^']+)';$/gm;

/** Imports as a user's project would: our own modules through the package's `exports`. */
export function load(name) {
  const ours = JSON.parse(read('package.json')).exports[name.replace(/^trust-gateway/, '.')];
  return import(ours ? join(ROOT, ours.default) : name);
}

/** A snippet as a function. Its free variables are the members of `given`. */
export function compile(snippet, given = {}, result = 'undefined') {
  const body = snippet.replace(IMPORT, (_, names, whole, from) => {
    return `const { ${names ?? `default: ${whole}`} } = await load('${from}');`;
  });
  const AsyncFunction = (async () => {}).constructor;
  const run = new AsyncFunction('load', ...Object.keys(given), `${body}\nreturn ${result};`);
  return () => run(load, ...Object.values(given));
}
