import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  audienceOf,
  exactTarget,
  formatTarget,
  loosen,
  matchesTarget,
  parseRecordedTarget,
  parseTarget,
  parseTargetPattern,
} from '../../protocol/targets.ts';

const API = 'https://api.example.com';
const V1 = parseTargetPattern(`${API}/v1/`);

test.each([
  `${API}/v1`,
  `${API}/v1/items?next=/../admin#top`,
  `${API}/%76%31/items`,
  `${API}/v2/../v1`,
  'HTTPS://API.Example.com.:443/v1',
])('/v1 covers %s', (url) => {
  expect(matchesTarget(V1, parseTarget(url))).toBe(true);
});

test.each([
  `${API}/v10`,
  `${API}/v1-admin`,
  `${API}/?/v1`,
  `${API}/#/v1`,
  `${API}/v1/../admin`,
  `${API}/v1/%2e%2E/admin`,
  `${API}/v1/.%2e/admin`,
  `${API}.example.org/v1`,
  `${API}:8443/v1`,
  'http://api.example.com/v1',
  'https://sub.api.example.com/v1',
  'https://аpi.example.com/v1',
  `https://example.org/${API}/v1`,
])('/v1 does not cover %s, even loosely', (url) => {
  expect(matchesTarget(V1, parseTarget(url))).toBe(false);
  expect(matchesTarget(loosen(V1), parseTarget(url))).toBe(false);
});

test.each([
  ['a|b', 'a%7cb'],
  ['a%40b', 'a@b'],
  ['café', 'caf%c3%a9'],
])('the segment %s is %s', (written, sent) => {
  const pattern = parseTargetPattern(`${API}/${written}`);
  expect(matchesTarget(pattern, parseTarget(`${API}/${sent}`))).toBe(true);
});

test.each([
  [`${API}@example.org/v1`, 'user name'],
  ['https://@api.example.com/v1', 'user name'],
  [`${API}\\@example.org/`, 'backslash'],
  ['https:///api.example.com', 'must have a host'],
  ['https://.example.com', 'stray dot'],
  ['https://a.1..', 'stray dot'],
  ['https://a.example,b.example', 'neither a name nor an IP address'],
  [`${API}/v1/..%2fadmin`, 'encoded slash'],
  [`${API}/v1/..%5Cadmin`, 'encoded slash'],
  [`${API}/v1/..／admin`, 'encoded slash'],
  [`${API}/admin%00`, 'control character'],
  [`${API}/v1/%252e%252e/admin`, 'encoded twice'],
  [`${API}/%2561dmin`, 'encoded twice'],
  [`${API}/v1/%%32%65%%32%65/admin`, 'stray %'],
  [`${API}/v1/%c0%ae%c0%ae/admin`, 'not UTF-8'],
  [`${API}/v1/..;/admin`, 'disguised dot segment'],
  [`${API}/v1/..%20/admin`, 'disguised dot segment'],
  [`${API}/v1/．．/admin`, 'disguised dot segment'],
  [`${API}/v1//../admin`, 'both // and a dot segment'],
  [`${API}/ad\tmin`, 'invisible character'],
  [`${API}/${'a'.repeat(2048)}`, 'longer than 2048'],
  ['api.example.com', 'with its https://'],
  ['file:///etc', 'is not a target'],
  [`0x${'ab'.repeat(20)}`, 'needs its chain'],
])('target %# is refused', (text, message) => {
  expect(() => parseTarget(text)).toThrow(message);
});

test.each([
  [`${API}/*`, 'wildcard'],
  ['https://*.example.com', 'wildcard'],
  ['https://＊.example.com', 'wildcard'],
  ['https://%2A.example.com', 'neither a name nor an IP address'],
  [`${API}/v1，${API}/v2`, 'several targets'],
  [`${API}/a,%30x`, 'several targets'],
  ['context:birth*', 'wildcard'],
  [`${API}/v1?key=1`, 'Remove the part from ?'],
  [`${API}/v1,https://example.org`, 'several targets'],
  ['context:age, context:name', 'several targets'],
])('the pattern %s is refused', (text, message) => {
  expect(() => parseTargetPattern(text)).toThrow(message);
});

test('a host with an umlaut is still read once the parser has been optimised', () => {
  const origins = Array.from(
    { length: 20_000 },
    () => parseTarget('https://bücher.example').origin,
  );
  expect(new Set(origins)).toEqual(new Set(['https://xn--bcher-kva.example']));
});

test('a query stays out of records and audiences', () => {
  const target = parseTarget(`${API}/v1?key=secret`);
  expect(exactTarget(target)).toBe(`${API}/v1?key=secret`);
  expect(formatTarget(target)).toBe(`${API}/v1`);
  expect(audienceOf(target)).toBe(API);
});

test('an old record stays readable, though its URL would be refused today', () => {
  expect(matchesTarget(loosen(V1), parseRecordedTarget(`${API}/v1/%C0%AE`))).toBe(true);
});

test('a URL that is accepted means the same when it is parsed again', () => {
  const piece = fc.constantFrom('/', '.', '..', '%', '%2e', '%25', '%32', '%65', 'e', ';', 'v1');
  let accepted = 0;
  const property = fc.property(fc.array(piece), (pieces) => {
    let target: ReturnType<typeof parseTarget>;
    try {
      target = parseTarget(`${API}/v1/${pieces.join('')}`);
    } catch (error) {
      expect(error.code).toBe('invalid_arguments');
      return;
    }
    accepted++;
    expect(parseTarget(exactTarget(target))).toEqual(target);
    expect(matchesTarget(loosen(V1), target)).toBe(matchesTarget(V1, target));
  });
  fc.assert(property, { seed: 6, numRuns: 3000 });
  expect(accepted).toBeGreaterThan(1000);
});
