import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatUsd, MAX_USD } from '../../protocol/money.ts';
import { ADDRESS, allow, compile, judge, SEEDED } from './support.ts';

const UPPER = `0x${ADDRESS.slice(2).toUpperCase()}`;
const params = { count: 5, note: 'Hi', to: UPPER, tags: ['a', 'b'], balances: { [UPPER]: 1 } };

/** True or false, or the reason why it is neither. */
function truthOf(when, request = {}, circumstances = {}) {
  const [reason] = judge(
    { rules: [allow({ when })] },
    { params, ...request },
    circumstances,
  ).reasons;
  return { allowed_by_rule: true, no_matching_rule: false }[reason.code] ?? reason;
}

describe('variables', () => {
  test.each([
    'request.action == "swap" && request.chain_id == 1',
    'request.target == request.target_contract && !has(request.host)',
    'request.params.count + 1 == 6 && "a" in request.params.tags',
    '!has(request.params.constructor)',
    'agent.name == "agent" && agent.did == "did:example:agent"',
    'principal.did == "did:example:principal"',
    'now == timestamp("2026-03-02T12:00:00Z") && now.getHours("Europe/Berlin") == 13',
  ])('%s', (when) => {
    expect(truthOf(when)).toBe(true);
  });

  test.each([
    'request.origin == "https://API.example.com:8443" && request.host == "API.example.com"',
    'request.path == "/v1/A" && request.target.endsWith("/v1/A?q=1")',
    '[".Example.com"].exists(suffix, request.host.endsWith(suffix))',
    '!has(request.chain_id)',
  ])('of a URL: %s', (when) => {
    expect(truthOf(when, { target: 'https://Api.Example.com:8443/v1/A?q=1' })).toBe(true);
  });
});

describe('amounts', () => {
  test.each([
    ['request.value_usd == 500', '500.00', true],
    ['500 == request.value_usd', 500, true],
    ['request.value_usd != 500', 500, false],
    ['request.value_usd > 500', 500, false],
    ['request.value_usd > 500', '500.000001', true],
    ['request.value_usd <= 0.25', 0.25, true],
    ['request.value_usd < 0.25', '0.249999', true],
    ['request.value_usd * 2 == 1000', 500, true],
    ['request.value_usd in [500]', 500, true],
    ['request.value_usd in [500, 0.25]', 0.25, true],
    ['request.value_usd in [500, 0.25]', 499, false],
    ['request.params.count in [4, 5]', 1, true],
  ])('%s at %s is %s', (when, value, expected) => {
    expect(truthOf(when, { value_usd: value })).toBe(expected);
  });

  test('compare as their micro-dollars do', () => {
    const threshold = fc.oneof(
      fc.constantFrom(500_000_000n, 250_000n),
      fc.bigInt(1n, MAX_USD - 1n),
    );
    const property = fc.property(threshold, fc.bigInt(-1n, 1n), (micros, step) => {
      const literal = formatUsd(micros);
      const results = ['<', '==', '>'].map((operator) =>
        truthOf(`request.value_usd ${operator} ${literal}`, {
          value_usd: formatUsd(micros + step),
        }),
      );
      expect(results).toEqual([step < 0n, step === 0n, step > 0n]);
    });
    fc.assert(property, SEEDED);
  });

  test.each([101, '101', '1.5e2', '0x65'])('double() reads %j', (size) => {
    expect(truthOf('double(request.params.size) > 100', { params: { size } })).toBe(true);
  });

  test.each(['NaN', '-inf', '', true, null])('double() fails on %j', (size) => {
    expect(truthOf('double(request.params.size) > 100', { params: { size } })).toMatchObject({
      code: 'rule_error',
      message: expect.stringContaining('not a number'),
    });
  });
});

describe('times and durations', () => {
  const truthWith = (when, given) => truthOf(when, { params: { given } });
  const failure = (words) => ({ code: 'rule_error', message: expect.stringContaining(words) });

  test.each([
    ['timestamp(request.params.given) == now', '2026-03-02T13:00:00+01:00'],
    ['timestamp(int(request.params.given)) == now', Date.UTC(2026, 2, 2, 12) / 1000],
    ['timestamp (request.params.given + "Z") == now', '2026-03-02T12:00:00.000000000'],
    ['(duration((request.params.given))) == duration("90m")', '1h30m'],
    ['duration(true ? request.params.given : "1s") < duration("0s")', '-0.5s'],
    ['duration(request.params.given).getHours() in [1, 2]', '1h'],
  ])('%s holds for %s', (when, given) => {
    expect(truthWith(when, given)).toBe(true);
  });

  test.each(['2026-03-02T12:00:00.000', '2026-02-30T12:00:00Z', 'March 2, 2026 12:00 GMT'])(
    'timestamp() fails on %j, which is not RFC 3339',
    (given) => {
      const when = 'timestamp(request.params.given) > now';
      expect(truthWith(when, given)).toMatchObject(failure('with its offset'));
    },
  );

  test.each(['9'.repeat(100_000), `1s${'9'.repeat(100_000)}`, 'h', '2d'])(
    'duration() fails on what is none, before the library backtracks over it: %#',
    (given) => {
      const when = 'duration(request.params.given) > duration("1h")';
      expect(truthWith(when, given)).toMatchObject(failure('such as 1h30m'));
    },
  );

  test.each([
    ['now < timestamp("2026-03-02T12:00:00.000")', 'with its offset'],
    ['now - duration("2d") < now', 'such as 1h30m'],
  ])('%s does not load', (when, words) => {
    expect(() => compile({ rules: [allow({ when })] })).toThrow(words);
  });
});

