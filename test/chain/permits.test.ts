import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { secp256k1 } from '@noble/curves/secp256k1';
import {
  concat,
  decodeErrorResult,
  encodeFunctionData,
  keccak256,
  parseEventLogs,
  recoverTypedDataAddress,
  stringToHex,
  toHex,
  zeroAddress,
} from 'viem';
import { beforeAll, describe, expect, test } from 'vitest';
import { answer, approvalOf } from '../support/approvals.ts';
import { compile, newAddress, startChain } from '../support/chain.ts';
import { ROOT } from '../support/cli.ts';
import { Home, outcome } from '../support/home.ts';
import { claimsOf, connectMcp } from '../support/server.ts';

const SHOP = 'test/support/contracts/Shop.sol';
const WORDS = ['caller', 'action', 'callData', 'max', 'nonce', 'deadline', 'r', 's', 'v'];
const BANNED = newAddress();
const HOLDER = newAddress();

const POLICY = {
  rules: [
    { id: 'all', effect: 'allow' },
    { id: 'large', effect: 'ask', when: 'has(request.value_usd) && request.value_usd > 100' },
    { id: 'banned', effect: 'deny', when: `has(request.caller) && request.caller == "${BANNED}"` },
    {
      id: 'only-transfer',
      effect: 'deny',
      actions: ['send'],
      when: 'request.selector != "0xA9059CBB"',
    },
  ],
};

let chain, home, agent, artifact, signer, shop, buyer;

beforeAll(async () => {
  [chain, home] = await Promise.all([startChain(), Home.create({ policy: POLICY })]);
  artifact = compile(SHOP, 'Shop');
  agent = await home.agent();
  signer = (await home.operator('wallet.gateway')).permit_signer;
  shop = await chain.deploy(artifact, [signer]);
  buyer = await chain.account();
});

const buying = (count = 2n) =>
  encodeFunctionData({ abi: artifact.abi, functionName: 'buy', args: [HOLDER, count] });

const purchase = (changes) => ({
  action: 'buy',
  target_contract: shop.address,
  chain_id: chain.chainId,
  value_usd: 5,
  permit: { caller: buyer.address, call_data: buying() },
  ...changes,
});

const ask = (changes) => agent.call('request_authorization', purchase(changes));
const permitFor = async (changes) => (await ask(changes)).permit;

/** Gives the receipt, or the name of the error that the call reverts with. */
async function use({ suffix }, { data = buying(), to = shop.address, account = buyer } = {}) {
  const call = { account, to, data: concat([data, suffix]) };
  try {
    await chain.client.call(call);
  } catch (error) {
    return decodeErrorResult({ abi: artifact.abi, data: error.walk().data }).errorName;
  }
  return chain.mined(chain.client.sendTransaction(call));
}

/** Replaces words of the suffix. Each change is given the word's present value. */
function altered({ suffix }, changes) {
  const words = suffix.slice(2).match(/.{64}/g);
  const changed = WORDS.map((name, index) => {
    const value = BigInt(`0x${words[index]}`);
    return toHex(changes[name]?.(value) ?? value, { size: 32 });
  });
  return { suffix: concat(changed) };
}

