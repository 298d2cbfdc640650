// Only loopback is ever contacted. Other addresses meet the address check alone.
import { createServer } from 'node:http';
import { createServer as createTlsServer } from 'node:https';
import { connect } from 'node:net';
import { pipeline } from 'node:stream';
import { beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { Egress, isPublicAddress } from '../../enclave/egress.ts';
import { Home } from '../support/home.ts';
import { issue, newKey } from '../support/issuers.ts';
import { listen } from '../support/server.ts';
import { certificate } from '../support/tls.ts';

const tls = certificate('issuer.example');
const toLoopback = async () => ['127.0.0.1'];
let plain, securePort, hits;

function answer(request, response) {
  hits.push(request.url);
  if (request.url === '/redirect') response.writeHead(302, { location: '/secret' }).end();
  else if (request.url === '/huge') response.end(Buffer.alloc(3 << 20));
  else if (request.url !== '/silent') response.end(request.headers.host);
}

beforeAll(async () => {
  plain = new URL(await listen(createServer(answer)));
  securePort = new URL(await listen(createTlsServer(tls, answer))).port;
});
beforeEach(() => {
  hits = [];
});

describe('the address check', () => {
  test.each([
    ...['127.0.0.1', '127.9.9.9', '0.0.0.0', '10.0.0.1', '172.16.0.1', '192.168.1.1'],
    ...[
      '169.254.169.254',
      '100.100.100.200',
      '192.0.0.192',
      '198.18.0.1',
      '224.0.0.1',
      '240.0.0.1',
    ],
    ...['::', '::1', 'fe80::1', 'fd00:ec2::254', 'ff02::1', '::ffff:10.0.0.1', '::ffff:7f00:1'],
    ...['64:ff9b::a00:1', '2002:a00:1::', '::10.0.0.1', 'fec0::1', '2001:db8::1', 'localhost'],
    '4000::1',
  ])('refuses %s', (address) => expect(isPublicAddress(address)).toBe(false));

  test.each(['93.184.215.14', '2606:2800:21f::1'])('passes %s', (address) =>
    expect(isPublicAddress(address)).toBe(true),
  );
});

describe('a request is not made', () => {
  const refuses = async (egress, url, why) => {
    const error = { code: 'egress_refused', message: expect.stringContaining(why) };
    await expect(egress.request(url)).rejects.toMatchObject(error);
    expect(hits).toEqual([]);
  };

  test('to loopback, however it is spelt or resolved', async () => {
    const egress = new Egress({ resolve: toLoopback, ca: tls.cert });
    for (const host of [
      '127.0.0.1',
      '2130706433',
      '0x7f.1',
      '[::ffff:127.0.0.1]',
      'issuer.example',
    ]) {
      await refuses(egress, `https://${host}:${securePort}/`, 'not public');
    }
  });

  test('by vetting a URL, which refuses what a request would', async () => {
    const egress = new Egress({ resolve: toLoopback, allow: [plain.host] });
    await egress.vet(plain.href);
    await expect(egress.vet(`https://issuer.example:${securePort}/`)).rejects.toThrow('not public');
    const unresolved = new Egress({ resolve: () => Promise.reject({ code: 'ENOTFOUND' }) });
    await expect(unresolved.vet('https://issuer.example/')).rejects.toThrow('ENOTFOUND');
    expect(hits).toEqual([]);
  });

  test('to a name of which only some addresses are public', async () => {
    const isPublic = (address) => address === '127.0.0.2';
    const vet = (...addresses) =>
      new Egress({ resolve: async () => addresses, isPublic }).vet('https://issuer.example/');
    await vet('127.0.0.2');
    await expect(vet('127.0.0.2', '127.0.0.1')).rejects.toThrow('not public');
  });

  test('to a public rpc_url, or to what is no URL', async () => {
    const rpcUrls = new Map([[1, 'https://node.example/key']]);
    const egress = new Egress({ resolve: toLoopback, isPublic: () => true, rpcUrls });
    await expect(egress.vet('https://node.example/other')).rejects.toThrow('rpc_url');
    await expect(egress.vet('node.example')).rejects.toThrow('not a URL');
  });

  test('over plain HTTP, another scheme or with a user name', async () => {
    const egress = new Egress({ resolve: toLoopback, allow: ['127.0.0.1:1'] });
    await refuses(egress, plain.href, 'not HTTPS');
    await refuses(egress, 'file:///nothing', 'not HTTPS');
    await refuses(egress, 'http://user@127.0.0.1:1/', 'user name');
  });

  test('to an rpc_url, even one in egress.allow or under another name', async () => {
    const alias = `node.example:${plain.port}`;
    const rpcUrls = new Map([[1, `${plain.href}rpc`]]);
    const egress = new Egress({ resolve: toLoopback, allow: [plain.host, alias], rpcUrls });
    await refuses(egress, `${plain.href}other`, 'rpc_url');
    await refuses(egress, `http://${alias}/rpc`, 'rpc_url');
    expect((await egress.callChain(1, '{}')).status).toBe(200);
    await expect(egress.callChain(2, '{}')).rejects.toThrow('not configured');
  });
});

describe('an allowed request', () => {
  const allowing = (settings) => new Egress({ allow: [plain.host], ...settings });

  test('goes to the address that was checked, and checks the name against the certificate', async () => {
    let lookups = 0;
    const resolve = async () => (lookups++ === 0 ? ['127.0.0.1'] : ['127.0.0.2']);
    const [host, other] = [`issuer.example:${securePort}`, `other.example:${securePort}`];
    const { body } = await allowing({ allow: [host], resolve, ca: tls.cert }).request(
      `https://${host}/`,
    );
    expect([String(body), lookups]).toEqual([host, 1]);

    const settings = { allow: [host, other], resolve: toLoopback };
    await expect(allowing(settings).request(`https://${host}/`)).rejects.toThrow('SELF_SIGNED');
    const trusting = allowing({ ...settings, ca: tls.cert });
    await expect(trusting.request(`https://${other}/`)).rejects.toThrow('ALTNAME_INVALID');
  });

  test('to a public address goes through the proxy, which is given the address and not the name', async () => {
    const tunnels = [];
    const proxy = createServer().on('connect', (request, client) => {
      tunnels.push(request.url);
      const upstream = connect(Number(securePort), '127.0.0.1');
      client.write('HTTP/1.1 200 OK\r\n\r\n');
      pipeline(client, upstream, client, () => {});
    });
    const settings = { resolve: toLoopback, isPublic: () => true, ca: tls.cert };
    const egress = new Egress({ ...settings, proxy: await listen(proxy) });
    const { body } = await egress.request(`https://issuer.example:${securePort}/`);
    expect([String(body), tunnels]).toEqual([
      `issuer.example:${securePort}`,
      [`127.0.0.1:${securePort}`],
    ]);
  });

  test('follows no redirect, and is bounded in size and time', async () => {
    expect((await allowing().request(`${plain.href}redirect`)).status).toBe(302);
    expect(hits).toEqual(['/redirect']);
    await expect(allowing().request(`${plain.href}huge`)).rejects.toThrow('limit of 2 MiB');
    const impatient = allowing({ timeoutMs: 100 });
    await expect(impatient.request(`${plain.href}silent`)).rejects.toThrow(
      'no answer within 100 ms',
    );
    await expect(allowing().request(`${plain.href}silent`, { timeoutMs: 50 })).rejects.toThrow(
      'no answer within 50 ms',
    );
  });
});

test("a credential cannot make the running gateway fetch from loopback or from a chain's node", async () => {
  const home = await Home.create({
    config: { egress: { allow: [plain.host] }, chains: { 1: { rpc_url: plain.href } } },
  });
  const agent = await home.agent();
  const key = newKey();
  for (const url of [`https://127.0.0.1:${securePort}/schema`, `${plain.href}schema`]) {
    const credentialSchema = { id: url, type: 'JsonSchema' };
    const credential = await issue(key, 'Example', { id: agent.did, a: 1 }, { credentialSchema });
    const report = await agent.call('verify_credential', { credential });
    expect(report.valid).toBe(false);
    expect(report.errors[0].message).toContain('was not contacted');
  }
  expect(hits).toEqual([]);
});
