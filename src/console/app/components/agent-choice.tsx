import { useState } from 'preact/hooks';
import type { AgentView } from '../../../../protocol/console-views.js';
import { dollars } from '../format.js';
import { useView } from '../hooks.js';
import { Command, Empty, When } from './basics.js';

interface Choice {
  chosen: string | undefined;
  onChoice(name: string | undefined): void;
}

/** None is chosen at first, so that one stray click approves nothing. */
export function AgentChoice({ chosen, onChoice }: Choice) {
  const [name, setName] = useState<string>();
  const loaded = useView({ view: 'agents', name });
  const find = (text: string) => {
    setName(text.trim());
    onChoice(undefined);
  };
  return (
    <When loaded={loaded}>
      {({ agents, next }) => {
        const active = agents.filter((agent) => !agent.is_revoked);
        return (
          <fieldset class="stack choice">
            <legend>It acts as</legend>
            {(next !== undefined || name !== undefined) && (
              <input
                type="search"
                aria-label="Find an agent"
                placeholder="Find an agent"
                autocapitalize="off"
                onInput={({ currentTarget }) => find(currentTarget.value)}
              />
            )}
            {active.length === 0 ? (
              <Empty title="There is no agent to choose">
                <Command words="agent add NAME" />
              </Empty>
            ) : (
              <div class="card rows">
                {active.map((agent) => (
                  <label key={agent.did} class="line">
                    <input
                      type="radio"
                      name="agent"
                      checked={agent.name === chosen}
                      onChange={() => onChoice(agent.name)}
                    />
                    <span class="grow">
                      <strong>{agent.name}</strong>
                      <small>{authorityOf(agent)}</small>
                    </span>
                  </label>
                ))}
              </div>
            )}
          </fieldset>
        );
      }}
    </When>
  );
}

function authorityOf({ delegations }: AgentView): string {
  const terms = delegations
    .filter(({ status }) => status === 'active')
    .map(({ actions, max_usd: most }) => {
      const what = actions.includes('*') ? 'any action' : actions.join(', ');
      return most === undefined ? what : `${what}, up to ${dollars(most)} each`;
    });
  return terms.length === 0 ? 'No delegation yet' : `May do: ${terms.join('; ')}`;
}
