// Reads YAML and JSON files into checked values, and gives every fault its line.
import {
  Composer,
  type CST,
  type Document,
  isAlias,
  isMap,
  isNode,
  isPair,
  isScalar,
  isSeq,
  Lexer,
  LineCounter,
  Parser,
  type Scalar,
  visit,
  type YAMLError,
  type YAMLMap,
} from 'yaml';
import type { z } from 'zod';
import { GatewayError, invalidFile, type Problem, quote } from '../../protocol/errors.js';
import { assertBounded, nestingTooDeep } from '../../protocol/json.js';
import { limits } from '../../protocol/limits.js';
import { check, type Fault } from '../../protocol/shapes.js';

export interface YamlOptions {
  /** Keys whose contents are free-form JSON, where numbers and booleans keep their type. */
  jsonKeys?: readonly string[];
  /** Rewrites each value's text, or throws a `GatewayError`. */
  substitute?: (text: string) => string;
}

export interface YamlFile<T> {
  value: T;
  lineOf(path: readonly PropertyKey[]): number;
}

const MAX_PROBLEMS = 20;

const SYNTAX_ADVICE: Record<string, string> = {
  TAB_AS_INDENT: 'Indent with spaces, not tabs.',
  TAG_RESOLVE_FAILED: 'A value that begins with ! must be in quotes.',
  BLOCK_AS_IMPLICIT_KEY: 'Check the indentation, and put quotes around a value that holds ": ".',
};

export function parseYaml<T>(
  file: string,
  text: string,
  schema: z.ZodType<T>,
  options: YamlOptions = {},
): YamlFile<T> {
  const source = new YamlSource(file, text, options);
  const checked = check(schema, source.toValue());
  if (checked.faults) throw invalidFile(checked.faults.map((fault) => source.locate(fault)));
  return { value: checked.value, lineOf: (path) => source.lineOf(path) };
}

class YamlSource {
  readonly #file: string;
  readonly #lines = new LineCounter();
  readonly #problems: Problem[] = [];
  readonly #document: Document;

  constructor(file: string, text: string, options: YamlOptions) {
    this.#file = file;
    this.#document = this.#compose(text);
    visit(this.#document, {
      Map: (_, map) => this.#checkKeys(map),
      Scalar: (role, scalar, ancestors) => {
        if (role === 'key') return;
        const isJson = ancestors.some(
          (node) => isPair(node) && options.jsonKeys?.includes(keyText(node.key)),
        );
        this.#settle(scalar, isJson, options);
      },
      Alias: (_, alias) => {
        if (alias.resolve(this.#document)) return;
        this.#report(
          alias.range?.[0],
          'This names no anchor. To mean the text, write it in quotes.',
        );
      },
    });
    if (this.#problems.length > 0) throw invalidFile(this.#problems.slice(0, MAX_PROBLEMS));
  }

  toValue(): unknown {
    try {
      const value = this.#document.toJS({ maxAliasCount: limits.policyRules });
      assertBounded(value);
      return value;
    } catch (error) {
      throw invalidFile([{ file: this.#file, message: (error as Error).message }]);
    }
  }

  locate({ path, message }: Fault): Problem {
    const key = path.findLast((step) => typeof step === 'string');
    const isAboutKey = key === undefined || message.startsWith('Unknown key');
    return {
      file: this.#file,
      line: this.lineOf(path),
      message: isAboutKey ? message : `${key}: ${message}`,
    };
  }

  /** The line of the deepest part of the path that exists. */
  lineOf(path: readonly PropertyKey[]): number {
    let node: unknown = this.#document.contents;
    let offset = this.#document.contents?.range?.[0];
    for (const step of path) {
      if (isAlias(node)) node = node.resolve(this.#document);
      const pair = isMap(node) ? node.items.find(({ key }) => keyText(key) === step) : undefined;
      const item = isSeq(node) && typeof step === 'number' ? node.items[step] : undefined;
      const marker = pair?.key ?? item;
      if (!isNode(marker)) break;
      offset = marker.range?.[0];
      node = pair ? pair.value : item;
    }
    return this.#lineAt(offset);
  }

  #compose(text: string): Document {
    const composer = new Composer({ merge: true, uniqueKeys: false, logLevel: 'error' });
    const documents = [...composer.compose(this.#tokens(text))];
    const [document, another] = documents.filter(({ contents }) => !isBlank(contents));
    const [error] = documents.flatMap(({ errors, warnings }) => [...errors, ...warnings]);
    if (error) throw this.#fault(error.pos[0], describeSyntaxError(error));
    if (!document) throw this.#fault(0, 'The file is empty. Begin it with: version: 1');
    if (another) throw this.#fault(another.range[0], 'A second document begins here. Remove ---.');
    return document;
  }

  /** Watches the depth while parsing, as composing a deep document can abort the process. */
  *#tokens(text: string): Generator<CST.Token> {
    const parser = new Parser(this.#lines.addNewLine);
    this.#lines.addNewLine(0);
    for (const lexeme of new Lexer().lex(text)) {
      yield* parser.next(lexeme);
      // Beside the collections, the stack holds the document and a scalar.
      if (parser.stack.length > limits.nesting + 2) {
        throw this.#fault(parser.offset, nestingTooDeep().message);
      }
    }
    yield* parser.end();
  }

  #checkKeys(map: YAMLMap): void {
    const firstSeen = new Map<string, number | undefined>();
    for (const { key } of map.items) {
      const offset = isNode(key) ? key.range?.[0] : map.range?.[0];
      const name = keyText(key);
      if (!isScalar(key) || name === '__proto__') {
        this.#report(offset, 'This cannot be a key.');
      } else if (firstSeen.has(name)) {
        const first = this.#lineAt(firstSeen.get(name));
        this.#report(offset, `Duplicate key ${quote(name)}, first on line ${first}. Keep one.`);
      } else {
        firstSeen.set(name, offset);
        if (typeof key.value !== 'symbol') key.value = name;
      }
    }
  }

  /** Takes a value as it was written: YAML would read an address as a huge, rounded number. */
  #settle(scalar: Scalar, isJson: boolean, { substitute }: YamlOptions): void {
    if (scalar.value === null || (isJson && scalar.format !== 'HEX')) return;
    try {
      const text = scalar.source ?? '';
      scalar.value = substitute ? substitute(text) : text;
    } catch (error) {
      if (!(error instanceof GatewayError)) throw error;
      this.#report(scalar.range?.[0], error.message);
    }
  }

  #report(offset: number | undefined, message: string): void {
    this.#problems.push({ file: this.#file, line: this.#lineAt(offset), message });
  }

  #fault(offset: number, message: string): GatewayError {
    return invalidFile([{ file: this.#file, line: this.#lineAt(offset), message }]);
  }

  #lineAt(offset = 0): number {
    return this.#lines.linePos(offset).line;
  }
}

function keyText(key: unknown): string {
  return isScalar(key) ? (key.source ?? '') : '';
}

function isBlank(contents: unknown): boolean {
  return contents === null || (isScalar(contents) && contents.value === null);
}

function describeSyntaxError({ code, message }: YAMLError): string {
  return `${message.slice(0, 200)}. ${SYNTAX_ADVICE[code] ?? ''}`.trim();
}
