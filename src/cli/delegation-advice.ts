// Why a delegation that was just stored may still not get its agent a token.
import { quote } from '../../protocol/errors.js';
import { homeLayout } from '../../protocol/home.js';
import { ANY_ACTION } from '../../protocol/identifiers.js';
import type { DelegationSummary } from '../../protocol/tools.js';
import { runStandalone } from '../link/standalone.js';
import { nextCommand } from './hints.js';
import type { Invocation } from './invocation.js';
import { warning } from './output.js';

export async function adviceOn(
  cli: Invocation,
  agent: string,
  delegation: DelegationSummary,
): Promise<string[]> {
  // The delegation stands whatever happens here, so the command must not seem to have failed.
  const advice = await Promise.allSettled([
    unallowedActions(cli, delegation),
    rivals(cli, agent, delegation),
  ]);
  return advice.flatMap((each) => (each.status === 'fulfilled' ? each.value : []));
}

async function unallowedActions({ home }: Invocation, { actions }: DelegationSummary) {
  const path = homeLayout(home).policies;
  const { allowed_actions: allowed, caution } = await runStandalone('policy.check', { path, home });
  const lacking = actions.filter((action) => !overlap([action], allowed));
  if (lacking.length === 0 || caution) return [];
  const names = lacking.map(quote).join(' or ');
  return ['', warning(`No rule allows ${names} yet. Add one to a file in ${path}`)];
}

/** A second delegation does not replace the first, as whoever raises a cap may think. */
async function rivals(cli: Invocation, agent: string, added: DelegationSummary) {
  const held = await (await cli.operator()).call('credential.list', { agent });
  const ids = held
    .filter(({ status, parent }) => status === 'active' && parent === undefined)
    .flatMap(({ delegation }) => delegation ?? [])
    .filter(({ id, actions }) => id !== added.id && overlap(actions, added.actions))
    .map(({ id }) => id);
  if (ids.length === 0) return [];
  return [
    '',
    warning('An earlier delegation for the same action still holds.'),
    'A request that fits both must name one as credential_id. To end the earlier:',
    ...ids.map((id) => nextCommand(cli, 'credential revoke', id, '--agent', agent)),
  ];
}

function overlap(some: string[], others: string[]): boolean {
  return some.some((a) => others.some((b) => a === b || a === ANY_ACTION || b === ANY_ACTION));
}
