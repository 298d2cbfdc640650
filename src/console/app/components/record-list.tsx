import type { AuditRecord } from '../../../../protocol/audit.js';
import type { AuditPage } from '../../../../protocol/console-views.js';
import { brief, dollars, moment, words } from '../format.js';
import { Link } from '../router.js';
import { Badge } from './basics.js';

export function RecordList({ records, names }: Pick<AuditPage, 'records' | 'names'>) {
  return (
    <ol class="card rows records">
      {records.map((record) => (
        <li key={record.index}>
          <Link to={`/audit/${record.index}`}>
            <time dateTime={record.time}>{moment(record.time)}</time>
            <span class="outcome">
              <Badge word={record.type === 'decision' ? record.decision : 'event'} />
            </span>
            <strong class="agent">
              {record.agent && brief(names[record.agent] ?? record.agent)}
            </strong>
            <Summary record={record} />
          </Link>
        </li>
      ))}
    </ol>
  );
}

export function eventName(record: Exclude<AuditRecord, { type: 'decision' }>): string {
  return words((record.type === 'operator' ? record.operation : record.type).replace('.', ' '));
}

function Summary({ record }: { record: AuditRecord }) {
  if (record.type !== 'decision') {
    // The short ones say the most, and hashes the least.
    const details = Object.entries(record.details ?? {})
      .filter(([, value]) => typeof value !== 'object')
      .map(([name, value]) => brief(`${name}: ${value}`))
      .sort((a, b) => a.length - b.length);
    return (
      <>
        <span class="what">{eventName(record)}</span>
        <span class="why">{details.join(', ')}</span>
      </>
    );
  }
  const { action, target, value_usd: value, reasons } = record;
  return (
    <>
      <span class="what">
        <bdi>{action}</bdi> <bdi class="muted">{brief(target)}</bdi>
      </span>
      <span class="why">
        {reasons.map(({ code, rule }) => `${words(code)}${rule ? `: ${rule}` : ''}`).join(', ')}
      </span>
      <span class="amount">{value !== undefined && dollars(value)}</span>
    </>
  );
}