describe('a permit', () => {
  test('from a stock MCP client works once, and leads back to its decision', async () => {
    const client = await connectMcp('stdio', { home, agent });
    await client.listTools();
    const { permit, decision_id: id } = (
      await client.callTool({ name: 'request_authorization', arguments: purchase() })
    ).structuredContent;

    const { logs } = await use(permit);
    expect(await shop.read('tickets', [HOLDER])).toBe(2n);
    expect(parseEventLogs({ abi: artifact.abi, logs })[0].args).toEqual({
      nonce: `0x${id.replaceAll('-', '')}`,
      caller: buyer.address,
      microUsd: 5_000_000n,
    });
    expect(await use(permit)).toBe('PermitAlreadyUsed');
  });

  test('is EIP-712 over the request as it was decided, and ends with its token', async () => {
    const { permit, token } = await ask({ action: 'BUY', value_usd: '5.000001' });
    const fields =
      'address caller,string action,bytes32 callDataHash,uint256 maxMicroUsd,bytes16 nonce,uint256 deadline';
    const members = fields.split(',').map((field) => field.split(' '));
    const recovered = await recoverTypedDataAddress({
      domain: {
        name: 'trust-gateway',
        version: '1',
        chainId: permit.chain_id,
        verifyingContract: permit.contract,
      },
      types: { GatewayPermit: members.map(([type, name]) => ({ type, name })) },
      primaryType: 'GatewayPermit',
      message: { ...permit, callDataHash: keccak256(buying()), maxMicroUsd: 5_000_001n },
      signature: permit.signature,
    });
    expect(recovered).toBe(signer);
    expect(permit).toMatchObject({
      signer,
      action: 'buy',
      max_micro_usd: '5000001',
      call_data_hash: keccak256(buying()),
      deadline: Date.parse(claimsOf(token).exp) / 1000,
    });
  });

  test('can be had for the hash of the call data', async () => {
    const permit = { caller: buyer.address, call_data_hash: keccak256(buying()) };
    expect((await use(await permitFor({ permit }))).status).toBe('success');
  });

  test('is given only when it is asked for and allowed', async () => {
    expect(Object.keys(await ask({ permit: undefined }))).not.toContain('permit');
    const dryRun = await agent.call('check_policy', purchase());
    expect([dryRun.decision, dryRun.permit]).toEqual(['allow', undefined]);
    const denied = await ask({ action: 'pay' });
    expect([outcome(denied), denied.permit]).toEqual(['deny: reserved_action', undefined]);
  });

  test('is on record by its terms, and not by its call data', async () => {
    const [record] = await home.records({ decision_id: (await ask()).decision_id });
    expect(record.permit).toEqual({
      caller: buyer.address.toLowerCase(),
      call_data_hash: keccak256(buying()),
      selector: buying().slice(0, 10),
    });
  });

  test('that a person approved cannot be had for other call data', async () => {
    const pending = await ask({ value_usd: 101 });
    expect([pending.decision, pending.permit]).toEqual(['pending', undefined]);
    expect(JSON.stringify(await approvalOf(home, pending))).toContain(keccak256(buying()));
    const approved = { value_usd: 101, ...(await answer(home, pending)) };
    const permit = { caller: buyer.address, call_data: buying(40n) };
    expect(outcome(await ask({ ...approved, permit }))).toBe('deny: approval_mismatch');
    expect((await use(await permitFor(approved))).status).toBe('success');
  });

  test('is the same on a retry, and a key cannot be reused for another', async () => {
    const first = await ask({ idempotency_key: 'k' });
    expect(await ask({ idempotency_key: 'k' })).toEqual(first);
    for (const permit of [
      { caller: buyer.address, call_data: buying(1n) },
      { caller: HOLDER, call_data: buying() },
      undefined,
    ]) {
      const retry = await ask({ idempotency_key: 'k', permit });
      expect(outcome(retry)).toBe('deny: idempotency_conflict');
    }
  });
});

