// `policy replay`. It only reads, from a snapshot, so it works beside a gateway and without one.

import type { AuditEntry } from '../../../protocol/audit.js';
import { invalid } from '../../../protocol/errors.js';
import { homeLayout } from '../../../protocol/home.js';
import type { Progress } from '../../../protocol/progress.js';
import type { ReplayReport } from '../../../protocol/replay.js';
import type { StandaloneArguments } from '../../../protocol/standalone.js';
import { auditInvalid } from '../../../verification/audit/checkpoint.js';
import { requireAgent } from '../../identity/agent-store.js';
import { Keyring } from '../../keys/keyring.js';
import type { Session } from '../../ledger/database.js';
import { readableVersion } from '../../ledger/migrations.js';
import { assertLedger, findLedger, using } from '../../ledger/open.js';
import { openParticulars } from '../../ledger/particulars.js';
import { RowKey } from '../../ledger/row-key.js';
import { readConfig } from '../../settings/config.js';
import type { Policy } from '../policy.js';
import { policyAt } from '../workbench.js';
import { recollect } from './hindsight.js';
import { Reporter } from './report.js';
import { Retrial } from './retrial.js';
import { Tally } from './tally.js';

type Query = StandaloneArguments<'policy.replay'>;

interface Past {
  sql: Session;
  keyring: Keyring;
  progress: Progress;
}

interface Row {
  position: number;
  at: number;
  record: string;
  sealed: Buffer | null;
}

export async function replayPolicyFiles(
  query: Query,
  passphrase: string | undefined,
  progress: Progress,
): Promise<ReplayReport> {
  if ((query.since ?? 0) >= (query.until ?? Infinity)) throw invalid('since must be before until.');
  const candidate = policyAt(query.path);
  const home = homeLayout(query.home);
  const url = readConfig(home.config).database;
  const keyring = await Keyring.load(home, passphrase);

  return using(await findLedger({ home, url }, 'maintenance'), (database) =>
    database.snapshot(async (sql) => {
      await assertLedger(sql, keyring, database);
      await readableVersion(sql);
      return Tally.use((tally) => replay({ sql, keyring, progress }, candidate, tally, query));
    }),
  );
}

async function replay(past: Past, candidate: Policy, tally: Tally, query: Query) {
  const { since = 0, until = Number.MAX_SAFE_INTEGER } = query;
  const sql = new RowKey(past.keyring).attachTo(past.sql);
  const agent = query.agent === undefined ? undefined : await requireAgent(sql, query.agent);
  const retrial = new Retrial(candidate, tally);
  const reporter = new Reporter(query.limit);

  for await (const row of rowsBetween(past, earliestWindow(candidate, since), until)) {
    const record = parseRecord(row);
    if (record.type === 'payment' && record.details.state === 'expired') {
      await tally.refund(String(record.details.decision_id));
    }
    if (record.type !== 'decision') continue;

    const { at, sealed } = row;
    const recall = () =>
      recollect(
        record,
        at,
        sealed ? openParticulars(past.keyring, record.decision_id, sealed) : undefined,
      );
    if (at >= since) {
      // Every agent's requests are decided, since agents share limits.
      const finding = await retrial.retry(record, recall);
      if (agent === undefined || agent.did === record.agent) reporter.add(record, at, finding);
    } else if (record.decision === 'allow') {
      await retrial.admit(record, recall());
    }
  }
  return reporter.report(candidate.revision);
}

function earliestWindow({ limits }: Policy, since: number): number {
  return Math.min(
    since,
    ...limits.map(({ calendar, window }) => calendar.span(window, since).start),
  );
}

async function* rowsBetween({ sql, progress }: Past, from: number, until: number) {
  const head = await sql.get<{ last: number | null }>('SELECT MAX(position) AS last FROM audit');
  // A ledger of an older format has none, and a replay migrates nothing.
  const sealed = (await sql.hasTable('particulars'))
    ? '(SELECT sealed FROM particulars WHERE at = audit.at AND decision_id = audit.decision_id)'
    : 'NULL';
  const pages = sql.pages<Row>(
    `SELECT position, at, record, ${sealed} AS sealed FROM audit
     WHERE at >= ${from} AND at < ${until} ORDER BY position`,
  );
  for await (const rows of pages) {
    yield* rows;
    await progress('Replaying the log', rows.at(-1)?.position ?? 0, head?.last ?? 0);
  }
}

function parseRecord({ position, record }: Row): AuditEntry {
  try {
    return JSON.parse(record);
  } catch {
    throw auditInvalid(`Record ${position} is damaged.`);
  }
}
