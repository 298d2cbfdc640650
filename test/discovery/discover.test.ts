import { createPublicKey, randomBytes, verify } from 'node:crypto';
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { request as forward } from 'node:http';
import { createServer } from 'node:https';
import { join } from 'node:path';
import { beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { Egress } from '../../dist/enclave/egress.js';
import { configFile } from '../../dist/protocol/config.js';
import { parseDomain } from '../../dist/protocol/discovery.js';
import { check, formatFault } from '../../dist/protocol/shapes.js';
import { atEnd, scratchFolder } from '../support/cli.ts';
import { startDns } from '../support/dns.ts';
import { Home } from '../support/home.ts';
import { eventually, listen, serve } from '../support/server.ts';
import { certificate } from '../support/tls.ts';
import { aid2Lines, answerAid1, answerAid2, endpointKey, thumbprint } from './endpoint.ts';

const CARD = '/.well-known/agent-card.json';
const CATALOG = '/.well-known/api-catalog';
const FALLBACK = '/.well-known/agent';
const key = endpointKey();
const pages = new Map();
const requests = [];
let dns, home, gateway, domain, origin, port;

/** One TLS site, which is also the proxy in front of the gateway, under /gw. */
function site(request, response) {
  const { url, headers } = request;
  requests.push(url);
  if (url.startsWith('/gw/')) {
    const relay = (reply) => reply.pipe(response.writeHead(reply.statusCode, reply.headers));
    return forward(`${gateway.url}${url}`, { headers }, relay).end();
  }
  const page = pages.get(url) ?? { status: 404 };
  const answer = typeof page === 'function' ? page(`${origin}${url}`, headers) : page;
  response.writeHead(answer.status ?? 200, answer.headers).end(answer.body);
}

beforeAll(async () => {
  const tls = certificate('shop.test', 'other.test');
  dns = await startDns();
  ({ port } = new URL(await listen(createServer(tls, site))));
  domain = `shop.test:${port}`;
  origin = `https://${domain}`;
  const allow = [domain, `other.test:${port}`, `127.0.0.1:${port}`];
  home = await Home.create({
    config: {
      public_url: `${origin}/gw`,
      egress: { dns: dns.address, allow, ca_file: tls.certFile },
      aid: { domains: ['Shop.Test.', 'bücher.test'] },
    },
  });
  gateway = await serve(home);
});

beforeEach(() => {
  pages.clear();
  dns.zone.clear();
  requests.length = 0;
  dns.questions.length = 0;
});

const json = (value) => ({
  headers: { 'content-type': 'application/json' },
  body: JSON.stringify(value),
});
const links = (...hrefs) => hrefs.map((href) => ({ href }));
const catalog = (...linkset) => json({ linkset });
const publish = (...txt) => dns.zone.set('_agent.shop.test', { txt });
const discover = (name = domain) => home.operator('discover', { domain: name });
const txtQuestions = () => dns.questions.filter(({ type }) => type === 'TXT');
const paths = (cards) => cards.map(({ url }) => url.replace(origin, ''));
const warned = (code, words) => ({ code, message: expect.stringContaining(words) });

describe('AID', () => {
  test('a split record is found among many, behind a CNAME, over TCP', async () => {
    const filler = Array.from({ length: 40 }, (_, index) => `v=spf1 ${index} ${'x'.repeat(200)}`);
    const record = Buffer.from(`v=aid2;p=mcp;u=${origin}/mcp;s=café`);
    const split = [record.subarray(0, 9), record.subarray(9, -1), record.subarray(-1)];
    const stray = { name: '_agent.else.test', type: 'TXT', data: `v=aid2;p=mcp;u=${origin}/else` };
    dns.zone.set('_agent.shop.test', {
      cname: '_agent.shared.test',
      validated: true,
      extra: [stray],
    });
    dns.zone.set('_agent.shared.test', { txt: [...filler, split] });
    expect((await discover()).aid).toEqual({
      record: { v: 'aid2', proto: 'mcp', uri: `${origin}/mcp`, desc: 'café' },
      source: 'dns',
      dnssec: true,
      endpoint_proof: 'none',
    });
    expect(txtQuestions().map(({ transport }) => transport)).toEqual(['udp', 'tcp']);
  });

  test('a resolver that answers with no answer is passed over for the next', async () => {
    const echo = createSocket('udp4');
    echo.on('message', (query, peer) => echo.send(query, peer.port, peer.address));
    await once(echo.bind(0, '127.0.0.1'), 'listening');
    atEnd(() => echo.close());
    const broken = `127.0.0.1:${echo.address().port}`;
    const ask = (...servers) => new Egress({ dns: servers }).lookUpTxt('_agent.shop.test');
    publish('hello');
    expect(await ask(broken, dns.address)).toEqual({ texts: ['hello'], isValidated: false });
    await expect(ask(broken)).rejects.toThrow('no usable answer came');
  });

  test('only the exact name is asked for, in Punycode, and none for an address', async () => {
    await discover(`A.Bücher.test.:${port}`);
    expect((await discover(`127.0.0.1:${port}`)).aid_error.code).toBe(1000);
    expect(txtQuestions().map(({ name }) => name)).toEqual(['_agent.a.xn--bcher-kva.test']);
  });

  test.each([
    ['aid2', `k=${key.aid2}`, answerAid2, 'domain-bound'],
    ['aid1', `k=${key.aid1};i=g1`, answerAid1, 'unbound'],
  ])('an %s endpoint proves its key, and no other', async (version, pka, answer, proof) => {
    publish(`v=${version};p=mcp;u=${origin}/mcp?x=1;${pka}`);
    pages.set('/mcp?x=1', (url, headers) => answer(key, url, headers));
    expect((await discover()).aid).toMatchObject({ endpoint_proof: proof, dnssec: false });
    const impostor = { ...key, sign: endpointKey().sign };
    pages.set('/mcp?x=1', (url, headers) => answer(impostor, url, headers));
    const found = await discover();
    expect([found.aid, found.aid_error]).toEqual([
      undefined,
      expect.objectContaining(warned(1003, 'signature is wrong')),
    ]);
  });

  test('an endpoint that egress refuses is not contacted', async () => {
    publish(`v=aid2;p=mcp;u=https://unlisted.test:${port}/mcp;k=${key.aid2}`);
    expect((await discover()).aid_error).toMatchObject(warned(1003, 'not in egress.allow'));
    expect(requests).not.toContain('/mcp');
  });

  test('the fallback serves when DNS has no record or fails', async () => {
    publish('v=spf1 -all');
    expect((await discover()).aid_error).toMatchObject({ code: 1000, name: 'ERR_NO_RECORD' });
    dns.zone.set('_agent.shop.test', { rcode: 'SERVFAIL' });
    expect((await discover()).aid_error).toMatchObject(warned(1004, 'SERVFAIL'));
    pages.set(FALLBACK, json({ v: 'aid2', p: 'mcp', u: `${origin}/mcp` }));
    expect((await discover()).aid).toMatchObject({ source: 'well-known-tls', dnssec: false });
  });

  test.each([
    ['answered 302', { status: 302, headers: { location: '/moved' } }],
    ['served as application/json', { body: '{}' }],
    ['Its uri holds no text', json({ v: 'aid2', p: 'mcp', u: 7 })],
  ])('the fallback fails: %s', async (words, page) => {
    pages.set(FALLBACK, page);
    expect((await discover()).aid_error).toMatchObject(warned(1005, words));
    expect(requests).not.toContain('/moved');
  });
});

describe('cards', () => {
  test('agent.json is read only when agent-card.json is missing, or is a front page', async () => {
    pages.set('/.well-known/agent.json', json({ name: 'old' }));
    pages.set(CARD, { body: '<!doctype html>' });
    expect(paths((await discover()).cards)).toEqual(['/.well-known/agent.json']);
    pages.set(CARD, { body: '\uFEFF{"name": "new"}' });
    expect((await discover()).cards).toEqual([
      { url: origin + CARD, text: '{"name": "new"}', found_by: ['well-known'] },
    ]);
  });

  test.each([
    ['/cards/one.json', '/cards/one.json'],
    ['/team/a2a', `/team/a2a${CARD}`],
    ['/team/a2a', `/team${CARD}`],
  ])('an a2a record for %s leads to %s', async (uri, path) => {
    publish(`v=aid2;p=a2a;u=${origin}${uri}`);
    pages.set(path, json({ name: 'one' }));
    expect((await discover()).cards).toMatchObject([{ url: origin + path, found_by: ['aid'] }]);
  });

  test('a card that is found in every way is fetched once, and the log names it', async () => {
    publish(`v=aid2;p=a2a;u=${origin}/a2a`);
    pages.set(CARD, json({ name: 'one' }));
    pages.set(CATALOG, catalog({ anchor: `${origin}/a2a`, 'service-desc': links(CARD) }));
    const { cards } = await discover();
    expect(cards).toMatchObject([{ found_by: ['aid', 'well-known', 'api-catalog'] }]);
    expect(requests.filter((path) => path === CARD)).toHaveLength(1);
    const [record] = await home.records({ limit: 1 });
    expect(record.details.urls).toEqual(requests.map((path) => origin + path));
  });

  test.each([
    ['which is not followed', { status: 301, headers: { location: '/moved' } }],
    ['answered 500', { status: 500 }],
    ['is not text', { body: Buffer.of(0x7b, 0xff) }],
    ['over the limit of 2 MiB', { body: ' '.repeat(3 * 2 ** 20) }],
  ])('one that cannot be read leaves a warning: %s', async (words, page) => {
    pages.set(CARD, page);
    expect(await discover()).toMatchObject({ cards: [], warnings: [warned('unreadable', words)] });
  });
});

describe('an api-catalog', () => {
  test('is read in both layouts, through a redirect and a loop', async () => {
    pages.set(CATALOG, { status: 308, headers: { location: '/apis/' } });
    const items = links('a.json', '/b', 'urn:example:c');
    pages.set('/apis/', catalog({ item: items, 'api-catalog': links('more', CATALOG) }, null));
    pages.set(
      '/apis/more',
      catalog(
        { anchor: '/d', 'service-desc': links('/d/card'), 'api-catalog': links('/apis/') },
        { anchor: '/rest', 'service-desc': links('/openapi.json') },
      ),
    );
    const cards = ['/apis/a.json', `/b${CARD}`, '/d/card'];
    for (const name of cards) pages.set(name, json({ name }));
    pages.set('/openapi.json', json({ openapi: '3.1.0', info: { title: 'Not an agent' } }));
    const found = await discover();
    expect(paths(found.apis)).toEqual(['/apis/a.json', '/b', 'urn:example:c', '/d', '/rest']);
    expect([paths(found.cards), found.warnings]).toEqual([cards, []]);
    expect(requests).toEqual([...new Set(requests)]);
  });

  test('is followed three deep', async () => {
    for (const [depth, path] of [CATALOG, '/1', '/2', '/3'].entries()) {
      pages.set(
        path,
        catalog({ item: links(`urn:at:${depth}`), 'api-catalog': links(`/${depth + 1}`) }),
      );
    }
    const { apis, warnings } = await discover();
    expect([apis.length, warnings]).toEqual([3, [warned('limit_reached', 'depth of 3')]]);
  });

  test('is bounded in its entries and its requests', async () => {
    const items = Array.from({ length: 300 }, (_, index) => `/${index}`);
    pages.set(CATALOG, catalog({ item: links(...items) }));
    const { apis, warnings } = await discover();
    expect([apis.length, requests.length]).toEqual([200, 64]);
    expect(warnings).toEqual([
      warned('limit_reached', '200 entries'),
      warned('limit_reached', '64 requests'),
    ]);
  });

  test('is bounded in its bytes', async () => {
    const items = ['/1.json', '/2.json', '/3.json', '/4.json'];
    pages.set(CATALOG, catalog({ item: links(...items) }));
    for (const item of items) pages.set(item, json({ name: 'x'.repeat(1.5 * 2 ** 20) }));
    const { cards, warnings } = await discover();
    expect([cards.length, warnings]).toEqual([3, [warned('limit_reached', '4 MiB')]]);
  });

  test('that is no linkset, or leads where egress refuses, leaves a warning', async () => {
    pages.set(
      CATALOG,
      catalog({ 'api-catalog': links('/bad', `https://unlisted.test:${port}/x`) }),
    );
    pages.set('/bad', json({ apis: [] }));
    expect((await discover()).warnings).toEqual([
      warned('unreadable', 'is not a linkset'),
      warned('unreadable', 'not in egress.allow'),
    ]);
    expect(requests).not.toContain('/x');
  });
});

describe('the command', () => {
  test("reports a local record, and prints a stranger's text harmlessly", async () => {
    publish('v=aid2;p=local;u=npx:agent;s=\u001b[2Jhello');
    const { code, stdout } = await home.cli(['discover', domain]);
    expect(code).toBe(0);
    expect(stdout).toMatch(/uri +npx:agent\n +description +\\u001b\[2Jhello/);
    expect(stdout).toContain('The gateway never runs one.');
  });

  test('sees a downgrade against its earlier output, of that domain only', async () => {
    publish(`v=aid2;p=mcp;u=${origin}/mcp`);
    const file = join(scratchFolder(), 'before.json');
    writeFileSync(file, `\uFEFF${JSON.stringify(await discover())}\r\n`, 'utf16le');
    dns.zone.clear();
    const later = await home.cli(['discover', domain, '--previous', file, '--json']);
    expect([later.code, later.json.warnings]).toEqual([1, [warned('downgrade', 'was removed')]]);
    const wrong = await home.cli(['discover', 'other.test', '--previous', file]);
    expect([wrong.code, wrong.stderr]).toEqual([2, expect.stringContaining('other.test had')]);
  });

  test.each(['', 'https://a.test', 'a.test/x', 'me@a.test', 'a..test', `${'a'.repeat(64)}.test`])(
    'takes %j for no domain',
    (name) => expect(() => parseDomain(name)).toThrow('is not a domain'),
  );
});

describe('our own record', () => {
  const nonce = randomBytes(32).toString('base64url');
  const challenge = (headers = {}, path = '/mcp') =>
    gateway.request(path, {
      headers: { 'accept-signature': `aid-pka=();nonce="${nonce}"`, ...headers },
    });

  test('is printed, and proved behind a proxy with a prefix, for our domains alone', async () => {
    const { stdout } = await home.cli(['aid', 'record']);
    const [, txt] = /_agent\.shop\.test\. 300 IN TXT "(.*)"/.exec(stdout);
    expect(stdout).toContain('_agent.xn--bcher-kva.test.');
    publish(txt);
    expect((await discover()).aid).toMatchObject({
      record: { uri: `${origin}/gw/mcp` },
      endpoint_proof: 'domain-bound',
    });
    dns.zone.set('_agent.other.test', { txt: [txt] });
    const { aid_error: error } = await discover(`other.test:${port}`);
    expect(error).toMatchObject(warned(1003, 'answered 403 with no signature'));
  });

  test.each(['shop.test', ''])('has a proof for %j that node:crypto verifies', async (name) => {
    const [, x] = /k=(.*)/.exec((await home.operator('aid.record')).txt);
    const forwarded = { 'x-forwarded-host': 'else.test', ...(name && { 'aid-domain': name }) };
    const { status, headers } = await challenge(forwarded);
    expect([status, headers.get('cache-control')]).toEqual([401, 'no-store']);
    expect(headers.get('www-authenticate')).toContain('Bearer');

    const input = headers.get('signature-input').replace('aid-pka=', '');
    const created = Number(/created=(\d+)/.exec(input)[1]);
    const lines = aid2Lines(`${origin}/gw/mcp`, name, 401);
    expect(input).toBe(
      `(${lines.map((line) => line.split(': ')[0]).join(' ')});created=${created};expires=${created + 60};keyid="${thumbprint(x)}";alg="ed25519";nonce="${nonce}";tag="aid-pka-v2"`,
    );
    const base = Buffer.from([...lines, `"@signature-params": ${input}`].join('\n'));
    const signature = Buffer.from(headers.get('signature').split(':')[1], 'base64');
    const publicKey = createPublicKey({ format: 'jwk', key: { kty: 'OKP', crv: 'Ed25519', x } });
    expect(verify(null, base, publicKey, signature)).toBe(true);
  });

  test.each([
    [403, 'does not serve', { 'aid-domain': 'sub.shop.test' }, '/mcp'],
    [400, 'base64url', { 'accept-signature': 'aid-pka=();nonce="short"' }, '/mcp'],
    [400, 'with a nonce', { 'accept-signature': 'aid-pka=(' }, '/mcp'],
    [405, 'takes only', { 'accept-signature': 'other=()' }, '/mcp'],
    [401, 'Authorization', {}, '/sse'],
  ])('is not signed for in a %i: %s', async (status, words, headers, path) => {
    const answer = await challenge(headers, path);
    expect([answer.status, answer.headers.get('signature')]).toEqual([status, null]);
    expect(answer.body.error.message).toContain(words);
  });

  test('leads to our own card, with the proof at the A2A endpoint', async () => {
    home.writeConfig({ a2a: { enabled: true }, aid: { domains: 'shop.test', protocol: 'a2a' } });
    await eventually(async () => (await challenge({}, '/a2a')).headers.has('signature')).toBe(true);
    await home.close();
    publish((await home.operator('aid.record')).txt);
    expect(await discover()).toMatchObject({
      aid: { record: { uri: `${origin}/gw/a2a` }, endpoint_proof: 'domain-bound' },
      cards: [{ url: `${origin}/gw${CARD}`, found_by: ['aid'] }],
      warnings: [],
    });
  });

  test('is off without aid.domains', async () => {
    home.writeConfig({ aid: {} });
    await eventually(async () => (await challenge({}, '/a2a')).status).toBe(405);
    await home.close();
    await expect(home.enclave('aid.prove', { nonce })).rejects.toThrow('has no aid.domains');
  });
});

test.each([
  [{ aid: { domains: 'a.test' }, public_url: 'http://a.test' }, 'begins with https://'],
  [{ aid: { domains: 'a.test:8443' }, public_url: 'https://a.test' }, 'with no port'],
  [{ aid: { protocol: 'a2a' } }, 'needs a2a.enabled'],
  [{ egress: { dns: 'resolver.test:53' } }, 'A resolver is an IP address'],
])('gateway.yaml refuses %j', (settings, words) => {
  const { faults } = check(configFile, { version: 1, ...settings });
  expect(faults.map(formatFault)).toEqual([expect.stringContaining(words)]);
});
