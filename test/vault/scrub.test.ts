import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scrub as scrubAll } from '../../enclave/vault/scrub.ts';

const SECRET = 'sk_Live/9f+Qz"7<&>\\K d=4471~?%41';
const scrub = (text, secret = SECRET) => scrubAll(text, [secret]);

const each = (write) => (text) => [...text].map((it) => write(it.charCodeAt(0))).join('');
const json = (text) => JSON.stringify(text).slice(1, -1);
const hex = (text) => Buffer.from(text).toString('hex');
const NAMED = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

const ENCODINGS = {
  raw: (text) => text,
  JSON: json,
  'JSON with slashes escaped': (text) => json(text).replaceAll('/', '\\/'),
  'JSON in JSON': (text) => json(json(text)),
  'Unicode escapes': each((code) => `\\u00${code.toString(16)}`),
  percent: encodeURIComponent,
  'percent for every character': each((code) => `%${code.toString(16)}`),
  'percent twice': (text) => encodeURIComponent(encodeURIComponent(text)),
  'a form': (text) => new URLSearchParams({ a: text }).toString().slice(2),
  'named entities': (text) => text.replace(/[&<>"]/g, (it) => NAMED[it]),
  'decimal entities': each((code) => `&#${code};`),
  'hex entities': each((code) => `&#x${code.toString(16)};`),
  hex,
  'upper-case hex': (text) => hex(text).toUpperCase(),
  'lower case': (text) => text.toLowerCase(),
  base64url: (text) => Buffer.from(text).toString('base64url'),
};

test.each(Object.keys(ENCODINGS))('an echo in %s is removed, and nothing else', (name) => {
  const echo = ENCODINGS[name](SECRET);
  expect(scrub(`é%20 ${echo} \\" &amp; ${echo}.`)).toBe('é%20 [redacted] \\" &amp; [redacted].');
});

test('an echo inside base64 is removed at each alignment, however it is wrapped or escaped', () => {
  for (const lead of ['', 'a', 'ab', 'Bearer ']) {
    for (const inner of [SECRET, json(SECRET), encodeURIComponent(SECRET)]) {
      const encoded = btoa(`${lead}${inner}!!`);
      const wrapped = encoded.replace(/.{16}/g, '$&\r\n');
      for (const echo of [encoded, wrapped, json(wrapped), encodeURIComponent(encoded)]) {
        expect(scrub(echo)).toMatch(/^.{0,10}\[redacted\][^[]{0,14}$/);
      }
    }
  }
});

test('any secret is removed from among any text', () => {
  const secrets = fc.string({ unit: 'grapheme-ascii', minLength: 12 }).map((it) => `Z${it}Z`);
  const encodings = fc.constantFrom(...Object.values(ENCODINGS));
  fc.assert(
    fc.property(secrets, encodings, fc.string(), (secret, encode, other) => {
      const echo = encode(secret);
      expect(scrub(`${other} ${echo} ${other}`, secret)).not.toContain(echo);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('text with no echo is left as it is', () => {
  const text = `{"a":"\\u0041%41&amp;\\n","b":"${SECRET.slice(0, 8)}"}\r\n`;
  expect(scrub(text)).toBe(text);
});
