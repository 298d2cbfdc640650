// Every command and snippet of the manual, held against the real parser, loader or exports.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { rootCertificates } from 'node:tls';
import { Command } from 'commander';
import { afterEach, expect, test, vi } from 'vitest';
import { parse } from 'yaml';
import { compilePolicy } from '../../dist/enclave/policy/load.js';
import { readConfig } from '../../dist/enclave/settings/config.js';
import { parseYaml } from '../../dist/enclave/settings/yaml.js';
import { policyTestFile } from '../../dist/protocol/policy-tests.js';
import { defineCommands } from '../../dist/src/cli/program.js';
import { scratchFolder } from '../support/cli.ts';
import { CONTRACT } from '../support/home.ts';
import { allBlocks, compile, FENCE, IMPORT, linesOf, load, PAGES, read } from './support.ts';

const INVOCATION =
  /(?:(?<=^|[ (])trust-gateway|docker compose run --rm enclave\S*) (?=[a-z]+[ -]?)(?!http)(.*)/;
const WORD = /'[^']*'|"[^"]*"|[|>&#)]|[^\s)]+/g;

/** The real command line, with commands that do nothing. */
function program() {
  const root = new Command().exitOverride().configureOutput({ writeErr: () => {} });
  defineCommands(root);
  const disarm = (command) =>
    command.commands.length === 0 ? command.action(() => {}) : command.commands.forEach(disarm);
  disarm(root);
  return root;
}

/** The arguments of each call of our command in a line of shell. */
function callsIn(line) {
  const words = INVOCATION.exec(line.replace(/ #.*/, ''))?.[1].match(WORD);
  if (!words) return [];
  const end = words.findIndex((word) => /^[|>&)]$/.test(word));
  return end === -1 ? [words] : [words.slice(0, end), ...callsIn(words.slice(end).join(' '))];
}

const shellLines = [
  ...allBlocks('sh').flatMap(([, block]) => linesOf(block)),
  ...allBlocks('console').flatMap(([, block]) => block.match(/(?<=^\$ ).*/gm) ?? []),
];

test('every shell block is sound shell, and names only scripts that exist', () => {
  execFileSync('bash', ['-n'], {
    input: allBlocks('sh')
      .map(([, block]) => block)
      .join('\n'),
  });
  const named = PAGES.flatMap((page) => read(page).match(/(?<=npm run )[\w:-]+/g) ?? []);
  expect(Object.keys(JSON.parse(read('package.json')).scripts)).toEqual(
    expect.arrayContaining(named),
  );
});

test('every command in a shell block parses', () => {
  const calls = shellLines.flatMap(callsIn);
  expect(calls.length).toBeGreaterThan(60);
  for (const words of calls) {
    expect(() => program().parse(words, { from: 'user' }), words.join(' ')).not.toThrow();
  }
});

test('every command and flag that the text names exists', () => {
  const root = program();
  const below = (command, name) => command.commands.find((each) => each.name() === name);
  const exists = (span) => {
    const [first, second] = span.split(' ');
    let command = below(root, first);
    if (command.commands.length > 0 && /^[a-z][a-z-]*$/.test(second))
      command = below(command, second);
    const commands = command ? [root, command, ...command.commands] : [];
    const flags = ['--help', ...commands.flatMap(({ options }) => options.map(({ long }) => long))];
    return command && (span.match(/--[a-z-]+/g) ?? []).every((flag) => flags.includes(flag));
  };

  const spans = PAGES.flatMap(
    (page) =>
      read(page)
        .replace(FENCE, '')
        .match(/`[^`]+`/g) ?? [],
  )
    .map((span) => span.slice(1, -1).replace(/^(npx )?trust-gateway /, ''))
    .filter((span) => span.includes(' ') && below(root, span.split(' ')[0]));
  expect(spans.length).toBeGreaterThan(100);
  expect(spans.filter((span) => !exists(span))).toEqual([]);
});

const VARIABLES = {
  BASE_RPC_URL: 'https://rpc.example',
  IDENTITY_REGISTRY: CONTRACT,
  REPUTATION_REGISTRY: CONTRACT,
  LEDGER_URL: 'postgres://db.example/ledger',
  SHOP_SECRET: 'ab'.repeat(32),
};
afterEach(() => vi.unstubAllEnvs());

/** A block may be a whole file, some of its keys, some rules or one condition. */
test.each(allBlocks('yaml'))('YAML block %# loads, in %s', (file, block) => {
  const value = parse(block);
  const indented = block.replace(/^/gm, '    ');
  const text = value.version ? block : `version: 1\n${block}`;
  const loadPolicy = (source) => compilePolicy([{ file, text: source }]);

  expect(() => {
    if (Array.isArray(value)) return loadPolicy(`version: 1\nrules:\n${indented}`);
    if (value.when)
      return loadPolicy(`version: 1\nrules:\n  - id: a\n    effect: deny\n${indented}`);
    if (value.rules || value.limits) return loadPolicy(text);
    if (value.tests) return parseYaml(file, text, policyTestFile);

    for (const variable of Object.entries(VARIABLES)) vi.stubEnv(...variable);
    const config = join(scratchFolder(), 'gateway.yaml');
    const certificate = rootCertificates[0].replaceAll('\n', '\n      ');
    writeFileSync(config, text.replace(/-----BEGIN CERTIFICATE-----\s+…/, certificate));
    return readConfig(config);
  }).not.toThrow();
});

test.each(allBlocks('json'))('JSON block %# parses, in %s', (_, block) => {
  for (const value of block.split(/\n(?=\{)/)) expect(() => JSON.parse(value)).not.toThrow();
});

test.each(allBlocks('js'))('script %# compiles, and its imports exist, in %s', async (_, block) => {
  expect(() => compile(block)).not.toThrow();
  for (const [, names = 'default', , from] of block.matchAll(IMPORT)) {
    const wanted = names.match(/\w+/g);
    expect(Object.keys(await load(from))).toEqual(expect.arrayContaining(wanted));
  }
});
