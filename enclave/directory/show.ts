import type { EntryDetails } from '../../protocol/directory.js';
import type { OperationArguments } from '../../protocol/operations.js';
import type { OperatorCall } from '../calls.js';
import { requireDirectory, requireEntry, toEntry } from './entries.js';
import { documentOf, versionsOf } from './save.js';
import { searchEntries } from './search.js';

type Reader = Pick<OperatorCall, 'gateway' | 'reader'>;

export function search({ gateway, reader }: Reader, args: OperationArguments<'directory.search'>) {
  return searchEntries(reader, gateway.settings, args);
}

export async function show(
  { gateway, reader }: Reader,
  { id, version: asked }: OperationArguments<'directory.show'>,
): Promise<EntryDetails> {
  requireDirectory(gateway.settings);
  const entry = toEntry(await requireEntry(reader, id), gateway.settings);
  const version = asked ?? entry.version;
  const document = await documentOf(reader, id, version);
  return { ...entry, versions: await versionsOf(reader, id, version), document };
}
