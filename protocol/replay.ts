// `policy replay`: its setting, its arguments and its report.
import { z } from 'zod';
import type { Outcome, Reason } from './decisions.js';
import { orEmpty, section, text, wholeNumber } from './shapes.js';
import { parseDateOrTimestamp, parseDuration } from './time.js';
import * as values from './values.js';

/** In milliseconds. */
const retention = text((value) => (/^\s*(none|0)\s*$/i.test(value) ? 0 : parseDuration(value)));

export const replaySettings = orEmpty(
  section({
    keep: retention
      .prefault('30d')
      .describe('How long params, queries and looked-up facts are kept for replays, or none.'),
  }),
  {},
);

/** A date, a time, or a duration before now. */
const pastMoment = text((value) =>
  /^\s*\d+ ?[a-z]+\s*$/i.test(value)
    ? Date.now() - parseDuration(value)
    : parseDateOrTimestamp(value),
);

export const replayArguments = section({
  home: z.string(),
  path: z.string(),
  since: pastMoment.optional(),
  until: pastMoment.optional(),
  agent: values.agentReference.optional(),
  limit: wholeNumber(0, 1000).default(50),
});

export interface ReplayReport {
  revision: string;
  /** The sum of the four counts that follow. */
  requests: number;
  same: number;
  different: number;
  cannot_tell: number;
  /** Denied by a delegation, an allowance, a freeze or the tool, whatever the policy. */
  beyond_policy: number;
  /** Every difference, counted by its cause. The most frequent come first. */
  changes: Change[];
  /** The earliest of each, up to the limit. */
  differences: Difference[];
  undecided: Undecided[];
}

export interface Change {
  was: Outcome;
  would_be: Outcome;
  /** Of the candidate's first reason. */
  code: string;
  rule?: string;
  count: number;
}

export interface ReplayedRequest {
  decision_id: string;
  time: string;
  agent: string;
  agent_name: string;
  action: string;
  target: string;
  value_usd?: string;
  was: Outcome;
  was_reasons: Reason[];
}

export interface Difference extends ReplayedRequest {
  would_be: Outcome;
  reasons: Reason[];
}

export interface Undecided extends ReplayedRequest {
  needs: Need[];
}

/** Something that a rule or limit turns on, and that is not known. */
export interface Need {
  /** A fact such as `params` or `credentials`, `challenge` for a seller's, or `usage` for a limit's. */
  fact: string;
  rule?: string;
}
