// The consent page, at which an MCP client's OAuth request is answered. It needs no sign-in.

import { useEffect, useState } from 'preact/hooks';
import type { OAuthResults } from '../../../../protocol/oauth.js';
import { narrow, post, signIn, widen } from '../api.js';
import { AgentChoice } from '../components/agent-choice.js';
import { Answers } from '../components/answers.js';
import { Notice, When } from '../components/basics.js';
import { ClientRequest, ConsentCommand } from '../components/client-request.js';
import { Brand } from '../components/shell.js';
import { POLL_MS, useAction, useLoad, useView } from '../hooks.js';
import { here } from '../router.js';
import { signAction, signEntry } from '../webauthn.js';

type Begun = OAuthResults['oauth.begin'];

interface Visitor {
  isSignedIn: boolean;
  onSignIn(): void;
}

const ANSWER_POLL_MS = 1000;
const never = () => undefined;

export function Connect(visitor: Visitor) {
  const [begun] = useState(begin);
  const loaded = useLoad('begun', () => begun, never);
  useEffect(() => {
    document.title = 'Connect a client · trust-gateway';
  }, []);
  return (
    <main class="entrance consent">
      <div class="card stack">
        <Brand />
        <h1>Let a client act as an agent?</h1>
        <When loaded={loaded}>{(data) => <Waiting begun={data} {...visitor} />}</When>
      </div>
    </main>
  );
}

function Waiting({ begun, isSignedIn, onSignIn }: Visitor & { begun: Begun }) {
  const { data, error } = useLoad(
    begun.ticket,
    () => post<OAuthResults['oauth.collect']>('collect', { ticket: begun.ticket }),
    (answer) => (answer === undefined ? POLL_MS : ANSWER_POLL_MS),
  );
  const destination = data?.redirect_to;
  useEffect(() => {
    if (destination === undefined) return;
    sessionStorage.removeItem(here());
    location.replace(destination);
  }, [destination]);

  if (error !== undefined) return <Notice text={error} />;
  if (destination !== undefined) return <p role="status">Answered. Returning to the client…</p>;
  return isSignedIn ? <SignedIn {...begun} /> : <SignedOut {...begun} onSignIn={onSignIn} />;
}

function SignedOut({ request, summary, onSignIn }: Begun & Pick<Visitor, 'onSignIn'>) {
  const [agent, setAgent] = useState('');
  const { run, isBusy, error } = useAction();
  const enter = () => run(async () => signIn(await signEntry()).then(onSignIn));
  return (
    <>
      <ClientRequest {...summary} />
      <Notice text={error} />
      <button type="button" class="primary" aria-busy={isBusy} onClick={enter}>
        Sign in with a passkey
      </button>
      <label>
        Or name the agent, and approve with the operator's key
        <input
          placeholder="Agent's name"
          autocapitalize="off"
          onInput={({ currentTarget }) => setAgent(currentTarget.value.trim())}
        />
      </label>
      <ConsentCommand request={request} agent={agent} />
    </>
  );
}

function SignedIn({ request, summary }: Begun) {
  const [agent, setAgent] = useState<string>();
  const consent = useView({ view: 'consent', request, agent }, never);
  const passkeys =
    useView({ view: 'session' }).data?.passkeys.filter((each) => each.operator) ?? [];
  const { run, isBusy, error } = useAction();
  const challenge = consent.data?.agent === agent ? consent.data?.challenge : undefined;

  const deny = () => run(() => narrow({ action: 'deny_client', request }));
  const approve = () => {
    if (agent === undefined || challenge === undefined) return;
    run(async () =>
      widen({
        action: 'admit_client',
        request,
        agent,
        assertion: await signAction(challenge, passkeys),
      }),
    );
  };

  return (
    <>
      <ClientRequest {...(consent.data?.summary ?? summary)} />
      <When loaded={consent}>
        {() => (
          <>
            <AgentChoice chosen={agent} onChoice={setAgent} />
            <Notice text={error} />
            <Answers
              isBusy={isBusy}
              canApprove={challenge !== undefined && passkeys.length > 0}
              approve={approve}
              deny={deny}
            />
            <details open={passkeys.length === 0}>
              <summary>
                {passkeys.length === 0 ? 'The operator has no passkey. Use' : 'Or use'} a command
              </summary>
              <ConsentCommand request={request} agent={agent} />
            </details>
          </>
        )}
      </When>
    </>
  );
}

/** A reload keeps the request, so that a command that has been copied still answers this page. */
async function begin(): Promise<Begun> {
  const kept: Begun | null = JSON.parse(sessionStorage.getItem(here()) ?? 'null');
  if (kept && Date.parse(kept.summary.expires_at) > Date.now()) return kept;
  const via = /^\/connect\/([^?]*)/.exec(here())?.[1] ?? '';
  const begun = await post<Begun>('begin', { query: location.search, via });
  sessionStorage.setItem(here(), JSON.stringify(begun));
  return begun;
}
