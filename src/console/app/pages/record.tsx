import type { AuditRecord } from '../../../../protocol/audit.js';
import type { RecordView } from '../../../../protocol/console-views.js';
import { Badge, Page, Section, When } from '../components/basics.js';
import { Fields } from '../components/fields.js';
import { Proof } from '../components/proof.js';
import { Reasons } from '../components/reasons.js';
import { eventName } from '../components/record-list.js';
import { Waterfall } from '../components/waterfall.js';
import { dollars, moment } from '../format.js';
import { useView } from '../hooks.js';
import { Link } from '../router.js';

export function RecordPage({ id }: { id: string }) {
  const loaded = useView({ view: 'record', id }, (view) => (view && !view.proof ? 50 : undefined));
  return (
    <Page title={`Record ${loaded.data?.record.index ?? ''}`} back={['/audit', 'Audit']}>
      <When loaded={loaded}>{(view) => <Details {...view} />}</When>
    </Page>
  );
}

function Details({ record, laps, proof }: RecordView) {
  const decision = record.type === 'decision' ? record : undefined;
  const related = decision && <Link to={`/audit?text=${decision.decision_id}`}>What followed</Link>;
  return (
    <div class="columns">
      <div>
        <Section
          title={record.type === 'decision' ? 'Decision' : eventName(record)}
          aside={related}
        >
          <div class="card stack">
            <small>{moment(record.time)}</small>
            {decision && (
              <>
                <p class="sentence">
                  <Badge word={decision.decision} /> <strong>{decision.agent_name}</strong>:{' '}
                  <bdi>{decision.action}</bdi>
                  {decision.value_usd !== undefined && `, ${dollars(decision.value_usd)}`}
                </p>
                <Reasons reasons={decision.reasons} />
              </>
            )}
          </div>
        </Section>
        {laps.length > 0 && (
          <Section title="Steps">
            <div class="card">
              <Waterfall laps={laps} />
            </div>
          </Section>
        )}
        <Section title="Inclusion proof">
          {proof ? (
            <Proof proof={proof} />
          ) : (
            <p class="loading" role="status">
              Hashing the older part of the log, once…
            </p>
          )}
        </Section>
      </div>
      <Section title="On record">
        <div class="card">
          <Fields of={membersOf(record)} />
        </div>
      </Section>
    </div>
  );
}

/** All but what the page shows in other ways. */
function membersOf(record: AuditRecord): object {
  return {
    ...record,
    index: undefined,
    ...(record.type === 'decision' && { reasons: undefined, steps_us: undefined }),
  };
}
