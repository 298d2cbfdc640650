import { describeApproval } from '../../../../protocol/approval-text.js';
import type { Approval, ApprovalState } from '../../../../protocol/approvals.js';
import { narrow, widen } from '../api.js';
import { Answers } from '../components/answers.js';
import { Ago, Badge, Command, Notice, Page, Section, When } from '../components/basics.js';
import { Fields } from '../components/fields.js';
import { Reasons } from '../components/reasons.js';
import { dollars } from '../format.js';
import { useAction, useSession, useView } from '../hooks.js';
import { Link } from '../router.js';
import { signAction } from '../webauthn.js';

const CLOSINGS: Record<Exclude<ApprovalState, 'pending'>, string> = {
  approved: 'Approved. The agent can now repeat this request, once.',
  denied: 'Denied. Nothing was granted.',
  used: 'The agent has used this approval.',
  withdrawn: 'The agent has withdrawn this request.',
  expired: 'This request expired. The agent can ask again.',
};

export function ApprovalPage({ id }: { id: string }) {
  const loaded = useView({ view: 'approvals', decision_id: id });
  return (
    <Page title="Request" back={['/approvals', 'Approvals']}>
      <When loaded={loaded}>
        {({ approvals: [approval] }) => approval && <Request {...approval} />}
      </When>
    </Page>
  );
}

/** Every member that the hash covers is on the page, and what the agent chose is above the buttons. */
function Request(approval: Approval) {
  const { decision_id: id, state, request_hash: hash, request } = approval;
  const { action, target, method, params, terms, seller, reasons, ...rest } = request;
  const hasParams = Object.keys(params).length > 0;
  const asked = { action, method, target, seller, params: hasParams ? params : undefined, terms };
  return (
    <div class="columns">
      <article class="card stack request">
        <p class="line">
          <strong class="sum grow">
            {request.value_usd === undefined ? 'No stated amount' : dollars(request.value_usd)}
          </strong>
          <Badge word={state} />
        </p>
        <p class="sentence">{describeApproval(request)}</p>
        <Fields of={asked} />
        <Answer {...approval} />
      </article>
      <Section
        title="What else the signature covers"
        aside={<Link to={`/audit/${id}`}>Audit record</Link>}
      >
        <div class="card stack">
          <small>The rules that ask, and what the agent was told</small>
          <Reasons reasons={reasons} />
          <Fields of={{ ...rest, params: hasParams ? undefined : params, request_hash: hash }} />
        </div>
      </Section>
    </div>
  );
}

function Answer({ decision_id: id, state, request_hash: hash, request }: Approval) {
  const passkeys = useSession().passkeys.filter(({ principal }) => principal === request.principal);
  const { run, isBusy, error } = useAction();
  const deny = () => run(() => narrow({ action: 'deny', decision_id: id }));
  const approve = () =>
    run(async () =>
      widen({ action: 'approve', decision_id: id, assertion: await signAction(hash, passkeys) }),
    );

  if (state !== 'pending') {
    return (
      <>
        <Notice text={error} />
        <p class={state === 'approved' ? 'notice good' : 'notice'} role="status">
          {CLOSINGS[state]}
        </p>
        {state === 'approved' && (
          <button type="button" onClick={deny}>
            Take it back
          </button>
        )}
      </>
    );
  }
  return (
    <>
      <Notice text={error} />
      <Answers isBusy={isBusy} canApprove={passkeys.length > 0} approve={approve} deny={deny} />
      <small>
        It works once, for exactly this request, and expires <Ago time={request.expires_at} />.
      </small>
      {passkeys.length === 0 && (
        <>
          <p>
            This principal has no passkey yet. <Link to="/passkeys">Add one</Link>, or run:
          </p>
          <Command words={`approvals approve ${id}`} />
        </>
      )}
    </>
  );
}
