import { useState } from 'preact/hooks';
import { SIGNED_OUT, token } from './api.js';
import { Empty, Notice, Page } from './components/basics.js';
import { Shell } from './components/shell.js';
import { Session, useEvent, useView } from './hooks.js';
import { Agents } from './pages/agents.js';
import { ApprovalPage } from './pages/approval.js';
import { Approvals } from './pages/approvals.js';
import { Audit } from './pages/audit.js';
import { Connect } from './pages/connect.js';
import { Directory } from './pages/directory.js';
import { DirectoryEntry } from './pages/directory-entry.js';
import { Overview } from './pages/overview.js';
import { Passkeys } from './pages/passkeys.js';
import { Playground } from './pages/playground.js';
import { PolicyTests } from './pages/policy-tests.js';
import { RecordPage } from './pages/record.js';
import { SignIn, takeCode } from './pages/sign-in.js';
import { here, Link, usePlace } from './router.js';

export function App() {
  const [code, setCode] = useState(takeCode);
  const [isSignedIn, setSignedIn] = useState(token() !== null);
  useEvent('hashchange', () => setCode(takeCode()));
  useEvent(SIGNED_OUT, () => setSignedIn(false));
  // Another tab has signed in, or out.
  useEvent('storage', () => setSignedIn(token() !== null));

  if (here().startsWith('/connect'))
    return <Connect isSignedIn={isSignedIn} onSignIn={() => setSignedIn(true)} />;
  if (isSignedIn && code === undefined) return <SignedIn />;
  const done = () => {
    setCode(undefined);
    setSignedIn(true);
  };
  return <SignIn key={code} code={code} onDone={done} />;
}

function SignedIn() {
  const { data: session, error } = useView({ view: 'session' });
  const url = new URL(`${location.origin}${usePlace()}`);
  const [, section = '', ...rest] = url.pathname.split('/');
  if (session === undefined)
    return (
      <main class="entrance">
        <Notice text={error} />
      </main>
    );
  return (
    <Session.Provider value={session}>
      <Shell section={section}>
        <Notice text={error} />
        <div key={url.pathname}>
          {pageAt(section, rest.filter(Boolean).join('/') || undefined, url.searchParams)}
        </div>
      </Shell>
    </Session.Provider>
  );
}

function pageAt(section: string, id: string | undefined, query: URLSearchParams) {
  switch (section) {
    case '':
      return <Overview />;
    case 'approvals':
      return id ? <ApprovalPage id={id} /> : <Approvals />;
    case 'agents':
      return <Agents />;
    case 'directory':
      return id ? <DirectoryEntry id={id} /> : <Directory />;
    case 'audit':
      return id ? <RecordPage id={id} /> : <Audit query={query} />;
    case 'playground':
      return id === 'tests' ? <PolicyTests /> : <Playground />;
    case 'passkeys':
      return <Passkeys />;
    default:
      return (
        <Page title="Not found">
          <Empty title="There is no such page">
            <Link to="/">Go to the overview</Link>
          </Empty>
        </Page>
      );
  }
}
