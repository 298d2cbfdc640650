// Compiles a `when` condition, refusing at load whatever would fail or mislead at run time.
import type { ASTNode, ParseResult } from '@marcbachmann/cel-js';
import { GatewayError, invalid, quote } from '../../protocol/errors.js';
import { foldAction } from '../../protocol/identifiers.js';
import { suggest } from '../../protocol/shapes.js';
import {
  type Activation,
  celEnvironment,
  compilePattern,
  FIELDS,
  LINEAR_MATCHES,
  normalizeText,
  VARIABLES,
} from './cel-environment.js';
import { MissingFact } from './facts.js';

/** Gives a boolean, or throws `MissingFact` or a `GatewayError` that is safe to show. */
export type Condition = (activation: Activation) => boolean;

interface Edit {
  start: number;
  end: number;
  text: string;
}

interface CelError {
  code?: string;
  summary?: string;
  range?: { start: number; end: number };
  node?: ASTNode;
}

/** These hold lower case only, so a literal that they are compared with is folded too. */
const FOLDED_FIELDS = new Set(['request.action', 'request.host', 'request.origin', 'agent.name']);
const COMPARING_METHODS = new Set(['startsWith', 'endsWith', 'contains']);
const MAX_INT = 2n ** 63n - 1n;

export function compileCondition(source: string): Condition {
  const written = parseChecked(source);
  const edits = editsFor(written.ast, source);
  const program = edits.length === 0 ? written : parseChecked(applyEdits(source, edits));
  if (descendants(program.ast).some((node) => isMethodCall(node, 'matches'))) {
    throw invalid('Write matches("…") on one line, with no comment inside it.');
  }

  return (activation) => {
    let result: unknown;
    try {
      result = program(activation);
    } catch (error) {
      throw explainFailure(error);
    }
    if (typeof result !== 'boolean') throw invalid('it gave neither true nor false');
    return result;
  };
}

function parseChecked(source: string): ParseResult {
  try {
    const program = celEnvironment().parse(source);
    const { valid, type, error } = program.check();
    if (!valid) throw error;
    if (type !== 'bool' && type !== 'dyn') throw invalid(`It gives a ${type}, not true or false.`);
    return program;
  } catch (error) {
    throw error instanceof GatewayError ? error : invalid(describeFault(error as CelError, source));
  }
}

function describeFault({ code, summary = 'It is malformed', range }: CelError, source: string) {
  const fragment = source.slice(range?.start, range?.end);
  const where = `${summary}, at character ${(range?.start ?? 0) + 1}.`;
  if (code === 'unknown_variable') return `${where} ${suggest(fragment, Object.keys(VARIABLES))}`;
  if (code === 'no_such_key') {
    const owner = /(\w+)\s*\.\s*$/.exec(source.slice(0, range?.start))?.[1] ?? '';
    const fields = Object.entries(FIELDS).find(([name]) => name === owner)?.[1];
    return `${where} ${suggest(fragment, Object.keys(fields ?? FIELDS.credential))}`;
  }
  return /\d,\d{3}\b/.test(source) ? `${where} Write numbers with no separator: 1000.` : where;
}

/** The library's messages can quote a caller's values, so only their codes are passed on. */
function explainFailure(error: unknown): Error {
  if (error instanceof MissingFact) return error;
  const { code = 'error', node } = error as CelError;
  const field = node && fieldName(node);
  if (code !== 'no_such_key') return invalid(code.replaceAll('_', ' '));
  if (field === 'request.value_usd') return new MissingFact('value_usd');
  return invalid(`${field ?? 'a member that it reads'} is absent`);
}

function editsFor(root: ASTNode, source: string): Edit[] {
  const nodes = descendants(root);
  const folded = new Set(nodes.flatMap(comparedWithFoldedField));

  return nodes.flatMap((node): Edit[] => {
    if (isMethodCall(node, 'matches')) return [useLinearMatches(node, source)];
    if (node.op !== 'value') return [];
    if (typeof node.args === 'bigint' && node.args > MAX_INT) {
      const literal = quote(source.slice(node.start, node.end));
      throw invalid(`${literal} is too large for a number. Put an address in quotes.`);
    }
    if (typeof node.args !== 'string') return [];
    const text = folded.has(node) ? foldAction(node.args) : normalizeText(node.args);
    return text === node.args
      ? []
      : [{ start: node.start, end: node.end, text: JSON.stringify(text) }];
  });
}

function comparedWithFoldedField(node: ASTNode): ASTNode[] {
  let operands: ASTNode[] = [];
  if (node.op === '==' || node.op === '!=' || node.op === 'in') operands = node.args;
  if (node.op === 'rcall' && COMPARING_METHODS.has(node.args[0])) operands = children(node);
  const isFolded = operands.some((operand) => FOLDED_FIELDS.has(fieldName(operand) ?? ''));
  return isFolded ? operands.flatMap(descendants) : [];
}

function useLinearMatches(call: ASTNode & { op: 'rcall' }, source: string): Edit {
  const [, receiver, [pattern]] = call.args;
  if (pattern?.op !== 'value' || typeof pattern.args !== 'string') {
    throw invalid('The pattern of matches() must be written out, in quotes.');
  }
  try {
    compilePattern(pattern.args);
  } catch (error) {
    throw invalid(`The pattern is not valid RE2: ${(error as Error).message}.`);
  }
  const start = source.indexOf('matches', receiver.end);
  return { start, end: start + 'matches'.length, text: LINEAR_MATCHES };
}

function applyEdits(source: string, edits: Edit[]): string {
  return edits
    .toSorted((a, b) => b.start - a.start)
    .reduce((text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end), source);
}

function isMethodCall(node: ASTNode, name: string): node is ASTNode & { op: 'rcall' } {
  return node.op === 'rcall' && node.args[0] === name;
}

/** "request.params.to" for a chain of plain selections, and otherwise nothing. */
function fieldName(node: ASTNode): string | undefined {
  if (node.op === 'id') return node.args;
  if (node.op !== '.') return undefined;
  const owner = fieldName(node.args[0]);
  return owner && `${owner}.${node.args[1]}`;
}

function descendants(node: ASTNode): ASTNode[] {
  return [node, ...children(node).flatMap(descendants)];
}

function children(node: ASTNode): ASTNode[] {
  if (node.op === 'value') return [];
  const parts: unknown[] = [node.args].flat(3);
  return parts.filter((part) => typeof part === 'object') as ASTNode[];
}
