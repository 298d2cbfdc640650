import { existsSync, realpathSync } from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import { stringify } from 'yaml';
import type { DirectoryResults } from '../../../protocol/directory.js';
import { invalidFile } from '../../../protocol/errors.js';
import type { OperationInput } from '../../../protocol/operations.js';
import { describeDetails, describePage, describeSaved } from '../../directory/describe.js';
import { printable, printableJson } from '../../terminal.js';
import { readInput } from '../files.js';
import { nextCommand } from '../hints.js';
import type { Invocation } from '../invocation.js';
import { success, warning } from '../output.js';

type Search = OperationInput<'directory.search'>;
type Addition = OperationInput<'directory.add'>;

/** A mistyped file name must not be looked up as a domain. */
const DOMAIN = /^(?!.*\.(json|ya?ml|txt)$)[^\s/\\.][^\s/\\]*[.:][^\s/\\]+$/i;

export async function add(cli: Invocation, source: string, flags: Omit<Addition, 'from'>) {
  const operator = await cli.operator();
  const send = (from: Addition['from']) => operator.call('directory.add', { ...flags, from });
  let result: DirectoryResults['directory.add'];
  if (/^https?:\/\//i.test(source)) result = await send({ url: source });
  else if (DOMAIN.test(source) && !existsSync(source)) result = await send({ domain: source });
  else {
    const text = await readInput(source);
    result = await send({ text });
    if ('needs_file' in result) {
      result = await send({ text, referenced: await readReferenced(source, result.needs_file) });
    }
  }
  if ('needs_file' in result) return;
  const { saved, skipped } = result;
  const [first, ...others] = saved;
  cli.print({ ...first, others, skipped }, () => [
    ...saved.flatMap(describeSaved),
    ...skipped.map(warning),
  ]);
}

/** An ADP package keeps its manifest in adp/, and may refer to files from its root. */
async function readReferenced(manifest: string, ref: string): Promise<string> {
  const folder = dirname(resolve(manifest));
  const root = /[/\\]adp$/.test(folder) ? dirname(folder) : folder;
  const refuse = (why: string) =>
    invalidFile([{ file: manifest, message: `Its interop.a2a.ref names the card ${why}.` }]);
  const file = [resolve(folder, ref), resolve(root, ref)].find(existsSync);
  if (file === undefined) throw refuse(`${resolve(folder, ref)}, and there is no such file`);
  // A stranger wrote the manifest, and every agent can read what is added.
  if (realpathSync(file).startsWith(join(realpathSync(root), sep))) return readInput(file);
  throw refuse(`${file}, which lies outside ${root}. If that is meant, add the card itself`);
}

export function list(cli: Invocation, flags: Search): Promise<void> {
  return search(cli, [], flags);
}

export async function search(cli: Invocation, words: string[], flags: Search): Promise<void> {
  const query = { limit: 50, ...flags, text: words.join(' ') };
  const page = await (await cli.operator()).call('directory.search', query);
  cli.print(page, () => describePage(page));
}

export async function show(cli: Invocation, id: string): Promise<void> {
  const entry = await (await cli.operator()).call('directory.show', { id });
  const review = nextCommand(cli, `directory review ${entry.id} --hash ${entry.hash}`);
  const advice = ['', 'To vouch for it, read all of it with directory export, and then:', review];
  cli.print(entry, () => [
    ...describeDetails(entry),
    ...(entry.review === 'current' ? [] : advice),
  ]);
}

export async function exportCard(
  cli: Invocation,
  id: string,
  version: string | undefined,
  { adp }: { adp?: boolean },
): Promise<void> {
  const { document } = await (await cli.operator()).call('directory.show', { id, version });
  if (!adp) return cli.print(document, () => [printableJson(document)]);
  const block = { interop: { a2a: { agentcard: document } } };
  // In double quotes, the escapes that keep a terminal safe are YAML's own.
  const style = {
    defaultStringType: 'QUOTE_DOUBLE',
    doubleQuotedAsJSON: true,
    lineWidth: 0,
  } as const;
  const yaml = stringify(block, { ...style, defaultKeyType: 'PLAIN' });
  cli.print(block, () => [printable(yaml.trimEnd(), true)]);
}

export async function review(cli: Invocation, id: string, { hash }: { hash?: string }) {
  const entry = await (await cli.operator()).call('directory.review', { id, hash });
  cli.print(entry, () => [
    success(`Version ${entry.version} of ${entry.id} is reviewed, until its content changes.`),
  ]);
}

export async function refresh(cli: Invocation, id: string): Promise<void> {
  const entry = await (await cli.operator()).call('directory.refresh', { id });
  cli.print(entry, () => describeSaved(entry));
}

export async function remove(cli: Invocation, id: string): Promise<void> {
  const removed = await (await cli.operator()).call('directory.remove', { id });
  cli.print(removed, () => [success(`${removed.id} is removed, with all its versions.`)]);
}
