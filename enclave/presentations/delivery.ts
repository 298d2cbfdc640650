// Posts a response to its verifier, once the decision to do so is on record.
import { hasCode } from '../../protocol/errors.js';
import { sha256Hex } from '../../protocol/json.js';
import type { Delivery, VpToken } from '../../protocol/presentations.js';
import type { ToolResult } from '../../protocol/tools.js';
import { decodeObject } from '../../verification/sources.js';
import type { Gateway } from '../gateway.js';
import { findRelease, type RetryKey, saveRelease } from '../ledger/idempotency.js';
import type { Transaction } from '../ledger/ledger.js';
import type { Step } from '../step.js';
import { encrypt } from './encryption.js';
import { denyUnreachable, originOf } from './inquiry.js';
import type { WalletInquiry } from './wallet-request.js';

type Result = ToolResult<'present_credentials'>;

export interface Parcel {
  agent: string;
  url: string;
  form: string;
}

/** What a retry hears while the first call has not recorded how its post went. */
export const UNDER_WAY: Delivery = {
  state: 'unknown',
  message: 'The response may have reached the verifier. It is not sent twice.',
};

/** An address that egress refuses is a denial, so that no approval or budget is spent on it. */
export async function pack(step: Step, inquiry: WalletInquiry, token: VpToken): Promise<Parcel> {
  const { responseUri: url, state, encryption } = inquiry;
  await (await step.settings.egress()).vet(url).catch(denyUnreachable);
  const fields: Record<string, string> = encryption
    ? { response: await encrypt({ vp_token: token, state }, encryption) }
    : { vp_token: JSON.stringify(token), ...(state && { state }) };
  return { agent: step.caller.did, url, form: new URLSearchParams(fields).toString() };
}

export async function deliver(
  gateway: Gateway,
  parcel: Parcel,
  allowed: Result,
  retryKey: RetryKey | undefined,
): Promise<Result> {
  const result = { ...allowed, ...(await post(gateway, parcel)) };
  const { state, status } = result.delivery;
  await gateway.ledger.transact(async (transaction) => {
    const details = { event: 'posted', decision_id: allowed.decision_id, state, status };
    transaction.record({ type: 'presentation', agent: parcel.agent, details });
    if (retryKey) await replaceRelease(transaction, gateway, retryKey, result);
  });
  return result;
}

async function post({ settings }: Gateway, { url, form }: Parcel) {
  const headers = { 'content-type': 'application/x-www-form-urlencoded' };
  try {
    const request = { method: 'POST', headers, body: form } as const;
    const { status, body } = await (await settings.egress()).request(url, request);
    const { redirect_uri: next, error } = decodeObject(body) ?? {};
    if (status < 200 || status > 299) return { delivery: refused(status, error) };
    const delivery: Delivery = { state: 'accepted', status };
    return { delivery, redirect_to: typeof next === 'string' && originOf(next) ? next : undefined };
  } catch (error) {
    if (!hasCode(error, 'egress_refused', 'fetch_failed')) throw error;
    return { delivery: { state: 'failed', message: error.message } as Delivery };
  }
}

/** Only an error code is passed on: the verifier has the claims now, and could echo them. */
function refused(status: number, error: unknown): Delivery {
  const code = typeof error === 'string' && /^[a-z_]{1,40}$/.test(error) ? ` (${error})` : '';
  return { state: 'refused', status, message: `The verifier did not accept the response${code}.` };
}

async function replaceRelease(
  transaction: Transaction,
  { keyring }: Gateway,
  retryKey: RetryKey,
  result: Result,
): Promise<void> {
  const release = await findRelease(transaction, keyring, retryKey);
  if (release === undefined) return;
  await transaction.sql.run(
    'DELETE FROM idempotency WHERE agent = ? AND tool = ? AND key_hash = ?',
    retryKey.agent,
    retryKey.tool,
    sha256Hex(retryKey.key),
  );
  await saveRelease(transaction, keyring, retryKey, { ...release, result });
}
