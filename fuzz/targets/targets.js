// Targets, and the other names that rules compare. The first line is a request's, the second a rule's.
import assert from 'node:assert/strict';
import { posix } from 'node:path';
import { unescape as percentDecode } from 'node:querystring';
import {
  ANY_ACTION,
  foldAction,
  parseActionPattern,
  parseDid,
} from '../../dist/protocol/identifiers.js';
import {
  audienceOf,
  exactTarget,
  formatTarget,
  formatTargetPattern,
  loosen,
  matchesTarget,
  parseAudience,
  parseRecordedTarget,
  parseTarget,
  parseTargetPattern,
} from '../../dist/protocol/targets.js';
import { unlessRefused } from '../refusals.js';

const ADDRESS = '0x1f9840a85d5aF5bf1D1762F925BDADdC4201F984';

export const maxLength = 512;
export const seeds = [
  'https://api.example.com/v1/items?next=1#top\nhttps://api.example.com/v1',
  'HTTPS://API.Example.com.:443/v2/../%76%31/a;b\nhttps://api.example.com/v1/',
  'https://a.example/v1/x/./y/%2e%2E/z\nhttps://a.example/v1/x',
  'http://[2001:db8::1]:8080/caf%C3%A9\nhttp://[2001:db8::1]:8080/café',
  'https://bücher.example/a\nhttps://xn--bcher-kva.example',
  'https://192.0.2.1./a,b\nhttps://0xc0.0.2.1/a,b',
  `eip155:0x1:${ADDRESS}\n${ADDRESS}`,
  'context:age\ncontext:*',
  `did:ethr:mainnet:${ADDRESS}\nSwap`,
  'did:web:Example.com%3a8443:Agents\nÜberweisung',
];
export const words = [
  ...['/..', '/.', '//', '%2e', '%2F', '%5c', '%25', '%2A', '%30', '%20', '%00', ';', '@', '\\'],
  ...[
    '．',
    '／',
    '＊',
    '，',
    '。',
    '‥',
    'ß',
    'İ',
    'Σ',
    '\u030C',
    '\u0301',
    '´',
    'xn--',
    ':443',
    '0x',
  ],
  ...['mainnet:', '0x1:', 'did:pkh:eip155:', 'context:', 'https://'],
];

const read = (parse) => unlessRefused(parse, 'invalid_arguments');

export function check(data) {
  const [sent, written = sent] = data.toString().split('\n');
  checkDid(sent);
  checkAction(written);
  const target = read(() => parseTarget(sent));
  const pattern = read(() => parseTargetPattern(written));
  if (target) checkTarget(target, sent);
  if (pattern) checkPattern(pattern, written);
  if (target && pattern) checkMatch(pattern, target, sent);
  return Boolean(target || pattern);
}

function checkTarget(target, sent) {
  const recorded = formatTarget(target);
  const again = read(() => parseTarget(target.kind === 'url' ? exactTarget(target) : recorded));
  assert.deepEqual(again, target, 'normalising a target twice changes nothing');
  assert.equal(formatTarget(parseRecordedTarget(recorded)), recorded, 'a record reads back');
  if (target.kind === 'context') return;
  assert.equal(parseAudience(audienceOf(target)), audienceOf(target), 'an audience reads back');
  if (target.kind !== 'url') return;

  const [ours, theirs] = [new URL(exactTarget(target)), new URL(sent.trim())];
  assert.equal(ours.href, exactTarget(target), 'a target is fetched as it was weighed');
  assert.ok(!ours.hostname.split('.').includes(''), 'a host has no empty label');
  assert.equal(theirs.username + theirs.password, '', 'a target has no user name');
  assert.equal(ours.port, theirs.port, 'a target keeps its port');
}

function checkPattern(pattern, written) {
  const again = read(() => parseTargetPattern(formatTargetPattern(pattern)));
  assert.deepEqual(again, pattern, 'a pattern survives being written into a delegation');
  if (pattern.kind !== 'url') return;
  assert.ok(!pattern.origin.includes('*'), 'no wildcard is taken for a host');
  assert.ok(matchesTarget(pattern, parseTarget(written)), 'a pattern covers itself');
}

function checkMatch(pattern, target, sent) {
  const [isAllowed, isRestricted] = [pattern, loosen(pattern)].map((each) =>
    matchesTarget(each, target),
  );
  assert.ok(!isAllowed || isRestricted, 'what a pattern allows, it also restricts');
  if (pattern.kind !== 'url' || target.kind !== 'url' || pattern.origin !== target.origin) return;

  const rawPath = /^[^/]*\/\/[^/?#]*([^?#]*)/.exec(sent.trim())[1];
  const prefix = servedPath(pattern.segments.join('/'));
  for (const path of [rawPath, target.path]) {
    const isBelow = servedPath(path).startsWith(prefix);
    assert.ok(!isAllowed || isBelow, 'what is allowed lies below the pattern for a file server');
    assert.ok(!isBelow || isRestricted, 'what lies below it for a file server is restricted');
  }
}

/** As a file server reads a path: it decodes, merges slashes, and only then resolves dots. */
function servedPath(path) {
  return posix.normalize(`/${percentDecode(path)}/`);
}

function checkDid(text) {
  const did = read(() => parseDid(text));
  if (did === undefined) return;
  assert.equal(parseDid(did), did, 'normalising a DID twice changes nothing');
}

function checkAction(text) {
  const action = read(() => parseActionPattern(text));
  if (action === undefined) return;
  assert.equal(action === ANY_ACTION, text.trim() === '*', 'only * stands for every action');
  assert.equal(foldAction(action), action, 'folding an action twice changes nothing');
  const again = read(() => parseActionPattern(action));
  assert.equal(again, action, 'an action survives being written into a delegation');
}
