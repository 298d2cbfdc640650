// The pipeline without its last two steps: nothing is charged, recorded or released.
import { hasCode } from '../protocol/errors.js';
import type { ActionRequest } from '../protocol/requests.js';
import type { ToolResult } from '../protocol/tools.js';
import type { AgentCall } from './calls.js';
import { Denial, type Grant, type Petition } from './grant.js';
import { timeOrderedId } from './ledger/ids.js';
import { budgetStatus } from './policy/budgets.js';
import { describeWeighed, type Weighed } from './policy/evaluate.js';
import { runStep } from './step.js';
import { tryPetition } from './trial.js';
import { denial, lackOfBundle, type Weighing } from './weigh.js';

const MAX_LISTED = 50;

export async function rehearse<Request extends ActionRequest>(
  call: AgentCall,
  petition: Petition<Request> & Pick<Grant<object>, 'refusal'>,
): Promise<ToolResult<'check_policy'>> {
  return runStep(call, async (step) => {
    try {
      const refusal = lackOfBundle(step) ?? petition.refusal;
      if (refusal) throw new Denial(refusal);
      return explain((await tryPetition(step, petition)).weighing, step.now);
    } catch (error) {
      if (error instanceof Denial) return explain(denial(error.reasons), step.now);
      if (!hasCode(error, 'row_damaged')) throw error;
      return explain(denial([{ code: 'row_damaged', message: error.message }]), step.now);
    }
  });
}

function explain({ outcome, reasons, rules, accounts }: Weighing, now: number) {
  return {
    decision: outcome,
    decision_id: timeOrderedId(now),
    reasons,
    rules: rules
      .filter(concernsCaller)
      .map(describeWeighed)
      .sort((a, b) => Number(b.matched) - Number(a.matched))
      .slice(0, MAX_LISTED),
    budgets: accounts.slice(0, MAX_LISTED).map(budgetStatus),
  };
}

/** Rules about other agents and principals are none of the caller's business. */
function concernsCaller({ match }: Weighed): boolean {
  return match.result !== 'miss' || (match.filter !== 'agents' && match.filter !== 'principals');
}
