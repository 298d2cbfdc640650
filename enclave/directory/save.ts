import type { Change, EntryVersion, SavedEntry } from '../../protocol/directory.js';
import { GatewayError } from '../../protocol/errors.js';
import { type JsonObject, sha256Hex } from '../../protocol/json.js';
import { formatTimestamp } from '../../protocol/time.js';
import { insertRows } from '../ledger/copy.js';
import type { Sql } from '../ledger/database.js';
import type { Moment } from '../ledger/ledger.js';
import { taggedTable } from '../ledger/tables.js';
import type { Settings } from '../settings/settings.js';
import { changesBetween } from './changes.js';
import { type Content, contentOf, findEntry, placeOfCard, putEntry, toEntry } from './entries.js';
import type { Examined } from './examine.js';
import { termsOf } from './search.js';

const MAX_LISTED_VERSIONS = 50;
/** Each is read whole to check its tag, and large cards must not stall other callers. */
const MAX_LISTED_CHARACTERS = 2 * 1024 * 1024;

interface VersionRow {
  id: string;
  version: number;
  hash: string;
  added_at: number;
  changes: string;
  document: string;
}

const versionRows = taggedTable<VersionRow>('directory_versions');

/** Adds a version if the content is new. Proofs are replaced either way, and a review is kept. */
export async function saveEntry(
  { sql, now }: Moment,
  settings: Settings,
  { id, owner, isUnplaced }: { id: string; owner: string; isUnplaced?: boolean },
  { document, ...examined }: Examined,
): Promise<SavedEntry> {
  const earlier = await findEntry(sql, id);
  const before = earlier && contentOf(earlier);
  const isChanged = before?.hash !== examined.hash;
  const version = (before?.version ?? 0) + Number(isChanged);
  const changes =
    before && isChanged ? changesBetween(await documentOf(sql, id, before.version), document) : [];

  const content: Content = { ...examined, version, checked_at: formatTimestamp(now) };
  const row = {
    id,
    owner,
    place: isUnplaced ? null : placeOfCard(examined.card),
    reviewed_hash: earlier?.reviewed_hash ?? null,
    refreshed_at: examined.source ? now : null,
    content: JSON.stringify(content),
  };
  const kept = {
    id,
    version,
    hash: examined.hash,
    added_at: now,
    changes: JSON.stringify(changes),
  };
  await putEntry(sql, row);
  await sql.run('DELETE FROM directory_terms WHERE id = ?', id);
  await insertRows(sql, 'directory_terms', [{ id, ...termsOf(id, examined.card) }]);
  const first = await versionRows.find(sql, { id, version });
  await versionRows.put(sql, { ...(first ?? kept), document: JSON.stringify(document) });
  const outcome = before === undefined ? 'added' : isChanged ? 'changed' : 'unchanged';
  return { ...toEntry(row, settings), outcome, changes };
}

/** For the audit log, which holds none of a card's own text. */
export function savedDetails({ id, version, hash, outcome, proofs }: SavedEntry) {
  return { id, version, hash, outcome, proofs };
}

/** The part of an id that follows its namespace. ASCII only, so that no name can pass for another. */
export function slugOf(name: string): string {
  const words = name.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  const slug = (words.match(/[a-z0-9]+/g) ?? []).join('-').slice(0, 48).replace(/-$/, '');
  const losesLetters = /(?![a-z0-9])[\p{L}\p{N}]/u.test(words) || slug === '';
  return losesLetters ? `${slug || 'agent'}-${sha256Hex(name).slice(0, 8)}` : slug;
}

export async function documentOf(sql: Sql, id: string, version: number): Promise<JsonObject> {
  const row = await versionRows.find(sql, { id, version });
  if (row) return JSON.parse(row.document);
  throw new GatewayError('not_found', `${id} has no version ${version}.`);
}

/** From `newest` back. */
export async function versionsOf(sql: Sql, id: string, newest: number): Promise<EntryVersion[]> {
  const versions: EntryVersion[] = [];
  let room = MAX_LISTED_CHARACTERS;
  for (let version = newest; version > 0; version--) {
    if (room < 0 || versions.length === MAX_LISTED_VERSIONS) break;
    const row = await versionRows.find(sql, { id, version });
    if (row === undefined) break;
    const changes: Change[] = JSON.parse(row.changes);
    versions.push({ version, hash: row.hash, added_at: formatTimestamp(row.added_at), changes });
    room -= row.document.length + row.changes.length;
  }
  return versions;
}
