// Policy files and their tests, from bytes to a decision. The yaml package gives a second opinion.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { describeLimit, describeRule } from '../../dist/enclave/policy/describe.js';
import { policyWarnings } from '../../dist/enclave/policy/lint/warnings.js';
import { compilePolicy } from '../../dist/enclave/policy/load.js';
import { simulate } from '../../dist/enclave/policy/simulate.js';
import { runSuites } from '../../dist/enclave/policy/workbench.js';
import { YamlTree } from '../../dist/enclave/settings/yaml-syntax.js';
import { readValues } from '../../dist/enclave/settings/yaml-values.js';
import { scenario } from '../../dist/protocol/policy-tests.js';
import { decodeText } from '../../dist/protocol/text.js';
import { unlessRefused, unlessThrown } from '../refusals.js';

const EXAMPLES = new URL('../../policies/', import.meta.url);
const example = (name) => readFileSync(new URL(name, EXAMPLES), 'utf8').replace(/(^| )#.*/gm, '');
const withRule = (fields) => `version: 1\nrules:\n- id: a\n  effect: allow\n  ${fields}\n`;

export const maxLength = 2048;
export const seeds = [
  ...readdirSync(EXAMPLES).map(example),
  '{"version":1,"rules":[{"id":"a","effect":"allow","chains":[1],"max_usd":0.25}]}',
  'version: 1\nrules:\n- &a {id: a, effect: allow, days: mon-fri}\n- {<<: *a, id: b, effect: ask}',
  'version: 1\nlimits:\n- {id: a, per: target, window: 1h, max_requests: 1, hours: 22:00-06:00}',
  'version: 1\nnow: 2026-03-02\ntests:\n- {name: a, request: {action: a, target: "context:a"}, expect: {decision: deny}}',
  withRule('when: request.value_usd in [1, 2.5] || request.action.matches("^Sw")'),
  withRule('when: double(request.params.n) > 1 && request.host.endsWith(".Example")'),
  withRule(
    'when: credentials.exists(c, has(c.claims.age)) || now > timestamp("2026-01-01T00:00:00Z")',
  ),
];
export const words = [
  ...[
    '&a ',
    '*a',
    '<<: ',
    '!!str ',
    '!!set ',
    '!!omap ',
    '!!binary ',
    '? ',
    '|-\n',
    '>\n',
    '---\n',
  ],
  ...['%YAML 1.1\n', '~', 'null', '__proto__', 'constructor', 'timezone: ', 'signed: ', 'when: '],
  ...[
    'request.',
    'agent.name',
    'reputation.score',
    '.matches(',
    'double(',
    ' in ',
    'size(',
    'has(',
  ],
  ...[
    ' && ',
    ' ? ',
    ' == ',
    '.map(x, ',
    'duration("1h")',
    'r"',
    'b"',
    '\\u0041',
    '0x',
    '1u',
    '1e9',
  ],
];

const TRADING = compilePolicy([{ file: 'trading.yaml', text: example('trading.yaml') }]);
const SCENARIOS = [
  { action: 'swap', target_contract: `0x${'1'.repeat(40)}`, chain_id: 1, value_usd: 500 },
  { action: 'buy', target: 'https://shop.example/orders', params: { n: '2' } },
].map((request) => scenario.parse({ now: '2026-03-02T12:00:00Z', agent: 'trader', request }));

const read = (load) => unlessRefused(load, 'invalid_file');

export function check(data) {
  const text = read(() => decodeText(data));
  if (text === undefined) return false;
  const saved = Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le');
  assert.equal(decodeText(saved), text, 'a file that Windows saved reads the same');

  const sources = [{ file: 'policy.yaml', text }];
  const isSuite = text.includes('tests:');
  const loaded = read(() =>
    withLinesChecked(text, () => (isSuite ? runSuites(TRADING, sources) : compilePolicy(sources))),
  );
  if (loaded === undefined) return false;
  checkValues(text);
  if (!isSuite) checkPolicy(loaded);
  return true;
}

function withLinesChecked(text, load) {
  try {
    return load();
  } catch (error) {
    const last = text.split('\n').length;
    const isPlaced = ({ line = 1 }) => line >= 1 && line <= last;
    assert.ok(error.problems?.every(isPlaced) ?? true, 'a problem names a line of the file');
    throw error;
  }
}

/** Under the failsafe schema the package too keeps each value as written, even one that is null. */
function checkValues(text) {
  const options = { schema: 'failsafe', merge: true, logLevel: 'error', maxAliasCount: -1 };
  const flatten = (value) =>
    JSON.parse(
      JSON.stringify(value, (_, member) =>
        typeof member === 'string' && /^(~|null|)$/i.test(member) ? null : member,
      ),
    );
  // The package refuses an empty second document, which we pass over.
  const theirs = unlessThrown(() => parse(text, options));
  if (theirs === undefined) return;
  const ours = readValues(new YamlTree('policy.yaml', text), {});
  assert.deepEqual(flatten(ours), flatten(theirs), 'the yaml package reads the same values');
}

function checkPolicy(policy) {
  policyWarnings(policy);
  for (const words of [...policy.rules.map(describeRule), ...policy.limits.map(describeLimit)]) {
    assert.ok(words.length > 0, 'every entry can be put into words');
  }
  const canAllow = policy.rules.some(({ effect }) => effect === 'allow');
  for (const each of SCENARIOS) {
    const { outcome, reasons } = simulate(policy, each);
    assert.ok(canAllow || outcome === 'deny', 'only an allow rule allows');
    assert.ok(outcome === 'allow' || reasons.length > 0, 'a refusal has a reason');
  }
}
