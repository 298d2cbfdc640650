// What a sign-in cannot do by itself. Each of these needs a passkey's signature over that one action.

import type { Widening } from '../../protocol/console.js';
import { GatewayError } from '../../protocol/errors.js';
import { hashJson } from '../../protocol/json.js';
import type { Assertion } from '../../protocol/passkeys.js';
import { settleApproval } from '../approvals/answers.js';
import type { ConsoleCall } from '../calls.js';
import type { Gateway } from '../gateway.js';
import { liftFreezes } from '../identity/freeze-store.js';
import { listFreezes } from '../identity/freezes.js';
import { admitClient } from '../oauth/console-consent.js';
import { requireApproval } from './approvals.js';
import { passkeyRefused, usePasskey, verifyAssertion } from './assertions.js';

export async function widen(call: ConsoleCall, args: Widening): Promise<{ done: true }> {
  if (args.action === 'approve') await approve(call, args.decision_id, args.assertion);
  else if (args.action === 'admit_client') await admitClient(call, args);
  else await unfreeze(call, args.id, args.assertion);
  return { done: true };
}

/** A freeze's id is random and never comes again, so what lifts it works once. */
export function unfreezeChallenge({ keyring }: Gateway, id: string): string {
  return hashJson({ gateway: keyring.did, unfreeze: id });
}

async function approve(call: ConsoleCall, id: string, assertion: Assertion) {
  const { gateway } = call;
  const approval = await requireApproval(call, id);
  const challenge = Buffer.from(approval.request_hash, 'hex');
  const passkey = await verifyAssertion(gateway, assertion, challenge);
  const { principal, code } = passkey;
  if (principal !== approval.request.principal) {
    throw passkeyRefused('It is not of the principal who was asked.');
  }

  const evidence = { passkey: code, assertion };
  await gateway.ledger.transact(async (transaction) => {
    await usePasskey(transaction, passkey);
    const answer = { ...approval, verdict: 'approve' as const, principal, evidence };
    await settleApproval(transaction, gateway.keyring, answer);
  });
}

async function unfreeze(call: ConsoleCall, id: string, assertion: Assertion) {
  const { gateway, recordedAs } = call;
  const challenge = Buffer.from(unfreezeChallenge(gateway, id), 'hex');
  const passkey = await verifyAssertion(gateway, assertion, challenge);

  await recordedAs('unfreeze').act(async (transaction) => {
    const { sql } = transaction;
    await usePasskey(transaction, passkey);
    const freeze = (await listFreezes(sql)).find((each) => each.id === id);
    // The record names the sign-in's principal, so the freeze must be that principal's.
    if (freeze === undefined || freeze.principal !== (call.principal ?? freeze.principal)) {
      throw new GatewayError('not_found', 'That freeze has been lifted, or made anew.');
    }
    const { agent, principal } = freeze;
    if (!passkey.operator && principal !== passkey.principal) {
      throw passkeyRefused("It can lift only its own principal's freezes.");
    }
    await liftFreezes(sql, (each) => each.id === id);
    const details = { name: agent?.name, principal, freeze: id, passkey: passkey.code, assertion };
    return { result: undefined, agent: agent?.did, details };
  });
}
