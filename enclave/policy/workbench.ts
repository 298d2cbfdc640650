// `policy check`, `policy test` and `policy explain`: policy files or a bundle, with no gateway.
import { statSync } from 'node:fs';
import { dirname } from 'node:path';
import { invalidFile, quote } from '../../protocol/errors.js';
import { ANY_ACTION } from '../../protocol/identifiers.js';
import { type Expectation, policyTestFile, scenario } from '../../protocol/policy-tests.js';
import { parseArguments } from '../../protocol/shapes.js';
import type {
  Explanation,
  PolicySummary,
  StandaloneArguments,
  TestReport,
  TestResult,
} from '../../protocol/standalone.js';
import { readBundleSources } from '../bundles/file.js';
import { parseYaml } from '../settings/yaml.js';
import { budgetStatus } from './budgets.js';
import { Activation } from './cel-environment.js';
import { describeLimit, describeRule } from './describe.js';
import { describeWeighed, type Judgement, weighRules } from './evaluate.js';
import { isTestFile, listPolicyFolder, type PolicyFolder } from './folder.js';
import { policyWarnings } from './lint/warnings.js';
import { compilePolicy, type PolicySource, readSources } from './load.js';
import type { Entry, Policy } from './policy.js';
import { simulate } from './simulate.js';

export function checkPolicyFiles({ path }: StandaloneArguments<'policy.check'>): PolicySummary {
  const { policies, ignored } = select(path);
  const policy = compilePolicy(policies);
  const unread = ignored.map((file) => ({
    file,
    code: 'not_read' as const,
    message: 'This is not read. Policies are the .yaml, .yml and .json files of this one folder.',
  }));
  const allowed = policy.rules
    .filter(({ effect }) => effect === 'allow')
    .flatMap(({ filters }) => filters.actions ?? ANY_ACTION);
  return {
    revision: policy.revision,
    files: policies.map(({ file }) => file),
    rules: policy.rules.length,
    limits: policy.limits.length,
    allowed_actions: [...new Set(allowed)].sort(),
    warnings: [...unread, ...policyWarnings(policy)],
  };
}

export function testPolicyFiles({ path }: StandaloneArguments<'policy.test'>): TestReport {
  const { policies, suites } = select(path);
  const report = runSuites(compilePolicy(policies), suites());
  if (report.tests.length > 0) return report;
  return { passed: 0, failed: 1, tests: [emptySuite(path, 'There is no *.test.yaml file.')] };
}

export function runSuites(policy: Policy, suites: readonly PolicySource[]): TestReport {
  const tests = suites.flatMap((suite) => runSuite(policy, suite));
  const passed = tests.filter((test) => test.passed).length;
  return { passed, failed: tests.length - passed, tests };
}

export function explainPolicyFiles(args: StandaloneArguments<'policy.explain'>): Explanation {
  const policy = policyAt(args.path);
  const place = ({ id, file, line }: Entry) => ({ id, file, line });
  const rules = policy.rules.map((rule) => ({ ...place(rule), says: describeRule(rule) }));
  const limits = policy.limits.map((limit) => ({ ...place(limit), says: describeLimit(limit) }));
  if (args.scenario === undefined) return { revision: policy.revision, rules, limits };

  const given = parseArguments(scenario, args.scenario);
  const simulation = simulate(policy, { ...given, now: given.now ?? Date.now() });
  const weighed = weighRules(policy.rules, new Activation(simulation.facts)).map(describeWeighed);
  const budgets = new Map(simulation.standings.map(budgetStatus).map((it) => [it.id, it]));
  return {
    revision: policy.revision,
    decision: simulation.outcome,
    reasons: simulation.reasons,
    rules: rules.map((rule, index) => ({ ...rule, ...weighed[index] })),
    limits: limits.map((limit) => ({ ...limit, ...budgets.get(limit.id) })),
  };
}

export function policyAt(path: string): Policy {
  return compilePolicy(select(path).policies);
}

function select(path: string) {
  const bundled = readBundleSources(path);
  if (bundled) return { policies: bundled.policies, suites: () => bundled.tests, ignored: [] };
  const { policies, tests, ignored } = selectFiles(path);
  const suites = () => tests.flatMap((file) => readSources([file]));
  return { policies: readSources(policies), suites, ignored };
}

/** A folder means all of it; a policy file, itself and its tests; a test file, its folder. */
function selectFiles(path: string): PolicyFolder {
  let selection: PolicyFolder;
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) {
    selection = listPolicyFolder(path);
  } else {
    const { policies, tests } = listPolicyFolder(dirname(path));
    const stem = path.replace(/\.\w+$/, '');
    const ownTests = tests.filter((test) => test.startsWith(`${stem}.test.`));
    selection = isTestFile(path)
      ? { policies, tests: [path], ignored: [] }
      : { policies: [path], tests: ownTests, ignored: [] };
  }
  if (selection.policies.length > 0) return selection;
  throw invalidFile([{ file: path, message: 'There is no policy file (.yaml, .yml or .json).' }]);
}

function runSuite(policy: Policy, { file, text }: PolicySource): TestResult[] {
  const jsonKeys = ['params', 'claims'];
  const { value: suite, lineOf } = parseYaml(file, text, policyTestFile, { jsonKeys });
  if (suite.tests.length === 0) return [emptySuite(file, 'The file has no tests.')];

  return suite.tests.map((test, index) => {
    const { now = suite.now, agent = suite.agent, principal = suite.principal } = test;
    const message = mismatch(test.expect, simulate(policy, { ...test, now, agent, principal }));
    return { name: test.name, file, line: lineOf(['tests', index]), passed: !message, message };
  });
}

function emptySuite(file: string, why: string): TestResult {
  return { name: 'has tests', file, passed: false, message: `${why} An empty suite fails.` };
}

function mismatch(expected: Expectation, { outcome, reasons }: Judgement): string | undefined {
  const isDeciding = reasons.some(
    ({ rule, code }) => (expected.rule ?? rule) === rule && (expected.code ?? code) === code,
  );
  if (outcome === expected.decision && isDeciding) return undefined;

  const cause = ({ rule, code }: { rule?: string; code?: string }) =>
    `${rule ? ` by ${quote(rule)}` : ''}${code ? ` (${code})` : ''}`;
  const actual = reasons.map(cause).join(',');
  return `Expected ${expected.decision}${cause(expected)}, got ${outcome}${actual}.`;
}
