// For each operation that has a caller: a forged identity, an altered call, and a replayed one.
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { operationArguments } from '../../../dist/protocol/operations.js';
import { Connection } from '../../../dist/src/link/connection.js';
import { operations } from '../../../enclave/operations.ts';
import { atEnd } from '../../support/cli.ts';
import { newCode } from '../../support/console.ts';
import { outcome, swap } from '../../support/home.ts';
import { soundCalls } from './calls.ts';
import { needing, Scene } from './scene.ts';

const GUARDED = needing('agent', 'principal', 'console', 'operator');
const SIGNABLE = needing('agent').filter((op) => !operations[op].free);
const TEN_MINUTES = 600_000;
let scene, calls;

beforeAll(async () => {
  scene = await Scene.furnish();
  calls = await soundCalls(scene);
});

/** The arguments that were signed, when the host sends others. */
const otherThan = (args) => ({ ...args, decision_id: 'another' });

async function longAgo(sign) {
  const clock = vi.spyOn(Date, 'now').mockReturnValue(Date.now() - TEN_MINUTES);
  return sign().finally(() => clock.mockRestore());
}

test('every such operation is tried here, with arguments that it would take', () => {
  expect(Object.keys(calls).sort()).toEqual(GUARDED.toSorted());
  const unsound = GUARDED.filter((op) => !operationArguments[op].safeParse(calls[op]).success);
  expect(unsound).toEqual([]);
});

test.each(GUARDED)('%s takes no proof of another kind, and none from the database', async (op) => {
  const args = calls[op];
  const { [operations[op].caller]: _, ...ofOthers } = await scene.proofs(op, args);
  const stored = (query) => scene.database.prepare(query).pluck().get();
  for (const auth of [
    ...Object.values(ofOthers),
    { access_key: stored('SELECT key_hash FROM agents') },
    { access_key: '', did: scene.bearer.did },
    { keyHash: stored('SELECT key_hash FROM agents') },
    { access_key: scene.session.secret },
    { sign_in: stored('SELECT secret_hash FROM console_sign_ins') },
    { sign_in: scene.bearer.access_key },
    { sign_in: await newCode(scene.home) },
    { operator: scene.operatorKey.did, challenge: '', signature: '' },
  ]) {
    await scene.refused(op, args, auth, 'unauthenticated');
  }
});

describe('an agent', () => {
  test.each(needing('agent'))("cannot be put into another's session for %s", async (op) => {
    const { sid } = await scene.other.call('session.open', { transport: 'http' });
    const auth = { access_key: scene.bearer.access_key, sid };
    await scene.refused(op, calls[op], auth, 'session_unknown');
  });

  test.each(SIGNABLE)('signs %s for these arguments, here and now', async (op) => {
    const args = calls[op];
    const { principal_signature: ofAnotherType } = await scene.asPrincipal(op, args, {
      key: scene.agentKey,
    });
    for (const auth of [
      await scene.asKeyholder(op, otherThan(args)),
      await scene.asKeyholder('tools.list', args),
      await scene.asKeyholder(op, args, { key: scene.stranger }),
      await scene.asKeyholder(op, args, { gatewayDid: scene.stranger.did }),
      { ...(await scene.asKeyholder(op, args)), access_key: scene.bearer.access_key },
      { access_key: scene.keyholder.access_key, signature: ofAnotherType },
    ]) {
      await scene.refused(op, args, auth, 'signature_invalid');
    }
    const stale = await longAgo(() => scene.asKeyholder(op, args));
    // An agent that keeps its own key signs its sub-delegations itself, so that is refused first.
    const code = op === 'sub_delegate' ? 'sub_delegation_refused' : 'signature_stale';
    await scene.refused(op, args, stale, code);
  });

  test.each(['request_authorization', 'pay', 'call_api'])(
    'gets one grant of %s for one signature, and the host none by dropping it',
    async (op) => {
      const { signature, ...unsigned } = await scene.asKeyholder(op, calls[op]);
      expect(outcome((await scene.send(op, calls[op], unsigned)).result)).toMatch(/^deny/);

      const auth = { ...unsigned, signature };
      const replies = await Promise.all([1, 2, 3].map(() => scene.send(op, calls[op], auth)));
      const ends = replies.map(({ result, error }) => error?.code ?? outcome(result));
      expect(ends.sort()).toEqual(['allow', 'signature_replayed', 'signature_replayed']);
    },
  );

  test.each(['sub', 'aud', 'exp', 'max_usd', 'sid', 'agent', 'principal', 'now', 'decision'])(
    'cannot be given a %s by the host',
    async (name) => {
      const auth = { access_key: scene.bearer.access_key };
      const args = swap({ [name]: 'x' });
      await scene.refused('request_authorization', args, auth, 'invalid_arguments');
    },
  );
});

test.each(needing('principal'))('a principal signs %s for these arguments', async (op) => {
  const args = calls[op];
  const asRequest = await scene.asKeyholder(op, args, { key: scene.home.principalKey });
  for (const auth of [
    await scene.asPrincipal(op, otherThan(args)),
    await scene.asPrincipal('tools.list', args),
    await scene.asPrincipal(op, args, { key: scene.agentKey }),
    await scene.asPrincipal(op, args, { key: scene.operatorKey }),
    await scene.asPrincipal(op, args, { gatewayDid: scene.stranger.did }),
    { principal_signature: asRequest.signature },
  ]) {
    await scene.refused(op, args, auth, 'signature_invalid');
  }
  const stale = await longAgo(() => scene.asPrincipal(op, args));
  await scene.refused(op, args, stale, 'signature_stale');
});

// These come last, since each ends with the operator's own call, which changes the gateway.
describe('the operator', () => {
  let replica;
  beforeAll(() => {
    replica = new Connection(scene.home.path);
    atEnd(() => replica.close());
  });

  test.each(needing('operator'))('signs %s for these arguments, once', async (op) => {
    const args = calls[op];
    const byStranger = await scene.asOperator(op, args, { key: scene.stranger });
    for (const auth of [
      byStranger,
      { ...byStranger, operator: scene.operatorKey.did },
      await scene.asOperator(op, args, { key: scene.home.principalKey }),
      await scene.asOperator(op, otherThan(args)),
      await scene.asOperator('status', args),
      await scene.asOperator(op, args, { challenge: 'made-up' }),
      await scene.asOperator(op, args, await replica.request('challenge', {})),
    ]) {
      await scene.refused(op, args, auth, 'unauthenticated');
    }

    const genuine = await scene.asOperator(op, args);
    const { error } = await scene.send(op, args, genuine);
    expect(['unauthenticated', 'internal_error']).not.toContain(error?.code);
    await scene.refused(op, args, genuine, 'unauthenticated');
  });
});
