import { useState } from 'preact/hooks';
import type { AgentView, DelegationView } from '../../../../protocol/console-views.js';
import { narrow } from '../api.js';
import { Badge, Command, Empty, Page, When } from '../components/basics.js';
import { Confirm } from '../components/dialog.js';
import { FreezeSwitch } from '../components/freeze-switch.js';
import { Pager, usePages } from '../components/pager.js';
import { brief, dollars, perWindow, relative } from '../format.js';
import { useSession, useView } from '../hooks.js';
import { Link } from '../router.js';

export function Agents() {
  const [name, setName] = useState('');
  const pages = usePages<string>();
  const loaded = useView({ view: 'agents', name, after: pages.cursor });
  const find = (text: string) => {
    setName(text.trim());
    pages.setTrail([]);
  };
  return (
    <Page title="Agents" aside={<FreezeSwitch />}>
      <input
        type="search"
        class="find"
        aria-label="Find an agent"
        placeholder="Find an agent"
        autocapitalize="off"
        onInput={({ currentTarget }) => find(currentTarget.value)}
      />
      <When loaded={loaded}>
        {({ agents, next }) => (
          <>
            {agents.map((agent) => (
              <Agent key={agent.did} {...agent} />
            ))}
            {agents.length === 0 &&
              (name ? <Empty title="No agent has such a name" /> : <NoAgents />)}
            <Pager {...pages} next={next} />
          </>
        )}
      </When>
    </Page>
  );
}

export function NoAgents() {
  if (useSession().principal !== undefined) {
    return (
      <Empty title="No agent acts for you">
        <p>One appears here once you have delegated to it.</p>
      </Empty>
    );
  }
  return (
    <Empty title="There are no agents yet">
      <p>Register one, and then say what it may do:</p>
      <Command words="agent add trader" />
      <Command words="delegate --agent trader --actions swap --max-usd 1000" />
    </Empty>
  );
}

function Agent({ name, did, is_revoked: isRevoked, damaged, delegations }: AgentView) {
  const { freezes, principal } = useSession();
  const isFrozen = freezes.some(
    (each) => (each.agent?.did ?? did) === did && (each.principal ?? principal) === principal,
  );
  const standing = damaged ? 'damaged' : isFrozen ? 'frozen' : 'active';
  return (
    <article class="card rows" aria-label={name}>
      <header class="line wrapping">
        <div class="grow">
          <h2>
            {name} <Badge word={isRevoked ? 'revoked' : standing} />
          </h2>
          <small title={did}>
            {brief(did)} · <Link to={`/audit?agent=${name}`}>Activity</Link>
          </small>
        </div>
        {!isRevoked && (
          <div class="buttons">
            <FreezeSwitch agent={name} />
            {principal === undefined && (
              <Confirm
                verb="Revoke"
                what={name}
                act={() => narrow({ action: 'revoke_agent', agent: name })}
                consequence="Its access key and its tokens are refused, and so is all that it passed on."
              />
            )}
          </div>
        )}
      </header>
      {!isRevoked &&
        delegations.map((each) => <Delegation key={each.id} agent={{ name, did }} {...each} />)}
      {!isRevoked && delegations.length === 0 && (
        <p class="line muted">It holds no delegation, so it can do nothing.</p>
      )}
    </article>
  );
}

function Delegation(delegation: DelegationView & { agent: Pick<AgentView, 'name' | 'did'> }) {
  const { id, agent, status, principal, via, actions } = delegation;
  const isFrozen = useSession().freezes.some(
    (each) =>
      (each.principal ?? principal) === principal &&
      [agent, ...via].some(({ did }) => (each.agent?.did ?? did) === did),
  );
  const hasEnded = status === 'revoked' || status === 'expired';
  const route = via.map(({ name }) => `, through ${name}`).join('');
  return (
    <div class={hasEnded ? 'line unmatched' : 'line'}>
      <div class="grow">
        <p class="terms">
          <strong>{actions.includes('*') ? 'Any action' : actions.join(', ')}</strong>
          {(status !== 'active' || isFrozen) && (
            <Badge word={status === 'active' ? 'frozen' : status.replaceAll('_', ' ')} />
          )}
          {termsOf(delegation).map((term) => (
            <span key={term} class="term">
              {term}
            </span>
          ))}
        </p>
        <small title={principal}>
          From {brief(principal)}
          {route} · {id}
        </small>
      </div>
      {!hasEnded && (
        <Confirm
          verb="Revoke"
          what="this delegation"
          act={() => narrow({ action: 'revoke_delegation', agent: agent.did, id })}
          consequence={`${agent.name} can no longer act under ${id}, nor can those to whom it was passed on.`}
        />
      )}
    </div>
  );
}

function termsOf(delegation: DelegationView): string[] {
  const { max_usd: most, budgets, targets = [], chains, depth, expires_at: expiry } = delegation;
  const terms = [
    most && `${dollars(most)} per request`,
    ...budgets.map(({ max_usd: amount, window }) => `${dollars(amount)} ${perWindow(window)}`),
    ...targets.map(brief),
    chains && `chain ${chains.join(', ')}`,
    depth ? 'may be passed on' : undefined,
    expiry ? `expiry ${relative(expiry)}` : 'no expiry',
  ];
  return terms.filter((term) => term !== undefined);
}
