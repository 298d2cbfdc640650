// Reads a card again from where it came, and checks its proofs anew.
import type { SavedEntry } from '../../protocol/directory.js';
import { GatewayError, toGatewayError } from '../../protocol/errors.js';
import type { OperationArguments } from '../../protocol/operations.js';
import type { OperatorCall } from '../calls.js';
import type { Gateway } from '../gateway.js';
import type { Moment } from '../ledger/ledger.js';
import {
  contentOf,
  type EntryRow,
  MOVED,
  placeOfCard,
  requireDirectory,
  requireEntry,
} from './entries.js';
import { type Examined, examine } from './examine.js';
import { ANYWHERE, Fetcher } from './fetcher.js';
import { documentOf, savedDetails, saveEntry } from './save.js';
import { fetchCard } from './sources.js';

export async function refresh(call: OperatorCall, { id }: OperationArguments<'directory.refresh'>) {
  const { gateway, reader } = call;
  requireDirectory(gateway.settings);
  const row = await requireEntry(reader, id);
  const examined = await examineAgain(gateway, row);
  return call.act(async (transaction) => {
    const result = await replace(transaction, gateway, row, examined);
    return { result, details: savedDetails(result) };
  });
}

/** The chore, without which a review would never learn that its card has changed. */
export async function refreshReviewed(gateway: Gateway): Promise<void> {
  const { enabled, refresh_every: period } = gateway.settings.config.directory;
  if (!enabled) return;
  const due = await gateway.ledger.reader.all<{ id: string }>(
    'SELECT id FROM directory_entries WHERE reviewed_hash IS NOT NULL AND refreshed_at < ?',
    Date.now() - period,
  );
  const failures: string[] = [];
  for (const { id } of due) {
    await refreshIfDue(gateway, id, period).catch((error) =>
      failures.push(`${id}: ${toGatewayError(error).message}`),
    );
  }
  if (failures.length > 0) throw new GatewayError('fetch_failed', failures.slice(0, 5).join(' '));
}

async function refreshIfDue(gateway: Gateway, id: string, period: number): Promise<void> {
  const { ledger } = gateway;
  // Claimed first, so that one process asks, and a source that fails waits for its next turn.
  const isClaimed = await ledger.transact(({ sql, now }) =>
    sql.run(
      'UPDATE directory_entries SET refreshed_at = ? WHERE id = ? AND refreshed_at < ?',
      now,
      id,
      now - period,
    ),
  );
  if (!isClaimed) return;
  const row = await requireEntry(ledger.reader, id);
  const examined = await examineAgain(gateway, row);
  await ledger.transact(async (transaction) => {
    const details = savedDetails(await replace(transaction, gateway, row, examined));
    transaction.record({ type: 'directory', agent: undefined, details });
  });
}

async function examineAgain(gateway: Gateway, row: EntryRow): Promise<Examined> {
  const { source, version, aid } = contentOf(row);
  const fetcher = new Fetcher(gateway, { reach: ANYWHERE });
  if (source === undefined) {
    const document = await documentOf(gateway.ledger.reader, row.id, version);
    return examine(fetcher, { document, warnings: [] });
  }
  const { url, domain } = source;
  if (domain === undefined) return examine(fetcher, await fetchCard(fetcher, url));
  const { rediscover } = await import('./domains.js');
  return examine(fetcher, await rediscover(fetcher, { url, domain }, aid));
}

/** What was fetched must not undo an edit or a removal that came meanwhile. */
async function replace(
  moment: Moment,
  { settings }: Gateway,
  read: EntryRow,
  examined: Examined,
): Promise<SavedEntry> {
  const row = await requireEntry(moment.sql, read.id);
  if (row.content !== read.content) {
    throw new GatewayError('already_exists', `${row.id} was changed meanwhile. Refresh it again.`);
  }
  // Its publisher must not be able to move an entry onto another target, or into another's way.
  const isUnplaced =
    placeOfCard(examined.card) !== row.place && examined.hash !== row.reviewed_hash;
  const warnings = [...examined.warnings, ...(isUnplaced ? [MOVED] : [])];
  return saveEntry(moment, settings, { ...row, isUnplaced }, { ...examined, warnings });
}
