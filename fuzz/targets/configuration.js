// gateway.yaml, with every section. A bundle carries its settings as JSON, which must mean the same.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { parseYaml } from '../../dist/enclave/settings/yaml.js';
import { configFile } from '../../dist/protocol/config.js';
import { jsonObject } from '../../dist/protocol/shapes.js';
import { unlessRefused } from '../refusals.js';

const WHOLE = readFileSync(new URL('../gateway.yaml', import.meta.url), 'utf8');
const [head, ...sections] = WHOLE.replace(/^#.*\n/, '').split(/^(?=\w+:\n)/m);

export const maxLength = 1024;
export const seeds = sections.map((section) => head + section);
export const words = [
  ...['&a ', '*a', '<<: ', '!!set ', '!!omap ', '!!pairs ', '? ', '~', '[]', '{}', 'True', '0x1'],
  ...['constructor', 'toString: 1', 'https://', '[::1]', '@', '%', 'ü', '1e99', '-', '~1', '\n  '],
];

const read = (text, shape) =>
  unlessRefused(() => parseYaml('gateway.yaml', text, shape).value, 'invalid_file');

export function check(data) {
  const config = read(data.toString(), configFile);
  if (config === undefined) return false;
  const asJson = JSON.stringify(read(data.toString(), jsonObject));
  assert.deepEqual(configFile.parse(JSON.parse(asJson)), config, 'a bundle reads it the same');
  return true;
}
