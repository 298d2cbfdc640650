import { basename, resolve } from 'node:path';
import { formatProblem, invalid } from '../../../protocol/errors.js';
import { homeLayout } from '../../../protocol/home.js';
import { type JsonObject, parseJson } from '../../../protocol/json.js';
import type { Explanation } from '../../../protocol/standalone.js';
import { runStandalone } from '../../link/standalone.js';
import type { Invocation } from '../invocation.js';
import { count, failure, success, table, warning } from '../output.js';

interface ExplainFlags {
  action?: string;
  target?: string;
  method?: string;
  targetContract?: string;
  chainId?: string;
  valueUsd?: string;
  params?: string;
  agent?: string;
  principal?: string;
  reputation?: string;
  signed?: boolean;
  at?: string;
}

export async function check(
  cli: Invocation,
  path: string | undefined,
  flags: { strict?: boolean },
): Promise<void> {
  const summary = await runStandalone('policy.check', filesAt(cli, path));
  const { rules, limits, files, revision, warnings } = summary;
  if (flags.strict && warnings.length > 0) cli.answerNo();
  const contents = `${count(rules, 'rule')} and ${count(limits, 'limit')}`;
  cli.print({ valid: true, ...summary }, () => [
    ...warnings.map((problem) => warning(formatProblem(problem))),
    success(`${contents} in ${count(files.length, 'file')}, revision ${revision.slice(0, 12)}.`),
    summary.caution && warning(summary.caution),
  ]);
}

export async function test(cli: Invocation, path: string | undefined): Promise<void> {
  const report = await runStandalone('policy.test', filesAt(cli, path));
  if (report.failed > 0) cli.answerNo();
  cli.print(report, () => [
    ...report.tests.map(({ name, file, line, message }) =>
      message === undefined
        ? success(`${basename(file)}: ${name}`)
        : failure(formatProblem({ file, line, message: `${name}: ${message}` })),
    ),
    '',
    `${report.passed} passed, ${report.failed} failed`,
    report.caution && warning(report.caution),
  ]);
}

export async function explain(cli: Invocation, path: string | undefined, flags: ExplainFlags) {
  const explanation = await runStandalone('policy.explain', {
    ...filesAt(cli, path),
    scenario: scenarioOf(flags),
  });
  const { decision } = explanation;
  if (decision !== undefined && decision !== 'allow') cli.answerNo();
  cli.print(explanation, () => [
    ...(decision === undefined ? describePolicy(explanation) : describeDecision(explanation)),
    explanation.caution && warning(explanation.caution),
  ]);
}

function filesAt(cli: Invocation, path: string | undefined) {
  if (path !== undefined) return { path: resolve(path) };
  return { path: homeLayout(cli.requireHome()).policies, home: cli.home };
}

function scenarioOf(flags: ExplainFlags): JsonObject | undefined {
  if (Object.keys(flags).length === 0) return undefined;
  if (flags.action === undefined) throw invalid('To explain a request, give its --action.');
  if (flags.target === undefined && flags.targetContract === undefined) {
    throw invalid('To explain a request, give its --target, or --target-contract with --chain-id.');
  }
  return {
    now: flags.at,
    signed: flags.signed,
    agent: flags.agent,
    principal: flags.principal,
    reputation: flags.reputation === undefined ? undefined : { score: flags.reputation },
    request: {
      action: flags.action,
      target: flags.target,
      method: flags.method,
      target_contract: flags.targetContract,
      chain_id: flags.chainId,
      value_usd: flags.valueUsd,
      params: flags.params === undefined ? undefined : parseJson(flags.params),
    },
  };
}

function describePolicy({ rules, limits }: Explanation): string[] {
  return [
    ...table(
      ['id', 'where', 'says'],
      [...rules, ...limits].map((entry) => [entry.id, place(entry), entry.says]),
    ),
    '',
    'Whatever no rule allows is denied. To try a request, add --action and a target.',
  ];
}

function describeDecision({ decision, reasons = [], rules, limits }: Explanation): string[] {
  const mark = decision === 'allow' ? success : decision === 'deny' ? failure : warning;
  return [
    ...reasons.map(({ code, message }) => mark(`${decision}: ${message} (${code})`)),
    '',
    ...table(
      ['id', 'effect', 'where', 'result'],
      [
        ...rules.map((rule) => [rule.id, rule.effect, place(rule), rule.why ?? 'match']),
        ...limits.map((limit) => {
          const result = limit.window === undefined ? 'does not apply' : limit.says;
          return [limit.id, 'limit', place(limit), result];
        }),
      ],
    ),
    '',
    'This assumes a delegation that covers the request, and nothing spent yet.',
  ];
}

function place({ file, line }: { file: string; line?: number }): string {
  return `${basename(file)}:${line}`;
}
