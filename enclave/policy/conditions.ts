// Compiles a `when` condition, refusing at load whatever would fail or mislead at run time.
import type { ASTNode, ParseResult } from '@marcbachmann/cel-js';
import { GatewayError, invalid } from '../../protocol/errors.js';
import type { Measure } from '../../protocol/reputation.js';
import { suggest } from '../../protocol/shapes.js';
import { type Activation, celEnvironment, FIELDS, VARIABLES } from './cel-environment.js';
import { assertRewritten, rewrite } from './cel-rewrite.js';
import { fieldName } from './cel-tree.js';
import { MissingFact } from './facts.js';
import { NoReputation } from './reputation.js';

/** Gives a boolean, or throws `MissingFact`, `NoReputation` or a `GatewayError` that is safe to show. */
export interface Condition {
  (activation: Activation): boolean;
  readonly tree: ASTNode;
}

interface CelError {
  code?: string;
  summary?: string;
  range?: { start: number; end: number };
  node?: ASTNode;
}

const URL_FIELDS = new Set(['request.origin', 'request.host', 'request.path']);
const REPUTATION_FIELD = /^(?:(payee|card)\.)?reputation\.(score|validation)$/;

/** Slips that the parser reports only as an unexpected character. */
const ADVICE: [slip: RegExp, advice: string][] = [
  [/\d,\d{3}\b/, 'Write numbers with no separator: 1000.'],
  [/\$\d/, 'Write amounts with no sign: 500.'],
  [/[‘’“”]/, 'Use plain quotes.'],
  [/\b(and|or|not)\s/i, 'Write &&, || and ! for and, or and not.'],
  [/[^=!<>]=[^=]/, 'Write == to compare.'],
];

export function compileCondition(source: string): Condition {
  if (source.trim() === '') throw invalid('It is empty. Give a condition, or remove the key.');
  const program = compile(source);

  const test = (activation: Activation) => {
    let result: unknown;
    try {
      result = program(activation);
    } catch (error) {
      throw explainFailure(error, activation);
    }
    if (typeof result !== 'boolean') throw invalid('it gave neither true nor false');
    return result;
  };
  return Object.assign(test, { tree: program.ast });
}

function compile(source: string): ParseResult {
  try {
    const written = celEnvironment().parse(source);
    const rewritten = rewrite(written.ast, source);
    const program = rewritten === source ? written : celEnvironment().parse(rewritten);
    assertRewritten(program.ast);

    const { valid, type, error } = program.check();
    // The operator knows only the source as written, so its own fault is the one to show.
    if (!valid) throw written.check().error ?? error;
    if (type === 'bool' || type === 'dyn') return program;
    throw invalid(`It gives a value of type ${type}, not true or false.`);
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
  const advice = ADVICE.find(([slip]) => slip.test(source))?.[1];
  return advice && summary.startsWith('Unexpected') ? `${where} ${advice}` : where;
}

/** The library's messages can quote a caller's values, so only their codes are passed on. */
function explainFailure(error: unknown, activation: Activation): Error {
  if ([MissingFact, NoReputation, GatewayError].some((kind) => error instanceof kind))
    return error as Error;
  const { code = 'error', node } = error as CelError;
  const field = node && fieldName(node);
  if (code !== 'no_such_key') return invalid(code.replaceAll('_', ' '));
  if (field === 'request.value_usd') return new MissingFact('value_usd');
  if (activation.facts.request.seller && URL_FIELDS.has(field ?? ''))
    return new MissingFact('seller');
  const [, party, measure] = REPUTATION_FIELD.exec(field ?? '') ?? [];
  if (measure) {
    const { reputation } = party ? activation[party as 'payee' | 'card'] : activation;
    return reputation.lackOf(measure as Measure);
  }
  return invalid(`${field ?? 'a member that it reads'} is absent`);
}
