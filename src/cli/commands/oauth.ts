import type { ClientSummary, RequestSummary } from '../../../protocol/oauth.js';
import { isLoopbackHost } from '../../../protocol/urls.js';
import { nextCommand } from '../hints.js';
import type { Invocation } from '../invocation.js';
import { fields, marked, shorten, success, table } from '../output.js';

export async function show(cli: Invocation, request: string): Promise<void> {
  const summary = await (await cli.operator()).call('oauth.show', { request });
  cli.print(summary, () => [...describe(summary), `Answer by ${summary.expires_at}.`]);
}

export async function approve(cli: Invocation, request: string, { agent }: { agent: string }) {
  const answer = await (await cli.operator()).call('oauth.approve', { request, agent });
  cli.print(answer, () => [
    success(`Approved. This client can now act as ${answer.agent}, and the page will move on.`),
    ...describe(answer),
    '',
    'If it is not the client that you meant, run:',
    nextCommand(cli, `oauth revoke ${answer.grant_id}`),
  ]);
}

export async function deny(cli: Invocation, request: string): Promise<void> {
  const answer = await (await cli.operator()).call('oauth.deny', { request });
  cli.print(answer, () => [success('Denied.'), ...describe(answer)]);
}

export async function list(cli: Invocation, { agent, all }: { agent?: string; all?: boolean }) {
  const grants = await (await cli.operator()).call('oauth.list', { agent, all });
  cli.print(grants, () =>
    table(
      ['grant', 'agent', 'client', 'returns to', 'status', 'last refreshed'],
      grants.map((each) => [
        marked(each.grant_id, each),
        each.agent,
        `${shorten(each.client.name ?? 'no name')} (${voucherOf(each.client)})`,
        new URL(each.redirect_uri).host,
        each.status,
        each.last_refreshed_at,
      ]),
      'No client has been let in over OAuth.',
    ),
  );
}

export async function revoke(cli: Invocation, id: string): Promise<void> {
  const grant = await (await cli.operator()).call('oauth.revoke', { grant_id: id });
  cli.print(grant, () => [success(`Revoked. That client can no longer act as ${grant.agent}.`)]);
}

function describe({ client, redirect_uri: redirect, resource }: RequestSummary): string[] {
  const { hostname, href } = new URL(redirect);
  return fields({
    'calls itself': client.name ?? 'no name',
    'name published at': client.document ?? 'nowhere: it is unverified',
    'access goes to': isLoopbackHost(hostname)
      ? `${href} (any program on that device could be asking)`
      : href,
    resource,
  });
}

function voucherOf({ document }: ClientSummary): string {
  return document === undefined ? 'unverified' : new URL(document).host;
}
