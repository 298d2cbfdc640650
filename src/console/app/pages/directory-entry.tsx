import { useState } from 'preact/hooks';
import type { EntryDetails, EntryVersion, TestReply } from '../../../../protocol/directory.js';
import { changeText, proofTexts, REVIEW_TEXT } from '../../../directory/words.js';
import { post } from '../api.js';
import { Ago, Command, Json, Notice, Page, Section, When } from '../components/basics.js';
import { Fields } from '../components/fields.js';
import { moment } from '../format.js';
import { useAction, useView } from '../hooks.js';
import { Standing } from './directory.js';

export function DirectoryEntry({ id }: { id: string }) {
  const loaded = useView({ view: 'directory_entry', id });
  const aside = loaded.data && <Standing {...loaded.data} />;
  return (
    <Page title={id} back={['/directory', 'Directory']} aside={aside}>
      <When loaded={loaded}>
        {(entry) => (
          <div class="columns">
            <div>
              <Proved {...entry} />
              <Section title="Versions">
                <ol class="card rows">
                  {entry.versions.map((each) => (
                    <Version key={each.version} {...each} />
                  ))}
                </ol>
              </Section>
            </div>
            <div>
              <Claims {...entry} />
              <TestMessage {...entry} />
            </div>
          </div>
        )}
      </When>
    </Page>
  );
}

function Claims(entry: EntryDetails) {
  const { name, description, endpoint, provider, interfaces, skills, document } = entry;
  const listed = (texts: string[]) => [...new Set(texts)].join(', ') || undefined;
  const transports = listed(interfaces.map(({ transport }) => transport));
  const lists = { transports, capabilities: listed(entry.capabilities), tags: listed(entry.tags) };
  return (
    <Section title="What its card says">
      <div class="card stack">
        <strong>{name}</strong>
        <p>{description}</p>
        <Fields of={{ endpoint, provider, ...lists }} />
        {skills.length > 0 && <strong>Skills</strong>}
        {skills.map((skill, index) => (
          <div key={index}>
            <bdi>{skill.name}</bdi>
            <p class="muted">{skill.description}</p>
          </div>
        ))}
        <details>
          <summary>The card as it was received</summary>
          <Json value={document} />
        </details>
      </div>
    </Section>
  );
}

function Proved({ id, hash, proofs, review, owner, source, warnings, checked_at }: EntryDetails) {
  const standing = { review: REVIEW_TEXT[review], source: source?.url, registered_by: owner };
  return (
    <Section title="What was proved">
      <div class="card stack">
        <Fields of={{ ...proofTexts(proofs), ...standing, checked: moment(checked_at) }} />
        {review !== 'current' && <Command words={`directory review ${id} --hash ${hash}`} />}
      </div>
      {warnings.length > 0 && <p class="notice warn">{warnings.join('\n')}</p>}
    </Section>
  );
}

function Version({ version, added_at: time, changes }: EntryVersion) {
  return (
    <li class="line">
      <div class="grow stack">
        <p>
          <strong>Version {version}</strong> <Ago time={time} />
        </p>
        {changes.length > 0 && <pre>{changes.map(changeText).join('\n')}</pre>}
      </div>
    </li>
  );
}

function TestMessage({ id, owner }: EntryDetails) {
  const [answer, setAnswer] = useState<TestReply>();
  const { run, isBusy, error } = useAction();
  const send = async () => {
    setAnswer(undefined);
    setAnswer(await post<TestReply>('test', { id }));
  };
  return (
    <Section title="Test message">
      <div class="card stack">
        <p class="muted">
          {owner
            ? `${owner} chose this address, so nothing is sent to it until you have reviewed the card.`
            : 'The gateway sends the text of directory.test_message, with no credentials, and records that it did.'}
        </p>
        <div class="buttons">
          <button
            type="button"
            class="primary"
            disabled={isBusy || !!owner}
            onClick={() => run(send)}
          >
            Send a test message
          </button>
        </div>
        <Notice text={error} />
        {answer && <Fields of={{ sent: answer.sent, to: answer.url, status: answer.status }} />}
        {answer && <pre>{indented(answer.reply)}</pre>}
      </div>
    </Section>
  );
}

function indented(reply: string): string {
  try {
    return JSON.stringify(JSON.parse(reply), null, 2);
  } catch {
    return reply;
  }
}
