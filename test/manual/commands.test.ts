// The manual's commands, run by bash as they are written, page by page.
import { execFile } from 'node:child_process';
import { cpSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { card } from '../directory/support.ts';
import { CLI, environment, ROOT, runCli, scratchFolder } from '../support/cli.ts';
import { CONTRACT, Home } from '../support/home.ts';
import { newKey } from '../support/issuers.ts';
import { serve } from '../support/server.ts';
import { blocksIn, linesOf } from './support.ts';

const IS_OURS = /^(printf .* \| )?trust-gateway /;

/** Gives the output. The script ends at the first command that fails. */
async function bash(script, home, cwd = scratchFolder()) {
  const bin = scratchFolder();
  symlinkSync(CLI, join(bin, 'trust-gateway'));
  const env = environment({
    TRUST_GATEWAY_HOME: home.path,
    PATH: bin + delimiter + process.env.PATH,
  });
  // Where it does not find a command, the real npx turns to the registry.
  const prelude = 'set -euo pipefail; npx() { "$@"; }';
  return (await promisify(execFile)('bash', ['-c', `${prelude}\n${script}`], { env, cwd })).stdout;
}

test('the README, from the running gateway on', async () => {
  const home = { path: join(scratchFolder(), 'home') };
  await runCli(['init', '--home', home.path]);
  const { url } = await serve(home);
  const blocks = blocksIn('README.md', 'sh').filter((block) => !/^npm /m.test(block));
  const output = await bash(blocks.join('\n').replaceAll('http://127.0.0.1:8787', url), home);
  for (const text of ['"token":"v4.public.', 'mcpServers', 'No rule allows "pay"', '2 passed']) {
    expect(output).toContain(text);
  }

  const uncomment = `sed -i.old -E '/x402-payments/,+3 s/# //; /x402-daily/ s/# //' starter.yaml
    rm starter.yaml.old
    trust-gateway policy check --strict
    trust-gateway policy explain --action pay --target eip155:8453:${CONTRACT} --value-usd 1`;
  expect(await bash(uncomment, home, join(home.path, 'policies'))).toContain('"x402-payments"');
}, 120_000);

/**
 * For each page: the lines that cannot run here, and what the page takes for granted. `prepare`
 * gives the values of its placeholders. A page that is not listed needs a chain, root or a network.
 */
const PAGES = {
  approvals: {
    async prepare(home) {
      home.writePolicy({ rules: ['allow', 'ask'].map((effect) => ({ id: effect, effect })) });
      await home.close();
      return { ID: (await (await home.agent()).request()).decision_id };
    },
  },
  audit: { prepare: (home) => ({ 'did:key:z6Mk…': home.did }) },
  console: { agent: 'trader', skip: /CODE/, prepare: (home) => ({ DID: home.principal }) },
  didcomm: { prepare: () => ({ 'did:key:z6Mk…': newKey().did }) },
  directory: {
    agent: 'scout',
    config: { directory: { enabled: true } },
    prepare: (_, folder) =>
      writeFileSync(join(folder, 'card.json'), JSON.stringify(card('Weather Agent'))),
  },
  facts: { agent: 'borrower', prepare: () => ({ $BANK_TOKEN: 'a-token-of-the-bank' }) },
  oauth: { skip: /GRANT_ID/ },
  payments: { agent: 'shopper' },
  policies: {
    prepare: (_, folder) =>
      cpSync(join(ROOT, 'policies'), join(folder, 'policies'), { recursive: true }),
  },
  presentations: { agent: 'trader' },
  reputation: { skip: / reputation /, prepare: () => ({ 'did:key:z6Mk…': newKey().did }) },
  storage: { skip: /database move/, prepare: (_, folder) => ({ '/backups': folder }) },
  vault: { agent: 'coder', prepare: () => ({ $GITHUB_TOKEN: 'a-token-of-github' }) },
};

const commandsOf = (page) =>
  blocksIn(`docs/${page}.md`, 'sh')
    .flatMap(linesOf)
    .filter((line) => IS_OURS.test(line));

test.each(Object.entries(PAGES))('docs/%s.md', async (page, { agent, config, skip, prepare }) => {
  const [home, folder] = [await Home.create({ config }), scratchFolder()];
  if (agent) await home.agent(null, { name: agent });
  const values = (await prepare?.(home, folder)) ?? {};
  await home.close();

  const lines = commandsOf(page).filter((line) => !skip?.test(line));
  expect(lines).not.toEqual([]);
  const filled = Object.entries(values).reduce(
    (script, [name, value]) => script.replaceAll(name, value),
    lines.join('\n'),
  );
  expect(await bash(filled, home, folder)).not.toBe('');
});

test('docs/identity.md, with the first block away from any home', async () => {
  const [home, folder, lab] = [await Home.create(), scratchFolder(), newKey()];
  home.writeConfig({ trust: [{ did: lab.did, types: ['AgentCertificationCredential'] }] });
  const { did } = await home.agent(null, { name: 'trader' });
  const lines = commandsOf('identity').map((line) => line.replace('AGENT_DID', did));

  const away = lines.filter((line) => line.includes('my.key'));
  await bash(away.join('\n'), { path: join(folder, 'no-home') }, folder);
  const here = lines.filter((line) => !away.includes(line)).join('\n');
  expect(await bash(here.replace('lab.key', lab.path), home)).toContain('✓');
});

test('docs/bundles.md, with a second signature wherever it asks for one', async () => {
  const home = await Home.create();
  const [bob, carol] = [newKey(), newKey()];
  const script = commandsOf('bundles').flatMap((line) => {
    const signed = / bundle (?:build .* --out|sign) (\S+)/.exec(line)?.[1];
    const sign = (key) => `trust-gateway bundle sign ${signed} --key ${key}`;
    if (line.includes('did create'))
      return [line, 'ALICE=$(trust-gateway did show alice.key | grep -o "did:key:\\w*")'];
    if (line.includes('main-3.json')) return [];
    if (line.includes('build main 2')) return [line, sign('alice.key'), sign(bob.path)];
    if (line.includes('bundle unpin')) return ['rm order.json', line];
    return line.includes('bundle sign') ? [line, sign(bob.path)] : [line];
  });
  const output = await bash(`BOB=${bob.did} CAROL=${carol.did}\n${script.join('\n')}`, home);
  expect(output).toContain('✓');
  const { installed } = (await home.cli(['bundle', 'list', '--json'])).json;
  expect(installed.map(({ version }) => version)).toEqual([2, 1]);
}, 120_000);
