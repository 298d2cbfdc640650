import { GatewayError } from '../../protocol/errors.js';
import type { KeySummary, OperationArguments } from '../../protocol/operations.js';
import { formatTimestamp } from '../../protocol/time.js';
import type { PublishedKeys } from '../../protocol/token.js';
import type { OperatorCall } from '../calls.js';
import type { Gateway } from '../gateway.js';
import type { Sql } from '../ledger/database.js';
import type { Transaction } from '../ledger/ledger.js';
import { inspectKeys, type TokenKeyRow, tokenKeyRows } from './token-keys.js';

export async function publishKeys({ ledger: { reader } }: Gateway): Promise<PublishedKeys> {
  const rows = (await inspectKeys(reader, Date.now())).filter((row) =>
    tokenKeyRows.isSound(reader, row),
  );
  return { keys: rows.flatMap(({ kid, public_key: key }) => (key === null ? [] : { kid, key })) };
}

export async function listKeys({ reader }: OperatorCall): Promise<KeySummary[]> {
  return (await inspectKeys(reader, Date.now())).map((row) => ({
    kid: row.kid,
    purpose: row.audience === null ? 'public' : 'local',
    audience: row.audience ?? undefined,
    status: statusOf(reader, row),
    created_at: formatTimestamp(row.created_at),
    valid_until: row.retired_at === null ? undefined : formatTimestamp(row.needed_until),
  }));
}

export function rotateKey(call: OperatorCall, { revoke }: OperationArguments<'keys.rotate'>) {
  return call.act(async (transaction) => {
    await retire(call.gateway, transaction, { revoke });
    const result = await call.gateway.tokenKeys.create(transaction);
    return { result, details: { kid: result.kid, revoke } };
  });
}

/** The one time that a shared key leaves the enclave. Sharing again rotates it. */
export function shareKey(call: OperatorCall, args: OperationArguments<'keys.share'>) {
  const { audience } = args;
  return call.act(async (transaction) => {
    await retire(call.gateway, transaction, args);
    const { kid, key } = await call.gateway.tokenKeys.create(transaction, audience);
    return { result: { kid, key, audience }, details: { kid, ...args } };
  });
}

export function unshareKey(call: OperatorCall, args: OperationArguments<'keys.unshare'>) {
  const { audience } = args;
  return call.act(async (transaction) => {
    if (!(await retire(call.gateway, transaction, args))) {
      throw new GatewayError('not_found', `No key is shared with ${audience}.`);
    }
    return { result: { audience }, details: args };
  });
}

/** The key signs no more. Unless it is revoked, it is accepted until its tokens have expired. */
async function retire(
  gateway: Gateway,
  { sql, now }: Transaction,
  { audience, revoke }: { audience?: string; revoke: boolean },
): Promise<boolean> {
  const where = { audience: audience ?? null };
  const keys = await tokenKeyRows.inspect(sql, { ...where, retired_at: null });
  if (keys.length === 0) return false;
  for (const key of keys) {
    const lastExpiry = Math.max(key.needed_until, now + gateway.settings.config.tokens.lifetime);
    const neededUntil = tokenKeyRows.isSound(sql, key) ? lastExpiry : 0;
    await tokenKeyRows.change(sql, key, { retired_at: now, needed_until: neededUntil });
  }
  if (revoke) await tokenKeyRows.update(sql, where, { needed_until: 0 });
  return true;
}

function statusOf(sql: Sql, key: TokenKeyRow): KeySummary['status'] {
  if (!tokenKeyRows.isSound(sql, key)) return 'damaged';
  return key.retired_at === null ? 'active' : 'retired';
}
