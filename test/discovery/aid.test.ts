// The vectors name public hosts, so here the look-up is given its DNS answers and its responses.
import { describe, expect, test } from 'vitest';
import { aidConfig } from '../../dist/protocol/discovery.js';
import { readDictionary } from '../../dist/verification/aid/message-signature.js';
import { proveEndpoint } from '../../dist/verification/aid/proof.js';
import { parseRecord } from '../../dist/verification/aid/record.js';
import { resolveAid } from '../../dist/verification/aid/resolve.js';
import { hasVectors, readVector } from '../support/vectors.ts';
import { aid2Lines, answerAid1, answerAid2, endpointKey, thumbprint } from './endpoint.ts';

const URI = 'https://api.example.com/mcp';
const PLAIN = `v=aid2;p=mcp;u=${URI}`;
const key = endpointKey();
const KEYED = `${PLAIN};k=${key.aid2}`;
const KEYED_AID1 = `v=aid1;p=mcp;u=${URI};k=${key.aid1};i=g1`;
const clock = { nonce: () => 'n'.repeat(43), now: Date.now, clockSkewMs: 30_000 };

async function resolve(texts, { policy, previous, wellKnown, endpoint, isValidated = false } = {}) {
  const [warnings, asked] = [[], []];
  const get = async (url, headers) => {
    asked.push(url);
    if (!url.endsWith('/.well-known/agent')) return endpoint(url, headers);
    const body = Buffer.from(JSON.stringify(wellKnown ?? {}));
    return { status: wellKnown ? 200 : 404, headers: { 'content-type': 'application/json' }, body };
  };
  const outcome = await resolveAid({
    domain: 'example.com',
    policy: aidConfig.parse(policy),
    previous,
    sources: { ...clock, get, txt: async () => ({ texts, isValidated }) },
    warn: (code, message) => warnings.push({ code, message }),
  }).catch((error) => ({ error: error.toJSON() }));
  return { ...outcome, warnings, asked };
}

const failure = (name, words = '') => ({ name, message: expect.stringContaining(words) });
const signing = (changes) => (url, headers) => answerAid2(key, url, headers, changes);

describe.skipIf(!hasVectors)('the vectors of the specification', () => {
  const read = (name) => (hasVectors ? readVector(`aid/${name}.json`) : {});
  const { records = [], invalid = [], recordSets = [] } = read('golden');
  const { vectors = [] } = read('pka_vectors');
  const { securityPolicies = [] } = read('enterprise');
  const keyOf = (vector) => endpointKey(Buffer.from(vector.key.seed_b64, 'base64'));
  const ofVersion = (version) => vectors.filter(({ record }) => record.v === version);

  test.each(records)('record $name', ({ raw, expected }) => {
    expect(parseRecord(raw)).toEqual(expected);
  });

  test.each(invalid)('invalid record $name', ({ raw, errorCode }) => {
    expect(() => parseRecord(raw)).toThrow(expect.objectContaining({ name: errorCode }));
  });

  test.each(recordSets)('record set $name', async (set) => {
    const { record, error, asked } = await resolve(set.records);
    expect([record, error?.name, asked]).toEqual([set.expectedSelected, set.expectedErrorCode, []]);
  });

  const REASONS = {
    'alg-mismatch': 'its alg',
    'kid-mismatch': 'its keyid',
    'missing-fields': 'leaves out a component',
    'date-skew': 'more than 300 seconds',
    'v2-keyid-thumbprint-mismatch': 'its keyid',
    'v2-duplicate-signature-input-param': 'repeat',
    'v2-duplicate-aid-pka-signature-input-member': 'repeat',
    'v2-missing-cache-control-no-store': 'no-store',
    'v2-missing-expires': 'no expires',
    'v2-long-expires-window': '300 seconds',
    'v2-db-domain-mismatch': 'signature is wrong',
  };
  const expectStated = (vector, proving) =>
    vector.expect === 'pass'
      ? expect(proving).resolves.toBe(vector.domain ? 'domain-bound' : 'unbound')
      : expect(proving).rejects.toMatchObject(failure('ERR_SECURITY', REASONS[vector.id]));

  test.each(ofVersion('aid2'))('proof $id', async (vector) => {
    const { record, request, response } = vector;
    const sent = [];
    const get = async (...exchange) => {
      sent.push(...exchange);
      const headers = {
        'cache-control': response.cache_control,
        'signature-input': response.signature_input,
        signature: response.signature,
      };
      return { status: response.status, headers };
    };
    const sources = { ...clock, get, nonce: () => vector.nonce, now: () => vector.created * 1000 };
    const parsed = parseRecord(`v=aid2;p=mcp;u=${record.u};k=${record.k}`);
    await expectStated(vector, proveEndpoint(parsed, vector.domain, sources));
    expect(sent).toEqual([
      request.target_uri,
      {
        'accept-signature': request.accept_signature,
        'cache-control': request.cache_control,
        'aid-domain': request.aid_domain,
      },
    ]);
  });

  // These give a seed to sign with. Their `httpDate` is a year after their `created`, so, as in
  // the reference's own test, it is sent only where it is the point.
  test.each(ofVersion('aid1'))('proof $id', async (vector) => {
    const { record, covered, created, overrideAlg: alg, overrideKeyId: keyid } = vector;
    const date = vector.id === 'date-skew' ? vector.httpDate : undefined;
    const get = async (url, headers) =>
      answerAid1(keyOf(vector), url, headers, { covered, created, alg, keyid, date });
    const sources = { ...clock, get, now: () => ofVersion('aid1')[0].created * 1000 };
    const parsed = parseRecord(`v=aid1;p=mcp;u=${record.u};i=${record.i};k=${keyOf(vector).aid1}`);
    await expectStated(vector, proveEndpoint(parsed, undefined, sources));
  });

  const MODES = {
    balanced: { dnssec: 'prefer' },
    strict: { dnssec: 'require', pka: 'require', downgrade: 'fail', well_known: 'disable' },
  };
  const WARNINGS = { DNSSEC_PREFERRED: 'dnssec_missing', DOWNGRADE_DETECTED: 'downgrade' };

  test.each(securityPolicies)('policy $name', async ({ options, dns, wellKnown, ...stated }) => {
    const vectorKey = keyOf(ofVersion('aid2')[0]);
    const seen = options.previousSecurity;
    if (seen?.keyThumbprints) expect(seen.keyThumbprints).toEqual([thumbprint(vectorKey.aid2)]);
    const { error, warnings } = await resolve(dns.answers?.map(({ data }) => data) ?? [], {
      policy: MODES[options.securityMode] ?? { downgrade: options.downgradePolicy },
      previous: seen && {
        record: { v: seen.version ?? 'aid1', pka: seen.pka ?? vectorKey.aid2 },
        source: seen.trustSource ?? 'dns',
      },
      isValidated: dns.ad,
      wellKnown: wellKnown?.body,
      endpoint: (url, headers) => answerAid2(vectorKey, url, headers),
    });
    const { errorCode, warningCodes = [] } = stated.expect;
    expect(error?.name).toBe(errorCode);
    expect(warnings.map(({ code }) => code)).toEqual(warningCodes.map((code) => WARNINGS[code]));
  });
});

