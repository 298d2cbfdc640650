// Turns a YAML tree into plain values. The library's own `toJS` rounds addresses, and takes
// quadratic time over aliases.
import {
  type Alias,
  isAlias,
  isMap,
  isScalar,
  type ParsedNode,
  type Scalar,
  type YAMLMap,
} from 'yaml';
import { GatewayError, invalidFile, type Problem, quote } from '../../protocol/errors.js';
import { assertBounded, isObject, type JsonObject } from '../../protocol/json.js';
import { QUOTE_THE_TAG, type YamlTree } from './yaml-syntax.js';

export interface YamlOptions {
  /** Keys whose contents are free-form JSON, where numbers and booleans keep their type. */
  jsonKeys?: readonly string[];
  /** All of it is free-form. A number that would not be written back the same, as 1.10, is text. */
  isData?: boolean;
  /** Rewrites each value's text, or throws a `GatewayError`. */
  substitute?: (text: string) => string;
}

const MAX_PROBLEMS = 20;
/** With aliases written out. A long text counts as several values. */
const MAX_VALUES = 1_000_000;
const CHARACTERS_A_VALUE = 64;
const MERGE_KEY = '<<';
const CORE_TAG = /^tag:yaml\.org,2002:(str|int|float|bool|null|map|seq)$/;

export function readValues(tree: YamlTree, options: YamlOptions): unknown {
  const reader = new ValueReader(tree, options);
  const value = reader.read(tree.root, false);
  if (reader.problems.length > 0) throw invalidFile(reader.problems);
  try {
    // Aliases can nest deeper than the text does.
    assertBounded(value);
  } catch (error) {
    throw tree.fault(0, (error as GatewayError).message);
  }
  return value;
}

class ValueReader {
  readonly problems: Problem[] = [];
  readonly #tree: YamlTree;
  readonly #options: YamlOptions;
  readonly #anchors = new Map<string, { value: unknown; size: number }>();
  #size = 0;

  constructor(tree: YamlTree, options: YamlOptions) {
    this.#tree = tree;
    this.#options = options;
  }

  read(node: ParsedNode | null, isJson: boolean): unknown {
    if (node === null) return null;
    if (isAlias(node)) return this.#alias(node);
    // YAML takes the ! of `when: ! (a && b)` for a tag and drops it, which inverts the rule.
    // Others, such as !!omap, make nodes of another shape.
    if (node.tag !== undefined && !CORE_TAG.test(node.tag)) {
      this.#report(node, QUOTE_THE_TAG);
      return undefined;
    }

    const sizeBefore = this.#size;
    this.#grow(node, 1);
    let value: unknown;
    if (isScalar(node)) value = this.#scalar(node, isJson);
    else if (isMap(node)) value = this.#mapping(node, isJson);
    else value = node.items.map((item) => this.read(item, isJson));

    // Set last, so that a value cannot hold itself.
    if (node.anchor) this.#anchors.set(node.anchor, { value, size: this.#size - sizeBefore });
    return value;
  }

  #alias(alias: Alias.Parsed): unknown {
    const anchor = this.#anchors.get(alias.source);
    if (anchor) this.#grow(alias, anchor.size);
    else this.#report(alias, 'This names no earlier anchor. To mean the text, write it in quotes.');
    return anchor?.value;
  }

  /** Takes a value as it was written: YAML would read an address as a huge, rounded number. */
  #scalar(scalar: Scalar.Parsed, isJson: boolean): unknown {
    const { value, source, format } = scalar;
    this.#grow(scalar, Math.floor(source.length / CHARACTERS_A_VALUE));
    const isJsonLiteral = typeof value === 'boolean' || typeof value === 'number';
    if (value === null || (isJson && isJsonLiteral && format !== 'HEX')) return value;
    const isExact = typeof value === 'boolean' || String(value) === source;
    if (this.#options.isData && isExact) return value;
    try {
      return this.#options.substitute?.(source) ?? source;
    } catch (error) {
      if (!(error instanceof GatewayError)) throw error;
      this.#report(scalar, error.message);
      return undefined;
    }
  }

  #mapping(map: YAMLMap.Parsed, isJson: boolean): JsonObject {
    const keys = new Map<string, ParsedNode>();
    const own: JsonObject = {};
    let inherited: JsonObject = {};

    for (const { key, value } of map.items) {
      if (!isScalar(key) || key.source === '__proto__') {
        this.#report(key, 'This cannot be a key.');
        continue;
      }
      const name = key.source;
      const first = keys.get(name);
      if (first) {
        const line = this.#tree.lineAt(first.range[0]);
        this.#report(key, `Duplicate key ${quote(name)}, first on line ${line}. Keep one.`);
        continue;
      }
      keys.set(name, key);
      const member = this.read(value, isJson || (this.#options.jsonKeys?.includes(name) ?? false));
      if (name === MERGE_KEY && key.type === 'PLAIN') inherited = this.#merged(key, member);
      else own[name] = member;
    }
    return { ...inherited, ...own };
  }

  /** Of several mappings, the first wins (yaml.org/type/merge.html). */
  #merged(key: ParsedNode, value: unknown): JsonObject {
    const mappings = [value].flat();
    if (mappings.every(isObject)) {
      return Object.fromEntries(mappings.toReversed().flatMap(Object.entries));
    }
    this.#report(key, `${MERGE_KEY} takes a mapping, or a list of mappings.`);
    return {};
  }

  #grow(node: ParsedNode, size: number): void {
    this.#size += size;
    if (this.#size <= MAX_VALUES) return;
    const most = MAX_VALUES.toLocaleString('en');
    const message = `With its aliases written out, the file is over the limit of ${most} values.`;
    throw this.#tree.fault(node.range[0], message);
  }

  #report(node: ParsedNode, message: string): void {
    this.problems.push(this.#tree.problem(node.range[0], message));
    if (this.problems.length === MAX_PROBLEMS) throw invalidFile(this.problems);
  }
}
