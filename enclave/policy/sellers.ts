// What a policy says of a seller's URL alone, before payee, chain and price are known.
import type { ASTNode } from '@marcbachmann/cel-js';
import type { Reason } from '../../protocol/decisions.js';
import type { UrlTarget } from '../../protocol/targets.js';
import { fieldName } from './cel-tree.js';
import { matchReason } from './evaluate.js';
import { asEachAncestor, type Filterable, failingFilter } from './filters.js';
import type { Policy, Rule } from './policy.js';

/** Whether an allow rule names the URL, and the deny rules that forbid every payment to it. */
export function standingOfSeller(
  policy: Policy,
  asking: Omit<Filterable, 'request'>,
  url: UrlTarget,
): { isNamed: boolean; refusals: Reason[] } {
  const facts = { ...asking, request: { action: 'pay', target: url } };
  const forbidding = [facts, ...asEachAncestor(facts)].flatMap((party) =>
    [...policy.ruleIndex.candidates(party)].filter((rule) => forbids(rule, party)),
  );
  const isNamed = policy.rules.some((rule) => names(rule, facts, url));
  return { isNamed, refusals: [...new Set(forbidding)].slice(0, 5).map(matchReason) };
}

function forbids({ effect, condition, maxUsd, filters, calendar }: Rule, facts: Filterable) {
  const isOutright = effect === 'deny' && condition === undefined && maxUsd === undefined;
  return isOutright && failingFilter(filters, calendar, facts) === undefined;
}

function names({ effect, condition, filters, calendar }: Rule, facts: Filterable, url: UrlTarget) {
  if (effect !== 'allow') return false;
  const fits = (targets: Rule['filters']['targets']) =>
    failingFilter({ ...filters, chains: undefined, targets }, calendar, facts) === undefined;
  if (filters.targets && fits(filters.targets)) return true;
  return condition !== undefined && spellsOut(condition.tree, url) && fits(undefined);
}

/** `request.origin == "…"` or `request.host in ["…"]`, anywhere among && and ||. */
function spellsOut(node: ASTNode, url: UrlTarget): boolean {
  if (node.op === '&&' || node.op === '||') return node.args.some((side) => spellsOut(side, url));
  if (node.op !== '==' && node.op !== 'in') return false;

  const fields = node.args.map(fieldName);
  const literals = node.args
    .flatMap((side) => (side.op === 'list' ? side.args : [side]))
    .flatMap((member) => (member.op === 'value' ? [member.args] : []));
  return (
    (fields.includes('request.origin') && literals.includes(url.origin)) ||
    (fields.includes('request.host') && literals.includes(new URL(url.origin).hostname))
  );
}
