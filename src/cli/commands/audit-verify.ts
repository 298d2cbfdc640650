import type { Anchor } from '../../../protocol/anchors.js';
import { hasCode, invalid } from '../../../protocol/errors.js';
import { isObject } from '../../../protocol/json.js';
import { type VerifiedLog, verifyAuditLog } from '../../../verification/audit/log.js';
import { verifyAuditExport } from '../../verify/audit-export.js';
import { type AnchorFlags, anchorsToCheck, describeAnchors, summarize } from '../anchor-checks.js';
import { leavesOf } from '../audit-leaves.js';
import { readInput, readLines } from '../files.js';
import type { Invocation } from '../invocation.js';
import { count, failure, success } from '../output.js';
import { type Show, withStatusLine } from '../progress.js';

const LINES_PER_REPORT = 10_000;

/** What a log is held against. */
interface Evidence {
  key: string | undefined;
  earlier: string[];
  anchors: Anchor[] | undefined;
}

export async function verify(
  cli: Invocation,
  file: string | undefined,
  flags: AnchorFlags & { key?: string; checkpoint?: string[] },
): Promise<void> {
  const earlier = await Promise.all((flags.checkpoint ?? []).map(readCheckpoint));
  // Before the log is read, or an anchor made in between would show records that it lacks.
  const chosen = await anchorsToCheck(cli, flags, { isExport: file !== undefined });
  const evidence = { key: flags.key, earlier, anchors: chosen?.anchors };
  let log: VerifiedLog;
  try {
    log = await withStatusLine((show) =>
      file === undefined ? verifyHome(cli, evidence, show) : verifyFile(cli, file, evidence, show),
    );
  } catch (error) {
    if (!hasCode(error, 'audit_invalid')) throw error;
    cli.answerNo();
    cli.print({ valid: false, error }, () => [failure(error.message)]);
    return;
  }
  const extending = earlier.length > 0 ? ', and it extends the earlier checkpoint' : '';
  const anchors = chosen && summarize(chosen);
  cli.print({ valid: true, ...log, anchors }, () => [
    success(`The log verifies${extending}: ${count(log.size, 'record')}, root ${log.root}`),
    ...(anchors ? describeAnchors(anchors) : []),
  ]);
}

async function verifyHome(cli: Invocation, { key, earlier, anchors }: Evidence, show: Show) {
  const operator = await cli.operator();
  const { gateway_did: did, checkpoint, end } = await operator.call('audit.head', {});
  const leaves = leavesOf(operator, end, 'Verifying the log', show);
  return verifyAuditLog({ gatewayDid: key ?? did, checkpoint, leaves, earlier, anchors });
}

async function verifyFile(cli: Invocation, file: string, evidence: Evidence, show: Show) {
  const { key, earlier: checkpoints, anchors } = evidence;
  if (key === undefined && !cli.hasHome) {
    throw invalid("Give the gateway's DID with --key. An export cannot vouch for itself.");
  }
  const gatewayDid = key ?? (await (await cli.operator()).call('audit.head', {})).gateway_did;
  return verifyAuditExport(counting(readLines(file), show), { gatewayDid, checkpoints, anchors });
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

/** An export may come through a pipe, so its length is not known beforehand. */
async function* counting(lines: AsyncIterable<string>, show: Show): AsyncGenerator<string> {
  let done = 0;
  for await (const line of lines) {
    if (done++ % LINES_PER_REPORT === 0) show(`Verifying the export: line ${done}`);
    yield line;
  }
}
