import { pipeline } from 'node:stream/promises';
import { type AuditRecord, EXPORT_FORMAT, type ExportHeader } from '../../../protocol/audit.js';
import { GatewayError, hasCode, invalid, quote } from '../../../protocol/errors.js';
import { isObject } from '../../../protocol/json.js';
import { progressTo } from '../../../protocol/progress.js';
import { LogIdentity } from '../../../verification/audit/checkpoint.js';
import { type VerifiedLog, verifyAuditLog } from '../../../verification/audit/log.js';
import type { Operator } from '../../link/operator.js';
import { printableJson } from '../../terminal.js';
import { verifyAuditExport } from '../../verify/audit-export.js';
import { readInput, readLines, writeNewFile } from '../files.js';
import type { Invocation } from '../invocation.js';
import { count, failure, fields, shorten, success, table } from '../output.js';
import { type Show, withStatusLine } from '../progress.js';

const LIST_PAGE = 1000;
const LINES_PER_REPORT = 10_000;

export async function list(
  cli: Invocation,
  flags: { limit: string; agent?: string; decision?: string },
): Promise<void> {
  const { agent, decision } = flags;
  if (!/^[1-9]\d*$/.test(flags.limit)) throw invalid('--limit takes a whole number above 0.');
  const operator = await cli.operator();

  const records: AuditRecord[] = [];
  const wanted = Number(flags.limit);
  while (records.length < wanted) {
    const limit = Math.min(wanted - records.length, LIST_PAGE);
    const before = records.at(-1)?.index;
    const page = await operator.call('audit.list', { limit, before, agent, decision });
    records.push(...page);
    if (page.length === 0) break;
  }
  cli.print(records, () =>
    table(['time', 'event', 'what', 'why', 'decision_id'], records.map(toRow), 'No records match.'),
  );
}

export async function show(cli: Invocation, id: string): Promise<void> {
  const [record] = await (await cli.operator()).call('audit.list', { limit: 1, decision_id: id });
  if (record?.type !== 'decision') {
    throw new GatewayError(
      'not_found',
      `No decision ${quote(id)} is on record. Dry runs never are.`,
    );
  }
  const { reasons, seller, ...members } = record;
  const mark = record.decision === 'allow' ? success : failure;
  cli.print(record, () => [
    ...reasons.map(({ code, message }) => mark(`${message} (${code})`)),
    ...fields({
      ...members,
      via: members.via?.map(({ name }) => name).join(', '),
      seller: seller?.url && `${seller.url} (${seller.proven ? 'proven' : "the agent's word"})`,
    }),
  ]);
}

export async function verify(
  cli: Invocation,
  file: string | undefined,
  flags: { key?: string; checkpoint?: string[] },
): Promise<void> {
  const earlier = await Promise.all((flags.checkpoint ?? []).map(readCheckpoint));
  let log: VerifiedLog;
  try {
    log = await withStatusLine((show) => verifyLog(cli, file, flags.key, earlier, show));
  } catch (error) {
    if (!hasCode(error, 'audit_invalid')) throw error;
    cli.answerNo();
    cli.print({ valid: false, error }, () => [failure(error.message)]);
    return;
  }
  const extending = earlier.length > 0 ? ', and it extends the earlier checkpoint' : '';
  cli.print({ valid: true, ...log }, () => [
    success(`The log verifies${extending}: ${count(log.size, 'record')}, root ${log.root}`),
  ]);
}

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

async function verifyLog(
  cli: Invocation,
  file: string | undefined,
  key: string | undefined,
  earlier: string[],
  show: Show,
): Promise<VerifiedLog> {
  if (file !== undefined && key !== undefined) {
    const lines = counting(readLines(file), show);
    return verifyAuditExport(lines, { gatewayDid: key, checkpoints: earlier });
  }
  if (file !== undefined && !cli.hasHome) {
    throw invalid("Give the gateway's DID with --key. An export cannot vouch for itself.");
  }
  const operator = await cli.operator();
  const head = await operator.call('audit.head', {});
  const gatewayDid = key ?? head.gateway_did;
  if (file !== undefined) return verifyLog(cli, file, gatewayDid, earlier, show);
  const leaves = leavesOf(operator, head.end, 'Verifying the log', show);
  return verifyAuditLog({ gatewayDid, checkpoint: head.checkpoint, leaves, earlier });
}

/** Takes what `audit checkpoint` printed, with or without `--json`. */
async function readCheckpoint(file: string): Promise<string> {
  const text = (await readInput(file)).trim();
  try {
    const value = JSON.parse(text);
    return isObject(value) ? String(value.checkpoint) : text;
  } catch {
    return text;
  }
}

async function* leavesOf(
  operator: Operator,
  to: number,
  task: string,
  show: Show,
): AsyncGenerator<string> {
  const progress = progressTo(show);
  for (let from = 0; from < to; ) {
    const { leaves, next } = await operator.call('audit.read', { from, to });
    yield* leaves;
    from = next;
    await progress(task, from, to);
  }
}

/** An export may come through a pipe, so its length is not known beforehand. */
async function* counting(lines: AsyncIterable<string>, show: Show): AsyncGenerator<string> {
  let done = 0;
  for await (const line of lines) {
    if (done++ % LINES_PER_REPORT === 0) show(`Verifying the export: line ${done}`);
    yield line;
  }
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

function toRow(record: AuditRecord) {
  const time = `${record.time.slice(0, 19)}Z`;
  if (record.type === 'decision') {
    const { agent_name: agent, action, target, value_usd: value, reasons } = record;
    const amount = value === undefined ? '' : ` $${value}`;
    const what = `${agent}: ${shorten(action)}${amount} on ${shorten(target, 32)}`;
    const why = reasons[0] && [reasons[0].code, reasons[0].rule].filter(Boolean).join(' ');
    return [time, record.decision, what, why, record.decision_id];
  }
  const { name, credential_id: id, audience, sid, decision_id: decisionId } = record.details;
  const operation = record.type === 'operator' ? record.operation : undefined;
  const about = name ?? id ?? audience ?? sid;
  const what = [operation, about && shorten(String(about), 40)].filter(Boolean).join(' ');
  return [time, record.type, what || null, null, decisionId as string | undefined];
}
