// What the gateway makes of a challenge. Names that begin with a report's are regression tests of it.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { priceOf } from '../../dist/enclave/chain/assets.js';
import { tools } from '../../dist/protocol/tools.js';
import { issueCredential } from '../../dist/src/signer/issue.js';
import { ASK_ALWAYS, answer, approvalOf } from '../support/approvals.ts';
import { newAddress } from '../support/chain.ts';
import { outcome } from '../support/home.ts';
import { newKey } from '../support/issuers.ts';
import { budgetsLeft, DOLLAR, decode, encode, pay, startMarket } from '../support/payments.ts';

const market = await startMarket();
const { chain, token, challenge } = market;
const wide = await chain.deployToken({ name: 'USD₮0', decimals: 18 });
const costly = await chain.deployToken({ name: 'Wrapped Bitcoin', decimals: 8 });
const misnamed = await chain.deployToken({ name: 'USDC' });
const mismeasured = await chain.deployToken({ decimals: 2 });
const assets = [
  token.asset,
  wide.asset,
  { ...misnamed.asset, name: 'USD Coin' },
  { ...mismeasured.asset, decimals: 6 },
];
const blocked = newAddress();
const stranger = newKey();
const home = await market.home({
  policy: {
    rules: [
      { id: 'all', effect: 'allow' },
      { id: 'blocked', effect: 'deny', targets: [blocked] },
      { ...ASK_ALWAYS.rules[1], when: 'request.value_usd == 77' },
    ],
  },
  config: {
    chains: market.chainSettings({ assets, name: 'local' }),
    trust: [{ did: stranger.did, types: ['AgentDelegationCredential'] }],
  },
});
const buyer = (terms, draft) =>
  home.agent({ budgets: [{ window: '24h', maxUsd: 100 }], ...terms }, draft);
const authorizationOf = ({ payment }) => payment.payload.authorization;
const secondsLeft = (paid) => authorizationOf(paid).validBefore - Date.now() / 1000;
const inToken = ({ address, asset }) => ({ asset: address, extra: { name: asset.name } });

