import { resolve } from 'node:path';
import type { RestoreReport } from '../../../protocol/maintenance.js';
import { runStandalone } from '../../link/standalone.js';
import { nextCommand } from '../hints.js';
import type { Invocation } from '../invocation.js';
import { count, success, warning } from '../output.js';
import { withProgress } from '../progress.js';

export async function backup(cli: Invocation, file: string, flags: { ledgerOnly?: boolean }) {
  const isLedgerOnly = flags.ledgerOnly ?? false;
  const args = { home: cli.requireHome(), file: resolve(file), ledger_only: isLedgerOnly };
  const report = await withProgress((onNotice) => runStandalone('backup', args, onNotice));
  cli.print(report, () => [
    success(`Wrote ${report.file}: ${count(report.records, 'record')}, verified.`),
    isLedgerOnly
      ? warning('It holds no keys, and cannot be restored without those of this home.')
      : warning("It holds the home's keys and configuration. Guard it as you guard them."),
    isLedgerOnly || report.home_files.includes('keys/gateway.key')
      ? undefined
      : warning("The enclave's keys are the TEE's, so only the same application can restore it."),
  ]);
}

export async function restore(cli: Invocation, file: string): Promise<void> {
  const args = { home: cli.home, file: resolve(file) };
  const report = await withProgress((onNotice) => runStandalone('restore', args, onNotice));
  cli.print(report, () => describeRestore(cli, report));
}

export async function move(cli: Invocation, url: string): Promise<void> {
  const args = { home: cli.requireHome(), url };
  const report = await withProgress((onNotice) => runStandalone('database.move', args, onNotice));
  cli.print(report, () => [
    success(`The ledger is in ${report.database}, with ${count(report.records, 'record')}.`),
    'gateway.yaml names it, and running gateways follow. ledger.db is closed and may be deleted.',
  ]);
}

function describeRestore(cli: Invocation, report: RestoreReport): (string | undefined)[] {
  const { records, as_of: asOf, database, replaced, forgotten, home_files: files } = report;
  return [
    success(`Restored ${count(records, 'record')}, up to ${asOf}, into ${database}.`),
    files.length > 0
      ? success(`Wrote ${count(files.length, 'file')} into ${cli.home}.`)
      : undefined,
    forgotten.length === 0
      ? success('Spending and revocations since the backup still count.')
      : warning(
          `Anything later is forgotten of: ${forgotten.join('; ')}. Revoke again what was revoked since, and expect budgets to have refilled.`,
        ),
    warning('Earlier tokens are void and sessions have ended. Tokens have a new signing key.'),
    replaced && warning(`The ledger that was there, with any later records, is in ${replaced}.`),
    ...report.dropped_secrets.map((name) =>
      warning(
        `The secret ${name} had been removed or rotated since, so it is gone. Set it again if it is needed.`,
      ),
    ),
    ...report.need_new_key.flatMap((name) => [
      warning(`The access key of ${name} had been rotated since, so it needs a new one:`),
      nextCommand(cli, `agent rotate ${name}`),
    ]),
  ];
}
