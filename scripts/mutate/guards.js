// Finds the guards in a source file, and gives each a switch.
import { parseAst } from 'rolldown/parseAst';

const REFUSES = /\b\w*([rR]efus|[dD]eny|[dD]enial|Fault|fault|fail|invalid)\w*\(|\bcode: '/;
const REFUSAL_ONLY_BY_NAME = /[dD]efault/g;

/** `if (bad) refuse`, and `if (good) return` before a final `throw`. */
export function guardsIn(source) {
  const textOf = ({ start, end }) => source.slice(start, end);
  const refuses = (statement) => {
    // To throw what was caught is no verdict.
    if (statement?.type === 'ThrowStatement') return statement.argument.type !== 'Identifier';
    const isPlain = ['ReturnStatement', 'ExpressionStatement'].includes(statement?.type);
    return isPlain && REFUSES.test(textOf(statement).replace(REFUSAL_ONLY_BY_NAME, ''));
  };

  const guards = [];
  walk(parseAst(source, { lang: 'ts' }), (node) => {
    if (node.type === 'IfStatement' && refuses(lastOf(node.consequent))) {
      guards.push({ test: node.test, refusesWhen: true });
    }
    if (node.type === 'BlockStatement' && refuses(node.body.at(-1))) {
      const before = node.body.slice(0, -1).findLast(({ type }) => type !== 'VariableDeclaration');
      const exit = before?.type === 'IfStatement' && lastOf(before.consequent);
      if (exit?.type === 'ReturnStatement' && !refuses(exit)) {
        guards.push({ test: before.test, refusesWhen: false });
      }
    }
  });
  return guards.map(({ test, refusesWhen }) => {
    const line = source.slice(0, test.start).split('\n').length;
    return { start: test.start, end: test.end, text: textOf(test), line, refusesWhen };
  });
}

/** The source, in which each guard asks `isOff` before it refuses. Its lines stay where they were. */
export function withSwitches(source, guards, switchPath) {
  const edits = guards.flatMap(({ start, end, refusesWhen, id }) => [
    { at: start, text: '(' },
    { at: end, text: refusesWhen ? `) && !isOff('${id}')` : `) || isOff('${id}')` },
  ]);
  let edited = source;
  for (const { at, text } of edits.sort((a, b) => b.at - a.at)) {
    edited = edited.slice(0, at) + text + edited.slice(at);
  }
  return `${edited}\nimport { isOff } from '${switchPath}';\n`;
}

function lastOf(statement) {
  return statement.type === 'BlockStatement' ? statement.body.at(-1) : statement;
}

function walk(node, visit) {
  if (node === null || typeof node !== 'object') return;
  if (node.type) visit(node);
  for (const child of Object.values(node)) walk(child, visit);
}
