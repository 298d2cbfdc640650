import { z } from 'zod';
import { parseDays, parseHourRange, parseTimeZone } from './schedule.js';
import {
  formatVersion,
  listOf,
  oneOf,
  orEmpty,
  section,
  text,
  trueOrFalse,
  wholeNumber,
} from './shapes.js';
import * as values from './values.js';

/** Each filter that is present must match. One that is left out matches everything. */
const filters = {
  actions: listOf(values.actionPattern).optional().describe('Action names, in any letter case.'),
  agents: listOf(values.agentReference).optional().describe('Agent names or DIDs.'),
  principals: listOf(values.did).optional().describe('DIDs of those who delegated.'),
  chains: listOf(values.chainId).optional().describe('Chain ids.'),
  targets: listOf(values.targetPattern)
    .optional()
    .describe('Addresses, CAIP-10 accounts, URLs (with everything below them) or context:NAME.'),
  hours: listOf(text(parseHourRange)).optional().describe('Local times, as in 09:00-17:00.'),
  days: listOf(text(parseDays))
    .transform((days) => days.flat())
    .optional()
    .describe('Local days, as in sat or mon-fri.'),
  signed: trueOrFalse.optional().describe('Whether the agent signed with its own key.'),
  when: z.string().max(10_000, 'It is over 10,000 characters.').optional().describe('CEL.'),
};

const rule = section({
  id: values.label,
  description: z.string().optional(),
  effect: oneOf('allow', 'ask', 'deny'),
  ...filters,
  max_usd: values.usd.optional().describe('The rule covers requests up to this amount.'),
  message: z
    .string()
    .trim()
    .min(1, 'It is empty. Write one, or remove the key.')
    .max(1000, 'It is over 1,000 characters.')
    .optional()
    .describe('What the agent is told.'),
});

const limit = section({
  id: values.label,
  description: z.string().optional(),
  per: oneOf('principal', 'agent', 'target'),
  window: values.window.describe('day, week or month, or a rolling span: 90s, 1h, 24h, 7d.'),
  ...filters,
  max_usd: values.usd.optional(),
  max_requests: wholeNumber(0, 1e12).optional(),
}).refine((entry) => entry.max_usd !== undefined || entry.max_requests !== undefined, {
  error: 'A limit needs max_usd, max_requests or both.',
});

export const policyFile = section({
  $schema: z.string().optional(),
  version: formatVersion,
  timezone: text(parseTimeZone).default('UTC'),
  rules: orEmpty(z.array(rule), []),
  limits: orEmpty(z.array(limit), []),
});

export type RuleEntry = z.infer<typeof rule>;
export type LimitEntry = z.infer<typeof limit>;
export type Filters = Pick<RuleEntry, keyof typeof filters>;
export type Effect = RuleEntry['effect'];
