import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import canonicalize from 'canonicalize';
import { keccak256, toHex } from 'viem';
import { generatePrivateKey, privateKeyToAccount } from 'viem/accounts';
import { beforeAll, expect, test } from 'vitest';
import { scratchFolder } from '../support/cli.ts';
import { Home, outcome } from '../support/home.ts';

const attestor = privateKeyToAccount(generatePrivateKey());
const NONCE = 'n-8Qz1';
const PARAMETERS = {
  url: 'https://bank.example/balance',
  method: 'GET',
  responseMatches: [{ type: 'regex', value: '"balance":(?<balance>\\d+)' }],
};
const hashOf = (parameters) =>
  keccak256(toHex(canonicalize({ body: '', responseRedactions: [], ...parameters })));
const PROVIDER = hashOf(PARAMETERS);

const POLICY = `
version: 1
rules:
  - id: funded
    effect: allow
    actions: [swap]
    when: >
      credentials.exists(c, "ReclaimClaim" in c.types
        && c.claims.reclaim.providerHash == "${PROVIDER}"
        && double(c.claims.reclaim.values.balance) >= 1000)
`;

/** A stand-in attestor, which signs with another library than the one that verifies. */
async function attest({ by = attestor, age = 0, parameters = PARAMETERS, ...context } = {}) {
  const signedContext = {
    contextAddress: '0x0',
    contextMessage: NONCE,
    extractedParameters: { balance: '2500' },
    providerHash: PROVIDER,
    ...context,
  };
  const info = {
    provider: 'http',
    parameters: canonicalize(parameters),
    context: canonicalize(signedContext),
  };
  const identifier = keccak256(toHex(Object.values(info).join('\n')));
  const timestampS = Math.floor(Date.now() / 1000) - age;
  const signed = { identifier, owner: `0x${'1b'.repeat(20)}`, timestampS, epoch: 1 };
  return {
    identifier,
    claimData: { ...info, ...signed },
    signatures: [await by.signMessage({ message: Object.values(signed).join('\n') })],
    witnesses: [{ id: attestor.address, url: 'wss://attestor.example/ws' }],
  };
}

async function edited(changes, outer = {}) {
  const claim = await attest();
  return { ...claim, claimData: { ...claim.claimData, ...changes(claim.claimData) }, ...outer };
}

let home;
let agent;

const verify = (credential, nonce) => agent.call('verify_credential', { credential, nonce });
const codes = (findings) => findings.map(({ code }) => code);

beforeAll(async () => {
  const reclaim = { attestors: [attestor.address], max_age: '1h' };
  home = await Home.create({ policy: POLICY, config: { reclaim } });
  agent = await home.agent();
});

test('a claim from a pinned attestor is valid and trusted', async () => {
  const claim = await attest();
  const report = await verify(claim, NONCE);
  expect(report).toMatchObject({
    valid: true,
    trusted: true,
    issuer: `did:pkh:eip155:1:${attestor.address.toLowerCase()}`,
    types: ['ReclaimClaim'],
    errors: [],
    warnings: [],
  });
  const passed = report.checks.filter(({ result }) => result === 'pass').map(({ name }) => name);
  expect(passed).toEqual(['format', 'proof', 'issuer', 'time', 'holder']);
  expect(codes((await verify(JSON.stringify(claim))).warnings)).toEqual(['replay_unchecked']);
});

test('the command verifies one against a nonce', async () => {
  const file = join(scratchFolder(), 'claim.json');
  writeFileSync(file, JSON.stringify(await attest()));
  const run = (nonce) => home.cli(['credential', 'verify', file, '--nonce', nonce, '--json']);
  expect((await run(NONCE)).json).toMatchObject({ valid: true, trusted: true });
  expect(codes((await run('another')).json.errors)).toEqual(['challenge_mismatch']);
});

const richer = ({ context }) => ({ context: context.replace('2500', '9500') });
const unnamed = { identifier: undefined };

