import { GatewayError } from '../../protocol/errors.js';
import type { KeySummary, OperationArguments } from '../../protocol/operations.js';
import { formatTimestamp } from '../../protocol/time.js';
import type { PublishedKeys } from '../../protocol/token.js';
import type { OperatorCall } from '../calls.js';
import type { Gateway } from '../gateway.js';
import type { Transaction } from '../ledger/ledger.js';
import { acceptedKeys, activeKey } from './token-keys.js';

export async function publishKeys({ ledger }: Gateway): Promise<PublishedKeys> {
  const rows = await acceptedKeys(ledger.reader, Date.now());
  return { keys: rows.flatMap(({ kid, public_key: key }) => (key === null ? [] : { kid, key })) };
}

export async function listKeys({ reader }: OperatorCall): Promise<KeySummary[]> {
  return (await acceptedKeys(reader, Date.now())).map((row) => ({
    kid: row.kid,
    purpose: row.audience === null ? 'public' : 'local',
    audience: row.audience ?? undefined,
    status: row.retired_at === null ? 'active' : 'retired',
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
  const key = await activeKey(sql, audience);
  if (key === undefined) return false;
  await sql.run(
    'UPDATE token_keys SET retired_at = ?, needed_until = ? WHERE kid = ?',
    now,
    Math.max(key.needed_until, now + gateway.settings.config.tokens.lifetime),
    key.kid,
  );
  if (revoke) {
    await sql.run(
      "UPDATE token_keys SET needed_until = 0 WHERE COALESCE(audience, '') = ?",
      audience ?? '',
    );
  }
  return true;
}
