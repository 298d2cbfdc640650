import type { RevisionTests } from '../../../../protocol/console-views.js';
import { Ago, Badge, Empty, Page, When } from '../components/basics.js';
import { PlaygroundTabs } from '../components/playground-tabs.js';
import { count } from '../format.js';
import { POLL_MS, useView } from '../hooks.js';

export function PolicyTests() {
  const loaded = useView({ view: 'policy_tests' }, (view) => (view?.is_running ? 300 : POLL_MS));
  return (
    <Page title="Playground" aside={<PlaygroundTabs current="/playground/tests" />}>
      <When loaded={loaded}>
        {({ revisions, in_force: inForce, is_running: isRunning }) => (
          <>
            {isRunning && (
              <p class="loading" role="status">
                Running the tests…
              </p>
            )}
            {!isRunning && revisions.length === 0 && (
              <Empty title="No revision has been tested">
                <p>No policy is in force. The overview says why.</p>
              </Empty>
            )}
            {revisions.map((each) => (
              <Revision key={each.revision} {...each} isInForce={each.revision === inForce} />
            ))}
          </>
        )}
      </When>
    </Page>
  );
}

function Revision(run: RevisionTests & { isInForce: boolean }) {
  const { revision, ran_at: ranAt, passed, failed, tests, isInForce } = run;
  const unlisted = passed + failed - tests.length;
  return (
    <details class="card rows" open={isInForce}>
      <summary class="line">
        <span class="grow">
          <strong>
            <code>{revision.slice(0, 12)}</code>
          </strong>{' '}
          {isInForce && <Badge word="in force" />}
          <small>
            {passed} passed, {failed} failed · <Ago time={ranAt} />
          </small>
        </span>
        <Badge word={failed > 0 ? 'fail' : passed > 0 ? 'pass' : 'untested'} />
      </summary>
      {tests.map(({ name, file, line, passed: hasPassed, message }) => (
        <div key={`${file} ${line} ${name}`} class="line wrapping">
          <Badge word={hasPassed ? 'pass' : 'fail'} />
          <span class="grow">
            {name}
            {message && <small>{message}</small>}
          </span>
          <small>
            {file}
            {line && `:${line}`}
          </small>
        </div>
      ))}
      {unlisted > 0 && <p class="line muted">And {count(unlisted, 'more test')}.</p>}
      {tests.length === 0 && (
        <p class="line muted">
          It has no tests. Write some in a *.test.yaml file beside the policy.
        </p>
      )}
    </details>
  );
}