describe('a record', () => {
  test.each([
    ...['mcp', 'a2a', 'openapi', 'grpc', 'graphql', 'ucp'].map((proto) => [proto, URI]),
    ['websocket', 'wss://example.com/session'],
    ['local', 'npx:some-agent'],
    ['zeroconf', 'zeroconf:_mcp._tcp'],
  ])('may name %s, under its own scheme alone', async (proto, uri) => {
    const found = await resolve([` VERSION = aid2 ; P=${proto};uri=${uri};other=1;`]);
    expect(found).toMatchObject({ record: { v: 'aid2', proto, uri }, asked: [] });
    const { error } = await resolve([`v=aid2;p=${proto};u=http://example.com`]);
    expect(error).toMatchObject({ code: 1001, ...failure('ERR_INVALID_TXT', 'its uri must') });
  });

  test.each([
    [[PLAIN, `${PLAIN}2`], 'more than one valid aid2'],
    [[`${PLAIN};a=magic`], 'its auth'],
    [[`${PLAIN};s=${'é'.repeat(31)}`], 'over 60 bytes'],
    [[`${PLAIN};d=javascript:alert(1)`], 'its docs'],
    [[`${PLAIN};e=tomorrow`], 'its dep'],
    [[`${PLAIN};e=2020-01-01T00:00:00Z`], 'was retired'],
    [['v=aid2;p=mcp'], 'needs a version, a uri and a proto'],
  ])('%j is refused, with no fallback: %s', async (texts, words) => {
    const { error, asked } = await resolve(texts);
    expect([error.code, asked]).toEqual([1001, []]);
    expect(error.message.toLowerCase()).toContain(words);
  });

  test('warns before its retirement', async () => {
    const { warnings } = await resolve([`${PLAIN};e=2999-01-01T00:00:00Z`]);
    expect(warnings).toMatchObject([{ code: 'record_retiring' }]);
  });
});

