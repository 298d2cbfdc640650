import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { readConfig } from '../../enclave/settings/config.ts';
import { ADDRESS, folderWith } from './support.ts';

const read = (text) =>
  readConfig(join(folderWith({ 'gateway.yaml': `version: 1\n${text}` }), 'gateway.yaml'));
const variable = (text) => `\${${text}}`;

afterEach(() => vi.unstubAllEnvs());

test.each([
  ['public_ur: https://example.com', /gateway\.yaml:2: Unknown key.*Did you mean "public_url"/],
  ['egress:\n  alow: []', /gateway\.yaml:3: Unknown key.*Did you mean "allow"/],
  ['rate_limit:\n  per_second: 1,000', /gateway\.yaml:3: per_second: .*plain digits/],
  ['chains:\n  1: {}\n  0x1: {}', /gateway\.yaml:4: .*names chain 1 a second time/],
  [`public_url: ${variable('GATEWAY_TEST_UNSET')}`, /gateway\.yaml:2: .*UNSET is not set/],
])('%j is refused', (text, message) => {
  expect(() => read(text)).toThrow(message);
});

test('a file of over 2 MiB is refused', () => {
  expect(() => read('#'.repeat(2 << 20))).toThrow('over the limit of 2 MiB');
});

test('a variable may give a number, part of a value, or its default', () => {
  vi.stubEnv('RATE', '7');
  const config = read(`rate_limit:
  per_second: ${variable('RATE')}
public_url: https://${variable('GATEWAY_TEST_UNSET:-example.com')}/v${variable('RATE')}
# ${variable('IN_A_COMMENT')}`);
  expect(config).toMatchObject({
    rate_limit: { per_second: 7 },
    public_url: 'https://example.com/v7',
  });
});

test('a variable cannot add keys, and $$ stands for a dollar sign', () => {
  vi.stubEnv('NAME', 'a, rpc_url: https://example.com');
  const { chains } = read(`chains:
  1: { name: "${variable('NAME')}" }
  2: { name: "$${variable('NAME')}" }`);
  expect(chains.get(1)).toEqual({ name: 'a, rpc_url: https://example.com', assets: [] });
  expect(chains.get(2).name).toBe(variable('NAME'));
});

test('every section is read the same in another encoding, letter case and spacing', () => {
  const whole = readFileSync(new URL('../../fuzz/gateway.yaml', import.meta.url), 'utf8');
  const respelt = whole
    .replace(/\b(true|false|day|require|0x\w+)$/gm, (word) => word.toUpperCase())
    .replaceAll('\n', '  \r\n');
  const folder = folderWith({ 'a.yaml': whole, 'b.yaml': Buffer.from(respelt, 'utf16le') });
  const [clean, saved] = ['a.yaml', 'b.yaml'].map((name) => readConfig(join(folder, name)));
  expect(clean.tls_proxy).toBe(true);
  expect(saved).toEqual(clean);
});

test('an unquoted address and version stay as they are written', () => {
  const { chains } = read(`chains:
  1:
    assets: [{ address: ${ADDRESS}, decimals: 6, name: USD Coin, version: 2.0 }]`);
  expect(chains.get(1).assets).toMatchObject([{ address: ADDRESS.toLowerCase(), version: '2.0' }]);
});
