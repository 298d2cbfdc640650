import { describeApproval } from '../../../../protocol/approval-text.js';
import type { Approval } from '../../../../protocol/approvals.js';
import { Ago, Badge, Empty, Page, Section, When } from '../components/basics.js';
import { brief, dollars } from '../format.js';
import { useView } from '../hooks.js';
import { Link } from '../router.js';

export function Approvals() {
  const loaded = useView({ view: 'approvals' });
  return (
    <Page title="Approvals">
      <When loaded={loaded}>
        {({ approvals }) => {
          const waiting = approvals.filter(({ state }) => state === 'pending');
          const earlier = approvals.filter(({ state }) => state !== 'pending');
          return (
            <>
              <Section title="Waiting">
                {waiting.length > 0 ? (
                  <List approvals={waiting} />
                ) : (
                  <Empty title="Nothing waits for an answer">
                    <p>
                      When a rule with <code>effect: ask</code> covers a request, it appears here.
                    </p>
                  </Empty>
                )}
              </Section>
              {earlier.length > 0 && (
                <Section title="Earlier">
                  <List approvals={earlier} />
                </Section>
              )}
            </>
          );
        }}
      </When>
    </Page>
  );
}

function List({ approvals }: { approvals: Approval[] }) {
  return (
    <ol class="card rows">
      {approvals.map(({ decision_id: id, state, request }) => (
        <li key={id}>
          <Link to={`/approvals/${id}`} class="line">
            <span class="grow">
              <span class="sentence">{brief(describeApproval(request))}</span>
              <small>
                Asked <Ago time={request.created_at} />
                {state === 'pending' && (
                  <>
                    {' '}
                    · expires <Ago time={request.expires_at} />
                  </>
                )}
              </small>
            </span>
            <span class="ending">
              {request.value_usd !== undefined && (
                <strong class="amount">{dollars(request.value_usd)}</strong>
              )}
              <Badge word={state} />
            </span>
          </Link>
        </li>
      ))}
    </ol>
  );
}
