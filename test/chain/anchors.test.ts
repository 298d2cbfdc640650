import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { encodeAbiParameters, encodeFunctionData, keccak256, toHex, zeroHash } from 'viem';
import { beforeAll, describe, expect, test } from 'vitest';
import {
  ANCHORS_ABI,
  ANCHORS_ADDRESS,
  ANCHORS_BYTECODE,
  DEPLOYMENT,
} from '../../dist/enclave/anchors/contract.js';
import { runStandalone } from '../../dist/src/link/standalone.js';
import { verifyAuditExport } from '../../dist/src/verify/index.js';
import { anchoringConfig, anchoringHome } from '../support/anchoring.ts';
import { compile, newAddress, startChain } from '../support/chain.ts';
import { ROOT, runCli, scratchFolder } from '../support/cli.ts';
import { asGateway, tamper } from '../support/databases.ts';
import { Home } from '../support/home.ts';
import { listen } from '../support/server.ts';

let chain, home, agent, account, first, older, backup, olderExport;

/** The same gateway in another folder, to be tampered with. */
async function copyOf(source) {
  await source.close();
  const copy = Object.assign(new Home(), { path: join(scratchFolder(), 'home') });
  cpSync(source.path, copy.path, { recursive: true });
  return copy;
}

async function exportOf(source) {
  const { end, ...head } = await source.operator('audit.head');
  const { leaves } = await source.operator('audit.read', { from: 0, to: end });
  const file = join(scratchFolder(), 'log.jsonl');
  const header = JSON.stringify({ format: 'trust-gateway-audit', version: 1, ...head });
  writeFileSync(file, [header, ...leaves].join('\n'));
  return file;
}

const verify = (source, ...flags) => source.cli(['audit', 'verify', '--json', ...flags]);
const refusal = ({ code, json }) => `${code} ${json.error?.message}`;

// Three anchors. `older`, `backup` and `olderExport` are from between the first and the second.
beforeAll(async () => {
  chain = await startChain();
  home = await anchoringHome(chain);
  account = `eip155:${chain.chainId}:${home.gas.toLowerCase()}`;
  // A failed attempt just now keeps the schedule out of these tests for an hour.
  await asGateway(home, 'chain_transactions', 'insert', {
    ...{ hash: '', sender: '', nonce: 0, raw: '', cost: '0', log_size: 0 },
    chain_id: chain.chainId,
    purpose: 'anchor',
    state: 'replaced',
    created_at: Date.now(),
  });
  await chain.fund(home.gas);
  first = await home.operator('audit.anchor');
  agent = await home.agent();

  olderExport = await exportOf(home);
  backup = join(scratchFolder(), 'backup');
  await runStandalone('backup', { home: home.path, file: backup, ledger_only: true });
  older = await copyOf(home);

  await chain.client.increaseTime({ seconds: 60 });
  for (const _ of [2, 3]) {
    await agent.request();
    await home.operator('audit.anchor');
  }
});

test('the contract that is deployed is the one in contracts/, at the address in the manual', () => {
  const { bytecode } = compile('contracts/AuditAnchors.sol', 'AuditAnchors', {
    evmVersion: 'paris',
    optimizer: { enabled: true, runs: 200 },
    metadata: { appendCBOR: false },
  });
  expect(bytecode).toBe(ANCHORS_BYTECODE);
  expect(readFileSync(join(ROOT, 'docs/anchoring.md'), 'utf8')).toContain(ANCHORS_ADDRESS);
});

test('an anchor is on record, and the chain lists it', async () => {
  const [, deployment, anchoring] = (await home.records()).reverse();
  expect(deployment).toMatchObject({ type: 'anchor', details: { deployed: ANCHORS_ADDRESS } });
  expect(anchoring).toMatchObject({
    operation: 'audit.anchor',
    details: { size: 2, root: first.root, transaction: first.transaction },
  });
  const anchors = await home.anchors();
  expect(anchors.map(({ size }) => size)).toEqual([2, 6, 8]);
  expect(anchors[0]).toMatchObject({ number: 1, root: first.root });
  expect((await home.cli(['audit', 'anchors'])).stdout).toContain(first.root);
});

