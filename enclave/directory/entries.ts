// Entries as the database holds them.

import type { Card } from '../../protocol/cards.js';
import type { Config } from '../../protocol/config.js';
import type { Entry, EntryStanding, Proofs } from '../../protocol/directory.js';
import type { PreviousAid } from '../../protocol/discovery.js';
import { GatewayError, quote } from '../../protocol/errors.js';
import { parseTarget, type UrlTarget } from '../../protocol/targets.js';
import { segmentsOf } from '../../protocol/url-targets.js';
import type { Sql } from '../ledger/database.js';
import { taggedTable } from '../ledger/tables.js';
import type { Settings } from '../settings/settings.js';

export const OPERATOR = '';
export const MOVED =
  'Its endpoint has moved. Rules do not see it until it is reviewed, or added again.';
const TABLES = ['directory_entries', 'directory_versions', 'directory_terms'];

export interface EntryRow {
  id: string;
  /** An agent's name, or `OPERATOR`. */
  owner: string;
  /** Where rules find it. Null if they do not. */
  place: string | null;
  reviewed_hash: string | null;
  /** When its source was last asked. Null if it has none. */
  refreshed_at: number | null;
  content: string;
}

export const entryRows = taggedTable<EntryRow>('directory_entries');

export interface Content
  extends Pick<Entry, 'version' | 'hash' | 'proofs' | 'source' | 'warnings'> {
  card: Card;
  checked_at: string;
  /** The domain's last sound AID record, against which a downgrade shows. */
  aid?: PreviousAid;
}

export function requireDirectory({ config }: Settings): Config['directory'] {
  if (config.directory.enabled) return config.directory;
  throw new GatewayError(
    'not_found',
    'The directory is off. Set directory.enabled in gateway.yaml.',
  );
}

export function findEntry(sql: Sql, id: string): Promise<EntryRow | undefined> {
  return entryRows.find(sql, { id });
}

export async function requireEntry(sql: Sql, id: string): Promise<EntryRow> {
  const row = await findEntry(sql, id);
  if (row) return row;
  throw new GatewayError('not_found', `The directory has no entry ${quote(id)}.`);
}

export async function putEntry(sql: Sql, row: EntryRow): Promise<void> {
  await entryRows.put(sql, row);
}

export async function deleteEntry(sql: Sql, id: string): Promise<void> {
  for (const table of TABLES) await sql.run(`DELETE FROM ${table} WHERE id = ?`, id);
}

export function contentOf(row: EntryRow): Content {
  return JSON.parse(row.content);
}

export function toEntry(row: EntryRow, { config }: Settings): Entry {
  const { card, source, warnings, version, hash, proofs, checked_at: checkedAt } = contentOf(row);
  const standing: EntryStanding = {
    id: row.id,
    version,
    hash,
    owner: row.owner === OPERATOR ? undefined : row.owner,
    review:
      row.reviewed_hash === null ? 'none' : row.reviewed_hash === hash ? 'current' : 'outdated',
    proofs: stillStanding(proofs, config.directory.trusted_signers),
    checked_at: checkedAt,
  };
  return { ...standing, ...card, source, warnings };
}

/** Trust in a signer is checked on every use. */
function stillStanding(proofs: Proofs, trustedSigners: string[]): Proofs {
  const { signature, domain } = proofs;
  if (signature?.tied_by !== 'trusted_signers' || trustedSigners.includes(signature.signer)) {
    return proofs;
  }
  return domain ? { domain, erc8004: proofs.erc8004 } : {};
}

/** Undefined for an address that no request could have as its target. */
export function urlTargetOf(address: string): UrlTarget | undefined {
  try {
    const target = parseTarget(address);
    return target.kind === 'url' ? target : undefined;
  } catch {
    return undefined;
  }
}

export function placeOfCard({ endpoint }: Card): string | null {
  const target = urlTargetOf(endpoint);
  return target ? placeOf(target) : null;
}

/** One spelling for an endpoint, or for what lies `depth` segments along the way to it. */
export function placeOf({ origin, path }: UrlTarget, depth?: number): string {
  return [origin, ...segmentsOf(path).slice(0, depth)].join('/');
}
