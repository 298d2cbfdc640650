import { resolve } from 'node:path';
import type { CredentialSummary } from '../../../protocol/credential-summary.js';
import { invalid } from '../../../protocol/errors.js';
import { runStandalone } from '../../link/standalone.js';
import { readInput } from '../files.js';
import type { Invocation } from '../invocation.js';
import { failure, fields, shorten, success, table, warning } from '../output.js';

export async function add(cli: Invocation, file: string): Promise<void> {
  const credential = await readInput(file);
  const added = await (await cli.operator()).call('credential.add', { credential });
  if ('revoked' in added) {
    const note = added.was_stored ? '' : ' It was not stored here, and now never can be.';
    cli.print(added, () => [success(`Revoked ${added.revoked}, as its issuer asks.${note}`)]);
    return;
  }
  cli.print(added, () => [
    success('Verified and stored.'),
    ...fields({
      credential_id: added.credential_id,
      types: added.types.join(', '),
      issuer: added.issuer,
      about: added.agent ?? added.subject,
      expires: added.expires_at ?? 'never',
      use: added.for_presenting && 'presenting only, since a part of it may be missing',
      'variant issuer': added.variant_issuer,
    }),
  ]);
}

export async function list(cli: Invocation, { agent }: { agent?: string }): Promise<void> {
  const credentials = await (await cli.operator()).call('credential.list', { agent });
  cli.print(credentials, () =>
    table(
      ['id', 'about', 'status', 'expires', 'says'],
      credentials.map((credential) => [
        credential.credential_id,
        credential.agent ?? shorten(credential.subject),
        credential.status,
        credential.expires_at ?? 'never',
        gist(credential),
      ]),
      'There are no credentials yet. Make one with: trust-gateway delegate',
    ),
  );
}

export async function revoke(
  cli: Invocation,
  id: string,
  flags: { agent?: string; principal?: string; as?: string; out?: string; signOnly?: boolean },
): Promise<void> {
  const { agent, principal } = flags;
  if (principal || flags.out || flags.signOnly) {
    if (agent === undefined)
      throw invalid('To sign a revocation, give the --agent that it is about.');
    const { signRevocation } = await import('./issue.js');
    return signRevocation(cli, id, { ...flags, agent, key: principal });
  }
  const revoked = await (await cli.operator()).call('credential.revoke', { id, agent });
  cli.print(revoked, () => [
    success(`Revoked ${revoked.credential_id}, and the unredeemed tokens under it.`),
  ]);
}

export async function verify(
  cli: Invocation,
  file: string,
  flags: { at?: string; documents?: string; nonce?: string; offline?: boolean },
): Promise<void> {
  const { at, documents, nonce, offline = false } = flags;
  const report = await runStandalone('credential.verify', {
    credential: await readInput(file),
    home: cli.hasHome ? cli.home : undefined,
    documents: documents && resolve(documents),
    at,
    nonce,
    offline,
  });
  if (!report.valid) cli.answerNo();

  const trust = report.trusted ? 'a trusted issuer' : 'an issuer that is not in trusted_issuers';
  cli.print(report, () => [
    report.valid ? success(`Valid, from ${trust}.`) : failure('Not valid.'),
    ...fields({
      types: report.types.join(', ') || null,
      'issued by': report.issuer,
      about: report.subject,
      ...Object.fromEntries(report.checks.map(({ name, result }) => [`${name} check`, result])),
    }),
    ...report.errors.map(({ code, message }) => failure(`${message} (${code})`)),
    ...report.warnings.map(({ code, message }) => warning(`${message} (${code})`)),
  ]);
}

function gist({ delegation, types }: CredentialSummary): string {
  if (delegation === undefined) return types.join(', ');
  const cap = delegation.max_usd === undefined ? '' : `, up to $${delegation.max_usd}`;
  return `may ${delegation.actions.join(', ')}${cap}`;
}
