import type { HealthView } from '../../../../protocol/console-views.js';
import { post } from '../api.js';
import { Command, Empty, Notice, Page, Section, When } from '../components/basics.js';
import { BudgetCard } from '../components/budget-card.js';
import { FreezeSwitch } from '../components/freeze-switch.js';
import { Pager, usePages } from '../components/pager.js';
import { RecordList } from '../components/record-list.js';
import { count, words } from '../format.js';
import { useLoad, useSession, useView } from '../hooks.js';
import { Link } from '../router.js';

const DENIALS = 6;
/** These reads take the enclave more than the others do. */
const slowly = () => 15_000;

export function Overview() {
  return (
    <Page title="Overview" aside={<FreezeSwitch />}>
      <Standing />
      <Budgets />
      <Denials />
    </Page>
  );
}

function Standing() {
  const { waiting, principal } = useSession();
  const { data: health, error } = useLoad('health', () => post<HealthView>('health'), slowly);
  const [level = '…', meaning = ''] = health?.isolation_text.split(': ') ?? [];
  const revision = health && (health.policy_revision?.slice(0, 12) ?? 'None');
  return (
    <>
      {[error, ...(health?.problems ?? [])].map((text) => (
        <Notice key={text} text={text} />
      ))}
      <div class="tiles">
        <Link to="/approvals" class={waiting > 0 ? 'card tile warn' : 'card tile'}>
          <small>Waiting for approval</small>
          <strong>{count(waiting, 'request')}</strong>
          <small>{waiting > 0 ? 'Review and answer ›' : 'No agent is held up'}</small>
        </Link>
        <div class="card tile">
          <small>Isolation</small>
          <strong>{words(level)}</strong>
          <small>{words(meaning)}</small>
        </div>
        <div class="card tile">
          <small>Policy in force</small>
          <strong>
            <code>{revision ?? '…'}</code>
          </strong>
          {health?.bundle && (
            <small>
              Signed bundle {health.bundle.name}, version {health.bundle.version}
            </small>
          )}
          <small>
            {principal ? 'Set by the operator' : <Link to="/playground/tests">See its tests</Link>}
          </small>
        </div>
      </div>
    </>
  );
}

function Budgets() {
  const pages = usePages<number>();
  const loaded = useView({ view: 'budgets', skip: pages.cursor }, slowly);
  return (
    <Section title="Spending against budgets" aside={<Pager {...pages} next={loaded.data?.next} />}>
      <When loaded={loaded}>
        {({ budgets }) =>
          budgets.length === 0 ? (
            <Empty title="No budget is set">
              <p>Add a limit to the policy, or give a delegation one of its own:</p>
              <Command words="delegate --agent NAME --actions swap --daily-usd 500" />
            </Empty>
          ) : (
            <div class="budgets">
              {budgets.map((each) => (
                <BudgetCard key={`${each.id} ${each.party} ${each.window}`} budget={each} />
              ))}
            </div>
          )
        }
      </When>
    </Section>
  );
}

function Denials() {
  const loaded = useView({ view: 'audit', outcome: 'deny', limit: DENIALS }, slowly);
  return (
    <Section title="Recent denials" aside={<Link to="/audit?outcome=deny">All denials</Link>}>
      <When loaded={loaded}>
        {(page) =>
          page.records.length > 0 ? (
            <RecordList {...page} />
          ) : (
            <Empty title={`Nothing has been denied${page.next === undefined ? '' : ' lately'}`}>
              <p>
                A request that a delegation, a rule or a budget refuses appears here, with the
                reason.
              </p>
            </Empty>
          )
        }
      </When>
    </Section>
  );
}
