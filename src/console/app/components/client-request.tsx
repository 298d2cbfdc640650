// What an OAuth client asks for, and the command that approves it.
import { useState } from 'preact/hooks';
import type { RequestSummary } from '../../../../protocol/oauth.js';
import { isLoopbackHost } from '../../../../protocol/urls.js';
import { Ago, Badge, Command } from './basics.js';

/** Hosts are shown as a URL has them, in ASCII, so that no letter can pass for another. */
export function ClientRequest({
  client,
  redirect_uri: uri,
  expires_at: expiresAt,
}: RequestSummary) {
  const { name, document } = client;
  const { host, hostname, href } = new URL(uri);
  return (
    <>
      <dl class="client">
        <dt>Client</dt>
        <dd>
          <strong>
            <bdi>{name ?? (document ? new URL(document).host : 'No name')}</bdi>
          </strong>{' '}
          {name && document ? `from ${new URL(document).host}` : <Badge word="unverified" />}
          <small>
            {document ? (
              <>
                {name ? 'Published at ' : 'The gateway will check it against '}
                <code>{document}</code>
              </>
            ) : (
              'Its own words. Anyone can register under any name.'
            )}
          </small>
        </dd>
        <dt>Access goes to</dt>
        <dd>
          <strong>{host}</strong>
          <small>
            <code>{href}</code>
          </small>
        </dd>
      </dl>
      {isLoopbackHost(hostname) && (
        <p class="notice warn">
          That is a program on this device, and any program here can claim to be this client.
        </p>
      )}
      <p class="muted">
        It will be able to do all that the agent may, until you revoke it. Go on only if you have
        just asked it to connect. The request expires <Ago time={expiresAt} />.
      </p>
    </>
  );
}

export function ConsentCommand({ request, agent }: { request: string; agent: string | undefined }) {
  const words = `oauth approve --agent ${agent || 'NAME'} ${request}`;
  const [copied, setCopied] = useState<string>();
  const copy = () =>
    navigator.clipboard.writeText(`trust-gateway ${words}`).then(() => setCopied(words));
  return (
    <div class="stack long-command">
      <Command words={words} />
      <div class="line">
        <small class="grow">Run it where the gateway's home is. This page then moves on.</small>
        <button type="button" onClick={copy}>
          {copied === words ? 'Copied' : 'Copy'}
        </button>
      </div>
    </div>
  );
}
