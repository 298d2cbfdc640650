import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { encodeErrorResult, parseAbi, parseEther, toFunctionSelector } from 'viem';
import { generatePrivateKey, privateKeyToAddress } from 'viem/accounts';
import { describe, expect, test } from 'vitest';
import { startApi } from '../support/api.ts';
import { newAddress } from '../support/chain.ts';
import { Home } from '../support/home.ts';
import { newKey } from '../support/issuers.ts';
import { DOLLAR, startMarket } from '../support/payments.ts';
import { DEAD, rpcError, startRpcProxy } from '../support/rpc-proxy.ts';
import { eventually } from '../support/server.ts';

const market = await startMarket();
const { chain, token } = market;
const rpc = await startRpcProxy(chain);
const home = await Home.create({ config: { chains: market.chainSettings({ rpc_url: rpc.url }) } });
const wallet = (...args) => home.cli(['wallet', ...args, '--json']);
const balanceOf = (address) => token.read('balanceOf', [address]);

async function fundedWallet({ gas }) {
  const { address } = await home.operator('wallet.create', { principal: newKey().did });
  await token.write('mint', [address, 10n * DOLLAR]);
  if (gas) await chain.fund(address, '1');
  return address;
}

test('a wallet is made, shown and emptied by the commands, and `pay` is listed once there is one', async () => {
  const agent = await home.agent();
  expect((await agent.call('tools.list')).tools).not.toContain('pay');
  const { address } = (await wallet('create')).json;
  expect((await agent.call('tools.list')).tools).toContain('pay');
  await token.write('mint', [address, 12_500_000n]);
  await chain.fund(address, '1');

  const [listed, held] = await Promise.all([wallet('list'), wallet('balance')]);
  expect(listed.json).toMatchObject([{ address, principal: home.principal, pays: true }]);
  expect(held.json.balances).toMatchObject([
    { asset: token.address, balance: '12.5', units: '12500000' },
    { asset: 'native', balance: '1' },
  ]);

  const to = newAddress();
  const { json: sent } = await wallet('withdraw', '--to', to, '--amount', '2.25');
  expect(sent).toMatchObject({ state: 'mined', from: address, to, amount: '2.25' });
  expect(await balanceOf(to)).toBe(2_250_000n);
  expect((await home.records())[0]).toMatchObject({
    operation: 'wallet.withdraw',
    details: { to, amount: '2.25', transaction: sent.transaction },
  });
});

test('an imported key is sealed, is in no output, and pays only once it is chosen', async () => {
  const key = generatePrivateKey();
  const file = `${home.path}.hex`;
  writeFileSync(file, Buffer.from(`\uFEFF${key.slice(2).toUpperCase()}\r\n`, 'utf16le'));
  const imported = await wallet('import', file);
  expect(imported.json).toMatchObject({ address: privateKeyToAddress(key), pays: false });
  expect((await wallet('use', imported.json.address)).json.pays).toBe(true);

  const again = await home.cli(['wallet', 'import', '--json'], { input: key });
  const asArgument = await wallet('import', key);
  expect([again.json.error.code, asArgument.json.error.code]).toEqual([
    'already_exists',
    'invalid_arguments',
  ]);
  const stored = readdirSync(home.path)
    .filter((name) => name.startsWith('ledger.db'))
    .map((name) => readFileSync(join(home.path, name)));
  const everything = Buffer.concat([
    ...stored,
    Buffer.from(JSON.stringify([imported, again, asArgument])),
  ]);
  for (const form of [key.slice(2), key.slice(2).toUpperCase(), Buffer.from(key.slice(2), 'hex')]) {
    expect(everything.includes(form)).toBe(false);
  }
});

test.each([
  ['test test test junk', 'Seed phrases'],
  ['0'.repeat(64), 'not a secp256k1'],
  ['f'.repeat(64), 'not a secp256k1'],
])('%s is not taken for a key', async (text, words) => {
  const importing = home.operator('wallet.create', {
    principal: home.principal,
    private_key: text,
  });
  await expect(importing).rejects.toThrow(words);
});

