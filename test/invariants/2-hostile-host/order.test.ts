// Every message here is genuine. The host holds it back, repeats it, or uses it for something else.
import { beforeAll, describe, expect, test } from 'vitest';
import { answer, approvalOf } from '../../support/approvals.ts';
import { AUDIENCE, CONTRACT, outcome, swap } from '../../support/home.ts';
import { Scene } from './scene.ts';

let scene, home, bearer;

beforeAll(async () => {
  scene = await Scene.furnish();
  ({ home, bearer } = scene);
});

const transfer = (agent, changes) => agent.request({ action: 'transfer', ...changes });

async function signedAnswer(pending, verdict) {
  const { decision_id, request_hash } = await approvalOf(home, pending);
  const args = { decision_id, request_hash, verdict };
  return [args, await scene.asPrincipal('approval.answer', args)];
}

describe('an approval', () => {
  test('serves no other request, and is still good for its own', async () => {
    const approved = await answer(home, await transfer(bearer, { value_usd: 1 }));
    for (const changes of [
      { value_usd: 1000 },
      { target_contract: CONTRACT.toLowerCase().replace(/.$/, '0') },
      { chain_id: 10 },
      { params: { to: 'the host' } },
      { action: 'swap' },
    ]) {
      const result = await transfer(bearer, { value_usd: 1, ...approved, ...changes });
      expect(outcome(result)).toBe('deny: approval_mismatch');
    }
    const ofAnother = await transfer(scene.other, { value_usd: 1, ...approved });
    expect(outcome(ofAnother)).toBe('deny: approval_not_found');

    const uses = [1, 2, 3].map(() => transfer(bearer, { value_usd: 1, ...approved }));
    const outcomes = (await Promise.all(uses)).map(outcome).sort();
    expect(outcomes).toEqual(['allow', 'deny: approval_used', 'deny: approval_used']);
  });

  test("is not given by signing the hash of one request under another's id", async () => {
    const shown = await approvalOf(home, await transfer(bearer, { value_usd: 2 }));
    const { decision_id } = await transfer(bearer, { value_usd: 2000 });
    const args = { decision_id, request_hash: shown.request_hash, verdict: 'approve' };
    const auth = await scene.asPrincipal('approval.answer', args);
    await scene.refused('approval.answer', args, auth, 'signature_invalid');
  });

  test('that was held back does not undo a denial', async () => {
    const pending = await transfer(bearer, { value_usd: 3 });
    const heldBack = await signedAnswer(pending, 'approve');
    const denied = await answer(home, pending, 'deny');
    await scene.refused('approval.answer', ...heldBack, 'approval_closed');
    const result = await transfer(bearer, { value_usd: 3, ...denied });
    expect(outcome(result)).toBe('deny: approval_denied');
  });

  test('that is sent again after its use gives no second grant', async () => {
    const pending = await transfer(bearer, { value_usd: 4 });
    const message = await signedAnswer(pending, 'approve');
    const use = () => transfer(bearer, { value_usd: 4, decision_id: pending.decision_id });
    await scene.send('approval.answer', ...message);
    expect(outcome(await use())).toBe('allow');
    await scene.send('approval.answer', ...message);
    expect(outcome(await use())).toBe('deny: approval_used');
  });
});

test('a token that was held back is not redeemed once its session has been ended', async () => {
  const { sid } = await bearer.call('session.open', { transport: 'http' });
  const { token } = await bearer.call('request_authorization', swap(), sid);
  await bearer.call('session.close', { on_purpose: true }, sid);
  await scene.refused('token.redeem', { token, audience: AUDIENCE }, undefined, 'token_revoked');
});

test('an access key that the host has seen is of no use once it is rotated', async () => {
  const seen = { access_key: scene.spare.access_key };
  await home.operator('agent.rotate', { agent: scene.spare.name });
  await scene.refused('request_authorization', swap(), seen, 'unauthenticated');
});

test('a signed request that was held back meets the freeze and revocation made since', async () => {
  const { name, credentialId } = scene.keyholder;
  const sign = () => scene.asKeyholder('request_authorization', swap());
  const deliver = async (auth) =>
    outcome((await scene.send('request_authorization', swap(), auth)).result);
  const [first, second] = [await sign(), await sign()];

  await home.operator('freeze', { agent: name });
  expect(await deliver(first)).toBe('deny: frozen');
  await home.operator('unfreeze', { agent: name });
  await scene.refused('request_authorization', swap(), first, 'signature_replayed');

  await home.operator('credential.revoke', { id: credentialId });
  expect(await deliver(second)).toBe('deny: delegation_revoked');
});
