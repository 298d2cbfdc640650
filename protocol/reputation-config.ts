// The `reputation` section of gateway.yaml.
import { z } from 'zod';
import { invalid, quote } from './errors.js';
import { listOf, numeric, orEmpty, section, wholeNumber } from './shapes.js';
import * as values from './values.js';

const COIN_DECIMALS = 18;

/** A registration file holds it as a JSON number. */
export const agentId = wholeNumber(0, Number.MAX_SAFE_INTEGER);

const addresses = listOf(values.address).refine(
  (list) => new Set(list).size === list.length,
  'It names an address twice. Each has one vote.',
);

const range = section({
  min: wholeNumber(0, 1e12).default(0),
  max: wholeNumber(1, 1e12).default(100),
}).refine(({ min, max }) => min < max, 'min must be below max.');

const gasBudget = section({
  max: numeric(parseWei).prefault('0.01').describe("In the chain's native coin."),
  window: values.window.prefault('day'),
});

const payee = section({ account: values.accountPattern, agent_id: agentId });

export const reputationSection = section({
  chain: values.chainId,
  identity_registry: values.address,
  reputation_registry: values.address,
  validation_registry: values.address.optional(),
  reviewers: addresses.default([]).describe('The only addresses whose feedback counts.'),
  validators: addresses.default([]).describe('The only addresses whose validations count.'),
  tag: values.label.default('starred').describe('The tag1 of the feedback that counts.'),
  range: orEmpty(range, {}).describe('The values under that tag that mean 0 and 100.'),
  min_reviewers: wholeNumber(1, 1000).default(1),
  max_feedback_age: values.duration.prefault('90d').describe('Older feedback does not count.'),
  max_reading_age: values.duration.prefault('30s').describe('How long a reading is reused.'),
  blocks_per_query: wholeNumber(1, 1e9).default(10_000).describe('The widest search of logs.'),
  payees: orEmpty(z.array(payee), []).describe('The id of each payee that rules may ask about.'),
  gas_budget: orEmpty(gasBudget, {}).describe('The most that writing feedback may cost.'),
})
  .refine((it) => it.min_reviewers <= Math.max(1, it.reviewers.length), {
    path: ['min_reviewers'],
    error: 'It is more than the number of reviewers, so no agent could have a score.',
  })
  .refine((it) => it.validators.length === 0 || it.validation_registry !== undefined, {
    path: ['validators'],
    error: 'They need a validation_registry.',
  });

export type ReputationConfig = z.infer<typeof reputationSection>;

function parseWei(value: string | number): bigint {
  const [, whole, fraction = ''] = /^(\d{1,12})(?:\.(\d{1,18}))?$/.exec(`${value}`.trim()) ?? [];
  if (whole !== undefined) return BigInt(whole + fraction.padEnd(COIN_DECIMALS, '0'));
  throw invalid(`${quote(value)} is not an amount of the native coin. Write it as in 0.01.`);
}
