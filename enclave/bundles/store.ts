// Both tables are sealed: a bundle may hold secrets, and an edited row must not open.
import type { Bundle, BundleReference, Pin } from '../../protocol/bundles.js';
import { GatewayError } from '../../protocol/errors.js';
import { parseBundle, referenceTo } from '../../verification/bundles/files.js';
import type { Keyring } from '../keys/keyring.js';
import type { Statements } from '../ledger/database.js';
import type { Moment } from '../ledger/ledger.js';
import type { Mark } from './mark.js';

const STATE_LABEL = 'bundle state';

export interface State {
  /** Counts the changes, as the log's head does, so that it shows when an earlier row is put back. */
  serial: number;
  /** Absent once the signers have been dropped. */
  pinned?: {
    /** Random, and named by an order, so that each order works once. */
    id: string;
    pin: Pin;
    bundle: BundleReference;
    /** For each name, the highest version that has been in force under signers. */
    highest: [name: string, version: number][];
  };
}

export function openState(keyring: Keyring, mark: Mark): State {
  if (mark === null) return { serial: 0 };
  try {
    return JSON.parse(keyring.unseal(Buffer.from(mark, 'base64'), STATE_LABEL).toString());
  } catch {
    throw unavailable(
      'The record of the pinned signers has been altered. Find out who could write to the database, and put a backup back with: trust-gateway restore FILE',
    );
  }
}

export async function saveState(sql: Statements, keyring: Keyring, state: State): Promise<void> {
  const sealed = keyring.seal(Buffer.from(JSON.stringify(state)), STATE_LABEL).toString('base64');
  await sql.run('DELETE FROM bundle_state');
  await sql.run('INSERT INTO bundle_state (id, sealed) VALUES (1, ?)', sealed);
}

export async function saveBundle({ sql, now }: Moment, keyring: Keyring, bundle: Bundle) {
  const { hash, name, version } = referenceTo(bundle);
  await sql.run('DELETE FROM bundles WHERE hash = ?', hash);
  await sql.run(
    'INSERT INTO bundles (hash, name, version, sealed, installed_at) VALUES (?, ?, ?, ?, ?)',
    hash,
    name,
    version,
    keyring.seal(Buffer.from(JSON.stringify(bundle)), `bundle ${hash}`),
    now,
  );
}

export async function readBundle(sql: Statements, keyring: Keyring, hash: string): Promise<Bundle> {
  const row = await sql.get<{ sealed: Buffer }>('SELECT sealed FROM bundles WHERE hash = ?', hash);
  try {
    const text = keyring.unseal(row?.sealed ?? Buffer.alloc(0), `bundle ${hash}`).toString();
    const bundle = parseBundle(text);
    if (referenceTo(bundle).hash === hash) return bundle;
  } catch {
    // Reported below.
  }
  throw unavailable(
    `The stored bundle ${hash.slice(0, 12)} is missing or has been altered. Install it again.`,
  );
}

export function unavailable(message: string): GatewayError {
  return new GatewayError('bundle_unavailable', message);
}
