// Reads YAML and JSON files into checked values, and gives every fault its line.
import { isMap, isScalar, isSeq, type ParsedNode } from 'yaml';
import type { z } from 'zod';
import { invalidFile, UPGRADE } from '../../protocol/errors.js';
import { check, type Fault } from '../../protocol/shapes.js';
import { YamlTree } from './yaml-syntax.js';
import { readValues, type YamlOptions } from './yaml-values.js';

export type { YamlOptions };

export interface YamlFile<T> {
  value: T;
  lineOf(path: readonly PropertyKey[]): number;
}

export function parseYaml<T>(
  file: string,
  text: string,
  schema: z.ZodType<T>,
  options: YamlOptions = {},
): YamlFile<T> {
  const tree = new YamlTree(file, text);
  const { root } = tree;
  const checked = check(schema, readValues(tree, options));
  if (checked.faults) {
    // In a newer format, the other faults may be none.
    const newer = checked.faults.filter(({ message }) => message.endsWith(UPGRADE));
    const faults = newer.length > 0 ? newer : checked.faults;
    throw invalidFile(
      faults.map((fault) => tree.problem(offsetOf(root, fault.path), describe(fault))),
    );
  }
  return { value: checked.value, lineOf: (path) => tree.lineAt(offsetOf(root, path)) };
}

function describe({ path, message }: Fault): string {
  const key = path.findLast((step) => typeof step === 'string');
  return key === undefined || message.startsWith('Unknown key') ? message : `${key}: ${message}`;
}

/** Where the deepest part of the path that exists is written. */
function offsetOf(root: ParsedNode, path: readonly PropertyKey[]): number {
  let node: ParsedNode | null = root;
  let offset = root.range[0];
  for (const step of path) {
    const member = memberOf(node, step);
    if (member === undefined) break;
    offset = member.key.range[0];
    node = member.value;
  }
  return offset;
}

/** An item of a list stands as its own key. */
function memberOf(
  node: ParsedNode | null,
  step: PropertyKey,
): { key: ParsedNode; value: ParsedNode | null } | undefined {
  if (isMap(node)) return node.items.find(({ key }) => isScalar(key) && key.source === step);
  const item = isSeq(node) && typeof step === 'number' ? node.items[step] : undefined;
  return item && { key: item, value: item };
}
