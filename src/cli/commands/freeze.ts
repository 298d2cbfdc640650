import type { FreezeSummary } from '../../../protocol/freezes.js';
import { nextCommand } from '../hints.js';
import type { Invocation } from '../invocation.js';
import { success, warning } from '../output.js';
import { principalDid } from '../principal.js';

interface Flags {
  agent?: string;
  principal?: string;
}

export async function freeze(cli: Invocation, flags: Flags): Promise<void> {
  const frozen = await (await cli.operator()).call('freeze', await extentOf(cli, flags));
  cli.print(frozen, () => [
    success(`Froze ${describe(frozen)}. Grants are denied, and tokens fail redemption, until:`),
    toLift(cli, frozen),
  ]);
}

export async function unfreeze(cli: Invocation, flags: Flags): Promise<void> {
  const result = await (await cli.operator()).call('unfreeze', await extentOf(cli, flags));
  cli.print(result, () => [
    result.was_frozen ? success('Lifted the freeze.') : warning('There was no such freeze.'),
    ...result.remaining.flatMap((each) => [
      warning(`Still frozen: ${describe(each)}. To lift that:`),
      toLift(cli, each),
    ]),
  ]);
}

async function extentOf(cli: Invocation, { agent, principal }: Flags): Promise<Flags> {
  return { agent, principal: principal && (await principalDid(cli, principal)) };
}

function describe({ agent, principal }: FreezeSummary): string {
  if (principal === undefined) return agent?.name ?? 'the whole gateway';
  return `what ${agent?.name ?? 'any agent'} does for ${principal}`;
}

function toLift(cli: Invocation, { agent, principal }: FreezeSummary): string {
  const flags = [agent && `--agent ${agent.name}`, principal && `--principal ${principal}`];
  return nextCommand(cli, ['unfreeze', ...flags.filter(Boolean)].join(' '));
}
