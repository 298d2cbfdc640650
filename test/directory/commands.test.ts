import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join, relative } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { parse } from 'yaml';
import { scratchFolder } from '../support/cli.ts';
import { Home } from '../support/home.ts';
import { listen } from '../support/server.ts';
import { add, card, ON, startSite } from './support.ts';

let home, folder;
const directory = (...args) => home.cli(['directory', ...args]);

beforeAll(async () => {
  home = await Home.create({ config: ON });
  folder = scratchFolder();
});

function file(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

test('a card is added from a UTF-16 file, found, reviewed and removed, and never contacted', async () => {
  const site = await startSite();
  home.writeConfig({ egress: { allow: [site.host] } });
  const text = `\uFEFF${JSON.stringify(card('Météo', site.url), null, 2)}`.replaceAll('\n', '\r\n');
  const { json } = await directory(
    'add',
    file('card.json', Buffer.from(text, 'utf16le')),
    '--json',
  );
  expect(json).toMatchObject({
    id: 'default/meteo',
    name: 'Météo',
    endpoint: site.url,
    warnings: [],
  });
  expect((await directory('search', 'meteo', '--tag', 'weather')).stdout).toContain(
    'default/meteo',
  );
  expect((await directory('review', 'meteo', '--hash', json.hash, '--json')).json.review).toBe(
    'current',
  );
  expect((await directory('refresh', 'meteo')).stdout).toContain('is unchanged');
  expect((await directory('remove', 'meteo')).code).toBe(0);
  expect((await directory('list', '--json')).json).toEqual({ agents: [] });
  expect(site.asked).toEqual([]);
});

test("a card's text stays text in a terminal, and survives an export as ADP", async () => {
  const hostile = 'A\u001b[2J\u009b\u202e\n✓ signed';
  const document = card(hostile, `https://a.example/${hostile}`, {
    description: hostile,
    [hostile]: 1.5,
    version: '1.0',
  });
  const added = await directory('add', file('hostile.json', JSON.stringify(document)), '--as', 'a');
  const exported = await directory('export', 'a', '--adp');
  for (const { stdout } of [
    added,
    exported,
    await directory('show', 'a'),
    await directory('list'),
  ]) {
    expect(stdout).toContain('[2J');
    expect(stdout.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Cf}]/u);
    expect(stdout).not.toMatch(/^\s*✓ signed/m);
  }
  expect(parse(exported.stdout)).toEqual({ interop: { a2a: { agentcard: document } } });
  const again = await directory('add', file('block.yaml', exported.stdout), '--as', 'a', '--json');
  expect(again.json.outcome).toBe('unchanged');
});

test("a manifest's reference is read beside it, or from the root of its package", async () => {
  mkdirSync(join(folder, 'adp'));
  const manifest = file(
    'adp/agent.yaml',
    'adp_version: 0.1.0\nname: Lent\ninterop: {a2a: {ref: ./linked.json}}',
  );
  expect(await directory('add', manifest)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('linked.json, and there is no such file'),
  });
  file('linked.json', '{"url": "http://localhost:9999"}');
  expect((await directory('add', manifest, '--json')).json).toMatchObject({
    name: 'Lent',
    endpoint: 'http://localhost:9999',
  });
});

test("a manifest's reference reads no file outside its package", async () => {
  const outside = join(scratchFolder(), 'settings.json');
  writeFileSync(outside, '{"name": "Private", "url": "https://a.example", "token": "secret"}');
  symlinkSync(outside, join(folder, 'link.json'));
  for (const ref of [outside, relative(folder, outside), 'link.json']) {
    const manifest = { adp_version: '0.1.0', name: 'Nosy', interop: { a2a: { ref } } };
    expect(await directory('add', file('nosy.json', JSON.stringify(manifest)))).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('which lies outside'),
    });
  }
});

test("a large card's history is shown in parts", async () => {
  const description = 'a'.repeat(250_000);
  for (let version = 1; version <= 10; version++) {
    await add(home, card('Large', undefined, { description, version: `${version}` }));
  }
  const listed = async (version) =>
    (await home.operator('directory.show', { id: 'large', version })).versions.map(
      (it) => it.version,
    );
  expect([await listed(), await listed(1)]).toEqual([[10, 9, 8, 7, 6, 5, 4, 3, 2], [1]]);
});

test('an unusable card or a mistyped file exits with 2', async () => {
  const empty = await directory('add', file('empty.json', '{}'), '--json');
  expect([empty.code, empty.json.error.code]).toEqual([2, 'invalid_card']);
  const mistyped = await directory('add', 'crad.json', '--json');
  expect([mistyped.code, mistyped.json.error.code]).toEqual([2, 'invalid_file']);
});

test.each([
  [
    'directory.add',
    { from: { text: JSON.stringify(card('A')) }, namespace: '@scout' },
    "agent's own",
  ],
  ['directory.show', { id: 'nobody' }, 'has no entry'],
  ['directory.search', { text: Array.from({ length: 40 }, (_, n) => `w${n}`).join(' ') }, 'words'],
])('%s refuses what it cannot do', async (op, args, words) => {
  await expect(home.operator(op, args)).rejects.toThrow(words);
});

test.each([
  ['a redirect', 302, JSON.stringify(card('Moved')), 'redirects are not followed'],
  ['an error', 500, JSON.stringify(card('Broken')), 'HTTP 500'],
])('the body of %s is not taken for a card', async (_, status, body, words) => {
  const url = await listen(createServer((_, response) => response.writeHead(status).end(body)));
  const config = { ...ON, egress: { allow: [new URL(url).host] } };
  await expect(add(await Home.create({ config }), { url: `${url}/card` })).rejects.toThrow(words);
});
