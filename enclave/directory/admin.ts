// What the operator does to the directory.
import type { DirectoryResults, SavedEntry } from '../../protocol/directory.js';
import { GatewayError, invalid } from '../../protocol/errors.js';
import type { OperationArguments } from '../../protocol/operations.js';
import { parseUrlTarget } from '../../protocol/url-targets.js';
import { isManifest, linkIn } from '../../verification/cards/adp.js';
import type { OperatorCall } from '../calls.js';
import type { Gateway } from '../gateway.js';
import {
  contentOf,
  deleteEntry,
  type EntryRow,
  entryRows,
  findEntry,
  MOVED,
  OPERATOR,
  placeOfCard,
  putEntry,
  requireDirectory,
  requireEntry,
  toEntry,
} from './entries.js';
import { type Examined, examine } from './examine.js';
import { Fetcher } from './fetcher.js';
import { parseDocument } from './parse.js';
import { savedDetails, saveEntry, slugOf } from './save.js';
import { cardIn, fetchCard } from './sources.js';

type Addition = OperationArguments<'directory.add'>;

export async function add(
  call: OperatorCall,
  args: Addition,
): Promise<DirectoryResults['directory.add']> {
  const { gateway } = call;
  const { from } = args;
  requireDirectory(gateway.settings);
  if (args.namespace.startsWith('@')) throw invalid("namespace: One with @ is an agent's own.");
  if ('domain' in from) return addDomain(call, args, from.domain);

  const examined = 'url' in from ? await fromUrl(gateway, from.url) : await fromFile(gateway, from);
  if ('needs_file' in examined) return examined;
  return { saved: [await keep(call, args, examined)], skipped: [] };
}

async function fromUrl(gateway: Gateway, url: string): Promise<Examined> {
  const fetcher = new Fetcher(gateway, { reach: parseUrlTarget(url).origin });
  return examine(fetcher, await fetchCard(fetcher, url));
}

async function fromFile(gateway: Gateway, file: { text: string; referenced?: string }) {
  const document = parseDocument(file.text);
  const link = isManifest(document) ? linkIn(document) : undefined;
  const ref = link && 'ref' in link ? link.ref : undefined;
  if (ref !== undefined && /^https?:\/\//i.test(ref)) return fromUrl(gateway, ref);
  if (ref !== undefined && file.referenced === undefined) return { needs_file: ref };
  const obtained = await cardIn(document, async () => file.referenced ?? '');
  return examine(new Fetcher(gateway, {}), obtained);
}

async function addDomain(call: OperatorCall, args: Addition, domain: string) {
  const { examineDomain } = await import('./domains.js');
  const { cards, skipped } = await examineDomain(call.gateway, domain);
  if (cards.length > 1 && args.as) throw invalid(`as: ${domain} has ${cards.length} agents.`);
  const saved: SavedEntry[] = [];
  for (const examined of cards) {
    try {
      saved.push(await keep(call, args, examined));
    } catch (error) {
      if (cards.length === 1 || !(error instanceof GatewayError)) throw error;
      skipped.push(error.message);
    }
  }
  if (saved.length === 0) throw new GatewayError('already_exists', skipped.join(' '));
  return { saved, skipped };
}

function keep(call: OperatorCall, { namespace, as }: Addition, examined: Examined) {
  const id = `${namespace}/${as ?? slugOf(examined.card.name)}`;
  return call.act(async (transaction) => {
    const earlier = await findEntry(transaction.sql, id);
    if (earlier && as === undefined) assertSameAgent(earlier, examined);
    const result = await saveEntry(
      transaction,
      call.gateway.settings,
      { id, owner: OPERATOR },
      examined,
    );
    return { result, details: savedDetails(result) };
  });
}

/** A card chooses its own name, and must not replace another by that alone. */
function assertSameAgent(earlier: EntryRow, { source, card }: Examined): void {
  const before = contentOf(earlier);
  if (source === undefined || source.url === before.source?.url) return;
  if (before.source === undefined && before.card.endpoint === card.endpoint) return;
  throw new GatewayError(
    'already_exists',
    `${earlier.id} came from elsewhere than ${source.url}. Give --as NAME: its own name to replace it, or another to keep both.`,
  );
}

/** A reviewed entry is the operator's: the agent that registered it can no longer change it. */
export function review(call: OperatorCall, { id, hash }: OperationArguments<'directory.review'>) {
  const { settings } = call.gateway;
  requireDirectory(settings);
  return call.act(async ({ sql }) => {
    const row = await requireEntry(sql, id);
    const current = contentOf(row);
    const isWatched = row.reviewed_hash !== null && current.source !== undefined;
    if (hash === undefined && (row.owner !== OPERATOR || isWatched)) {
      const who = row.owner === OPERATOR ? 'Its publisher' : row.owner;
      throw invalid(`${who} can change ${id} while you read. Give --hash, from directory show.`);
    }
    if ((hash ?? current.hash) !== current.hash) {
      throw invalid(`hash: It is not that of version ${current.version} of ${id}. Read it again.`);
    }
    const reviewed = asReviewed(row);
    await putEntry(sql, reviewed);
    const details = { id, version: current.version, hash: current.hash };
    return { result: toEntry(reviewed, settings), details };
  });
}

function asReviewed(row: EntryRow): EntryRow {
  const content = contentOf(row);
  // An agent may control the address that it gave, and could end the review from there.
  const source = row.owner === OPERATOR || content.proofs.domain ? content.source : undefined;
  const warnings = content.warnings.filter((warning) => warning !== MOVED);
  return {
    id: row.id,
    owner: OPERATOR,
    place: placeOfCard(content.card),
    reviewed_hash: content.hash,
    refreshed_at: source ? row.refreshed_at : null,
    content: JSON.stringify({ ...content, source, warnings }),
  };
}

export function remove(call: OperatorCall, { id }: OperationArguments<'directory.remove'>) {
  requireDirectory(call.gateway.settings);
  return call.act(async ({ sql }) => {
    // A damaged entry can be removed too.
    if ((await entryRows.inspect(sql, { id })).length === 0) await requireEntry(sql, id);
    await deleteEntry(sql, id);
    return { result: { id }, details: { id } };
  });
}