test('a true log verifies, whatever a stranger writes to the contract', async () => {
  const data = encodeFunctionData({
    abi: ANCHORS_ABI,
    functionName: 'anchor',
    args: [2, zeroHash],
  });
  const call = { account: await chain.account(), to: ANCHORS_ADDRESS, data };
  await chain.mined(chain.client.sendTransaction(call));
  expect((await verify(home)).json).toMatchObject({
    valid: true,
    size: 9,
    anchors: { anchored_by: account, matched: 3, left_out: 0, records_covered: 8 },
  });
});

describe('audit verify catches', () => {
  test.each([
    ['an edit', "UPDATE audit SET record = replace(record, '500', '5')", /^1 A record was altered/],
    ['a removal', 'DELETE FROM audit WHERE position = 4', /^1 Record 4 is missing/],
  ])('%s', async (_, statement, reason) => {
    const copy = await copyOf(home);
    copy.database().exec(statement);
    expect(refusal(await verify(copy))).toMatch(reason);
  });

  test('what an enclave finds at its start too: a log that is shorter than its last anchor', async () => {
    const copy = await copyOf(home);
    const head = older.database().prepare('SELECT frontier, checkpoint, tag FROM audit_head');
    await tamper(copy, 'DELETE FROM audit WHERE position >= 5');
    const putBack = 'UPDATE audit_head SET frontier = ?, checkpoint = ?, tag = ?';
    await tamper(copy, putBack, ...head.raw().get());
    await expect(copy.agent()).rejects.toThrow('is shorter than at its last anchor');
  });

  test('a truncation under a true signature, with every trace of anchors deleted', async () => {
    const copy = await copyOf(home);
    const { frontier, checkpoint } = older.database().prepare('SELECT * FROM audit_head').get();
    const database = copy.database();
    database.exec('DELETE FROM audit WHERE position >= 5; DELETE FROM chain_transactions');
    database
      .prepare('UPDATE audit_head SET frontier = ?, checkpoint = ?')
      .run(frontier, checkpoint);

    copy.writeConfig({ anchoring: undefined });

    expect((await verify(copy)).json).toMatchObject({ valid: true, size: 5 });
    expect(refusal(await verify(copy, '--anchored-by', account))).toMatch(
      /^1 The log was cut short: it has 5 records, and anchor 2 shows 6 .* match: 2-3\.$/,
    );
  });

  test('an older database, even once it has outgrown the anchors', async () => {
    const copy = await copyOf(older);
    for (const name of ['a', 'b', 'c']) await copy.agent({}, { name });
    await copy.close();
    expect(refusal(await verify(copy))).toMatch(
      /^1 The log was rewritten: its first 6 records differ from anchor 2, .* match: 2-3\.$/,
    );
  });
});