describe('the endpoint proof', () => {
  const now = () => Math.floor(Date.now() / 1000);
  test.each([
    ['its nonce', signing({ nonce: 'x'.repeat(43) })],
    ['its tag', signing({ tag: 'web-bot-auth' })],
    ['expired', signing({ created: now() - 120 })],
    ['in the future', signing({ created: now() + 3600 })],
    ['other components', signing({ lines: aid2Lines(URI, 'example.com', 401).reverse() })],
    ['signature is wrong', (...request) => ({ ...signing()(...request), status: 200 })],
    ['answered 302 with no signature', () => ({ status: 302, headers: { location: URI } })],
    ['malformed', () => ({ status: 401, headers: { 'signature-input': '(' } })],
  ])('fails: %s', async (words, endpoint) => {
    const { error } = await resolve([KEYED], { endpoint });
    expect(error).toMatchObject({ code: 1003, ...failure('ERR_SECURITY', words) });
  });

  test('is bound to the domain as the policy asks', async () => {
    const outcome = async (binding, domain) => {
      const policy = { domain_binding: binding };
      const found = await resolve([KEYED], { policy, endpoint: signing({ domain }) });
      return found.endpoint_proof ?? found.error.message;
    };
    expect(await outcome('require')).toBe('domain-bound');
    expect(await outcome('prefer', '')).toBe('unbound');
    expect(await outcome('off')).toBe('unbound');
    expect(await outcome('require', '')).toContain('aid.domain_binding does not allow');
    expect(await outcome('off', 'example.com')).toContain('other components');
  });

  test('is asked of a WebSocket over HTTPS, and of no local program', async () => {
    const socket = `v=aid2;p=websocket;u=wss://example.com/s;k=${key.aid2}`;
    expect(await resolve([socket], { endpoint: signing() })).toMatchObject({
      endpoint_proof: 'domain-bound',
      asked: ['https://example.com/s'],
    });
    expect(await resolve([`v=aid2;p=local;u=pip:agent;k=${key.aid2}`])).toMatchObject({
      error: failure('ERR_SECURITY', 'no endpoint to ask'),
      asked: [],
    });
  });
});

describe('a downgrade', () => {
  const previous = { record: parseRecord(KEYED), source: 'dns' };
  const other = endpointKey();
  test.each([
    ['its key was removed', [PLAIN]],
    ['its key was replaced', [`${PLAIN};k=${other.aid2}`], (...ask) => answerAid2(other, ...ask)],
    ['it went from aid2 back to aid1', [KEYED_AID1], (...ask) => answerAid1(key, ...ask)],
    ['it left DNS for the well-known fallback', [], signing(), previous.record],
    ['it was removed', []],
  ])('is seen when %s', async (words, texts, endpoint = undefined, wellKnown = undefined) => {
    const under = (downgrade) =>
      resolve(texts, { policy: { downgrade }, previous, endpoint, wellKnown });
    const message = `Since the record was last seen, ${words}.`;
    expect((await under('warn')).warnings).toEqual([{ code: 'downgrade', message }]);
    expect((await under('fail')).error).toMatchObject(failure('ERR_SECURITY', words));
    expect((await under('off')).warnings).toEqual([]);
  });

  test('is not seen when one key moves from aid1 to aid2', async () => {
    const before = { record: parseRecord(KEYED_AID1), source: 'dns' };
    const found = await resolve([KEYED], { previous: before, endpoint: signing() });
    expect(found).toMatchObject({ endpoint_proof: 'domain-bound', warnings: [] });
  });
});

test('only a validated answer meets dnssec: require, and never the fallback', async () => {
  const options = { policy: { dnssec: 'require' }, isValidated: true };
  expect(await resolve([PLAIN], options)).toMatchObject({ dnssec: true });
  const { error } = await resolve([], { ...options, wellKnown: parseRecord(PLAIN) });
  expect(error).toMatchObject(failure('ERR_SECURITY', 'aid.dnssec'));
});

test('a signature header holds no display string, behind which a label could be repeated', () => {
  expect(readDictionary('a=%"%0a"')).toBeUndefined();
  expect(readDictionary('a=%"\\", b="", c=1, c=2, d=""')).toBeUndefined();
  expect(readDictionary('a="100%", b="\\"%"').get('b')[0]).toBe('"%');
});

test('a signature header holds no date, which the library may not read back', () => {
  expect(readDictionary('s=@8888888888888')).toBeUndefined();
  expect(readDictionary('s=("@method");at=@1')).toBeUndefined();
  expect(readDictionary('s=("@method");at=1').has('s')).toBe(true);
});

test('a field of the fallback is bounded', async () => {
  const wellKnown = { v: 'aid2', p: 'mcp', u: `${URI}/${'x'.repeat(2048)}` };
  expect((await resolve([], { wellKnown })).error).toMatchObject(
    failure('ERR_FALLBACK_FAILED', 'uri is over 2048 characters'),
  );
});

test('pka: require refuses a record with no key', async () => {
  const { error } = await resolve([PLAIN], { policy: { pka: 'require' } });
  expect(error).toMatchObject(failure('ERR_SECURITY', 'has no key'));
});
