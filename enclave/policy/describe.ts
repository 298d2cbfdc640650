// Rules and limits in plain words.
import { formatUsd } from '../../protocol/money.js';
import { formatHourRange, WEEKDAYS } from '../../protocol/schedule.js';
import { formatTargetPattern } from '../../protocol/targets.js';
import { describeWindow } from '../../protocol/windows.js';
import type { Entry, Limit, Rule } from './policy.js';

const VERBS = { allow: 'Allow', ask: 'Ask before', deny: 'Deny' };

export function describeRule(rule: Rule): string {
  const cap = rule.maxUsd === undefined ? '' : `, up to $${formatUsd(rule.maxUsd)} a request`;
  return `${VERBS[rule.effect]} ${describeFilters(rule)}${cap}.`;
}

export function describeLimit(limit: Limit): string {
  const { maxUsd, maxRequests, window, calendar, per } = limit;
  const most = phrases(
    maxUsd !== undefined && `$${formatUsd(maxUsd)}`,
    maxRequests !== undefined && `${maxRequests} requests`,
  ).join(' and ');
  const zone = window.kind === 'calendar' ? ` (${calendar.timeZone})` : '';
  return `At most ${most} ${describeWindow(window)}${zone} for each ${per}, over ${describeFilters(limit)}.`;
}

export function describeSchedule({ filters: { days, hours }, calendar }: Entry): string {
  return phrases(
    days && `on ${days.map((day) => WEEKDAYS[day]?.slice(0, 3)).join(', ')}`,
    hours && `during ${hours.map(formatHourRange).join(', ')}`,
    `(${calendar.timeZone})`,
  ).join(' ');
}

function describeFilters(entry: Entry): string {
  const { actions, agents, principals, chains, targets, days, hours, signed, when } = entry.filters;
  return phrases(
    actions?.join(' or ') ?? 'any action',
    agents && `by ${agents.join(' or ')}`,
    principals && `for ${principals.join(' or ')}`,
    targets && `on ${targets.map(formatTargetPattern).join(' or ')}`,
    chains && `on chain ${chains.join(' or ')}`,
    (days || hours) && describeSchedule(entry),
    signed !== undefined && (signed ? 'if signed' : 'if unsigned'),
    when && `when ${when.trim().replace(/\s+/g, ' ')}`,
  ).join(' ');
}

function phrases(...candidates: (string | false | undefined)[]): string[] {
  return candidates.filter((phrase) => typeof phrase === 'string');
}
