import { DAY } from '../../protocol/time.js';
import { forgetGrants } from '../oauth/grant-store.js';
import type { Transaction } from './ledger.js';

/** Far longer than a token lives, so that a clock stepping back cannot revive one. */
const GRACE = DAY;

/** Forgets what can no longer matter. Records, charges and idempotency keys are kept. */
export async function tidy({ sql, now }: Transaction): Promise<void> {
  await sql.run('DELETE FROM redemptions WHERE expires_at < ?', now - GRACE);
  await sql.run('DELETE FROM approvals WHERE expires_at < ?', now - GRACE);
  await sql.run('DELETE FROM tasks WHERE expires_at < ?', now - GRACE);
  await sql.run('DELETE FROM api_answers WHERE created_at < ?', now - DAY);
  await sql.run('DELETE FROM sign_ins WHERE expires_at < ?', now - GRACE);
  await sql.run('DELETE FROM console_sign_ins WHERE expires_at < ?', now - GRACE);
  await sql.run('DELETE FROM passkey_offers WHERE expires_at < ?', now);
  await sql.run('DELETE FROM nonces WHERE issued_at < ?', now - GRACE);
  await sql.run("DELETE FROM sessions WHERE state <> 'open' AND last_used_at < ?", now - GRACE);
  await forgetGrants(sql, now - GRACE);
  await sql.run(
    'DELETE FROM token_keys WHERE retired_at < ? AND needed_until < ?',
    now - GRACE,
    now - GRACE,
  );
}
