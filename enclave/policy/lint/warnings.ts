// What `policy check` warns of. Each warning is certain: where there is doubt, there is none.
import { quote } from '../../../protocol/errors.js';
import { formatUsd, MAX_USD, usdToDouble } from '../../../protocol/money.js';
import { formatHourRange } from '../../../protocol/schedule.js';
import type { PolicyWarning } from '../../../protocol/standalone.js';
import { fieldsRead } from '../cel-reads.js';
import type { Entry, Limit, Policy, Rule } from '../policy.js';
import { among, type Claim, canHold, compared, type Ways, waysToBe } from './claims.js';
import { Roster } from './roster.js';
import { givenIn, type Scene, scenesOf, VALUE } from './scenes.js';

type Fault = [code: PolicyWarning['code'], says: string];

/** A rule, with the ways for its condition to hold and the sorts of request that it may match. */
interface Study extends Rule {
  ways: Ways;
  scenes: Scene[];
}

const STATES_VALUE = among(`call(has ${VALUE})`, [true]);
/** A condition that reads these can keep a rule within any limit that it meets at all. */
const FILTERED_FIELD = /^(agent|principal|card|request(?!\.(value_usd|params)$))\b/;

export function policyWarnings({ rules, limits }: Policy): PolicyWarning[] {
  const studies = rules.map(study);
  const live = studies.filter(({ scenes }) => scenes.length > 0);
  const allows = new Roster(live.filter(({ effect }) => effect === 'allow').sort(byCap));
  const outright = live.filter(({ effect, condition }) => effect !== 'allow' && !condition);
  const denies = new Roster(outright.filter(({ effect }) => effect === 'deny').sort(byCap));

  // Where a person is always asked, or the answer is always no, money needs no limit.
  const stops = outright.filter((rule) => rule.maxUsd === undefined && !hasSchedule(rule));
  const inDollars = limits.filter((it) => it.maxUsd !== undefined || it.maxRequests === 0);
  const bounds = {
    uncapped: new Roster<Rule | Limit>([...stops, ...inDollars]),
    // So many requests of so many dollars are a sum too.
    capped: new Roster<Rule | Limit>([...stops, ...limits]),
  };

  return studies.flatMap((rule) => {
    const fault =
      neverMatches(rule) ??
      overridden(rule, denies) ??
      askWithoutAllow(rule, allows) ??
      unlimited(rule, bounds);
    const { id, file, line } = rule;
    return [fault, invertedCap(rule)]
      .filter((each) => each !== undefined)
      .map(([code, says]) => ({
        file,
        line,
        code,
        rule: id,
        message: `Rule ${quote(id)} ${says}`,
      }));
  });
}

function study(rule: Rule): Study {
  const ways = rule.condition ? waysToBe(true, rule.condition.tree) : [[]];
  return {
    ...rule,
    ways,
    scenes: scenesOf(rule.filters).filter((it) => mayMatch({ ...rule, ways }, it)),
  };
}

function mayMatch(rule: Omit<Study, 'scenes'>, scene: Scene, ...also: Claim[]): boolean {
  const { ways, filters, maxUsd, condition } = rule;
  if (condition === undefined && also.length === 0) return true;
  return canHold(
    ways.map((claims) => [...claims, ...also]),
    givenIn(scene, filters, maxUsd),
  );
}

function neverMatches(rule: Study): Fault | undefined {
  if (rule.scenes.length > 0) return undefined;
  return ['never_matches', `can never match: ${whyNever(rule)}`];
}

function whyNever({ filters, ways }: Study): string {
  if (!canHold(ways, [])) return 'its condition is never true.';
  if (scenesOf(filters).length > 0) {
    return 'its condition is true of no request that passes its other filters and max_usd.';
  }
  if (scenesOf({ ...filters, chains: undefined }).length > 0) {
    return 'nothing that it names is on one of its chains. A URL or a context name is on no chain.';
  }
  return 'its actions never have such targets. call_api has a URL, pay an account and a seller, and get_context alone a context name.';
}

