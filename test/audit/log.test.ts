import { createHash, createPublicKey, verify } from 'node:crypto';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { verifyAuditExport } from '../../src/verify/index.ts';
import { MerkleFrontier } from '../../verification/audit/merkle.ts';
import { runCli, scratchFolder } from '../support/cli.ts';
import { AUDIENCE, Home } from '../support/home.ts';

const sha256 = (...parts) => createHash('sha256').update(Buffer.concat(parts)).digest();

/** RFC 9162, section 2.1.1, as it is written. */
function treeHash(leaves) {
  if (leaves.length === 0) return sha256();
  if (leaves.length === 1) return sha256(Buffer.of(0), Buffer.from(leaves[0]));
  const split = 2 ** Math.ceil(Math.log2(leaves.length) - 1);
  return sha256(Buffer.of(1), treeHash(leaves.slice(0, split)), treeHash(leaves.slice(split)));
}

test('the frontier gives the RFC 9162 root at every size, also after being stored', () => {
  const leaves = [];
  let tree = new MerkleFrontier();
  for (let size = 0; size <= 130; size++) {
    expect(tree.root()).toEqual(treeHash(leaves));
    tree = new MerkleFrontier(tree.size, tree.pack());
    leaves.push(`leaf ${size}`);
    tree.append(`leaf ${size}`);
  }
});

describe('an export', () => {
  const folder = scratchFolder();
  let home, agent, fork, earlier, lines;

  const save = (name, content) => {
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
  const exportOf = async (path) =>
    (await runCli(['audit', 'export', '--home', path])).stdout.trim().split('\n');
  const check = (content, checkpoints = []) =>
    verifyAuditExport(content, { gatewayDid: home.did, checkpoints });

  beforeAll(async () => {
    home = await Home.create();
    agent = await home.agent({ maxUsd: 500 });
    await home.close();
    fork = Object.assign(new Home(), { path: join(folder, 'fork') });
    cpSync(home.path, fork.path, { recursive: true });

    for (const value_usd of [100, 900, 200]) await agent.request({ value_usd });
    earlier = (await home.cli(['audit', 'checkpoint', '--json'])).json;
    await agent.request({ action: 'süß "x"' });
    lines = await exportOf(home.path);
  });

  test('is not held against a checkpoint whose size is no number', async () => {
    const [origin, , ...rest] = earlier.checkpoint.split('\n');
    const garbled = [origin, '-1', ...rest].join('\n');
    await expect(check(lines, [garbled])).rejects.toThrow('checkpoint is malformed');
  });

  test('holds every decision and operator action, and only decisions have a decision', async () => {
    const records = lines.slice(1).map((line) => JSON.parse(line));
    expect(records.map((record) => record.decision ?? record.operation)).toEqual([
      ...['init', 'agent.add', 'credential.add'],
      ...['allow', 'deny', 'allow', 'allow'],
    ]);
    expect(records[4]).toMatchObject({
      agent: agent.did,
      principal: home.principal,
      credential_id: agent.credentialId,
      action: 'swap',
      target: AUDIENCE,
      value_usd: '900',
      reasons: [{ code: 'delegation_cap_exceeded' }],
      policy_revision: (await home.enclave('status')).policy_revision,
    });
  });

  test('has a C2SP checkpoint that verifies with no code of ours', () => {
    const [body, signatureLine] = JSON.parse(lines[0]).checkpoint.split('\n\n');
    const [, name, keyId, key] = /^([^+]+)\+([0-9a-f]{8})\+(.+)$/.exec(earlier.verifier_key);
    expect(body).toBe(`${name}\n7\n${treeHash(lines.slice(1)).toString('base64')}`);

    const keyBytes = Buffer.from(key, 'base64');
    const signature = Buffer.from(signatureLine.replace(`— ${name} `, ''), 'base64');
    expect(sha256(Buffer.from(`${name}\n`), keyBytes).toString('hex', 0, 4)).toBe(keyId);
    expect(signature.toString('hex', 0, 4)).toBe(keyId);
    const jwk = { kty: 'OKP', crv: 'Ed25519', x: keyBytes.subarray(1).toString('base64url') };
    const publicKey = createPublicKey({ format: 'jwk', key: jwk });
    expect(verify(null, Buffer.from(`${body}\n`), publicKey, signature.subarray(4))).toBe(true);
  });

  test('verifies offline with no home, also as PowerShell saves it and as one JSON value', async () => {
    const checkpoint = save('checkpoint.txt', earlier.checkpoint.replaceAll('\n', '\r\n'));
    const files = [
      save('utf16.jsonl', Buffer.from(`\uFEFF${lines.join('\r\n')}\r\n`, 'utf16le')),
      save(
        'whole.json',
        JSON.stringify((await home.cli(['audit', 'export', '--json'])).json, null, 1),
      ),
    ];
    for (const file of files) {
      const run = await runCli([
        'audit',
        'verify',
        file,
        '--key',
        home.did,
        '--checkpoint',
        checkpoint,
        '--json',
      ]);
      expect([run.code, run.json]).toMatchObject([0, { valid: true, size: 7 }]);
    }
    expect(await runCli(['audit', 'verify', files[0]])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('--key'),
    });
  });

  test.each([
    ['an edit', (all) => all.with(5, all[5].replace('"900"', '"9"')), 'A record was altered'],
    ['a removal', (all) => all.toSpliced(5, 1), 'Record 4 is missing'],
    [
      'a swap',
      (all) => all.with(4, all[5]).with(5, all[4]),
      'Record 3 is missing, altered or out of order',
    ],
    ['a truncation', (all) => all.slice(0, -1), 'cut short: it has 6 of 7'],
    ['an addition', (all) => [...all, '{"index":7,"a":1}'], 'only 7 are signed'],
    [
      'a checkpoint fitted to it',
      (all) => all.with(0, all[0].replace('\\n7\\n', '\\n6\\n')).slice(0, -1),
      'signature',
    ],
    ['no header', (all) => all.slice(1), 'not an audit export'],
    ['nothing', () => [], 'not an audit export'],
  ])('with %s does not verify', async (_, tamper, message) => {
    const error = { code: 'audit_invalid', message: expect.stringContaining(message) };
    await expect(check(tamper(lines))).rejects.toMatchObject(error);
  });

  test("does not verify under another gateway's key", async () => {
    await expect(verifyAuditExport(lines, { gatewayDid: agent.did })).rejects.toThrow(
      "another gateway's log",
    );
  });

  test("that the key's own holder rolled back or rewrote is caught by an earlier checkpoint", async () => {
    const rolledBack = await exportOf(fork.path);
    expect((await check(rolledBack)).size).toBe(3);
    await expect(check(rolledBack, [earlier.checkpoint])).rejects.toThrow(
      'cut short: it has 3 of 6',
    );

    for (const name of ['a', 'b', 'c', 'd']) await fork.operator('agent.add', { name });
    await fork.close();
    await expect(check(await exportOf(fork.path), [earlier.checkpoint])).rejects.toThrow(
      'first 6 records differ',
    );
  });

  test('goes to a new file, and never over an old one', async () => {
    const file = join(folder, 'out.jsonl');
    expect((await home.cli(['audit', 'export', '--out', file])).code).toBe(0);
    expect(await home.cli(['audit', 'export', '--out', file])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('exists'),
    });
    expect(readFileSync(file, 'utf8')).toBe(`${lines.join('\n')}\n`);
  });
});