test.each([
  ['attestor_not_pinned', () => attest({ by: privateKeyToAccount(generatePrivateKey()) })],
  ['proof_invalid', () => edited(richer)],
  ['attestor_not_pinned', () => edited((data) => ({ ...richer(data), ...unnamed }), unnamed)],
  ['attestor_not_pinned', () => edited(({ timestampS }) => ({ timestampS: timestampS - 1 }))],
  ['proof_invalid', () => edited(() => ({}), { signatures: [`0x${'00'.repeat(64)}1b`] })],
  ['claim_mismatch', () => edited(() => ({}), { extractedParameterValues: { balance: '9500' } })],
  ['expired', () => attest({ age: 3601 })],
  ['not_yet_valid', () => attest({ age: -600 })],
  ['challenge_mismatch', () => attest({ contextMessage: 'another' })],
  ['malformed', () => edited(() => ({}), { signatures: [] })],
  ['malformed', () => edited(() => ({ context: 'not JSON' }))],
  ['limit_exceeded', () => attest({ padding: 'x'.repeat(70_000) })],
])('a claim is refused as %s (%#)', async (code, make) => {
  const report = await verify(await make(), NONCE);
  expect(report).toMatchObject({ valid: false, trusted: false, errors: [{ code }] });
});

test('a claim that is bound to nothing is refused, though no nonce is expected', async () => {
  const { errors } = await verify(await attest({ contextMessage: '' }));
  expect(codes(errors)).toEqual(['challenge_mismatch']);
});

test('a stored claim reaches policy for the agent that it names, until it is revoked', async () => {
  const [funded, bystander] = [await home.agent(), await home.agent()];
  const add = async (context) =>
    home.operator('credential.add', { credential: await attest(context) });
  await expect(add({})).rejects.toThrow(/about one subject/);
  // About the prover's own site, with the bank's providerHash drafted into its context.
  const parameters = { ...PARAMETERS, url: 'https://prover.example/balance' };
  await add({ contextAddress: funded.did, parameters });
  expect(outcome(await funded.request())).toBe('deny: no_matching_rule');

  const { credential_id: id } = await add({ contextAddress: funded.did });
  expect(outcome(await funded.request())).toBe('allow');
  expect(outcome(await bystander.request())).toBe('deny: no_matching_rule');
  await home.operator('credential.revoke', { id });
  expect(outcome(await funded.request())).toBe('deny: no_matching_rule');
});

test('a value that the prover wrote into the context never reaches policy', async () => {
  const boaster = await home.agent();
  const parameters = { ...PARAMETERS, responseMatches: [{ type: 'contains', value: 'balance' }] };
  const credential = await attest({ parameters, contextAddress: boaster.did });
  expect(codes((await verify(credential, NONCE)).warnings)).toEqual(['value_unwitnessed']);
  await home.operator('credential.add', { credential });
  expect((await boaster.request()).decision).toBe('deny');
});

test.each([
  ['contains', '"balance":{{balance}},', []],
  ['regex', '"balance":{{balance}},', ['value_unwitnessed']],
  ['regex', '"{{account}}":(?<balance>\\d+)', ['value_unwitnessed']],
])('a template in the %s pattern %s warns of %j', async (type, value, warnings) => {
  const paramValues = { balance: '2500', account: 'main' };
  const parameters = { ...PARAMETERS, paramValues, responseMatches: [{ type, value }] };
  expect(codes((await verify(await attest({ parameters }), NONCE)).warnings)).toEqual(warnings);
});

test('a stored claim stops counting when its attestor is unpinned', async () => {
  const funded = await home.agent();
  const credential = await attest({ contextAddress: funded.did });
  await home.operator('credential.add', { credential });
  expect(outcome(await funded.request())).toBe('allow');
  home.writeConfig({ reclaim: {} });
  await home.close();
  expect(outcome(await funded.request())).toBe('deny: no_matching_rule');
});
