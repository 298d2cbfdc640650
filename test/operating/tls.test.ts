import { writeFileSync } from 'node:fs';
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { Certificate } from '../../dist/src/http/certificate.js';
import { assertSafeToExpose } from '../../dist/src/http/exposure.js';
import { Home } from '../support/home.ts';
import { getOverTls, logged } from '../support/operating.ts';
import { eventually, serve } from '../support/server.ts';
import { certificate } from '../support/tls.ts';

const [first, second] = [certificate('first.test'), certificate('second.test')];
const files = certificate('served.test');
const PUBLIC = 'https://gateway.test';
let home;
let server;

function install({ cert, key }) {
  writeFileSync(files.certFile, cert);
  writeFileSync(files.keyFile, key);
}

beforeAll(async () => {
  home = await Home.create();
  install(first);
  server = await serve(home, { args: ['--tls-cert', files.certFile, '--tls-key', files.keyFile] });
});

describe('HTTPS', () => {
  test.each(['TLSv1.2', 'TLSv1.3'])('is served over %s', async (version) => {
    const options = { ca: first.cert, minVersion: version, maxVersion: version };
    const reply = await getOverTls(`${server.url}/readyz`, options);
    expect(reply).toMatchObject({ status: 200, protocol: version });
  });

  test('is refused over TLS 1.1', async () => {
    const old = { minVersion: 'TLSv1.1', maxVersion: 'TLSv1.1', ciphers: 'DEFAULT@SECLEVEL=0' };
    await expect(getOverTls(server.url, { ca: first.cert, ...old })).rejects.toThrow(
      'alert protocol version',
    );
  });

  test('keeps its certificate when the new one is broken, and takes a good one', async () => {
    const metricsTrusting = ({ cert }) => getOverTls(`${server.url}/metrics`, { ca: cert });
    install({ cert: second.cert, key: first.key });
    await eventually(() => logged(server, 'certificate_rejected')[0]?.msg).toMatch(
      /^Keeping the last good certificate.*It is not the key of/,
    );
    expect((await metricsTrusting(first)).body).toContain('{event="certificate_rejected"} 1');

    install(second);
    await eventually(() => logged(server, 'certificate_reloaded')).toHaveLength(1);
    expect((await metricsTrusting(second)).body).toMatch(/^\w+_expiry_timestamp_seconds \d{10}$/m);
    await expect(metricsTrusting(first)).rejects.toThrow('self-signed');
    expect(server.output.stderr).not.toContain('PRIVATE KEY');
  });

  test.each([
    ['a missing file', { cert: `${first.certFile}.gone`, key: first.keyFile }, 'no such file'],
    ['a key as certificate', { cert: first.keyFile, key: first.keyFile }, 'hold a certificate'],
    ['a certificate as key', { cert: first.certFile, key: first.certFile }, 'unencrypted key'],
  ])('does not start with %s', (_, pair, reason) => {
    expect(() => new Certificate(pair)).toThrow(reason);
  });

  test('does not start with an expired certificate', () => {
    vi.useFakeTimers({ now: Date.now() + 3 * 86_400_000, toFake: ['Date'] });
    onTestFinished(() => vi.useRealTimers());
    expect(() => new Certificate({ cert: first.certFile, key: first.keyFile })).toThrow('expired');
  });

  test('needs both files', async () => {
    const run = await home.cli(['serve', '--tls-cert', first.certFile]);
    expect([run.code, run.stderr]).toEqual([2, expect.stringContaining('--tls-key together')]);
  });
});

describe('beyond loopback', () => {
  test.each([
    [false, { public_url: PUBLIC }, 'would travel in the clear'],
    [false, { tls_proxy: true }, 'set public_url'],
    [false, { tls_proxy: true, public_url: 'http://gateway.test' }, 'set public_url'],
    [true, {}, 'set public_url'],
  ])('a certificate: %s, with %j, is refused', (hasCertificate, config, reason) => {
    expect(() => assertSafeToExpose('0.0.0.0', hasCertificate, config)).toThrow(reason);
  });

  test('a certificate will do, and so will a proxy that gateway.yaml declares', async () => {
    expect(() => assertSafeToExpose('::', true, { public_url: PUBLIC })).not.toThrow();
    home.writeConfig({ public_url: PUBLIC, tls_proxy: true });
    const status = await home.enclave('status');
    expect(() => assertSafeToExpose('0.0.0.0', false, status)).not.toThrow();
  });
});
