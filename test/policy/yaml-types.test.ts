import { expect, test } from 'vitest';
import { z } from 'zod';
import { parseYaml } from '../../enclave/settings/yaml.ts';

const read = (text) => parseYaml('a.yaml', text, z.unknown(), { jsonKeys: ['a'] }).value;

test.each(['!!omap [x: 1]', '!!pairs [x: 1]', '!!set {x}', '!!binary aGk='])(
  'a value of type %s is refused with its line, under either version of YAML',
  (value) => {
    expect(() => read(`a: ${value}`)).toThrow('a.yaml:1: Unresolved tag');
    expect(() => read(`%YAML 1.1\n---\na: ${value}`)).toThrow('a.yaml:3: Unresolved tag');
  },
);

test('a directive does not change what a value means', () => {
  expect(read('%YAML 1.1\n---\na: [no, 010]')).toEqual({ a: ['no', 10] });
});
