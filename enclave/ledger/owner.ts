import { GatewayError } from '../../protocol/errors.js';
import type { Keyring } from '../keys/keyring.js';
import type { Engine, Session } from './database.js';
import { readableVersion } from './migrations.js';
import { taggedTable } from './tables.js';

export const gatewayRows = taggedTable<{ did: string; meter_set: string }>('gateway');

/** The DID of the gateway whose ledger this is. Undefined if there is none. A newer one is refused. */
export async function ownerOf(sql: Session): Promise<string | undefined> {
  if (!(await sql.hasTable('gateway'))) return undefined;
  await readableVersion(sql);
  const row = await sql.get<{ did: string }>('SELECT * FROM gateway');
  if (row === undefined || 'tag' in row) return row?.did;
  // Tagging them now would vouch for whatever anyone has written there.
  throw new GatewayError(
    'ledger_unavailable',
    'The rows of this ledger bear no tags, so it is from before they were authenticated and cannot be used. Make a new home with: trust-gateway init',
  );
}

/** An empty database is a fault, never a fresh start with full budgets. */
export function assertOwner(owner: string | undefined, { did }: Keyring, { location }: Engine) {
  if (owner === undefined) {
    throw new GatewayError(
      'ledger_unavailable',
      `${location} holds no ledger. Check database in gateway.yaml, or put a backup there with: trust-gateway restore FILE`,
    );
  }
  if (owner !== did) {
    throw new GatewayError(
      'key_unusable',
      `${location} is not the ledger of these keys. Replicas need copies of one keys folder, and other gateways a database of their own.`,
    );
  }
}
