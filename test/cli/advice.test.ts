// What a command says to do next must be true, and must work when it is pasted.
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { GatewayClient } from '../../dist/src/client/index.js';
import { runCli, scratchFolder } from '../support/cli.ts';
import { Home, outcome } from '../support/home.ts';
import { serve } from '../support/server.ts';

const rules = [
  { id: 'swaps', effect: 'allow', actions: ['swap'], chains: [1] },
  { id: 'large', effect: 'ask', when: 'request.value_usd > 750' },
];

let home;
beforeAll(async () => {
  home = await Home.create({ policy: { rules } });
});

/** With no --home but the one that the hint itself gives. */
function paste(output, words) {
  const [, line] = new RegExp(`trust-gateway (${words}.*)`).exec(output);
  return runCli(line.split(' '));
}

test('--key-only prints a key that works, and nothing else', async () => {
  for (const verb of ['add', 'rotate']) {
    const { stdout } = await home.cli(['agent', verb, 'scripted', '--key-only']);
    expect(stdout).toMatch(/^tg_[\w-]+\n$/);
    const context = await home.enclave('get_context', {}, { access_key: stdout.trim() });
    expect(context.agent.name).toBe('scripted');
  }
});

test('delegate names the actions that no rule allows, and a delegation that is in the way', async () => {
  const agent = await home.agent(null);
  const delegate = (actions) => home.cli(['delegate', '--agent', agent.name, '--actions', actions]);
  expect((await delegate('swap')).stdout).not.toContain('!');

  const { stdout } = await delegate('swap,pay');
  expect(stdout).toContain('No rule allows "pay" yet.');
  expect(outcome(await agent.request())).toBe('deny: delegation_ambiguous');
  await paste(stdout, 'credential revoke');
  expect(outcome(await agent.request())).toBe('allow');
});

test('approvals list gives the command that approves', async () => {
  const agent = await home.agent();
  const { decision_id } = await agent.request({ value_usd: 800 });
  await paste((await home.cli(['approvals', 'list'])).stdout, 'approvals approve');
  expect(outcome(await agent.request({ value_usd: 800, decision_id }))).toBe('allow');
});

test("audit show leads to why no rule matched, unless the agent's words would need quotes", async () => {
  const agent = await home.agent();
  const show = async (changes) =>
    (await home.cli(['audit', 'show', (await agent.request(changes)).decision_id])).stdout;

  const { stdout } = await paste(await show({ chain_id: 10 }), 'policy explain');
  expect(stdout).toMatch(/swaps +allow .* outside its chains/);
  const hostile = await show({ action: 'a & b' });
  expect(hostile).toContain('no_matching_rule');
  expect(hostile).not.toContain('policy explain');
});

test('policy explain names the flag that it lacks', async () => {
  const { code, stderr } = await home.cli(['policy', 'explain', '--action', 'swap']);
  expect([code, stderr]).toEqual([2, expect.stringContaining('give its --target')]);
});

test('the init that a missing home asks for makes that home', async () => {
  const list = ['agent', 'list', '--home', join(scratchFolder(), 'home')];
  await paste((await runCli(list)).stderr, 'init');
  expect((await runCli(list)).code).toBe(0);
});

test('the libraries say that a gateway is not serving', async () => {
  const { url, stop } = await serve(home);
  await stop();
  await expect(new GatewayClient({ url, accessKey: 'tg_any' }).getContext()).rejects.toThrow(
    'refused the connection',
  );
});
