import { beforeAll, expect, test } from 'vitest';
import { CONTRACT, Home, outcome } from '../support/home.ts';
import { claimsOf } from '../support/server.ts';

const BLOCKED_ADDRESS = `0x${'aB'.repeat(20)}`;
let home;

beforeAll(async () => {
  home = await Home.create({
    policy: {
      rules: [
        { id: 'all', effect: 'allow' },
        { id: 'no-transfers', effect: 'deny', actions: ['Transfer'] },
        {
          id: 'not-there',
          effect: 'deny',
          targets: [BLOCKED_ADDRESS, 'https://bank.example/admin'],
        },
        { id: 'not-them', effect: 'deny', agents: [`did:ethr:mainnet:${BLOCKED_ADDRESS}`] },
      ],
      limits: [{ id: 'cents', actions: ['tip'], per: 'agent', window: '1h', max_usd: 0.3 }],
    },
  });
});

test('three times 0.1 is exactly 0.3, and not a millionth more', async () => {
  const agent = await home.agent();
  const tip = async (value_usd) => outcome(await agent.request({ action: 'tip', value_usd }));
  expect([await tip(0.1), await tip('0.1'), await tip(0.1)]).toEqual(['allow', 'allow', 'allow']);
  expect(await tip(0.000001)).toBe('deny: budget_exceeded');
  await expect(tip(0.1 + 0.2)).rejects.toThrow('more than six decimals');
});

test('the largest amounts keep every digit', async () => {
  const { token } = await (await home.agent()).request({ value_usd: '999999999.999999' });
  expect(claimsOf(token).max_usd).toBe('999999999.999999');
});

const url = (target) => ({ target, target_contract: undefined, chain_id: undefined });

test.each([
  { action: 'TRANSFER' },
  { action: ' transfer ' },
  { action: 'ｔｒａｎｓｆｅｒ' },
  { target_contract: BLOCKED_ADDRESS.toUpperCase() },
  url(`EIP155:0x1:${BLOCKED_ADDRESS}`),
  url('HTTPS://BANK.example.:443/admin'),
  url('https://bank.example/public/../%61dmin/users'),
  url('https://bank.example//admin;x=1'),
])('%j does not slip past a deny rule', async (spelling) => {
  expect(outcome(await (await home.agent()).request(spelling))).toBe('deny: denied_by_rule');
});

test('a DID is one agent however it is spelt', async () => {
  const agent = await home.agent({}, { did: `did:ethr:0x1:${BLOCKED_ADDRESS.toLowerCase()}` });
  expect(outcome(await agent.request({ target_contract: CONTRACT }))).toBe('deny: denied_by_rule');
  const twin = { name: 'twin', did: `did:ethr:${BLOCKED_ADDRESS}` };
  await expect(home.operator('agent.add', twin)).rejects.toThrow('has that DID already');
});
