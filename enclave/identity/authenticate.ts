import { randomBytes } from 'node:crypto';
import { GatewayError } from '../../protocol/errors.js';
import { sha256Hex } from '../../protocol/json.js';
import type { VerificationKey } from '../../verification/signatures.js';
import { MARK_QUERY, type Mark } from '../bundles/mark.js';
import type { Sql } from '../ledger/database.js';
import type { Transaction } from '../ledger/ledger.js';
import { claimBehind } from '../oauth/access-tokens.js';
import { isOfGrant } from '../oauth/grant-store.js';
import { type AgentRow, agentRows } from './agent-store.js';
import type { Claim } from './claim.js';
import { saysNoFreeze } from './freeze-store.js';
import { isFresh, useNonce } from './nonces.js';
import { type SessionRow, sessionRows, unknownSession } from './session-store.js';

/** A busy session's last use is not written again for every call. */
const IDLE_PRECISION_MS = 100;

export interface Caller {
  did: string;
  name: string;
  sid: string;
  /** The key that signed this call. */
  key?: VerificationKey;
  /** Read together with the caller, so that mostly no freeze has to be looked for. */
  nothingIsFrozen?: boolean;
  /** Read together with the caller, so that following the bundle costs no query. */
  bundleMark?: Mark;
}

/** An agent's row. The session's columns are null if it has no such session. */
interface CallerRow extends Omit<AgentRow, 'sealed_key'>, Omit<SessionRow, 'agent'> {
  session_tag: string | null;
  freezes_tag: string | null;
  bundle_mark: Mark;
}

/** 256 random bits, so a plain hash is safe to store and to look up. */
export function newAccessKey(): { accessKey: string; keyHash: string } {
  const accessKey = `tg_${randomBytes(32).toString('base64url')}`;
  return { accessKey, keyHash: sha256Hex(accessKey) };
}

/** Runs inside the deciding transaction, so a revocation counts from the moment it commits. */
export async function authenticate({ sql, now }: Transaction, claim: Claim): Promise<Caller> {
  const { lastUsedAt, did, name, sid, nothingIsFrozen, bundleMark } = await identify(sql, claim);
  const caller = { did, name, sid, nothingIsFrozen, bundleMark };
  if (Math.abs(now - lastUsedAt) >= IDLE_PRECISION_MS) {
    await sql.write('UPDATE sessions SET last_used_at = ? WHERE sid = ?', now, sid);
  }
  if (claim.acceptedKey) return { ...caller, key: claim.acceptedKey };
  if (claim.signature === undefined) return caller;

  const { key, nonce, issuedAt, skew } = claim.signature;
  if (!isFresh(issuedAt, now, skew)) {
    throw new GatewayError(
      'signature_stale',
      "The signature's time is off. Check your clock, and sign again.",
    );
  }
  // Stored only now that the signature is known good, so that a forgery cannot use a nonce up.
  if (!(await useNonce(sql, caller.did, nonce, issuedAt)))
    throw new GatewayError('signature_replayed', 'The signature has been used. Sign again.');
  return { ...caller, key };
}

/** For the later steps of a call whose first has committed, and so used up the signature's nonce. */
export function afterAuthentication({ signature, ...claim }: Claim): Claim {
  const acceptedKey = claim.acceptedKey ?? signature?.key;
  return { ...claim, acceptedKey, isUnderWay: true, bundleMark: undefined };
}

export async function identify(sql: Sql, shown: Claim): Promise<Caller & { lastUsedAt: number }> {
  const claim = shown.isAccessToken ? await claimBehind(sql, shown) : shown;
  const row = await sql.get<CallerRow>(
    `SELECT did, name, key_sid, created_at, revoked_at, agents.tag,
       sid, transport, state, opened_at, last_used_at, sessions.tag AS session_tag,
       ${MARK_QUERY} AS bundle_mark,
       (SELECT tag FROM freezes LIMIT 1) AS freezes_tag
     FROM agents LEFT JOIN sessions ON sid = COALESCE(?, key_sid) AND agent = did
     WHERE key_hash = ?`,
    claim.sid ?? null,
    claim.keyHash,
  );
  if (row === undefined) throw unknownAccessKey();
  // What was asked for stands in for the column, and the tag shows whether the row has it.
  row.key_hash = claim.keyHash;
  agentRows.verify(sql, row);
  if (row.revoked_at !== null) {
    throw new GatewayError('agent_revoked', 'This agent has been revoked. Tell the operator.');
  }
  // An access key may neither act in a grant's name, nor close its sessions.
  if (row.sid === null || (!shown.isAccessToken && isOfGrant(shown.sid))) throw unknownSession();
  const { did, name, sid, transport, state, opened_at, last_used_at: lastUsedAt } = row;
  const session = { sid, agent: did, transport, state, opened_at, tag: row.session_tag };
  sessionRows.verify(sql, session, { sid: claim.sid ?? row.key_sid });
  if (state === 'ended') {
    throw new GatewayError('session_ended', 'This session has been ended. Connect again.');
  }
  if (state !== 'open') throw unknownSession();
  const nothingIsFrozen = saysNoFreeze(sql, row.freezes_tag);
  return { did, name, sid, lastUsedAt, bundleMark: row.bundle_mark, nothingIsFrozen };
}

export function unknownAccessKey(): GatewayError {
  return new GatewayError(
    'unauthenticated',
    'The access key is missing or unknown. The operator gets one from: trust-gateway agent add NAME',
  );
}
