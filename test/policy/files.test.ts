import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { describeRule } from '../../enclave/policy/describe.ts';
import { listPolicyFolder } from '../../enclave/policy/folder.ts';
import { loadPolicy } from '../../enclave/policy/load.ts';
import { ADDRESS, compile, folderWith, verdict } from './support.ts';

const MiB = 1024 * 1024;
const RULE = 'version: 1\nrules:\n  - id: swaps\n    effect: allow\n';
const CLEAN = `${RULE}    targets: ["${ADDRESS}"]\n    max_usd: 1000\n`;

const load = (files) => loadPolicy(listPolicyFolder(folderWith(files)).policies);
const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n');
const utf16 = (text) => Buffer.from(text, 'utf16le');

describe('a file as people save it', () => {
  const rule = { id: 'swaps', effect: 'allow', targets: [ADDRESS], max_usd: 1000 };

  test.each([
    ['a byte-order mark', `\uFEFF${CLEAN}`],
    ['UTF-16', utf16(`\uFEFF${CLEAN}`)],
    ['big-endian UTF-16', utf16(`\uFEFF${CLEAN}`).swap16()],
    ['unmarked UTF-16', utf16(CLEAN)],
    ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
    ['CR', CLEAN.replaceAll('\n', '\r')],
    ['an unquoted address', CLEAN.replaceAll('"', '')],
    ['a lower-case address', CLEAN.toLowerCase()],
    ['a quoted amount', CLEAN.replace('1000', '"1000.00"')],
    ['a lone value for a list', CLEAN.replace(/[[\]]/g, '')],
    ['a capital letter', CLEAN.replace('allow', 'Allow')],
    ['document markers', `---\n${CLEAN}---\n`],
    ['an empty section', `${CLEAN}limits:\n  # - id: daily\n`],
    ['JSON with tabs', JSON.stringify({ version: 1, rules: [rule] }, null, '\t')],
  ])('means the same with %s', (_, content) => {
    const policy = load({ 'policy.yaml': content });
    expect(policy.rules.map(describeRule)).toEqual([
      `Allow any action on ${ADDRESS.toLowerCase()}, up to $1000 a request.`,
    ]);
    expect(verdict(policy)).toBe('allow');
  });

  test('keeps its revision across encodings and folders, and not across edits', () => {
    const revisionOf = (content) => load({ 'policy.yaml': content }).revision;
    expect(revisionOf(utf16(CLEAN.replaceAll('\n', '\r\n')))).toBe(revisionOf(CLEAN));
    expect(revisionOf(CLEAN.replace('1000', '1001'))).not.toBe(revisionOf(CLEAN));
  });

  test('may share parts through anchors, where its own keys win', () => {
    const { rules } = compile(`version: 1
rules:
  - &first { id: a, effect: allow, actions: &both [swap, buy], max_usd: 1 }
  - &second { id: b, effect: deny, actions: *both }
  - { id: c, <<: [*second, *first], actions: sell }`);
    expect(rules.slice(1).map(describeRule)).toEqual([
      'Deny swap or buy.',
      'Deny sell, up to $1 a request.',
    ]);
  });

  test('is refused in a legacy code page', () => {
    const content = Buffer.from(`${RULE}    message: Grüße\n`, 'latin1');
    expect(() => load({ 'policy.yaml': content })).toThrow('Line 5 is neither UTF-8 nor UTF-16');
  });
});