describe('letter case', () => {
  test.each([
    `request.target_contract == "${UPPER}"`,
    `request.target in ["${ADDRESS}"]`,
    `request.params.to == "${ADDRESS}" && request.params.to == request.target_contract`,
    `"${ADDRESS}" in request.params.balances`,
    `request.params.to.matches("^${ADDRESS}$")`,
    'request.params.to.startsWith("0x1F98")',
    'request.target_contract.endsWith("F984")',
    'request.action == "SWAP" && request.action in ["Swap"] && request.action in {"Swap": 1}',
    'request.action.startsWith("SW") && request.action.matches("^Swap$")',
    'request.action == (request.params.note == "Hi" ? "SWAP" : "buy")',
  ])('is ignored in %s', (when) => {
    expect(truthOf(when, { action: 'sWaP' })).toBe(true);
  });

  test.each(['request.params.note == "hi"', 'request.params.note.matches("^hi")'])(
    'counts in other text: %s',
    (when) => {
      expect(truthOf(when)).toBe(false);
    },
  );
});

describe('matches', () => {
  // A backtracking engine would not finish these in a lifetime.
  const text = `${'a'.repeat(200)}!`;

  test.each([
    'request.params.text.matches("^(a+)+$")',
    '[request.params.text].exists(item, item.matches("^(a+)+$"))',
    '[[request.params.text]].all(row, row.filter(item, item.matches("^(a+)+$")).size() > 0)',
    'cel.bind(item, request.params.text, item.matches("^(a+)+$"))',
    '{"key": request.params.text.matches("^(a+)+$")}.key',
  ])('is linear in %s', (when) => {
    expect(truthOf(when, { params: { text } })).toBe(false);
  });

  test("speaks RE2's syntax, and finds a match anywhere", () => {
    expect(truthOf('request.params.note.matches("(?i)[[:alpha:]]I")')).toBe(true);
    expect(truthOf('request.params.note.matches("i")')).toBe(true);
  });
});

describe('at load', () => {
  test.each([
    ['reqest.value_usd > 1', 'Unknown variable: reqest, at character 1. Did you mean "request"?'],
    ['request.valu_usd > 1', 'at character 9. Did you mean "value_usd"?'],
    ['request.action == "SWAP" && request.chain in [1]', 'No such key: chain, at character 37'],
    ['credentials.exists(c, "A" in c.typs)', 'Did you mean "types"?'],
    ['request.value_usd > "500"', 'no such overload: double > string'],
    ['request.value_usd', 'type double, not true or false'],
    ['request.value_usd > 1,000', 'no separator: 1000'],
    ['request.value_usd in [1,000]', 'no separator or leading zero: 1000'],
    ['request.value_usd > $500', 'with no sign'],
    ['request.action = "swap"', 'Write == to compare'],
    ['request.action == “swap”', 'Use plain quotes'],
    ['true and false', 'Write &&'],
    [`request.params.to == ${ADDRESS}`, `Put the address ${ADDRESS} in quotes`],
    ['request.params.wei > 10000000000000000000', 'too large'],
    ['request.action.matches("(?=a)")', 'not valid RE2'],
    ['request.action.matches(request.params.note)', 'must be written out'],
    ['request.action // matches\n.matches("a")', 'no comment inside it'],
    ['matches(request.action, "a")', 'no matching overload'],
    [' ', 'It is empty'],
  ])('%s is refused', (when, message) => {
    expect(() => compile({ rules: [allow({ when })] })).toThrow(message);
  });

  test.each([
    ['Exceeded maxDepth', `${'('.repeat(1000)}true${')'.repeat(1000)}`],
    ['over 10,000 characters', `"${'a'.repeat(10_000)}" == ""`],
  ])('a huge condition is refused: %s', (message, when) => {
    expect(() => compile({ rules: [allow({ when })] })).toThrow(message);
  });
});

describe('at run time', () => {
  test.each([
    ['request.params.absent == 1', 'request.params.absent is absent'],
    ['request.host == "example.com"', 'request.host is absent'],
    ['request.params.secret > 1', 'no such overload'],
    ['request.params.secret', 'neither true nor false'],
    ['request.params[request.params.secret] == 1', 'a member that it reads is absent'],
  ])('%s fails, and quotes no value', (when, cause) => {
    const { code, message } = truthOf(when, { params: { secret: 'hunter2' } });
    expect(code).toBe('rule_error');
    expect(message).toContain(cause);
    expect(message).not.toContain('hunter2');
  });
});
