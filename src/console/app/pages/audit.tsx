import { useLayoutEffect, useState } from 'preact/hooks';
import type { AuditPage } from '../../../../protocol/console-views.js';
import { BASE, read, token } from '../api.js';
import { Empty, Notice, Page } from '../components/basics.js';
import { RecordList } from '../components/record-list.js';
import { messageOf } from '../hooks.js';
import { navigate } from '../router.js';

const PAGE_RECORDS = 50;
const DECISION_ID = /^\w{8}-\w{4}-7\w{3}-\w{4}-\w{12}$/;
const TIMES = ['from', 'to'];

type Search = Record<string, string>;

export function Audit({ query }: { query: URLSearchParams }) {
  // The address holds times as the reader typed them, in local time.
  const search = Object.fromEntries(
    [...query].map(([name, value]) => [
      name,
      TIMES.includes(name) ? new Date(value).toJSON() : value,
    ]),
  );
  const [round, setRound] = useState(0);
  const submit = (event: SubmitEvent) => {
    event.preventDefault();
    const given = [...new FormData(event.currentTarget as HTMLFormElement)]
      .map(([name, value]) => [name, String(value).trim()])
      .filter(([, value]) => value !== '');
    const asked = new URLSearchParams(given);
    const text = asked.get('text') ?? '';
    // An id leads straight to its decision, unless this is a search for what mentions it.
    const isLookUp = DECISION_ID.test(text) && text !== query.get('text');
    navigate(isLookUp ? `/audit/${text.toLowerCase()}` : `/audit?${asked}`);
    setRound(round + 1);
  };
  const field = (name: string) => ({
    name,
    defaultValue: query.get(name) ?? '',
    key: query.get(name),
  });

  return (
    <Page title="Audit" aside={<Export search={search} />}>
      <form class="filters" aria-label="Search" onSubmit={submit}>
        <label class="wide">
          Text or decision id
          <input type="search" autocapitalize="off" {...field('text')} />
        </label>
        <label>
          Agent
          <input autocapitalize="off" {...field('agent')} />
        </label>
        <label>
          Outcome
          <select name="outcome" key={query.get('outcome')}>
            {['', 'allow', 'deny', 'pending'].map((word) => (
              <option key={word} value={word} selected={word === query.get('outcome')}>
                {word || 'any'}
              </option>
            ))}
          </select>
        </label>
        <label>
          From
          <input type="datetime-local" {...field('from')} />
        </label>
        <label>
          To
          <input type="datetime-local" {...field('to')} />
        </label>
        <button type="submit" class="primary">
          Search
        </button>
      </form>
      <Results key={`${query} ${round}`} search={search} />
    </Page>
  );
}

function Export({ search }: { search: Search }) {
  return (
    <form method="post" action={`${BASE}/api/audit.csv`}>
      {Object.entries({ ...search, token: token() ?? '' }).map(([name, value]) => (
        <input key={name} type="hidden" name={name} value={value} />
      ))}
      <button type="submit">Export CSV</button>
    </form>
  );
}

/** Each call searches one stretch of the log, so it goes on until a page is full. */
function Results({ search }: { search: Search }) {
  const [found, setFound] = useState<AuditPage>();
  const [wanted, setWanted] = useState(PAGE_RECORDS);
  const [error, setError] = useState<string>();
  const { records = [], names = {}, next, size = 0 } = found ?? {};
  const isSearching = !error && (!found || (next !== undefined && records.length < wanted));

  useLayoutEffect(() => {
    if (!isSearching) return;
    read({ ...search, view: 'audit', before: next, limit: wanted - records.length }).then(
      (page) =>
        setFound({
          ...page,
          records: [...records, ...page.records],
          names: { ...names, ...page.names },
        }),
      (failure) => setError(messageOf(failure)),
    );
  }, [found, wanted]);

  return (
    <>
      <Notice text={error} />
      {records.length > 0 && <RecordList records={records} names={names} />}
      {isSearching && (
        <p class="loading" role="status">
          Searching… {next !== undefined && <progress max={size} value={size - next} />}
        </p>
      )}
      {!isSearching && !error && records.length === 0 && (
        <Empty title="No record matches">
          <p>Every decision and every change of authority is recorded. Dry runs are not.</p>
        </Empty>
      )}
      {!isSearching && !error && next !== undefined && (
        <button type="button" class="more" onClick={() => setWanted(wanted + PAGE_RECORDS)}>
          Show older
        </button>
      )}
    </>
  );
}
