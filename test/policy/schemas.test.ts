import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { parseYaml } from '../../enclave/settings/yaml.ts';
import { configFile } from '../../protocol/config.ts';
import { policyFile } from '../../protocol/policy.ts';
import { policyTestFile } from '../../protocol/policy-tests.ts';
import { STARTER_POLICY, STARTER_TESTS, starterConfig } from '../../src/cli/starter-files.ts';
import { ROOT } from '../support/cli.ts';
import { ADDRESS } from './support.ts';

const SHAPES = { policy: policyFile, 'policy-test': policyTestFile, config: configFile };
const read = (...path) => readFileSync(join(ROOT, ...path), 'utf8');

const ajv = new Ajv2020({ strictTypes: true, allowUnionTypes: true, allErrors: true });
for (const kind of Object.keys(SHAPES)) {
  ajv.addSchema(JSON.parse(read('schemas', `${kind}.schema.json`)), kind);
}

/** As an editor sees the file: to it, an unquoted address is a number. */
function complaints(kind, text) {
  return ajv.validate(kind, parse(text, { merge: true })) ? '' : ajv.errorsText();
}

const kindOf = (name) => (name.includes('.test.') ? 'policy-test' : 'policy');
const rule = (fields) => `version: 1\nrules: [{id: a, ${fields}}]`;
const examples = readdirSync(join(ROOT, 'policies'));
const documented = [...read('docs/policies.md').matchAll(/```yaml\n(version.*?)```/gs)];

test.each([
  ...examples.map((name) => [name, kindOf(name), read('policies', name)]),
  ...documented.map(([, text], index) => [
    `example ${index + 1} of the docs`,
    text.includes('tests:') ? 'policy-test' : 'policy',
    text,
  ]),
  ['the starter policy', 'policy', STARTER_POLICY],
  ['the starter tests', 'policy-test', STARTER_TESTS],
  ['the starter configuration', 'config', starterConfig('did:example:principal')],
  ['lone values', 'policy', rule(`effect: Deny, chains: 1, days: sat, targets: ${ADDRESS}`)],
  ['quoted numbers', 'policy', rule('effect: allow, chains: ["1"], max_usd: "0.25"')],
  ['empty sections', 'policy', 'version: 1\nrules:\nlimits:'],
  ['empty settings', 'config', 'version: 1\negress:\nchains:\ntrusted_issuers:'],
])('the loader and the schema accept %s', (name, kind, text) => {
  expect(parseYaml(name, text, SHAPES[kind]).value.version).toBe(1);
  expect(complaints(kind, text)).toBe('');
});

test.each([
  ...Object.keys(SHAPES).map((kind) => [kind, '{}', "required property 'version'"]),
  ['policy', rule('effect: allow, max_ud: 1'), 'additional properties'],
  ['policy', rule('effect: permit'), 'effect must match pattern'],
  ['policy', rule('effect: allow, actions: []'), 'fewer than 1 items'],
  ['policy', rule('effect: allow, actions: null'), 'actions must be'],
])('the %s schema rejects %j', (kind, text, complaint) => {
  expect(complaints(kind, text)).toContain(complaint);
});
