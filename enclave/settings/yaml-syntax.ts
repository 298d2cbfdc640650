// Turns text into a YAML tree, within bounds, and stops at the first fault.
import { Composer, CST, isScalar, Lexer, LineCounter, type ParsedNode, Parser } from 'yaml';
import { type GatewayError, invalidFile, type Problem } from '../../protocol/errors.js';
import { nestingTooDeep } from '../../protocol/json.js';
import { limits } from '../../protocol/limits.js';

/** Each costs the parser some hundred bytes, so a dense file of 8 MiB could fill the heap. */
const MAX_TOKENS = 1_000_000;

export const QUOTE_THE_TAG = 'A value that begins with ! must be in quotes.';

const ADVICE: Record<string, string> = {
  TAB_AS_INDENT: 'Indent with spaces, not tabs.',
  TAG_RESOLVE_FAILED: QUOTE_THE_TAG,
  BLOCK_AS_IMPLICIT_KEY: 'Check the indentation, and put quotes around a value that holds ": ".',
  BAD_ALIAS: 'To mean the text, write it in quotes: "*".',
  MISSING_CHAR: 'Check that quotes and brackets are closed, and that a space follows each colon.',
  UNEXPECTED_TOKEN: 'If the value begins with a quote or a bracket, put all of it in quotes.',
};

/** What pasting leaves behind. The parser stumbles over it later, and blames something else. */
const PASTED: [trace: RegExp, message: string][] = [
  [/^```/m, 'This is a Markdown fence. Remove it.'],
  [/^\/\//m, 'A comment begins with #, not //.'],
  [/^[ -]*(\w+:)?\u00A0/m, 'This line holds a no-break space. Type plain spaces instead.'],
];

/** Where the composer saw a fault: an offset, a range or a token. */
type Place = number | number[] | { offset: number };

export class YamlTree {
  readonly root: ParsedNode;
  readonly #file: string;
  readonly #lines = new LineCounter();

  constructor(file: string, text: string) {
    this.#file = file;
    this.#assertFewTokens(text);
    const [root, another] = this.#compose(text);
    if (!root) throw this.fault(0, 'The file is empty. Begin it with: version: 1');
    if (another) throw this.fault(another.range[0], 'A second document begins here. Remove ---.');
    this.root = root;
  }

  lineAt(offset: number): number {
    return this.#lines.linePos(offset).line;
  }

  problem(offset: number, message: string): Problem {
    return { file: this.#file, line: this.lineAt(offset), message };
  }

  fault(offset: number, message: string): GatewayError {
    return invalidFile([this.problem(offset, message)]);
  }

  #syntaxFault(text: string, offset: number, message: string): GatewayError {
    const lineEnd = text.indexOf('\n', offset);
    const soFar = lineEnd < 0 ? text : text.slice(0, lineEnd);
    const pasted = PASTED.find(([trace]) => trace.test(soFar));
    return pasted ? this.fault(soFar.search(pasted[0]), pasted[1]) : this.fault(offset, message);
  }

  #assertFewTokens(text: string): void {
    if (text.length <= MAX_TOKENS) return;
    let tokens = 0;
    for (const lexeme of new Lexer().lex(text)) {
      if (lexeme === CST.SCALAR || lexeme.startsWith(' ') || ++tokens <= MAX_TOKENS) continue;
      const most = MAX_TOKENS.toLocaleString('en');
      const message = `It is over the limit of ${most} YAML tokens. Split it into several files.`;
      throw invalidFile([{ file: this.#file, message }]);
    }
  }

  /** The contents of each document that has any. */
  #compose(text: string): ParsedNode[] {
    let first: GatewayError | undefined;
    const onError = (place: Place, code: string, message: string): never => {
      const advice = ADVICE[code] ?? '';
      first ??= this.#syntaxFault(
        text,
        offsetOf(place),
        `${message.slice(0, 200)}. ${advice}`.trim(),
      );
      throw first;
    };
    // The types of YAML 1.1, such as !!omap, make nodes that are no JSON.
    const types = { schema: 'core', resolveKnownTags: false };
    const composer = new Composer({ ...types, uniqueKeys: false, logLevel: 'error' });
    // Left to itself, the composer keeps an Error for every fault, and there may be millions.
    Object.assign(composer, { onError });

    const roots: ParsedNode[] = [];
    for (const { contents, errors } of composer.compose(this.#tokens(text))) {
      for (const { pos, code, message } of errors) onError(pos, code, message);
      if (contents && !(isScalar(contents) && contents.value === null)) roots.push(contents);
      if (roots.length > 1) break;
    }
    return roots;
  }

  /** Watches the depth while parsing, as composing a deep document can abort the process. */
  *#tokens(text: string): Generator<CST.Token> {
    const parser = new Parser(this.#lines.addNewLine);
    this.#lines.addNewLine(0);
    for (const lexeme of new Lexer().lex(text)) {
      for (const token of parser.next(lexeme)) {
        if (token.type === 'error')
          throw this.#syntaxFault(text, token.offset, `${token.message}.`);
        yield token;
      }
      // Beside the collections, the stack holds the document and a scalar.
      if (parser.stack.length > limits.nesting + 2) {
        throw this.fault(parser.offset, nestingTooDeep().message);
      }
    }
    yield* parser.end();
  }
}

function offsetOf(place: Place): number {
  if (typeof place === 'number') return place;
  return Array.isArray(place) ? (place[0] ?? 0) : place.offset;
}
