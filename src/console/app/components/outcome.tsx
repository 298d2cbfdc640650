// What a dry run gave.
import type { Rehearsal } from '../../../../protocol/console-views.js';
import type { BudgetStatus, WeighedRule } from '../../../../protocol/decisions.js';
import type { JsonObject } from '../../../../protocol/json.js';
import type { ToolResult } from '../../../../protocol/tools.js';
import { brief, count, dollars, perWindow, words } from '../format.js';
import { Badge, Json, Notice, Section } from './basics.js';
import { Reasons } from './reasons.js';

export interface Trial {
  request: { name: string; arguments: JsonObject };
  answer: Rehearsal;
}

export function Outcome({ request, answer }: Trial) {
  const result: Partial<ToolResult<'check_policy'>> = 'result' in answer ? answer.result : {};
  const { decision, reasons = [], rules = [], budgets = [] } = result;
  return (
    <>
      {'error' in answer && <Notice text={`${answer.error.message} (${answer.error.code})`} />}
      {decision && (
        <Section title="Decision" aside={<Badge word={decision} />}>
          <div class="card">
            <Reasons reasons={reasons} />
          </div>
        </Section>
      )}
      {rules.length > 0 && (
        <Section title="Rules weighed">
          <ul class="card rows">
            {rules.map((rule) => (
              <Rule key={rule.id} {...rule} />
            ))}
          </ul>
        </Section>
      )}
      {budgets.length > 0 && (
        <Section title="Budgets">
          <ul class="card rows">
            {budgets.map((each) => (
              <li key={`${each.id} ${each.window}`} class="line">
                <code class="grow">{brief(each.id)}</code>
                <span>
                  {left(each)} left {perWindow(each.window)}
                </span>
              </li>
            ))}
          </ul>
        </Section>
      )}
      <Section title="Raw exchange">
        <div class="card stack">
          <small>The call</small>
          <Json value={request} />
          <small>The answer</small>
          <Json value={'result' in answer ? answer.result : answer} />
        </div>
      </Section>
    </>
  );
}

function Rule({ id, effect, matched, why = '' }: WeighedRule) {
  return (
    <li class={matched ? 'line' : 'line unmatched'}>
      <Badge word={effect} />
      <code class="grow">{id}</code>
      <span>{matched ? 'Matched' : words(why)}</span>
    </li>
  );
}

function left({ remaining_usd: usd, remaining_requests: requests }: BudgetStatus): string {
  const parts = [usd && dollars(usd), requests !== undefined && count(requests, 'request')];
  return parts.filter(Boolean).join(' and ');
}
