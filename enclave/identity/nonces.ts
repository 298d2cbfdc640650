// What an agent's key vouches for works once, and only while it is fresh.
import { MAX_REQUEST_AGE } from '../../protocol/signed-requests.js';
import type { Sql } from '../ledger/database.js';

export function isFresh(issuedAt: number, now: number, skew: number): boolean {
  return issuedAt <= now + skew && issuedAt >= now - MAX_REQUEST_AGE - skew;
}

export async function isNonceUsed(sql: Sql, agent: string, nonce: string): Promise<boolean> {
  const query = 'SELECT nonce FROM nonces WHERE agent = ? AND nonce = ?';
  return (await sql.get(query, agent, nonce)) !== undefined;
}

/** False if it has been used before. */
export async function useNonce(sql: Sql, agent: string, nonce: string, issuedAt: number) {
  const insertion =
    'INSERT INTO nonces (agent, nonce, issued_at) VALUES (?, ?, ?) ON CONFLICT DO NOTHING';
  return Boolean(await sql.run(insertion, agent, nonce, issuedAt));
}
