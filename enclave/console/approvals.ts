// Requests that wait for a person, as the console shows and answers them.
import type { Approval } from '../../protocol/approvals.js';
import type { ViewQuery } from '../../protocol/console.js';
import type { ConsoleViews } from '../../protocol/console-views.js';
import { GatewayError, quote } from '../../protocol/errors.js';
import { type ApprovalQuery, findApprovals } from '../approvals/store.js';
import type { ConsoleCall } from '../calls.js';

const MAX_WAITING = 100;
const MAX_RECENT = 30;

/** One request, or else those that wait and then the latest others. */
export async function showApprovals(
  call: ConsoleCall,
  { decision_id: id }: ViewQuery<'approvals'>,
): Promise<ConsoleViews['approvals']> {
  if (id !== undefined) return { approvals: [await requireApproval(call, id)] };
  const waiting = await approvalsOf(call, { state: 'pending', limit: MAX_WAITING });
  const recent = await approvalsOf(call, { limit: MAX_RECENT });
  return { approvals: [...waiting, ...recent.filter(({ state }) => state !== 'pending')] };
}

export async function requireApproval(call: ConsoleCall, id: string): Promise<Approval> {
  const [approval] = await approvalsOf(call, { decision_id: id, limit: 1 });
  if (approval !== undefined) return approval;
  const message = `There is no request ${quote(id)} for you. It may be another person's, or long expired.`;
  throw new GatewayError('not_found', message);
}

export async function countWaiting({ reader, principal }: ConsoleCall): Promise<number> {
  const row = await reader.get<{ count: number }>(
    `SELECT COUNT(*) AS count FROM approvals
     WHERE state = 'pending' AND expires_at > ? AND principal = COALESCE(?, principal)`,
    Date.now(),
    principal ?? null,
  );
  return row?.count ?? 0;
}

function approvalsOf({ gateway, reader, principal }: ConsoleCall, query: ApprovalQuery) {
  return findApprovals({ sql: reader, now: Date.now() }, gateway.keyring, { ...query, principal });
}