describe('nothing is signed or charged for', async () => {
  const agent = await buyer();
  const MALFORMED = 'challenge_malformed';

  test.each([
    ['text that is no challenge', 'Payment Required!', MALFORMED, 'neither JSON nor base64'],
    ['a header that is cut off', encode(challenge()).slice(0, 90), MALFORMED, 'cut off'],
    ["a version 2 seller's empty body", {}, MALFORMED, 'no x402Version'],
    ['a list', encode([challenge()]), MALFORMED, 'not a JSON object'],
    ['version 3', { ...challenge(), x402Version: 3 }, MALFORMED, 'x402Version is'],
    ['no offer', { x402Version: 2, accepts: [] }, MALFORMED, 'no offer'],
    ['too many offers', challenge(...Array(33).fill({})), MALFORMED, 'over 32 offers'],
    ['a huge challenge', challenge({ note: 'x'.repeat(300_000) }), MALFORMED, 'over the limit'],
    ['a long offer', challenge({ note: '€'.repeat(1400) }), MALFORMED, '4096 bytes'],
    ['deep nesting', `{"a":${'['.repeat(9000)}${']'.repeat(9000)}}`, MALFORMED, 'nested'],
    ['an offer that is null', { x402Version: 2, accepts: [null] }, MALFORMED, 'not an object'],
    ['no scheme', challenge({ scheme: undefined }), MALFORMED, 'no scheme'],
    ['no network', challenge({ network: 1 }), MALFORMED, 'no network'],
    ['a shortened payee', challenge({ payTo: '0x1f98…F984' }), MALFORMED, 'payTo'],
    ['the zero address', challenge({ payTo: `0x${'0'.repeat(40)}` }), MALFORMED, 'payTo'],
    ['a symbol for an asset', challenge({ asset: 'USDC' }), MALFORMED, 'asset'],
    ['no lifetime', challenge({ maxTimeoutSeconds: -5 }), MALFORMED, 'maxTimeoutSeconds'],
    ['upto', challenge({ scheme: 'upto' }), 'scheme_unsupported', 'scheme "upto"'],
    [
      'Permit2',
      challenge({ extra: { assetTransferMethod: 'permit2' } }),
      'scheme_unsupported',
      '"permit2"',
    ],
    [
      'paying up front',
      challenge({ extra: { paymentFlow: 'upfront' } }),
      'scheme_unsupported',
      '"upfront"',
    ],
    ['an unknown chain', challenge({ network: 'eip155:999' }), 'chain_unknown', 'eip155:999'],
    ['Solana', challenge({ network: 'solana:mainnet' }), 'chain_unknown', 'solana'],
    [
      "this chain's token on another",
      challenge({ network: 'eip155:1' }),
      'asset_unknown',
      'chain 1.',
    ],
    ['lunora#204: a costly token', challenge(inToken(costly)), 'asset_unknown', costly.address],
    [
      "the seller's own domain name",
      challenge({ extra: { name: 'Other' } }),
      'asset_mismatch',
      '"Other"',
    ],
    [
      "the seller's own domain version",
      challenge({ extra: { version: '1' } }),
      'asset_mismatch',
      'version',
    ],
    [
      'x402#3102: a token whose domain is not the configured one',
      challenge({ asset: misnamed.address, extra: { name: 'USD Coin' } }),
      'asset_mismatch',
      'EIP-712 domain other than "USD Coin"',
    ],
    [
      'a token with other decimals',
      challenge(inToken(mismeasured)),
      'asset_mismatch',
      '2 decimals, not 6',
    ],
    ['a billion and more', challenge({ amount: '9'.repeat(30) }), 'amount_invalid', 'billion'],
    ...['0x10', '-1', '1e6', '0.01', ' 5', '0', '', '007', '９', '9'.repeat(78), 5, null].map(
      (amount) => [
        `the amount ${JSON.stringify(amount)}`,
        challenge({ amount }),
        'amount_invalid',
        'plain digits',
      ],
    ),
    [
      "version 1's price in version 2",
      challenge({ amount: undefined, maxAmountRequired: '5' }),
      'amount_invalid',
      '',
    ],
    [
      'a failed settlement',
      encode({ success: false, transaction: '' }),
      MALFORMED,
      'do not pay anew',
    ],
  ])('%s', async (_, written, code, words) => {
    const refused = await pay(agent, written);
    expect(Object.keys(refused)).toEqual(['decision', 'decision_id', 'reasons']);
    expect(refused.reasons).toEqual([{ code, message: expect.stringContaining(words) }]);
    expect(await home.records({ decision_id: refused.decision_id })).toMatchObject([
      { decision: 'deny' },
    ]);
    expect(await budgetsLeft(agent)).toEqual({ [agent.credentialId]: '100' });
    expect(await home.operator('payments.list', { limit: 1, agent: agent.name })).toEqual([]);
  });

  test('a challenge with any one member spoilt, unless it is still an exact offer', async () => {
    const members = Object.keys(market.offer());
    const spoilt = fc.tuple(fc.constantFrom(...members), fc.jsonValue({ maxDepth: 2 }));
    const other = await home.agent();
    await fc.assert(
      fc.asyncProperty(spoilt, async ([member, value]) => {
        const result = await pay(other, encode(challenge({ [member]: value })));
        expect(outcome(result)).not.toContain('internal_error');
        if (result.payment) expect(['extra', 'maxTimeoutSeconds', 'amount']).toContain(member);
      }),
      { seed: 402, numRuns: 150 },
    );
  });

  test.each([{}, { url: 'mcp://tool/x' }, { url: 'seller.example' }, { payment_required: 5 }])(
    'the arguments %j',
    async (args) => {
      await expect(agent.call('pay', args)).rejects.toMatchObject({ code: 'invalid_arguments' });
    },
  );
});

