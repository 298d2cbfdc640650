import { useState } from 'preact/hooks';
import type { EntryStanding, EntrySummary } from '../../../../protocol/directory.js';
import { Badge, Command, Empty, Page, When } from '../components/basics.js';
import { Pager, usePages } from '../components/pager.js';
import { words } from '../format.js';
import { useView } from '../hooks.js';
import { Link } from '../router.js';

const TRANSPORTS = ['', 'JSON-RPC', 'HTTP', 'gRPC', 'WebSocket'];

export function Directory() {
  const [search, setSearch] = useState<Record<string, string>>({});
  const pages = usePages<string>();
  const loaded = useView({ view: 'directory', ...search, after: pages.cursor });
  const change = ({ currentTarget }: Event) => {
    const members = [...new FormData(currentTarget as HTMLFormElement)];
    setSearch(Object.fromEntries(members.map(([name, value]) => [name, String(value)])));
    pages.setTrail([]);
  };
  return (
    <Page title="Directory">
      <form class="filters facets" aria-label="Search" onInput={change}>
        <label class="wide">
          Text
          <input type="search" name="text" autocapitalize="off" />
        </label>
        {['skill', 'tag', 'capability'].map((name) => (
          <label key={name}>
            {words(name)}
            <input name={name} autocapitalize="off" />
          </label>
        ))}
        <label>
          Transport
          <select name="transport">
            {TRANSPORTS.map((name) => (
              <option key={name} value={name}>
                {name || 'any'}
              </option>
            ))}
          </select>
        </label>
      </form>
      <When loaded={loaded}>
        {({ agents, next }) =>
          agents.length === 0 ? (
            <Nothing isSearch={Object.values(search).some(Boolean)} />
          ) : (
            <>
              <ol class="card rows entries">
                {agents.map((entry) => (
                  <Row key={entry.id} {...entry} />
                ))}
              </ol>
              <Pager {...pages} next={next} />
            </>
          )
        }
      </When>
    </Page>
  );
}

function Nothing({ isSearch }: { isSearch: boolean }) {
  if (isSearch) return <Empty title="No entry matches" />;
  return (
    <Empty title="The directory is empty">
      <p>Add an agent's card from a file, a URL or a domain:</p>
      <Command words="directory add example.com" />
    </Empty>
  );
}

function Row(entry: EntrySummary) {
  const { id, name, endpoint, description } = entry;
  return (
    <li>
      <Link to={`/directory/${id}`} class="line wrapping">
        <div class="grow">
          <strong>
            <bdi>{name}</bdi>
          </strong>
          <small>
            {id} · <bdi>{endpoint}</bdi>
          </small>
          <p>{description}</p>
        </div>
        <Standing {...entry} />
      </Link>
    </li>
  );
}

export function Standing({ proofs, review }: EntryStanding) {
  return (
    <span class="terms">
      <Badge word={proofs.signature ? 'signed' : 'unsigned'} />
      {proofs.domain && <Badge word="domain proved" />}
      {review !== 'none' && <Badge word={review === 'current' ? 'reviewed' : 'changed'} />}
    </span>
  );
}
