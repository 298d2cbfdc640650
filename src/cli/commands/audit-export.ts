import { pipeline } from 'node:stream/promises';
import { EXPORT_FORMAT, type ExportHeader } from '../../../protocol/audit.js';
import { LogIdentity } from '../../../verification/audit/checkpoint.js';
import { printableJson } from '../../terminal.js';
import { leavesOf } from '../audit-leaves.js';
import { writeNewFile } from '../files.js';
import type { Invocation } from '../invocation.js';
import { count, success } from '../output.js';
import { type Show, withStatusLine } from '../progress.js';

export async function exportLog(cli: Invocation, { out }: { out?: string }): Promise<void> {
  const operator = await cli.operator();
  const { end, ...head } = await operator.call('audit.head', {});
  const header: ExportHeader = { format: EXPORT_FORMAT, version: 1, ...head };
  const leaves = (show: Show) => leavesOf(operator, end, 'Exporting the log', show);

  if (out === undefined) {
    const format = cli.json ? asOneValue : asLines;
    const print = (show: Show) =>
      pipeline(format(header, leaves(show)), process.stdout, { end: false });
    // Where the records themselves go to the terminal, a status line would garble them.
    await (process.stdout.isTTY ? print(() => {}) : withStatusLine(print));
    return;
  }
  await withStatusLine((show) => writeNewFile(out, asLines(header, leaves(show))));
  cli.print({ file: out, size: end, ...head }, () => [
    success(`Wrote ${count(end, 'record')} to ${out}. Anyone can check it with:`),
    `  trust-gateway audit verify FILE --key ${head.gateway_did}`,
  ]);
}

export async function checkpoint(cli: Invocation): Promise<void> {
  const head = await (await cli.operator()).call('audit.head', {});
  const { gateway_did: did, checkpoint: note } = head;
  const identity = new LogIdentity(did);
  const { size } = identity.verify(note);
  const value = { checkpoint: note, size, gateway_did: did, verifier_key: identity.verifierKey };
  cli.print(value, () => [note.trimEnd()]);
}

async function* asLines(header: ExportHeader, leaves: AsyncIterable<string>) {
  yield `${JSON.stringify(header)}\n`;
  for await (const leaf of leaves) yield `${leaf}\n`;
}

async function* asOneValue(header: ExportHeader, leaves: AsyncIterable<string>) {
  yield `${printableJson(header).slice(0, -2)},\n  "records": [`;
  let separator = '\n';
  for await (const leaf of leaves) {
    yield `${separator}    ${leaf}`;
    separator = ',\n';
  }
  yield '\n  ]\n}\n';
}
