import { browserUrl } from '../../protocol/console.js';
import type { PasskeySummary } from '../../protocol/passkeys.js';
import { formatTimestamp } from '../../protocol/time.js';
import type { Gateway } from '../gateway.js';
import type { Sql } from '../ledger/database.js';
import { taggedTable } from '../ledger/tables.js';

export interface PasskeyRow {
  code: string;
  id: string;
  public_key: string;
  origin: string;
  name: string;
  principal: string;
  is_operators: number;
  counter: number;
  enrolled_at: number;
  used_at: number | null;
}

export const passkeyRows = taggedTable<PasskeyRow>('passkeys');

/** A removal is a row of its own, so that a restore can keep it. */
const IS_REMOVED = 'code IN (SELECT code FROM removed_passkeys)';

export function findPasskey(sql: Sql, by: 'code' | 'id', value: string) {
  return passkeyRows.find(sql, { [by]: value }, `AND NOT ${IS_REMOVED}`);
}

/** Their rows go, so that deleting a removal brings none back. */
export async function dropRemovedPasskeys(sql: Sql): Promise<void> {
  await sql.run(`DELETE FROM passkeys WHERE ${IS_REMOVED}`);
}

/** Everyone's, if no principal is named. */
export async function passkeysOf(sql: Sql, principal?: string): Promise<PasskeySummary[]> {
  const rows = await passkeyRows.inspect(sql, { principal }, 'ORDER BY enrolled_at');
  return rows.map((row) => ({ ...summarizePasskey(row), damaged: passkeyRows.mark(sql, row) }));
}

export function summarizePasskey(row: PasskeyRow): PasskeySummary {
  return {
    code: row.code,
    name: row.name,
    principal: row.principal,
    operator: row.is_operators === 1,
    origin: row.origin,
    credential_id: row.id,
    enrolled_at: formatTimestamp(row.enrolled_at),
    last_used_at: row.used_at === null ? undefined : formatTimestamp(row.used_at),
  };
}

export function relyingPartyId({ settings }: Gateway): string {
  return browserUrl(settings.config.public_url, 0).hostname;
}

/** That of `public_url`. Without one it is localhost, at a port that only the host knows. */
export function isConsoleOrigin({ settings }: Gateway, origin: string): boolean {
  const { public_url: publicUrl } = settings.config;
  if (publicUrl === undefined) return /^https?:\/\/localhost(:\d+)?$/.test(origin);
  return origin === browserUrl(publicUrl, 0).origin;
}
