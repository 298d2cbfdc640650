import { invalid } from '../../../protocol/errors.js';
import { type Delivery, type DeliveryInput, parseSecretValue } from '../../../protocol/vault.js';
import { readInput } from '../files.js';
import { nextCommand } from '../hints.js';
import type { Invocation } from '../invocation.js';
import { fields, marked, shorten, success, table } from '../output.js';
import { principalDid } from '../principal.js';

interface Flags {
  principal?: string;
}

interface SetFlags extends Flags {
  origin: string;
  header?: string;
  prefix?: string;
  query?: string;
  basic?: boolean;
  tokenUrl?: string;
  clientId?: string;
  scope?: string;
  clientAuth?: string;
}

export async function set(cli: Invocation, name: string, flags: SetFlags): Promise<void> {
  const delivery = deliveryOf(flags);
  const principal = await principalDid(cli, flags.principal);
  const args = { name, principal, origin: flags.origin, delivery, value: await readValue() };
  const secret = await (await cli.operator()).call('secret.set', args);
  const [action, target] =
    secret.purpose === 'source' ? ['get_context', 'context:SOURCE'] : ['call_api', secret.origin];
  cli.print(secret, () => [
    success(`The secret ${name} is sealed in the database. No command shows it again.`),
    ...fields({ origin: secret.origin, 'sent as': describe(secret.delivery), principal }),
    '',
    `Allow the action ${action} in the policy, and let an agent call:`,
    nextCommand(cli, `delegate --agent NAME --actions ${action} --targets ${target}`),
  ]);
}

export async function list(cli: Invocation, flags: Flags): Promise<void> {
  const principal = flags.principal && (await principalDid(cli, flags.principal));
  const secrets = await (await cli.operator()).call('secret.list', { principal });
  cli.print(secrets, () =>
    table(
      ['name', 'origin', 'sent as', 'changed', 'principal', 'for'],
      secrets.map((each) => [
        marked(each.name, each),
        each.origin,
        describe(each.delivery),
        each.rotated_at ?? each.created_at,
        shorten(each.principal),
        each.purpose,
      ]),
      'There are no secrets yet. Pipe one into: trust-gateway secret set NAME --origin URL',
    ),
  );
}

export async function rotate(cli: Invocation, name: string, flags: Flags): Promise<void> {
  const principal = await principalDid(cli, flags.principal);
  const args = { name, principal, value: await readValue() };
  const secret = await (await cli.operator()).call('secret.rotate', args);
  cli.print(secret, () => [success(`The next call to ${secret.origin} carries the new value.`)]);
}

export async function remove(cli: Invocation, name: string, flags: Flags): Promise<void> {
  const principal = await principalDid(cli, flags.principal);
  const secret = await (await cli.operator()).call('secret.remove', { name, principal });
  cli.print(secret, () => [
    success(
      `The secret ${name} is removed. It works at ${secret.origin} until it is revoked there.`,
    ),
  ]);
}

/** `readInput` has already made a Windows line end into a plain one. */
async function readValue(): Promise<string> {
  if (process.stdin.isTTY) {
    throw invalid('Pipe the secret in, or redirect it from a file. Typed here, it would be shown.');
  }
  return parseSecretValue((await readInput('-')).replace(/\n$/, ''));
}

function deliveryOf(flags: SetFlags): DeliveryInput | undefined {
  const { header, prefix, query, basic, tokenUrl, clientId, scope, clientAuth } = flags;
  const chosen: DeliveryInput[] = [];
  if ((header ?? prefix) !== undefined) {
    chosen.push({ as: 'header', header: header ?? 'authorization', prefix });
  }
  if (query !== undefined) chosen.push({ as: 'query', parameter: query });
  if (basic) chosen.push({ as: 'basic' });
  if ((tokenUrl ?? clientId ?? scope ?? clientAuth) !== undefined) {
    if (!tokenUrl || !clientId) throw invalid('OAuth needs both --token-url and --client-id.');
    const client = { client_id: clientId, client_auth: clientAuth };
    chosen.push({ as: 'oauth', token_url: tokenUrl, scope, ...client });
  }
  if (chosen.length <= 1) return chosen[0];
  throw invalid('A secret is sent in one way. Choose --header, --query, --basic or --token-url.');
}

function describe(delivery: Delivery | undefined): string {
  switch (delivery?.as) {
    case undefined:
      return '?';
    case 'header':
      return `${delivery.header}: ${delivery.prefix}…`;
    case 'query':
      return `?${delivery.parameter}=…`;
    case 'basic':
      return 'authorization: Basic …';
    case 'oauth':
      return `OAuth tokens from ${delivery.token_url}`;
  }
}
