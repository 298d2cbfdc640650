// Quotes that real hardware made, under Intel's root.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readQuote } from '../../dist/src/cli/attestation-files.js';
import { examineQuote } from '../../dist/src/verify/attestation-check.js';
import { runCli, scratchFolder } from '../support/cli.ts';
import { hasVectors, readVector, vectorsDir } from '../support/vectors.ts';

const AT = 1750415547;
/** It is also the collateral and the time for dstack's quote. */
const LATER = { from: 'tdx_quote_outdated', at: 1771498731 };
const vector = (name) => join(vectorsDir, 'tee', name);
const folder = scratchFolder();

function saved(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

function verify(quote, flags, { from = 'tdx_quote' } = {}) {
  const files = ['--quote', quote, '--collateral', vector(`${from}_collateral.json`)];
  return runCli(['attestation', 'verify', ...files, ...flags]);
}

function examine(evidence, { at = AT, from = 'tdx_quote', ...options } = {}) {
  const collateral = readVector(`tee/${from}_collateral.json`);
  return examineQuote(evidence, { collateral, ...options }, at * 1000);
}

const refusal = (fault, words) => [
  { code: `attestation_${fault}`, message: expect.stringContaining(words) },
];

describe.runIf(hasVectors)('a recorded quote', () => {
  const binary = () => readFileSync(vector('tdx_quote'));

  test('passes with no home, and says what it was not compared with', async () => {
    const { code, stdout } = await verify(vector('tdx_quote'), ['--at', String(AT)]);
    expect(code).toBe(0);
    expect(stdout).toMatch(/passed +signature, tcb, debug\n/);
    expect(stdout).toMatch(/not compared +event_log, mrtd, .*key_provider, nonce, key_binding\n/);
  });

  test("of dstack's has its event log replayed and compared, and gives no keys", async () => {
    const expected = { app_id: '0x3763BC34552CF3A27FF71AD5F7A90471562A1A2D' };
    const file = saved('measurements.json', JSON.stringify(expected));
    const flags = ['--at', '2026-02-20', '--measurements', file, '--json'];
    const { code, json } = await verify(vector('quote-report.json'), flags, LATER);
    expect(code).toBe(0);
    expect(json).toMatchObject({
      checks: ['signature', 'tcb', 'debug', 'event_log', 'app_id'],
      root: 'intel',
      tcb_status: 'UpToDate',
      measurements: { key_provider: expect.stringMatching(/^local-sgx:1b7a/) },
      report_data: '1234'.padEnd(128, '0'),
    });
    expect(json.statement).toBeUndefined();
  });

  test('exits 1 under expired collateral', async () => {
    const { code, json } = await verify(vector('tdx_quote'), ['--json']);
    expect(code).toBe(1);
    expect(json.errors).toEqual(refusal('collateral_expired', 'to 2025-07-19T10:00:35Z'));
  });

  test('fails before its collateral was issued', async () => {
    const { errors } = await examine({ quote: binary().toString('hex') }, { at: AT - 5e5 });
    expect(errors).toMatchObject(refusal('collateral_expired', 'not yet issued'));
  });

  test('fails from an outdated platform', async () => {
    const evidence = await readQuote(vector('tdx_quote_outdated'));
    const { errors } = await examine(evidence, LATER);
    expect(errors).toMatchObject(refusal('tcb_refused', 'No matching TCB level'));
  });

  test.each([
    ['the version', 0, 'damaged'],
    ['the header', 30, 'report signature is invalid'],
    ['the debug flag', 168, 'report signature is invalid'],
    ['MRTD', 200, 'report signature is invalid'],
    ['the report data', 600, 'report signature is invalid'],
    ['a length', 632, 'outside its signed parts'],
    ['the signature', 650, 'report signature is invalid'],
    ['the attestation key', 720, 'QE report hash mismatch'],
    ['an unsigned type', 764, 'outside its signed parts'],
    ["the quoting enclave's report", 900, 'invalid for qe_report'],
    ["the chain's length", 1254, 'The quote'],
    ['a certificate', 2503, 'The quote'],
    ['the padding', 5005, 'outside its signed parts'],
  ])('fails with a bit flipped in %s', async (_, offset, words) => {
    const bytes = binary();
    bytes[offset] ^= 1;
    const { errors } = await examine(await readQuote(saved('flipped', bytes)));
    expect(errors).toMatchObject(refusal('quote_invalid', words));
  });

  test('fails with an edited payload in its log, though the digests are as they were', async () => {
    const evidence = readVector('tee/quote-report.json');
    evidence.event_log = evidence.event_log.replace('3763bc34552cf3a2', '0000000000000000');
    const { errors } = await examine(evidence, LATER);
    expect(errors).toMatchObject(refusal('event_log_invalid', 'does not replay'));
  });

  test('is read from hex as editors save it', async () => {
    const hex = binary().toString('hex');
    const wrapped = `\uFEFF0x${hex.toUpperCase().replace(/.{60}/g, '$&\r\n')}`;
    for (const content of [hex, wrapped, Buffer.from(wrapped, 'utf16le')]) {
      expect(await readQuote(saved('quote.hex', content))).toMatchObject({
        quote: expect.stringMatching(new RegExp(`^(0x)?${hex}$`)),
      });
    }
    await expect(readQuote(saved('empty', ''))).rejects.toThrow('It is not a quote');
  });
});

test.each([
  [[], "either a gateway's URL or --quote"],
  [['gateway.test'], 'is not an https://'],
  [['http://127.0.0.1:1', '--at', '2025-06-20'], '--at is for --quote'],
  [['http://127.0.0.1:1', '--allow-tcb', 'Revoked'], '"Revoked" cannot be allowed'],
])('the arguments %j cannot be used', async (args, words) => {
  const { code, stderr } = await runCli(['attestation', 'verify', ...args]);
  expect([code, stderr]).toEqual([2, expect.stringContaining(words)]);
});
