import type { Invocation } from '../invocation.js';
import { fields, success, table } from '../output.js';

export async function list(cli: Invocation): Promise<void> {
  const keys = await (await cli.operator()).call('keys.list', {});
  cli.print(keys, () =>
    table(
      ['kid', 'status', 'audience', 'accepted until'],
      keys.map((key) => [key.kid, key.status, key.audience ?? 'any', key.valid_until]),
    ),
  );
}

export async function rotate(cli: Invocation, { revoke = false }: { revoke?: boolean }) {
  const key = await (await cli.operator()).call('keys.rotate', { revoke });
  const old = revoke ? 'are withdrawn, with their tokens' : 'stay until their tokens expire';
  cli.print(key, () => [success(`Signing with a new key. The old ones ${old}.`), ...fields(key)]);
}

export async function share(
  cli: Invocation,
  audience: string,
  flags: { revoke?: boolean },
): Promise<void> {
  const shared = await (await cli.operator()).call('keys.share', { audience, ...flags });
  cli.print(shared, () => [
    success(`Tokens for ${shared.audience} are now v4.local. Give it this key, shown only now:`),
    ...fields({ key: shared.key, kid: shared.kid }),
  ]);
}

export async function unshare(
  cli: Invocation,
  audience: string,
  flags: { revoke?: boolean },
): Promise<void> {
  const result = await (await cli.operator()).call('keys.unshare', { audience, ...flags });
  cli.print(result, () => [success(`Tokens for ${result.audience} are v4.public again.`)]);
}
