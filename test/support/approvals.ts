import { signAsPrincipal } from '../../dist/src/signer/signer.js';

export const ASK_ALWAYS = {
  rules: [
    { id: 'all', effect: 'allow' },
    { id: 'ask', effect: 'ask' },
  ],
};

/** One of a principal's operations, signed as the command signs it. */
export async function asPrincipal(home, op, args = {}, key = home.principalKey) {
  const signature = await signAsPrincipal(key, { gatewayDid: home.did, tool: op, args });
  return home.enclave(op, args, { principal_signature: signature });
}

export async function approvalOf(home, { decision_id: id }, key) {
  return (await asPrincipal(home, 'approval.list', { decision_id: id }, key))[0];
}

/** Answers a pending decision, and gives `{ decision_id }` to repeat the request with. */
export async function answer(home, pending, verdict = 'approve', key = undefined) {
  const { decision_id: id, request_hash: hash } = await approvalOf(home, pending, key);
  await asPrincipal(home, 'approval.answer', { decision_id: id, request_hash: hash, verdict }, key);
  return { decision_id: id };
}
