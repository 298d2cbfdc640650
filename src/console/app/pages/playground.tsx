import { useEffect, useRef, useState } from 'preact/hooks';
import type { ConsoleViews, Rehearsal, ToolView } from '../../../../protocol/console-views.js';
import { post } from '../api.js';
import { Empty, Notice, Page, When } from '../components/basics.js';
import { Outcome, type Trial } from '../components/outcome.js';
import { PlaygroundTabs } from '../components/playground-tabs.js';
import { argumentsIn, ToolFields } from '../components/tool-form.js';
import { useAction, useView } from '../hooks.js';
import { NoAgents } from './agents.js';

export function Playground() {
  const loaded = useView({ view: 'tools' }, () => undefined);
  return (
    <Page title="Playground" aside={<PlaygroundTabs current="/playground" />}>
      <When loaded={loaded}>
        {(view) => (view.agents.length > 0 ? <Bench {...view} /> : <NoAgents />)}
      </When>
    </Page>
  );
}

function Bench({ tools, agents }: ConsoleViews['tools']) {
  const [name, setName] = useState('request_authorization');
  const [trial, setTrial] = useState<Trial>();
  const { run, isBusy, error } = useAction();
  const answer = useRef<HTMLDivElement>(null);
  // On a phone the answer is below the form.
  useEffect(() => {
    if (trial) answer.current?.firstElementChild?.scrollIntoView({ block: 'center' });
  }, [trial]);
  const tool = tools.find((each) => each.name === name) as ToolView;

  const submit = (event: SubmitEvent) => {
    event.preventDefault();
    const form = new FormData(event.currentTarget as HTMLFormElement);
    const args = argumentsIn(form, tool);
    run(async () => {
      const call = { agent: form.get('agent'), tool: name, arguments: args };
      setTrial({
        request: { name, arguments: args },
        answer: await post<Rehearsal>('rehearse', call),
      });
    });
  };

  return (
    <div class="columns">
      <form class="card stack" aria-label="Dry run" onSubmit={submit}>
        <div class="arguments">
          <label>
            As the agent
            <input
              name="agent"
              list="agents"
              defaultValue={agents[0]}
              autocapitalize="off"
              required
            />
            <datalist id="agents">
              {agents.map((each) => (
                <option key={each} value={each} />
              ))}
            </datalist>
          </label>
          <label>
            Tool
            <select value={name} onChange={({ currentTarget }) => setName(currentTarget.value)}>
              {tools.map((each) => (
                <option key={each.name} value={each.name}>
                  {each.name}
                </option>
              ))}
            </select>
          </label>
        </div>
        <details>
          <summary>{tool.title}</summary>
          <small>{tool.description}</small>
        </details>
        <ToolFields key={name} tool={tool} />
        <button type="submit" class="primary try" aria-busy={isBusy}>
          Try it
        </button>
      </form>
      <div ref={answer} aria-live="polite">
        <Notice text={error} />
        {trial ? (
          <Outcome {...trial} />
        ) : (
          <Empty title="This is a dry run">
            <p>
              The call meets the real delegations, rules and budgets. Nothing is granted or charged.
            </p>
          </Empty>
        )}
      </div>
    </div>
  );
}
