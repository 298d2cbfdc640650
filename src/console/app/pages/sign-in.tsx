import { useEffect } from 'preact/hooks';
import { isLoopbackHost } from '../../../../protocol/urls.js';
import { BASE, signIn, token } from '../api.js';
import { Command, Notice } from '../components/basics.js';
import { Brand } from '../components/shell.js';
import { useAction } from '../hooks.js';
import { here, navigate } from '../router.js';
import { signEntry } from '../webauthn.js';

/** The request that the visitor came for. A link opens in another tab, and leads on to there. */
const DESTINATION_KEY = `destination ${BASE}`;

/** Takes a link's code out of the address bar. */
export function takeCode(): string | undefined {
  const code = /^#code=([\w-]+)$/.exec(location.hash)?.[1];
  if (code !== undefined) navigate(here(), 'replaceState');
  return code;
}

export function SignIn({ code, onDone }: { code: string | undefined; onDone(): void }) {
  const { run, isBusy, error } = useAction();
  const enter = (prove: () => Promise<object>) =>
    run(async () => {
      await signIn(await prove());
      navigate(localStorage.getItem(DESTINATION_KEY) || here(), 'replaceState');
      localStorage.removeItem(DESTINATION_KEY);
      onDone();
    });
  const isForRequest = here().startsWith('/approvals/');
  const byLink = () => enter(async () => ({ code }));

  useEffect(() => {
    if (code === undefined) localStorage.setItem(DESTINATION_KEY, isForRequest ? here() : '');
    // A service that previews links may run scripts. It presses no button, and cannot reach loopback.
    else if (isLoopbackHost(location.hostname)) byLink();
  }, []);

  const hasLink = code !== undefined && error === undefined;
  return (
    <main class="entrance">
      <div class="card stack">
        <Brand />
        <h1>{isForRequest ? 'Sign in to see this request' : 'Sign in'}</h1>
        <Notice text={error} />
        {error && token() && (
          <button type="button" onClick={onDone}>
            Go on with your present sign-in
          </button>
        )}
        {hasLink ? (
          <>
            <p class="muted">This link works once. Use it in the browser that you mean to keep.</p>
            <button type="button" class="primary" aria-busy={isBusy} onClick={byLink}>
              Sign in with this link
            </button>
          </>
        ) : (
          <>
            <button
              type="button"
              class="primary"
              aria-busy={isBusy}
              onClick={() => enter(signEntry)}
            >
              Sign in with a passkey
            </button>
            <p class="muted">Or open a one-time link. The gateway's operator gets one with:</p>
            <Command words="console open" />
          </>
        )}
      </div>
    </main>
  );
}
