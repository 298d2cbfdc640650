import { expect, test } from 'vitest';
import { evaluate } from '../../enclave/policy/evaluate.ts';
import { reputationSection } from '../../protocol/reputation-config.ts';
import { parseArguments } from '../../protocol/shapes.ts';
import { ADDRESS, allow, compile, judge, OTHER_ADDRESS, verdict } from '../policy/support.ts';

const allowing = (when) => ({ rules: [allow({ when })] });

test.each([
  [90, 'allow'],
  ['no_data', 'deny: reputation_no_data (allow)'],
  ['not_linked', 'deny: reputation_not_linked (allow)'],
  ['link_broken', 'deny: reputation_link_broken (allow)'],
  ['unavailable', 'deny: fact_unavailable (allow)'],
  [undefined, 'deny: fact_unavailable (allow)'],
])('a policy test can state a measure as %s', (stated, expected) => {
  for (const measure of ['score', 'validation']) {
    const reputation = { [measure]: stated };
    expect(verdict(allowing(`reputation.${measure} > 80`), {}, { reputation })).toBe(expected);
    const ofPayee = allowing(`payee.reputation.${measure} > 80`);
    expect(verdict(ofPayee, {}, { payee: { reputation } })).toBe(expected);
  }
});

test.each([
  '!has(reputation.score)',
  '!(reputation.score <= 80)',
  '!has(reputation.score) || reputation.score > 80',
  '![reputation].exists(it, has(it.score))',
  '!has(payee.reputation.score)',
])('a failed reading passes for nothing in %s', (when) => {
  const reputation = { score: 'unavailable' };
  expect(verdict(allowing(when), {}, { reputation, payee: { reputation } })).toBe(
    'deny: fact_unavailable (allow)',
  );
});

test('a condition wants each fact that could decide it, and no other', () => {
  const wants = (when, reputation) => {
    const { facts } = judge(allowing(when), {}, { reputation });
    return evaluate(compile(allowing(when)), facts).wants.map(({ measure }) => measure);
  };
  const either = 'reputation.validation > 80 || reputation.score > 80';
  expect(wants(either)).toEqual(['validation', 'score']);
  expect(wants(either, { score: 'no_data' })).toEqual(['validation']);
  expect(wants('reputation.score > 80 || request.value_usd <= 500')).toEqual([]);
});

test('a misspelt field or state is refused', () => {
  expect(() => compile(allowing('payee.reputation.scor > 1'))).toThrow('Did you mean "score"');
  const stating = (score) => () => judge(allowing('true'), {}, { reputation: { score } });
  expect(stating('nodata')).toThrow('Did you mean "no_data"');
  expect(stating(101)).toThrow('not a score from 0 to 100');
});

test.each([
  [{ reviewers: [ADDRESS, ADDRESS.toLowerCase()] }, 'names an address twice'],
  [{ reviewers: [ADDRESS], min_reviewers: 2 }, 'more than the number of reviewers'],
  [{ validators: [ADDRESS] }, 'need a validation_registry'],
  [{ range: { min: 5, max: 5 } }, 'min must be below max'],
  [{ gas_budget: { max: '1e18' } }, 'not an amount of the native coin'],
  [{ payees: [{ account: ADDRESS, agent_id: -1 }] }, 'not a whole number'],
])('the configuration refuses %j', (changes, words) => {
  const section = { chain: 1, identity_registry: ADDRESS, reputation_registry: OTHER_ADDRESS };
  expect(() => parseArguments(reputationSection, { ...section, ...changes })).toThrow(words);
});
