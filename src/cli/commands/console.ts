import type { Invocation } from '../invocation.js';
import { command, count, success } from '../output.js';
import { principalDid } from '../principal.js';

export async function open(cli: Invocation, flags: { principal?: string; port?: string }) {
  const principal =
    flags.principal === undefined ? undefined : await principalDid(cli, flags.principal);
  const link = await (await cli.operator()).call('console.open', { principal, port: flags.port });
  cli.print(link, () => [
    success(`This link signs one browser in as ${principal ?? 'the operator'}:`),
    '',
    command(link.url),
    '',
    `It works once, until ${link.expires_at}, and the gateway must be serving.`,
  ]);
}

export async function close(cli: Invocation): Promise<void> {
  const result = await (await cli.operator()).call('console.close', {});
  cli.print(result, () => [success(`Ended ${count(result.ended, 'sign-in')}, links included.`)]);
}