describe('a payment', () => {
  test('is for the cheapest offer that policy allows, which goes back untouched', async () => {
    const agent = await buyer();
    const written = challenge(
      { amount: '900000' },
      { amount: '1', scheme: 'upto' },
      { amount: '2', payTo: blocked },
      { ...inToken(wide), amount: `${3n * 10n ** 16n}` },
      { amount: '20000', note: 'ours', asset: token.address.toUpperCase().replace('X', 'x') },
    );
    const paid = await pay(agent, written);
    expect(paid.payment.accepted).toEqual(written.accepts[4]);
    expect(await budgetsLeft(agent)).toEqual({ [agent.credentialId]: '99.98' });
    await market.settle(paid.payment);
  });

  test('x402#865: has a header of base64 over UTF-8, and costs 18 decimals rounded up', async () => {
    const written = challenge({ ...inToken(wide), amount: '1000000000001' });
    const paid = await pay(await buyer(), encode(written));
    expect(paid.value_usd).toBe('0.000002');
    expect(decode(paid.headers['PAYMENT-SIGNATURE']).accepted.extra.name).toBe('USD₮0');
    await wide.write('mint', [home.wallet, 10n ** 18n]);
    await market.settle(paid.payment, wide);
  });

  test('is never priced below its worth, nor a millionth of a dollar above', () => {
    fc.assert(
      fc.property(fc.nat(36), fc.bigInt(1n, 10n ** 40n), (decimals, units) => {
        const excess = priceOf({ decimals }, units) * 10n ** BigInt(decimals) - units * DOLLAR;
        expect(excess >= 0n && excess < 10n ** BigInt(decimals)).toBe(true);
      }),
      { seed: 6 },
    );
  });

  test('lives ten minutes at most, and no longer than the offer or the delegation', async () => {
    const agent = await buyer();
    const lifeOf = async (maxTimeoutSeconds, payer = agent) =>
      secondsLeft(await pay(payer, challenge({ maxTimeoutSeconds })));
    expect(await lifeOf(315_360_000)).toSatisfy((life) => life > 540 && life <= 600);
    expect(await lifeOf(1e300)).toBeLessThanOrEqual(600);
    expect(await lifeOf('60')).toSatisfy((life) => life > 0 && life <= 60);
    const brief = await buyer({}, { validUntil: Date.now() + 120_000 });
    expect(await lifeOf(600, brief)).toBeLessThanOrEqual(120);
  });

  test.each([
    ['base', '0x833589fCD6eDb6E08f4c7C32D4f71b54bdA02913', 'USD Coin'],
    ['base-sepolia', '0x036CbD53842c5426634e7929541eC2318f3dCF7e', 'USDC'],
    ['local', token.address, token.asset.name],
  ])('x402#3152: can be in the dollar token of the network %s', async (network, asset, name) => {
    const offer = market.offer({ network, asset, maxAmountRequired: '5000', extra: { name } });
    expect((await pay(await buyer(), { x402Version: 1, accepts: [offer] })).value_usd).toBe(
      '0.005',
    );
  });

  test('agent-governed-vaults#279: answers a header that holds bare JSON', async () => {
    expect(outcome(await pay(await buyer(), JSON.stringify(challenge())))).toBe('allow');
  });

  test('x402-gateway-template#5: names the URL requested when the challenge names none', async () => {
    const { payment } = await pay(await buyer(), { ...challenge(), resource: undefined });
    expect(payment.resource).toEqual({ url: 'https://seller.example/data' });
  });

  test('echoes nothing long, since it is kept for retries', async () => {
    const long = { url: 'https://seller.example/x', description: '€'.repeat(100_000) };
    const written = { ...challenge(), resource: long, extensions: { 'payment-identifier': long } };
    expect(JSON.stringify(await pay(await buyer(), written)).length).toBeLessThan(3000);
  });

  test('answers the payment-identifier extension, and none that asks for an allowance', async () => {
    const extensions = {
      'payment-identifier': { info: { required: true }, schema: {} },
      eip2612GasSponsoring: { info: {} },
    };
    const paid = await pay(await buyer(), { ...challenge(), extensions });
    expect(paid.payment.extensions).toEqual({
      'payment-identifier': { info: { required: true, id: paid.decision_id }, schema: {} },
    });
  });

  test('x402#808: is the same for the same key, and new without one', async () => {
    const agent = await buyer();
    const key = { idempotency_key: 'order-1' };
    const [first, ...retries] = await Promise.all([
      pay(agent, challenge(), key),
      pay(agent, encode(challenge()), key),
      pay(agent, { ...challenge(), error: 'settlement timed out' }, key),
    ]);
    expect(retries).toEqual([first, first]);
    expect(outcome(await pay(agent, challenge({ amount: '5' }), key))).toBe(
      'deny: idempotency_conflict',
    );
    expect(await budgetsLeft(agent)).toEqual({ [agent.credentialId]: '99.99' });

    const fresh = [first, await pay(agent, challenge()), await pay(agent, challenge())];
    expect(new Set(fresh.map((paid) => authorizationOf(paid).nonce)).size).toBe(3);
    await home.operator('credential.revoke', { id: agent.credentialId });
    expect(outcome(await pay(agent, challenge(), key))).toBe('deny: delegation_revoked');
  });

  test('square-mcp-server#31: comes from a tool that, like all that charge, says to reuse the key', () => {
    for (const name of ['pay', 'request_authorization', 'call_api']) {
      expect(tools[name].description).toMatch(/reuse it/);
    }
  });

  test('can wait for a person, who approves that payee and price alone', async () => {
    const agent = await buyer();
    const amount = `${77n * DOLLAR}`;
    const pending = await pay(agent, challenge({ amount }));
    expect([pending.decision, pending.headers]).toEqual(['pending', undefined]);
    expect((await approvalOf(home, pending)).request).toMatchObject({
      tool: 'pay',
      value_usd: '77',
      params: { amount },
      seller: { proven: false },
    });
    const approved = await answer(home, pending);
    const elsewhere = await pay(agent, challenge({ amount, payTo: newAddress() }), approved);
    expect(outcome(elsewhere)).toBe('deny: approval_mismatch');
    expect((await pay(agent, challenge({ amount }), approved)).value_usd).toBe('77');
    expect(outcome(await pay(agent, challenge({ amount }), approved))).toBe('deny: approval_used');
  });
});

