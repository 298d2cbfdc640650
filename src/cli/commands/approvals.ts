import { describeApproval } from '../../../protocol/approval-text.js';
import {
  type Approval,
  type ApprovalVerdict,
  approvalHash,
  approvalId,
} from '../../../protocol/approvals.js';
import { GatewayError, quote } from '../../../protocol/errors.js';
import { paint, printable } from '../../terminal.js';
import { actAsPrincipal, type PrincipalFlags } from '../as-principal.js';
import { flagWords, nextCommand } from '../hints.js';
import type { Invocation } from '../invocation.js';
import { fields, success } from '../output.js';

export async function list(cli: Invocation, flags: PrincipalFlags & { all?: boolean }) {
  const principal = await actAsPrincipal(cli, flags);
  const query = flags.all ? {} : { state: 'pending' };
  const approvals = (await principal.call('approval.list', query)).map(recomputed);
  cli.print(approvals, () => [
    ...approvals.flatMap((each) => [...inFull(each), ...waysToAnswer(cli, each, flags), '']),
    approvals.some(({ state }) => state === 'pending') ? undefined : 'Nothing waits for an answer.',
  ]);
}

function waysToAnswer(cli: Invocation, approval: Approval, flags: PrincipalFlags): string[] {
  if (approval.state !== 'pending') return [];
  const { principal, as, url, gatewayDid } = flags;
  const same = flagWords({ principal, as, url, 'gateway-did': gatewayDid });
  return [
    'Answer with one of:',
    nextCommand(cli, 'approvals approve', approval.decision_id, ...same),
    nextCommand(cli, 'approvals deny', approval.decision_id, ...same),
  ];
}

export function approve(cli: Invocation, id: string, flags: PrincipalFlags): Promise<void> {
  return answer(cli, id, 'approve', flags);
}

export function deny(cli: Invocation, id: string, flags: PrincipalFlags): Promise<void> {
  return answer(cli, id, 'deny', flags);
}

async function answer(
  cli: Invocation,
  typed: string,
  verdict: ApprovalVerdict,
  flags: PrincipalFlags,
) {
  const id = typed.trim().toLowerCase();
  const principal = await actAsPrincipal(cli, flags);
  const [found] = await principal.call('approval.list', { decision_id: id });
  if (found === undefined) {
    throw new GatewayError('not_found', `No request ${quote(typed)} was put to ${principal.did}.`);
  }

  const shown = recomputed({ ...found, decision_id: id });
  const args = { decision_id: id, request_hash: shown.request_hash, verdict };
  const answered = { ...shown, state: (await principal.call('approval.answer', args)).state };
  cli.print(answered, () => [
    ...inFull(answered),
    '',
    success(
      verdict === 'approve'
        ? `Approved. The agent can now repeat the request with this decision_id, once.`
        : 'Denied.',
    ),
  ]);
}

/** The host may lie. What is printed is what is hashed, and the id vouches for that hash. */
function recomputed({ decision_id: id, state, request }: Approval): Approval {
  if (approvalId(request) === id) {
    return { decision_id: id, state, request_hash: approvalHash(request), request };
  }
  throw new GatewayError(
    'approval_forged',
    `What was sent as the request ${quote(id)} is not the request that has this id. Nothing was signed. The host, or something on the way to it, is lying.`,
  );
}

/** Every member that the hash covers, also those that this version does not know. */
function inFull({ decision_id: id, state, request_hash: hash, request }: Approval): string[] {
  const members = Object.entries(request).map(([name, value]) => [
    printable(name),
    typeof value === 'string' ? value : JSON.stringify(value),
  ]);
  return [
    paint('bold', printable(describeApproval(request))),
    ...fields({ decision_id: id, state }),
    ...fields({ ...Object.fromEntries(members), request_hash: hash }),
  ];
}