describe('the contract reverts', () => {
  test('with no permit', async () => {
    expect(await use({ suffix: '0x' })).toBe('PermitMissing');
  });

  test('for another caller, action or argument, and the permit stays good', async () => {
    const permit = await permitFor();
    expect(await use(permit, { account: await chain.account() })).toBe('PermitForOtherCaller');
    expect(await use(permit, { data: buying(1n) })).toBe('PermitForOtherCallData');
    expect(await use(permit, { data: concat([buying(), '0x00']) })).toBe('PermitForOtherCallData');
    expect(await use(await permitFor({ action: 'sell' }))).toBe('PermitForOtherAction');
    expect((await use(permit)).status).toBe('success');
  });

  test('for another contract or chain', async () => {
    const other = await chain.deploy(artifact, [signer]);
    expect(await use(await permitFor(), { to: other.address })).toBe('PermitNotSigned');
    expect(await use(await permitFor({ chain_id: 1 }))).toBe('PermitNotSigned');
  });

  test('on the other side of a fork', async () => {
    const [before, after] = [await permitFor(), await permitFor({ chain_id: 5 })];
    const fork = (id) => chain.client.request({ method: 'anvil_setChainId', params: [id] });
    const call = ({ suffix }) =>
      chain.client.call({ account: buyer, to: shop.address, data: concat([buying(), suffix]) });
    await fork(5);
    try {
      expect(await use(before)).toBe('PermitNotSigned');
      await expect(call(after)).resolves.toEqual({ data: undefined });
    } finally {
      await fork(chain.chainId);
    }
  });

  test.each([
    ['caller', () => BigInt(HOLDER)],
    ['action', () => BigInt(keccak256(stringToHex('sell')))],
    ['callData', () => BigInt(keccak256(buying(1n)))],
    ['max', (value) => value + 1n],
    ['nonce', (value) => value ^ (1n << 128n)],
    ['deadline', (value) => value + 1n],
  ])('when its %s is altered', async (word, change) => {
    expect(await use(altered(await permitFor(), { [word]: change }))).toBe('PermitNotSigned');
  });

  test.each([
    ['its twin', { s: (s) => secp256k1.CURVE.n - s, v: (v) => 55n - v }],
    ['one that recovers to no address', { r: () => 0n }],
  ])('when the signature is %s', async (_, changes) => {
    expect(await use(altered(await permitFor(), changes))).toBe('PermitSignatureMalformed');
  });

  test('a millionth of a dollar over the ceiling, which is zero if no value was stated', async () => {
    expect(await use(await permitFor({ value_usd: '4.999999' }))).toBe('PermitExceeded');
    const unstated = await permitFor({ value_usd: undefined });
    expect([unstated.max_micro_usd, await use(unstated)]).toEqual(['0', 'PermitExceeded']);
  });

  test('from the second of the deadline', async () => {
    const permit = await permitFor();
    const id = await chain.client.snapshot();
    await chain.client.setNextBlockTimestamp({ timestamp: BigInt(permit.deadline) });
    await chain.client.mine({ blocks: 1 });
    const result = await use(permit);
    await chain.client.revert({ id });
    expect(result).toBe('PermitExpired');
  });

  test('once the signer is changed, which cannot be to zero', async () => {
    const own = await chain.deploy(artifact, [signer]);
    const permit = await permitFor({ target_contract: own.address });
    await expect(own.write('changeSigner', [zeroAddress])).rejects.toThrow('PermitSignerIsZero');
    await own.write('changeSigner', [newAddress()]);
    expect(await use(permit, { to: own.address })).toBe('PermitNotSigned');
  });
});

describe('the gateway', () => {
  test('lets rules see the caller and the selector, which a bare hash cannot dodge', async () => {
    const send = async (permit) =>
      outcome(await ask({ action: 'send', permit: { caller: buyer.address, ...permit } }));
    expect(await send({ call_data: '0xa9059cbb00' })).toBe('allow');
    expect(await send({ call_data: '0x095ea7b300' })).toBe('deny: denied_by_rule');
    expect(await send({ call_data_hash: keccak256('0x095ea7b300') })).toBe('deny: rule_error');
    expect(await send({ call_data: '0xa9059cbb00', caller: BANNED })).toBe('deny: denied_by_rule');
  });

  test.each([
    [{ call_data: '0x123456' }, 'permit.call_data: Write 0x and whole bytes'],
    [{ call_data: '0x123456789' }, 'permit.call_data: Write 0x and whole bytes'],
    [{ call_data: '0x1234567g' }, 'permit.call_data: Write 0x and whole bytes'],
    [{ call_data_hash: '0x12' }, 'permit.call_data_hash: Write 0x and all 64'],
    [{}, 'Give either call_data or call_data_hash'],
    [{ call_data: '0x12345678', call_data_hash: keccak256('0x') }, 'and not both'],
    [{ call_data: '0x12345678', caller: undefined }, 'permit.caller: It is required'],
    [{ call_data: '0x12345678', deadline: 1 }, 'Unknown key "deadline"'],
  ])('refuses %j', async (permit, message) => {
    await expect(ask({ permit: { caller: HOLDER, ...permit } })).rejects.toThrow(message);
  });

  test.each(['request_authorization', 'check_policy'])('refuses a URL in %s', async (tool) => {
    const url = { target: 'https://shop.example', target_contract: null, chain_id: null };
    await expect(agent.call(tool, purchase(url))).rejects.toThrow('Only a contract takes one');
  });
});

test('the example in the manual is the contract that was tested', () => {
  const read = (file) => readFileSync(join(ROOT, file), 'utf8');
  expect(read('docs/permits.md')).toContain(read(SHOP).replace('../../../', 'trust-gateway/'));
});
