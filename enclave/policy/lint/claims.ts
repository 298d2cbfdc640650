// Whether a condition can be true. It understands &&, ||, ! and comparisons with literals, and takes
// anything else to be free to go either way. So its "no" is certain, and its "yes" is not.
import type { ASTNode } from '@marcbachmann/cel-js';
import { fieldName } from '../cel-tree.js';

type Literal = string | number | boolean;

/** Something said of one value. */
export interface Claim {
  /** A field such as "request.action", or the form of a longer expression. */
  subject: string;
  literals: Literal[];
  holds(value: Literal): boolean;
}

/** A condition is true only if all the claims of one of its ways are. */
export type Ways = Claim[][];

const ALWAYS: Ways = [[]];
const NEVER: Ways = [];
const MAX_WAYS = 64;

const ORDERS: Record<string, (left: number, right: number) => boolean> = {
  '<': (left, right) => left < right,
  '<=': (left, right) => left <= right,
  '>': (left, right) => left > right,
  '>=': (left, right) => left >= right,
};

export function among(subject: string, literals: Literal[]): Claim {
  return { subject, literals, holds: (value) => literals.includes(value) };
}

export function compared(subject: string, operator: string, bound: number): Claim {
  const holds = (value: Literal) => typeof value === 'number' && !!ORDERS[operator]?.(value, bound);
  return { subject, literals: [bound], holds };
}

export function not(claim: Claim): Claim {
  return { ...claim, holds: (value) => !claim.holds(value) };
}

export function waysToBe(wanted: boolean, node: ASTNode): Ways {
  if (node.op === '!_') return waysToBe(!wanted, node.args);
  if (node.op === '&&' || node.op === '||') {
    const left = waysToBe(wanted, node.args[0]);
    const right = waysToBe(wanted, node.args[1]);
    const needsBoth = wanted === (node.op === '&&');
    const ways = needsBoth
      ? left.flatMap((first) => right.map((second) => [...first, ...second]))
      : [...left, ...right];
    return ways.length > MAX_WAYS ? ALWAYS : ways;
  }

  const [about, claim] = comparisonIn(node) ?? [node, among(formOf(node), [true])];
  const constant = literalOf(about);
  if (constant !== undefined) return claim.holds(constant) === wanted ? ALWAYS : NEVER;
  return [[wanted ? claim : not(claim)]];
}

export function canHold(ways: Ways, given: Claim[]): boolean {
  return ways.some((claims) => {
    const all = [...claims, ...given];
    const subjects = new Set(claims.map(({ subject }) => subject));
    return [...subjects].every((it) => agree(all.filter(({ subject }) => subject === it)));
  });
}

/** Claims change only at their literals, so these and a value in each gap stand for all values. */
function agree(claims: Claim[]): boolean {
  const literals = claims.flatMap((claim) => claim.literals);
  const numbers = literals.filter((it) => typeof it === 'number').sort((a, b) => a - b);
  const between = numbers.map((number, index) => (number + (numbers[index + 1] ?? Infinity)) / 2);
  const values = [...literals, ...between, -Infinity, Number.NaN];
  return values.some((value) => claims.every((claim) => claim.holds(value)));
}

function comparisonIn(node: ASTNode): [about: ASTNode, claim: Claim] | undefined {
  if (!/^([=!]=|[<>]=?|in)$/.test(node.op)) return undefined;
  const [left, right] = node.args as [ASTNode, ASTNode];
  if (node.op === 'in') {
    const members = membersOf(right);
    return members && [left, among(formOf(left), members)];
  }

  const isMirrored = literalOf(right) === undefined;
  const [about, literal] = isMirrored ? [right, literalOf(left)] : [left, literalOf(right)];
  if (literal === undefined) return undefined;
  const subject = formOf(about);
  if (node.op === '==') return [about, among(subject, [literal])];
  if (node.op === '!=') return [about, not(among(subject, [literal]))];
  if (typeof literal !== 'number') return undefined;
  const operator = isMirrored ? node.op.replace(/[<>]/, (it) => (it === '<' ? '>' : '<')) : node.op;
  return [about, compared(subject, operator, literal)];
}

function membersOf(node: ASTNode): Literal[] | undefined {
  // A list of numbers has been rewritten so.
  const list = node.op === 'call' && node.args[0] === 'dyn' ? node.args[1][0] : node;
  const members = list?.op === 'list' ? list.args.map(literalOf) : undefined;
  return members?.every((member) => member !== undefined) ? members : undefined;
}

function literalOf(node: ASTNode): Literal | undefined {
  if (node.op === '-_') {
    const number = literalOf(node.args);
    return typeof number === 'number' ? -number : undefined;
  }
  if (node.op !== 'value') return undefined;
  const { args: value } = node;
  if (typeof value === 'string' || typeof value === 'boolean') return value;
  const isNumber = typeof value === 'number' || typeof value === 'bigint';
  // Beyond this, whole numbers that differ can be one double.
  return isNumber && value < Number.MAX_SAFE_INTEGER ? Number(value) : undefined;
}

/** The same for two expressions only if they have the same value. */
function formOf(node: ASTNode): string {
  if (node.op === 'value') return node.input.slice(node.start, node.end);
  const parts = () =>
    ([node.args].flat(3) as (ASTNode | string)[]).map((part) =>
      typeof part === 'string' ? part : formOf(part),
    );
  return fieldName(node) ?? `${node.op}(${parts().join(' ')})`;
}