function overridden(rule: Study, denies: Roster<Study>): Fault | undefined {
  if (rule.effect === 'deny') return undefined;
  const covers = (deny: Rule) => byCap(deny, rule) >= 0 && coversSchedule(deny, rule);
  const deny = denies.covering(rule.filters, rule.scenes, covers);
  if (deny === undefined) return undefined;
  return [
    'overridden',
    `never decides: ${quote(deny.id)} denies all that it matches, and deny beats ${rule.effect}.`,
  ];
}

function askWithoutAllow(rule: Study, allows: Roster<Study>): Fault | undefined {
  if (rule.effect !== 'ask') return undefined;
  const meetsAllow = (scene: Scene) => {
    const widest = allows.meeting(rule.filters, scene);
    if (widest?.maxUsd === undefined) return widest !== undefined;
    return mayMatch(rule, scene, compared(VALUE, '<=', usdToDouble(widest.maxUsd)));
  };
  if (rule.scenes.some(meetsAllow)) return undefined;
  return [
    'never_matches',
    'never asks anyone: no allow rule covers what it matches, and an ask allows nothing by itself.',
  ];
}

function unlimited(
  rule: Study,
  bounds: Record<'capped' | 'uncapped', Roster<Entry>>,
): Fault | undefined {
  if (rule.effect !== 'allow') return undefined;
  const { filters, condition, maxUsd } = rule;
  const reaches = (scene: Scene, operator: string, usd: number) =>
    mayMatch(rule, scene, STATES_VALUE, compared(VALUE, operator, usd));
  const isCapped = (scene: Scene) => !reaches(scene, '>=', usdToDouble(MAX_USD));
  const isNarrowed = condition && fieldsRead(condition.tree).some((it) => FILTERED_FIELD.test(it));

  const boundsOf = (scene: Scene) => (isCapped(scene) ? bounds.capped : bounds.uncapped);
  const paying = rule.scenes.filter((scene) => !scene.isFree && reaches(scene, '>', 0));
  if (isNarrowed && paying.some((scene) => boundsOf(scene).meeting(filters, scene)))
    return undefined;
  const gaps = paying.filter((scene) => boundsOf(scene).leavesGap(filters, scene));
  if (gaps.length === 0) return undefined;
  if (!gaps.every(isCapped)) {
    return [
      'no_money_limit',
      'has no max_usd, and no limit in dollars covers all that it allows. Add a limit, or max_usd: 0 if it should cost nothing.',
    ];
  }
  const cap = maxUsd === undefined ? '' : ` at $${formatUsd(maxUsd)}`;
  return [
    'cap_only',
    `caps one request${cap}, which splitting defeats: no limit covers all that it allows. Add a limit with max_usd.`,
  ];
}

/** "ask, max_usd: 100" reads like "ask above $100", and means the opposite. */
function invertedCap({ effect, maxUsd }: Rule): Fault | undefined {
  if (effect === 'allow' || maxUsd === undefined) return undefined;
  return [
    'inverted_cap',
    'covers amounts up to its max_usd only. For larger ones, write when: request.value_usd > N.',
  ];
}

function byCap(first: Rule, second: Rule): number {
  const cap = ({ maxUsd }: Rule) => maxUsd ?? MAX_USD + 1n;
  return Number(cap(first) - cap(second));
}

function hasSchedule({ filters }: Entry): boolean {
  return filters.days !== undefined || filters.hours !== undefined;
}

function coversSchedule(wide: Entry, narrow: Entry): boolean {
  if (!hasSchedule(wide)) return true;
  const includes = <T>(all: T[] | undefined, some: T[] | undefined) =>
    all === undefined || some?.every((it) => all.includes(it)) === true;
  const hours = ({ filters }: Entry) => filters.hours?.map(formatHourRange);
  return (
    wide.calendar === narrow.calendar &&
    includes(wide.filters.days, narrow.filters.days) &&
    includes(hours(wide), hours(narrow))
  );
}
