import { invalid } from '../../../protocol/errors.js';
import { type ListFlags, readAnchors } from '../anchor-list.js';
import type { Invocation } from '../invocation.js';
import { count, fields, table } from '../output.js';
import { printTransaction } from '../transactions.js';

export async function anchor(cli: Invocation): Promise<void> {
  const result = await (await cli.operator()).call('audit.anchor', {});
  printTransaction(cli, result, `Anchored ${count(result.size, 'record')}, root ${result.root}`);
}

export async function list(cli: Invocation, flags: ListFlags): Promise<void> {
  const listed = await readAnchors(cli, flags);
  if (listed === undefined) {
    throw invalid('Anchoring is off. Set anchoring.chain in gateway.yaml, or give --anchored-by.');
  }
  const rows = listed.anchors.map(({ number, time, size, root }) => [number, time, size, root]);
  cli.print(listed, () => [
    ...table(['anchor', 'time', 'records', 'root'], rows, 'Nothing is anchored yet.'),
    '',
    ...fields({ 'anchored by': listed.anchored_by }),
  ]);
}
