import { resolve } from 'node:path';
import type { Need, ReplayedRequest, ReplayReport } from '../../../protocol/replay.js';
import { runStandalone } from '../../link/standalone.js';
import type { Invocation } from '../invocation.js';
import { count, fields, shorten, success, table, warning } from '../output.js';
import { withProgress } from '../progress.js';

interface Flags {
  since?: string;
  until?: string;
  agent?: string;
  limit?: string;
  strict?: boolean;
}

export async function replay(cli: Invocation, path: string, { strict, ...query }: Flags) {
  const args = { home: cli.requireHome(), path: resolve(path), ...query };
  const report = await withProgress((onNotice) => runStandalone('policy.replay', args, onNotice));
  if (strict && report.different + report.cannot_tell > 0) cli.answerNo();
  cli.print(report, () => [
    ...describeDifferences(report),
    ...describeUndecided(report),
    ...summarize(report),
  ]);
}

function describeDifferences({ different, differences, changes }: ReplayReport): string[] {
  if (different === 0) return [];
  const rows = differences.map(({ would_be: wouldBe, reasons, ...request }) => [
    ...describeRequest(request),
    wouldBe,
    reasons.map(describeCause).join(', '),
    request.decision_id,
  ]);
  return [
    ...listing(['would be', 'why'], rows, different),
    ...table(
      ['requests', 'was', 'would be', 'why'],
      changes.map((change) => [change.count, change.was, change.would_be, describeCause(change)]),
    ),
    '',
  ];
}

function describeUndecided({ cannot_tell: total, undecided }: ReplayReport): string[] {
  const rows = undecided.map((request) => [
    ...describeRequest(request),
    request.needs.map(describeNeed).join(', '),
    request.decision_id,
  ]);
  return listing(['cannot tell without'], rows, total);
}

function listing(headings: string[], rows: string[][], total: number): string[] {
  if (rows.length === 0) return [];
  return [
    ...table(['time', 'agent', 'request', 'was', ...headings, 'decision_id'], rows),
    ...(total > rows.length ? [`… and ${total - rows.length} more. See --limit and --since.`] : []),
    '',
  ];
}

function summarize(report: ReplayReport): (string | undefined)[] {
  const { requests, same, different, cannot_tell: unknown, beyond_policy: beyond } = report;
  if (requests === 0) return [warning('No recorded request matches.')];
  const mark = different + unknown === 0 ? success : warning;
  const widens = report.changes.some(({ was }) => was === 'deny');
  return [
    mark(`Replayed ${count(requests, 'request')} under revision ${report.revision.slice(0, 12)}.`),
    ...fields({ same, different, 'cannot tell': unknown, 'denied whatever the policy': beyond }),
    widens ? 'What is no longer denied must also fit the budgets of its delegation.' : undefined,
  ];
}

function describeRequest(request: ReplayedRequest): string[] {
  const { time, agent_name: agent, action, target, value_usd: value, was } = request;
  const amount = value === undefined ? '' : ` $${value}`;
  return [
    `${time.slice(0, 19)}Z`,
    agent,
    `${shorten(action)}${amount} ${shorten(target, 32)}`,
    was,
  ];
}

function describeCause({ code, rule }: { code: string; rule?: string }): string {
  return rule === undefined ? code : `${code} (${rule})`;
}

function describeNeed({ fact, rule }: Need): string {
  return describeCause({ code: fact, rule });
}