describe('authority to pay', () => {
  const allowance = async (agent, claims) => {
    const draft = { type: 'AgentPaymentCredential', subject: agent.did, claims };
    const credential = await issueCredential(home.principalKey, draft);
    await home.operator('credential.add', { credential });
    return credential;
  };
  const dollars = (usd) => challenge({ amount: `${BigInt(usd) * DOLLAR}` });

  test.each([
    [{ actions: ['swap'] }, 'action_not_delegated'],
    [{ targets: [newAddress()] }, 'target_not_delegated'],
    [{ chains: [1] }, 'chain_not_delegated'],
    [{ maxUsd: '0.009999' }, 'delegation_cap_exceeded'],
  ])('ends at a delegation with %j', async (terms, code) => {
    expect(outcome(await pay(await buyer(terms), challenge()))).toBe(`deny: ${code}`);
  });

  test("reaches the wallet of the delegation's principal, and no other", async () => {
    const agent = await buyer({}, { key: stranger });
    expect(outcome(await pay(agent, challenge()))).toBe('deny: wallet_missing');
    expect(await budgetsLeft(agent)).toEqual({ [agent.credentialId]: '100' });

    const database = home.database();
    const handOver = database.prepare('UPDATE wallets SET principal = ?');
    handOver.run(stranger.did);
    expect(outcome(await pay(agent, challenge()))).toBe('deny: row_damaged');
    handOver.run(home.principal);

    const { address } = await home.operator('wallet.create', { principal: stranger.did });
    expect(authorizationOf(await pay(agent, challenge())).from).toBe(address);
  });

  test('ends with the payment credential, until there is a new one', async () => {
    const agent = await buyer();
    const budgets = [{ window: '7d', maxUsd: '5' }];
    await home.operator('credential.revoke', { id: (await allowance(agent, { budgets })).id });
    expect(outcome(await pay(agent, dollars(1)))).toBe('deny: allowance_ended');
    await allowance(agent, { budgets });
    expect(outcome(await pay(agent, dollars(1)))).toBe('allow');
  });

  test('ack#139, MCPay#40: is bound by a payment credential too, however it is split or passed on', async () => {
    const agent = await buyer({ depth: 1 });
    const { id } = await allowance(agent, {
      budgets: [{ window: '7d', maxUsd: '5' }],
      maxUsd: '2',
    });
    const helper = await home.agent(null);
    await agent.call('sub_delegate', { to: helper.name, actions: ['pay'] });

    const outcomes = [];
    for (const [payer, usd] of [
      [agent, 3],
      [helper, 3],
      [agent, 2],
      [helper, 2],
      [helper, 2],
      [agent, 1],
    ]) {
      outcomes.push(outcome(await pay(payer, dollars(usd))));
    }
    expect(outcomes).toEqual([
      'deny: allowance_exceeded',
      'deny: allowance_exceeded',
      'allow',
      'allow',
      'deny: budget_exceeded',
      'allow',
    ]);
    expect(await budgetsLeft(agent)).toEqual({ [agent.credentialId]: '95', [id]: '0' });
    expect(outcome(await agent.request({ value_usd: 50 }))).toBe('allow');
  });
});