describe('a withdrawal', () => {
  const withdraw = (address, changes) =>
    home.operator('wallet.withdraw', { address, to: newAddress(), amount: '1', ...changes });

  test('is refused at any sign of a slip', async () => {
    const address = await fundedWallet({ gas: true });
    for (const [changes, words] of [
      [{ amount: '10.000001' }, 'holds only 10 Test Dollar'],
      [{ amount: '0.0000001' }, 'more decimals'],
      ...['-1', '0', '1e3', '1,000', '$5'].map((amount) => [{ amount }, 'not an amount']),
      [{ to: '0x1f9840a85d5aF5bf1D1762F925BDADdC4201F985' }, 'checksum'],
      [{ to: '0x1f98' }, 'not an address'],
      [{ to: token.address }, 'is lost'],
      [{ asset: newAddress() }, '--asset'],
      [{ chain: 1 }, 'chains.1.rpc_url'],
      [{ address: newAddress() }, 'There is no wallet'],
    ]) {
      await expect(withdraw(address, changes)).rejects.toThrow(words);
    }
    expect(await balanceOf(address)).toBe(10n * DOLLAR);
  });

  test("from a wallet with no gas is submitted by the gateway's account, once that has some", async () => {
    const address = await fundedWallet({ gas: false });
    const { gas_account: gas } = (await wallet('gateway')).json;
    const seen = [];
    rpc.intercept = (call) => void seen.push(JSON.stringify(call));
    await chain.fund(gas, '0.000000001');
    await expect(withdraw(address)).rejects.toMatchObject({
      code: 'insufficient_funds',
      message: expect.stringContaining(gas),
    });
    // No signature has left, which someone else could submit.
    const relay = toFunctionSelector(
      token.abi.find(({ name }) => name === 'transferWithAuthorization'),
    );
    expect(seen.filter((call) => call.includes(relay))).toEqual([]);

    await chain.fund(gas, '1');
    expect(await withdraw(address, { amount: 'all' })).toMatchObject({
      state: 'mined',
      amount: '10',
    });
    expect(await balanceOf(address)).toBe(0n);

    const { to } = await withdraw(gas, { asset: 'native', amount: 'all' });
    expect(await chain.client.getBalance({ address: to })).toBeGreaterThan(parseEther('0.999'));
  });

  test('has a nonce of its own among five at once', async () => {
    const address = await fundedWallet({ gas: true });
    const sent = await Promise.all(Array.from({ length: 5 }, () => withdraw(address)));
    expect(sent.map(({ state }) => state)).toEqual(Array(5).fill('mined'));
    expect(await balanceOf(address)).toBe(5n * DOLLAR);
  });

  test('is not taken for replaced on a chain whose blocks are final at once', async () => {
    const address = await fundedWallet({ gas: true });
    let isFinal = false;
    rpc.intercept = ({ method, params }) => {
      // The block comes between the question about the receipt and that about the nonce.
      if (method === 'eth_getTransactionReceipt' && !isFinal) return { result: null };
      if (params?.[1] !== 'finalized') return undefined;
      isFinal = true;
      return { result: '0x1' };
    };
    expect((await withdraw(address)).state).toBe('mined');
  });

  test('does not fail once it is signed, since it will be sent again', async () => {
    const address = await fundedWallet({ gas: true });
    const refusals = [rpcError('execution reverted')];
    rpc.intercept = ({ method }) =>
      method === 'eth_sendRawTransaction' ? refusals.pop() : undefined;
    expect((await withdraw(address)).state).toBe('mined');
    expect([refusals, await balanceOf(address)]).toEqual([[], 9n * DOLLAR]);
  });

  test('is not signed for a chain with no base fee, which would never take it', async () => {
    const address = await fundedWallet({ gas: true });
    const latest = { method: 'eth_getBlockByNumber', params: ['latest', false] };
    const { baseFeePerGas, ...result } = await chain.client.request(latest);
    rpc.intercept = ({ method }) => (method === latest.method ? { result } : undefined);
    await expect(withdraw(address)).rejects.toMatchObject({
      code: 'chain_refused',
      message: expect.stringContaining('EIP-1559'),
    });
    rpc.intercept = () => undefined;
  });

  test('that was signed before a crash is sent after it, once', async () => {
    const address = await fundedWallet({ gas: true });
    let attempts = 0;
    rpc.intercept = ({ method }) =>
      method === 'eth_sendRawTransaction' && ++attempts ? DEAD : undefined;
    const cutOff = withdraw(address).catch(() => {});
    await eventually(() => attempts).toBeGreaterThan(0);
    process.kill(home.enclavePid, 'SIGKILL');
    await cutOff;
    await home.close();

    rpc.intercept = () => undefined;
    await home.operator('agent.list');
    const open = home
      .database()
      .prepare("SELECT COUNT(*) FROM chain_transactions WHERE state = 'sent'");
    await eventually(() => open.pluck().get()).toBe(0);
    expect(await balanceOf(address)).toBe(9n * DOLLAR);
  });
});

test('a balance that cannot be read is not zero', async () => {
  rpc.intercept = () => DEAD;
  const { code, json } = await wallet('balance');
  expect([code, json.balances[0]]).toMatchObject([
    3,
    { balance: null, error: expect.stringContaining('31337') },
  ]);
});

test('a contract that names a URL to fetch (EIP-3668) has reverted, and is asked once', async () => {
  const [address, elsewhere] = [await fundedWallet({ gas: false }), await startApi()];
  const data = encodeErrorResult({
    abi: parseAbi(['error OffchainLookup(address, string[], bytes, bytes4, bytes)']),
    args: [token.address, [elsewhere.url], '0x', '0x00000000', '0x'],
  });
  let calls = 0;
  // Left to itself, viem would both follow the URL and try this code again.
  const error = { code: -32603, message: 'execution reverted', data };
  rpc.intercept = ({ method }) => (method === 'eth_call' && ++calls ? { error } : undefined);
  const { balances } = await home.operator('wallet.balance', { address });
  expect(balances[0]).toMatchObject({ balance: null, error: expect.stringContaining('reverted') });
  expect([calls, elsewhere.requests]).toEqual([1, []]);
});