describe('an outsider', () => {
  const check = (file, ...flags) =>
    runCli(['audit', 'verify', file, '--key', home.did, '--rpc-url', chain.rpcUrl, ...flags]);

  test('needs the export, the DID, the account and an endpoint', async () => {
    const { code, stdout } = await check(await exportOf(home), '--anchored-by', account);
    expect([code, stdout]).toEqual([0, expect.stringContaining('It matches 3 anchors')]);
  });

  test('accepts an older export only as of its own time', async () => {
    const anchors = await home.anchors();
    const lines = readFileSync(olderExport, 'utf8').split('\n');
    await expect(verifyAuditExport(lines, { gatewayDid: home.did, anchors })).rejects.toThrow(
      'The log was cut short',
    );
    const dated = await check(olderExport, '--anchored-by', account, '--as-of', anchors[0].time);
    expect([dated.code, dated.stdout]).toEqual([0, expect.stringMatching(/1 anchor .*\n.*2 anch/)]);
  });

  test('gets no pass from a wrong address', async () => {
    const wrong = `eip155:${chain.chainId}:${newAddress()}`;
    const { code, stderr } = await check(olderExport, '--anchored-by', wrong);
    expect([code, stderr]).toEqual([2, expect.stringContaining('has anchored nothing')]);
  });

  test('reads a list that is longer than one page', async () => {
    const address = newAddress();
    // The length of its list, in the contract's first slot. The anchors themselves stay zero.
    const index = keccak256(
      encodeAbiParameters([{ type: 'address' }, { type: 'uint256' }], [address, 0n]),
    );
    const value = toHex(1001, { size: 32 });
    await chain.client.setStorageAt({ address: ANCHORS_ADDRESS, index, value });
    const list = ['--anchored-by', `eip155:${chain.chainId}:${address}`];
    const { anchors } = (await home.cli(['audit', 'anchors', '--json', ...list])).json;
    expect([anchors.length, anchors.at(-1).number]).toEqual([1001, 1001]);
  });
});

test.each([
  [['--offline', '--lost-anchors', '2'], '--offline checks no anchors'],
  [['--as-of', '2026-01-01T00:00:00Z'], '--as-of goes with an export'],
  [['--lost-anchors', '3-2'], '--lost-anchors: "3-2" is neither'],
  [['--anchored-by', '0x12'], 'is not written as eip155:CHAIN:ADDRESS'],
])('audit verify refuses %j', async (flags, reason) => {
  const { code, stderr } = await verify(home, ...flags);
  expect([code, stderr]).toEqual([2, expect.stringContaining(reason)]);
});

test('a dead endpoint is no verdict, and nothing is signed for it', async () => {
  const dead = await listen(createServer((request) => request.socket.destroy()));
  const copy = await copyOf(home);
  copy.writeConfig(anchoringConfig(chain, { rpcUrl: dead }));
  const { code, json } = await verify(copy);
  expect([code, json.valid, json.error.code]).toEqual([3, undefined, 'chain_unavailable']);
  expect((await verify(copy, '--offline')).json).toMatchObject({ valid: true, size: 9 });

  await expect(copy.operator('audit.anchor')).rejects.toMatchObject({ code: 'chain_unavailable' });
  expect(await copy.records()).toHaveLength(9);
  await copy.close();
});

test('nothing is signed while anchoring is off, the deployer is absent, or gas is lacking', async () => {
  const plain = await Home.create();
  await expect(plain.operator('audit.anchor')).rejects.toThrow('Anchoring is off');
  await plain.close();

  const bare = await startChain(5);
  plain.writeConfig(anchoringConfig(bare));
  await expect(plain.operator('audit.anchor')).rejects.toMatchObject({
    code: 'insufficient_funds',
  });
  await bare.client.setCode({ address: DEPLOYMENT.to, bytecode: '0x' });
  await expect(plain.operator('audit.anchor')).rejects.toThrow('lacks the CREATE2 deployer');
  expect(await plain.records()).toMatchObject([{ operation: 'init' }]);
  expect((await plain.cli(['audit', 'verify'])).stdout).toContain('! No anchor of eip155:5:');
});

// Last, since it adds to the chain what the other copies lack.
test('after a restore, the lost anchors fail until they are named, and new ones count', async () => {
  await home.close();
  await runStandalone('restore', { home: home.path, file: backup });
  expect((await home.cli(['audit', 'anchor'])).stdout).toContain('Anchored 6 records');

  expect(refusal(await verify(home))).toMatch(/^1 The log was rewritten: .* match: 2-3\.$/);
  const { json } = await verify(home, '--lost-anchors', '2-3');
  expect(json).toMatchObject({ valid: true, anchors: { matched: 2, left_out: 2 } });
});
