import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { explainPolicyFiles, testPolicyFiles } from '../../enclave/policy/workbench.ts';
import { ROOT, runCli } from '../support/cli.ts';
import { Home, outcome, swap } from '../support/home.ts';
import { folderWith } from './support.ts';

const EXAMPLES = join(ROOT, 'policies');
const POLICY = `version: 1
rules:
  - { id: reads, effect: allow, actions: read, hours: 09:00-17:00, max_usd: 10 }
  - { id: large, effect: ask, when: request.value_usd > 5 }
limits:
  - { id: daily, per: agent, window: day, max_usd: 20 }
`;

const suite = (expectation) => `version: 1
now: 2020-01-01T12:00:00Z
tests:
  - name: a read
    request: { action: read, target: https://example.com, value_usd: 1 }
    expect: ${expectation}
`;
const withSuite = (text) => folderWith({ 'main.yaml': POLICY, 'main.test.yaml': text });

describe.concurrent('policy check', () => {
  test('sums up a good folder, and warns of what misleads', async () => {
    const folder = folderWith({
      'main.yaml': POLICY,
      'cap.yaml': 'version: 1\nrules: [{ id: big, effect: deny, max_usd: 100 }]',
      'deny.yaml.txt': '',
    });
    const { code, json } = await runCli(['policy', 'check', folder, '--json']);
    expect(code).toBe(0);
    expect(json).toMatchObject({ valid: true, rules: 3, limits: 1 });
    expect(json.revision).toMatch(/^[0-9a-f]{64}$/);
    expect(json.warnings).toMatchObject([
      { file: join(folder, 'deny.yaml.txt'), message: expect.stringContaining('not read') },
      { line: 2, message: expect.stringContaining('up to its max_usd only') },
      { file: join(folder, 'main.yaml'), line: 3, code: 'overridden', rule: 'reads' },
    ]);
  });

  test('exits 1 on a warning with --strict', async () => {
    const folder = folderWith({ 'main.yaml': POLICY.replace(/limits:.*/s, '') });
    const { code, stdout } = await runCli(['policy', 'check', folder, '--strict']);
    expect(code).toBe(1);
    expect(stdout).toContain('main.yaml:3: Rule "reads" caps one request at $10, which splitting');
  });

  test('exits 2 on a fault, with its place', async () => {
    const file = join(folderWith({ 'main.yaml': POLICY.replace('hours', 'huors') }), 'main.yaml');
    const { code, json, stderr } = await runCli(['policy', 'check', file, '--json']);
    expect(code).toBe(2);
    expect(json.error).toMatchObject({ code: 'invalid_file', problems: [{ file, line: 3 }] });
    expect(stderr).toContain(`${file}:3: Unknown key "huors". Did you mean "hours"?`);
  });
});

describe.concurrent('policy test', () => {
  test('exits 0 on the examples, all together', async () => {
    const { code, stdout } = await runCli(['policy', 'test', EXAMPLES]);
    expect(stdout).toMatch(/\n[1-9]\d+ passed, 0 failed\n$/);
    expect(code).toBe(0);
  });

  test.each(readdirSync(EXAMPLES).filter((name) => !name.includes('.test.')))(
    'passes %s alone, with its own tests',
    (name) => {
      const { failed, tests } = testPolicyFiles({ path: join(EXAMPLES, name) });
      expect(failed).toBe(0);
      expect(new Set(tests.map(({ file }) => file))).toEqual(
        new Set([join(EXAMPLES, name.replace('.yaml', '.test.yaml'))]),
      );
    },
  );

  test('exits 1 when another rule decides than the expected one', async () => {
    const folder = withSuite(suite('{ decision: allow, rule: large }'));
    const { code, json } = await runCli(['policy', 'test', folder, '--json']);
    const message = 'Expected allow by "large", got allow by "reads" (allowed_by_rule).';
    expect(code).toBe(1);
    expect(json).toMatchObject({ passed: 0, failed: 1, tests: [{ line: 4, message }] });
  });

  test('decides by the fixed clock, which a suite must set', () => {
    const run = (text) => testPolicyFiles({ path: withSuite(text) }).tests[0];
    const text = suite('{ decision: allow }');
    expect(run(text).passed).toBe(true);
    expect(run(text.replace('T12', 'T18')).message).toContain('outside_schedule');
    expect(() => run(text.replace(/now.*/, ''))).toThrow('now: It is required');
  });

  test.each([
    ['no test file', {}],
    ['a file with no tests', { 'main.test.yaml': 'version: 1\nnow: 2020-01-01\ntests:' }],
  ])('fails with %s', (_, files) => {
    expect(testPolicyFiles({ path: folderWith({ 'main.yaml': POLICY, ...files }) })).toMatchObject({
      failed: 1,
      tests: [{ message: expect.stringContaining('An empty suite fails') }],
    });
  });

  test('refuses a path with no policy', () => {
    expect(() => testPolicyFiles({ path: folderWith({}) })).toThrow('There is no policy file');
    expect(() => testPolicyFiles({ path: join(EXAMPLES, 'absent') })).toThrow('no such file');
  });
});

test('the examples work in a running gateway', async () => {
  const home = await Home.create({ policy: {} });
  cpSync(EXAMPLES, join(home.path, 'policies'), { recursive: true });
  const ask = async (name, request) =>
    outcome(await (await home.agent({}, { name })).call('request_authorization', request));

  const forecast = { action: 'buy', target: 'https://weather.example.com/v1/now', value_usd: 0.25 };
  const page = { action: 'read', target: 'https://docs.example.com/guide', value_usd: 0 };
  expect(await ask('buyer', forecast)).toBe('allow');
  expect(await ask('researcher', page)).toBe('allow');
  expect(await ask('trader', swap({ params: { slippage_bps: 50 } }))).toBe(
    'deny: no_matching_rule',
  );
});

describe.concurrent('policy explain', () => {
  const path = folderWith({ 'main.yaml': POLICY });
  const explain = (...flags) => runCli(['policy', 'explain', path, ...flags]);
  const read = ['--action', 'read', '--target', 'https://example.com', '--at', '2020-01-01T12:00Z'];

  test('puts the policy in words', () => {
    const { rules, limits } = explainPolicyFiles({ path });
    expect([...rules, ...limits].map(({ says }) => says)).toEqual([
      'Allow read during 09:00-17:00 (UTC), up to $10 a request.',
      'Ask before any action when request.value_usd > 5.',
      'At most $20 per day (UTC) for each agent, over any action.',
    ]);
  });

  test('exits 0 on an allow, and shows how each rule stands', async () => {
    const { code, stdout } = await explain(...read, '--value-usd', '1');
    expect(code).toBe(0);
    expect(stdout).toMatch(/reads +allow +main\.yaml:3 +match/);
    expect(stdout).toMatch(/large +ask +main\.yaml:4 +its condition is false/);
  });

  test('exits 1 on anything else', async () => {
    const { code, json } = await explain(...read, '--value-usd', '6', '--json');
    expect(code).toBe(1);
    expect(json).toMatchObject({
      decision: 'pending',
      reasons: [{ code: 'approval_required', rule: 'large' }],
      limits: [{ id: 'daily', remaining_usd: '20', resets_at: '2020-01-02T00:00:00Z' }],
    });
  });

  test('exits 2 on a request that cannot be read', async () => {
    const { code, stderr } = await explain(...read, '--value-usd', '1,000');
    expect(code).toBe(2);
    expect(stderr).toContain('"1,000" is not an amount');
  });
});