describe('a slip is an error with its file, its line and advice', () => {
  test.each([
    ['max_ud: 5', 'Unknown key "max_ud". Did you mean "max_usd"?'],
    ['effect: deny', 'Duplicate key "effect", first on line 4. Keep one.'],
    ['max_usd: 1,000', 'with no separators or signs: 1000.'],
    ['max_usd: 0.1234567', 'more than six decimals'],
    ['max_usd:', 'It has no value'],
    ['targets:', 'It has no value'],
    ['targets: []', 'The list is empty'],
    ['targets: [0x1f98]', 'all 40 hex digits'],
    ['actions: swap, buy', 'is several actions. Write a list'],
    ['actions: [“swap”]', 'typographic quotes'],
    ['actions: [*]', 'write it in quotes'],
    ['actions: *all', 'names no earlier anchor'],
    ['actions: &self [*self]', 'names no earlier anchor'],
    ['when: !has(request.host)', 'must be in quotes'],
    ['when: ! has(request.host)', 'must be in quotes'],
    ['actions: !!omap [swap]', 'must be in quotes'],
    ['actions: !!pairs [swap]', 'must be in quotes'],
    ['actions: !!binary c3dhcA==', 'must be in quotes'],
    ['when: "swap" == request.action', 'put all of it in quotes'],
    ['when: reqest.action == "swap"', 'Did you mean "request"?'],
    ['message: Stop: now', 'put quotes around a value'],
    ['message: ""', 'It is empty'],
    ['<<: 5', 'takes a mapping'],
    ['__proto__: {}', 'cannot be a key'],
  ])('%s', (line, advice) => {
    const read = () => compile(`${RULE}    ${line}\n`);
    expect(read).toThrow(/^policy\.yaml:5: /);
    expect(read).toThrow(advice);
  });

  const json = (member) =>
    `{"version": 1, "rules": [\n{"id": "a", "effect": "allow",\n${member}}]}`;
  test.each([
    [json('"max_usd": 1,000'), /:3: .*no thousands separator: 1000/],
    [json('"max_usd": "1,000"'), /:3: .*no separators or signs: 1000/],
    [json('"effect": "deny"'), /:3: Duplicate key "effect", first on line 2/],
    [json('"action": "swap"'), /:3: .*Did you mean "actions"/],
    ['version: 1\nrules: [{id: a, effect: allow, max_usd: 1,000}]', /:2: .*no thousands separator/],
    ['version: 1\nrules: [{id: a, effect: allow, max_usd: 0,25}]', /:2: .*with a point/],
    [RULE.replace('allow', 'alow'), /:4: effect: .*Did you mean "allow"/],
    [`${RULE}\tmax_usd: 1`, /:5: .*Indent with spaces/],
    [`${RULE}\u00A0\u00A0max_usd: 1`, /:5: .*no-break space/],
    [`${RULE}---\nversion: 1`, /:6: A second document/],
    ['version: 1\nlimits: [{id: a, per: agent, window: day}]', /:2: .*needs max_usd/],
    ['version:\u00A01\n# Rules\nrules: []', /:1: .*no-break space/],
    [`\`\`\`yaml\n${RULE}\`\`\``, /:1: This is a Markdown fence/],
    [`// Swaps\n${json('"max_usd": 1')}`, /:1: A comment begins with #/],
    ['version: 0', /:1: .*Write version: 1/],
    ['rules: []', /:1: version: It is required/],
    ['# Nothing yet.', /:1: The file is empty/],
  ])('%j', (text, message) => {
    expect(() => compile(text)).toThrow(message);
  });
});

describe('a folder', () => {
  test('is its .yaml, .yml and .json files, without tests and hidden files', () => {
    const named = (id) => `{"version": 1, "rules": [{"id": "${id}", "effect": "allow"}]}`;
    const names = ['a.yaml', 'b.YML', 'c.json', 'a.test.yaml', '.a.yaml', 'a.yaml.bak'];
    const { rules } = load(Object.fromEntries(names.map((name) => [name, named(name)])));
    expect(rules.map(({ id }) => id)).toEqual(['a.yaml', 'b.YML', 'c.json']);
  });

  test('reports the faults of every file', () => {
    expect(() => load({ 'a.yaml': RULE, 'b.yaml': RULE, 'c.yaml': 'version: 3' })).toThrow(
      /b\.yaml:3: The id "swaps" is taken at a\.yaml:3.*\n.*c\.yaml:1: version/,
    );
  });

  test('does not load if a policy cannot be read', () => {
    const folder = folderWith({ 'a.yaml': RULE });
    mkdirSync(join(folder, 'b.yaml'));
    expect(() => loadPolicy(listPolicyFolder(folder).policies)).toThrow('not a regular file');
  });
});

describe('bounds', () => {
  test('10,000 rules load, with an alias in each, and one more does not', () => {
    const many = `${RULE}    actions: &all [swap]\n${lines(9999, (n) => `  - {id: r${n}, effect: ask, actions: *all}`)}`;
    expect(compile(many).rules).toHaveLength(10_000);
    expect(() => load({ 'a.yaml': many, 'b.yaml': RULE })).toThrow('limit of 10,000 rules');
  });

  test('10,001 limits do not load', () => {
    const limit = (n) => `- {id: l${n}, per: agent, window: day, max_usd: 1}`;
    expect(() => compile(`version: 1\nlimits:\n${lines(10_001, limit)}`)).toThrow('10,000 limits');
  });

  test('8 MiB bounds each file, and all together', () => {
    const padded = (bytes) => 'version: 1\n#'.padEnd(bytes, 'x');
    expect(load({ 'a.yaml': padded(8 * MiB) }).rules).toEqual([]);
    expect(() => load({ 'a.yaml': padded(8 * MiB + 1) })).toThrow('limit of 8 MiB');
    expect(() => load({ 'a.yaml': padded(5 * MiB), 'b.yaml': padded(5 * MiB) })).toThrow(
      'limit of 8 MiB',
    );
  });

  const nested = (depth) => `version: 1\nrules: ${'['.repeat(depth - 1)}${']'.repeat(depth - 1)}`;
  const tower = (levels, level) =>
    `a0: &a0 {k: v}\n${lines(levels, (n) => `a${n + 1}: &a${n + 1} ${level(`*a${n}`)}`)}`;
  const nine = (alias) => `[${Array(9).fill(alias)}]`;

  test.each([
    ['64 levels, for their shape only', nested(64), 'must be a mapping'],
    ['65 levels', nested(65), 'limit of 64 levels'],
    ['a million brackets', '['.repeat(1e6), 'limit of 64 levels'],
    ['deep block lists', `${'- '.repeat(1e5)}x`, 'limit of 64 levels'],
    ['depth through aliases', tower(70, (alias) => `[${alias}]`), 'limit of 64 levels'],
    ['an alias bomb', tower(30, nine), 'limit of 1,000,000 values'],
    ['a merge bomb', tower(30, (alias) => `{<<: ${nine(alias)}}`), 'limit of 1,000,000 values'],
    [
      'a long text, often',
      `a: &a ${'x'.repeat(1e5)}\nb: [${'*a,'.repeat(1000)}]`,
      '1,000,000 values',
    ],
    ['millions of values', `[${'a,'.repeat(4e6)}]`, 'limit of 1,000,000 YAML tokens'],
    ['millions of lines', '\n'.repeat(8e6), 'limit of 1,000,000 YAML tokens'],
    ['a flood of syntax errors', `[${','.repeat(1e5)}]`, 'Unexpected ,'],
  ])('refuses %s', (_, text, message) => {
    expect(() => compile(text)).toThrow(message);
  });
});