describe('in the database', () => {
  test('a log of several pages lists and verifies, until a record is edited', async () => {
    const home = await Home.create();
    const agent = await home.agent();
    await Promise.all(Array.from({ length: 1200 }, () => agent.request()));
    const listed = (await home.cli(['audit', 'list', '--limit', '1100', '--json'])).json;
    expect(listed.map(({ index }) => index)).toEqual(
      Array.from({ length: 1100 }, (_, age) => 1202 - age),
    );
    expect((await home.cli(['audit', 'verify', '--json'])).json).toMatchObject({
      valid: true,
      size: 1203,
    });

    home
      .database()
      .exec(`UPDATE audit SET record = replace(record, '"500"', '"5"') WHERE position = 1100`);
    const run = await home.cli(['audit', 'verify', '--json']);
    expect([run.code, run.json]).toMatchObject([
      1,
      { valid: false, error: { message: expect.stringContaining('altered') } },
    ]);
  });

  test('records that together are too large for one answer are still read whole', async () => {
    const rules = Array.from({ length: 10 }, (_, index) => ({
      id: `r${index}`,
      effect: 'deny',
      message: 'x'.repeat(1000),
    }));
    const home = await Home.create({ policy: { rules } });
    const agent = await home.agent();
    await Promise.all(Array.from({ length: 400 }, () => agent.request()));
    expect((await home.operator('audit.read', { from: 0, to: 403 })).next).toBeLessThan(403);
    expect((await home.cli(['audit', 'verify', '--json'])).json).toMatchObject({
      valid: true,
      size: 403,
    });
  });

  test('the enclave will not sign on top of a head that it did not sign', async () => {
    const home = await Home.create();
    const agent = await home.agent();
    await agent.request();
    home.database().exec('UPDATE audit_head SET frontier = randomblob(length(frontier))');
    await expect(agent.request()).rejects.toThrow('head does not match its signature');
  });
});
