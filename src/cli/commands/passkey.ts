import { passkeyCodeShape } from '../../../protocol/passkeys.js';
import { parseArguments } from '../../../protocol/shapes.js';
import { actAsPrincipal, type PrincipalFlags } from '../as-principal.js';
import type { Invocation } from '../invocation.js';
import { fields, marked, shorten, success, table } from '../output.js';
import { principalDid } from '../principal.js';

export async function enrol(
  cli: Invocation,
  typed: string,
  flags: PrincipalFlags & { operator?: boolean },
): Promise<void> {
  const code = parseArguments(passkeyCodeShape, typed);
  const operator = flags.operator ? await cli.operator() : undefined;
  const enrolled = await (await actAsPrincipal(cli, flags)).call('passkey.enrol', { code });
  const passkey = (await operator?.call('passkey.entrust', { code })) ?? enrolled;
  cli.print(passkey, () => [
    success(`Enrolled the passkey ${code}.`),
    ...fields({
      name: passkey.name,
      origin: passkey.origin,
      'approves for': passkey.principal,
      unfreezes: passkey.operator ? 'anything' : "this principal's own freezes",
    }),
  ]);
}

export async function list(cli: Invocation, flags: { principal?: string }): Promise<void> {
  const principal =
    flags.principal === undefined ? undefined : await principalDid(cli, flags.principal);
  const passkeys = await (await cli.operator()).call('passkey.list', { principal });
  cli.print(passkeys, () =>
    table(
      ['code', 'name', 'principal', 'operator', 'last used'],
      passkeys.map((each) => [
        marked(each.code, each),
        each.name,
        shorten(each.principal),
        each.operator ? 'yes' : 'no',
        each.last_used_at,
      ]),
      'There are no passkeys yet. Make one in the console: trust-gateway console open',
    ),
  );
}

export async function remove(cli: Invocation, code: string): Promise<void> {
  const passkey = await (await cli.operator()).call('passkey.remove', { code });
  cli.print(passkey, () => [success(`Removed the passkey ${passkey.code} (${passkey.name}).`)]);
}
