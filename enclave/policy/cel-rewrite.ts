// Where a condition departs from standard CEL. The library's built-ins cannot be replaced, so the
// source is edited and parsed again.
import type { ASTNode } from '@marcbachmann/cel-js';
import { invalid, quote } from '../../protocol/errors.js';
import { foldAction } from '../../protocol/identifiers.js';
import {
  CASELESS_MATCHES,
  compilePattern,
  FINITE_DOUBLE,
  LINEAR_MATCHES,
  normalizeText,
} from './cel-environment.js';
import { TIME_GUARDS } from './cel-times.js';
import { children, descendants, fieldName, isMethodCall, type MethodCall } from './cel-tree.js';

interface Edit {
  start: number;
  end: number;
  text: string;
}

/** These hold lower case only, so a literal that they are compared with is folded too. */
const FOLDED_FIELDS = new Set([
  'request.action',
  'request.host',
  'request.method',
  'request.origin',
  'request.target_contract',
  'agent.name',
  'card.domain',
]);
const COMPARING_METHODS = new Set(['startsWith', 'endsWith', 'contains']);
const MAX_INT = 2n ** 63n - 1n;

export function rewrite(root: ASTNode, source: string): string {
  const nodes = descendants(root);
  const folded = new Set(nodes.flatMap(literalsToFold));
  const patterns = new Set(nodes.filter((node) => isMethodCall(node, 'matches')).map(patternOf));

  const edits = nodes.flatMap((node): Edit[] => {
    if (isMethodCall(node, 'matches')) return [useLinearMatches(node, source)];
    if (isDoubleCall(node)) return [rename('double', FINITE_DOUBLE, source, node.start)];
    if (node.op === 'call') return guardTime(node);
    if (node.op === 'in') return mixNumbers(node.args[1]);
    if (node.op !== 'value' || patterns.has(node)) return [];
    if (typeof node.args === 'bigint') assertNumber(node.args, source.slice(node.start, node.end));
    if (typeof node.args !== 'string') return [];
    const text = folded.has(node) ? foldAction(node.args) : normalizeText(node.args);
    const { start, end } = node;
    return text === node.args ? [] : [{ start, end, text: JSON.stringify(text) }];
  });
  return edits
    .toSorted((a, b) => b.start - a.start)
    .reduce((text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end), source);
}

/** A call that an edit has missed would run the built-in form. */
export function assertRewritten(root: ASTNode): void {
  if (descendants(root).some((node) => isMethodCall(node, 'matches') || isDoubleCall(node))) {
    throw invalid('Write each matches(…) and double(…) on one line, with no comment inside it.');
  }
}

/** A literal is checked now, and anything else when it is evaluated. */
function guardTime({ args: [name, [argument]], start, end }: ASTNode & { op: 'call' }): Edit[] {
  const guard = TIME_GUARDS.get(name);
  if (guard === undefined) return [];
  if (argument?.op === 'value') {
    if (typeof argument.args === 'string') guard.check(argument.args);
    return [];
  }
  const afterName = start + name.length;
  return [
    { start: afterName, end: afterName, text: `(${guard.name}` },
    { start: end, end, text: ')' },
  ];
}

function assertNumber(value: bigint, written: string): void {
  if (/^0x[0-9a-f]{40}$/i.test(written)) throw invalid(`Put the address ${written} in quotes.`);
  if (value > MAX_INT) throw invalid(`${quote(written)} is too large for a whole number.`);
  // In a list, 1,000 would be the two numbers 1 and 0.
  if (/^0\d/.test(written)) {
    throw invalid('Write numbers with no separator or leading zero: 1000.');
  }
}

/** In a list of type `dyn`, 500 and 500.0 are the same member. */
function mixNumbers(list: ASTNode): Edit[] {
  const isNumber = (node: ASTNode): boolean =>
    node.op === '-_'
      ? isNumber(node.args)
      : node.op === 'value' && ['bigint', 'number'].includes(typeof node.args);
  if (list.op !== 'list' || !list.args.some(isNumber)) return [];
  return [
    { start: list.start, end: list.start, text: 'dyn(' },
    { start: list.end, end: list.end, text: ')' },
  ];
}

function literalsToFold(node: ASTNode): ASTNode[] {
  const compared = comparedWithFoldedField(node);
  if (compared.length > 0 || node.op !== 'rcall') return compared.flatMap(possibleValues);

  // A macro over a list: ["A.example"].exists(name, request.host.endsWith(name)).
  const [, list, [variable, ...body]] = node.args;
  if (list.op !== 'list' || variable?.op !== 'id') return [];
  const inBody = body.flatMap(descendants).flatMap(comparedWithFoldedField);
  return inBody.some((operand) => fieldName(operand) === variable.args) ? list.args : [];
}

function comparedWithFoldedField(node: ASTNode): ASTNode[] {
  const compares =
    node.op === 'rcall' ? COMPARING_METHODS.has(node.args[0]) : /^(==|!=|in)$/.test(node.op);
  const operands = compares ? children(node) : [];
  return operands.some(isFoldedField) ? operands : [];
}

/** The parts of an operand that take part in the comparison, and not those that choose one. */
function possibleValues(node: ASTNode): ASTNode[] {
  if (node.op === 'list' || node.op === '+') return node.args.flatMap(possibleValues);
  if (node.op === 'map') return node.args.map(([key]) => key);
  if (node.op === '?:') return node.args.slice(1).flatMap(possibleValues);
  return [node];
}

function isFoldedField(node: ASTNode): boolean {
  return FOLDED_FIELDS.has(fieldName(node) ?? '');
}

function isDoubleCall(node: ASTNode): boolean {
  return node.op === 'call' && node.args[0] === 'double';
}

function patternOf(call: MethodCall): ASTNode | undefined {
  return call.args[2][0];
}

function useLinearMatches(call: MethodCall, source: string): Edit {
  const pattern = patternOf(call);
  if (pattern?.op !== 'value' || typeof pattern.args !== 'string') {
    throw invalid('The pattern of matches() must be written out, in quotes.');
  }
  try {
    compilePattern(pattern.args);
  } catch (error) {
    throw invalid(`The pattern is not valid RE2: ${(error as Error).message}.`);
  }
  const receiver = call.args[1];
  const name = isFoldedField(receiver) ? CASELESS_MATCHES : LINEAR_MATCHES;
  return rename('matches', name, source, receiver.end);
}

function rename(name: string, text: string, source: string, from: number): Edit {
  const start = source.indexOf(name, from);
  return { start, end: start + name.length, text };
}
