import { useState } from 'preact/hooks';
import { passkeyCode } from '../../../../protocol/passkey-code.js';
import type { PasskeySummary } from '../../../../protocol/passkeys.js';
import { BASE, narrow, post } from '../api.js';
import { Ago, Badge, Command, Empty, Notice, Page, Section } from '../components/basics.js';
import { Confirm } from '../components/dialog.js';
import { brief } from '../format.js';
import { useAction, useSession } from '../hooks.js';
import { makePasskey } from '../webauthn.js';

export function Passkeys() {
  const { passkeys, rp_id: rpId } = useSession();
  return (
    <Page title="Passkeys">
      <div class="narrow">
        {passkeys.length > 0 ? (
          <ul class="card rows">
            {passkeys.map((each) => (
              <Passkey key={each.code} {...each} />
            ))}
          </ul>
        ) : (
          <Empty title="No passkey is enrolled">
            <p>
              A sign-in can look, deny, freeze and revoke. To approve or unfreeze, you need a
              passkey.
            </p>
          </Empty>
        )}
        <Section title="Add a passkey">
          {location.hostname === rpId ? (
            <Enrolment />
          ) : (
            <p class="notice">
              Passkeys work with the console at {rpId}. Sign in there to add one.
            </p>
          )}
        </Section>
      </div>
    </Page>
  );
}

function Passkey({ code, name, principal, operator, last_used_at: usedAt }: PasskeySummary) {
  return (
    <li class="line">
      <span class="grow">
        <strong>{name}</strong> {operator && <Badge word="operator" />}
        <small>
          <code>{code}</code>
        </small>
        <small title={principal}>
          For {brief(principal)} ·{' '}
          {usedAt ? (
            <>
              used <Ago time={usedAt} />
            </>
          ) : (
            'never used'
          )}
        </small>
      </span>
      <Confirm
        verb="Remove"
        what={name}
        act={() => narrow({ action: 'remove_passkey', code })}
        consequence="It can no longer approve, unfreeze or sign in."
      />
    </li>
  );
}

function Enrolment() {
  const { passkeys, principal } = useSession();
  const [offer, setOffer] = useState<{ code: string; expires_at: string }>();
  const { run, isBusy, error } = useAction();
  const isEnrolled = passkeys.some(({ code }) => code === offer?.code);

  const submit = (event: SubmitEvent) => {
    event.preventDefault();
    const name = String(new FormData(event.currentTarget as HTMLFormElement).get('name'));
    run(async () => {
      const credential = await makePasskey(
        name,
        passkeys.filter((each) => each.principal === principal),
      );
      const offered = await post<{ expires_at: string }>('offer', { ...credential, name });
      // Worked out here, from what the authenticator gave, and not taken from the answer.
      setOffer({ expires_at: offered.expires_at, code: await passkeyCode(credential) });
    });
  };

  if (offer && !isEnrolled) {
    const url = `${location.origin}${BASE.replace(/\/console$/, '')}`;
    const flags = principal ? `--url ${url} --principal KEYFILE` : '--operator';
    return (
      <div class="card stack">
        <p>It counts once you sign its code with the principal's key.</p>
        <output class="passkey-code" aria-label="Code">
          {offer.code}
        </output>
        <p>Where that key is kept, run:</p>
        <Command words={`passkey enrol ${offer.code} ${flags}`} />
        <small>
          {!principal &&
            'With --operator it can also lift any freeze, admit OAuth clients, and sign in as the operator. '}
          The offer ends <Ago time={offer.expires_at} />.
        </small>
        <button type="button" onClick={() => setOffer(undefined)}>
          Start again
        </button>
      </div>
    );
  }
  return (
    <form class="card stack" onSubmit={submit}>
      {isEnrolled && (
        <p class="notice good" role="status">
          The passkey is enrolled.
        </p>
      )}
      <Notice text={error} />
      <label>
        A name for this device
        <input name="name" placeholder="Phone" maxLength={60} required />
      </label>
      <button type="submit" class="primary" aria-busy={isBusy}>
        Create a passkey
      </button>
    </form>
  );
}
