import { useState } from 'preact/hooks';
import type { FreezeView } from '../../../../protocol/console-views.js';
import { narrow, widen } from '../api.js';
import { useAction, useSession } from '../hooks.js';
import { Link } from '../router.js';
import { signAction } from '../webauthn.js';
import { Command, Notice } from './basics.js';
import { Dialog } from './dialog.js';

/** For one agent, or else for all. It shows this sign-in's own freeze, and lifting takes a passkey. */
export function FreezeSwitch({ agent }: { agent?: string }) {
  const { freezes, principal, passkeys } = useSession();
  const { run, isBusy, error } = useAction();
  const [isExplaining, setExplaining] = useState(false);
  const freeze = freezes.find((each) => each.agent?.name === agent && each.principal === principal);
  const label = agent ? 'Freeze' : `Freeze ${principal ? 'my agents' : 'the gateway'}`;

  const lift = async ({ id, challenge }: FreezeView) => {
    const entitled = passkeys.filter((each) => each.operator || each.principal === principal);
    if (entitled.length === 0) return setExplaining(true);
    await widen({ action: 'unfreeze', id, assertion: await signAction(challenge, entitled) });
  };
  const flip = () =>
    run(() =>
      (freeze ? lift(freeze) : narrow({ action: 'freeze', agent })).catch((failure) => {
        setExplaining(true);
        throw failure;
      }),
    );
  const flags = [agent && `--agent ${agent}`, principal && `--principal ${principal}`];
  const command = [freeze ? 'unfreeze' : 'freeze', ...flags.filter(Boolean)].join(' ');

  return (
    <>
      <button
        type="button"
        role="switch"
        class="switch"
        aria-checked={freeze !== undefined}
        aria-label={agent && `Freeze ${agent}`}
        aria-busy={isBusy}
        onClick={flip}
      >
        {label}
        <span class="track" />
      </button>
      {isExplaining && (
        <Dialog
          title={freeze ? 'Unfreezing needs a signature' : 'Not frozen'}
          onClose={() => setExplaining(false)}
        >
          <Notice text={error} />
          <p>
            {freeze && (
              <>
                Use a <Link to="/passkeys">passkey</Link> that is entitled to it.{' '}
              </>
            )}
            The operator can also run:
          </p>
          <Command words={command} />
        </Dialog>
      )}
    </>
  );
}
