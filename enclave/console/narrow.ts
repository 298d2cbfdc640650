// All that a sign-in can change by itself. Each of these only takes authority away.
import type { Narrowing } from '../../protocol/console.js';
import { GatewayError, quote } from '../../protocol/errors.js';
import { settleApproval } from '../approvals/answers.js';
import type { ConsoleCall } from '../calls.js';
import { revokeCredential } from '../credentials/credential-admin.js';
import { findCredential } from '../credentials/store.js';
import { inspectAgent } from '../identity/agent-store.js';
import { revokeAgent } from '../identity/agents.js';
import { freeze } from '../identity/freezes.js';
import { deny as denyClient } from '../oauth/consent.js';
import { assertTheirs } from './agents.js';
import { requireApproval } from './approvals.js';
import { removePasskey } from './passkeys.js';
import { assertOperator, signOut } from './sign-ins.js';

export async function narrow(call: ConsoleCall, args: Narrowing): Promise<{ done: true }> {
  await carryOut(call, args);
  return { done: true };
}

async function carryOut(call: ConsoleCall, args: Narrowing): Promise<unknown> {
  const { principal, recordedAs } = call;
  switch (args.action) {
    case 'freeze':
      if (args.agent !== undefined) await assertTheirs(call, args.agent);
      return freeze(recordedAs('freeze'), { agent: args.agent, principal });
    case 'revoke_agent':
      return revokeAgent(assertOperator(call).recordedAs('agent.revoke'), args);
    case 'revoke_delegation':
      return revokeDelegation(call, args.agent, args.id);
    case 'deny':
      return deny(call, args.decision_id);
    case 'remove_passkey':
      return removePasskey(recordedAs('passkey.remove'), { code: args.code, principal });
    case 'deny_client':
      return denyClient(assertOperator(call).recordedAs('oauth.deny'), args);
    case 'sign_out':
      return signOut(call);
  }
}

/** Any other credential may be what restricts: the tighter allowance, or what a deny rule reads. */
async function revokeDelegation(call: ConsoleCall, agent: string, id: string) {
  await assertTheirs(call, agent, id);
  const { did } = await inspectAgent(call.reader, agent);
  if (!(await findCredential(call.reader, did, id))?.isDelegation) {
    throw new GatewayError('not_found', `${quote(agent)} holds no delegation ${quote(id)}.`);
  }
  return revokeCredential(call.recordedAs('credential.revoke'), { agent: did, id });
}

async function deny(call: ConsoleCall, id: string) {
  const { gateway, principal, signIn } = call;
  const approval = await requireApproval(call, id);
  const evidence = { sign_in: signIn.label };
  const answer = { ...approval, verdict: 'deny' as const, principal, evidence };
  return gateway.ledger.transact((transaction) =>
    settleApproval(transaction, gateway.keyring, answer),
  );
}
