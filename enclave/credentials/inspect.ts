import type { CredentialReport } from '../../protocol/credentials.js';
import { GatewayError, invalid, quote } from '../../protocol/errors.js';
import type { ToolArguments } from '../../protocol/tools.js';
import type { Verdict } from '../../verification/verdict.js';
import type { AgentCall } from '../calls.js';
import { identify } from '../identity/authenticate.js';
import type { Sql } from '../ledger/database.js';
import { verifyFor } from '../step.js';
import { findCredential, liveCredentials } from './store.js';

/** The `verify_credential` tool. */
export async function inspectCredential(
  { gateway, claim }: AgentCall,
  { credential, credential_id: id }: ToolArguments<'verify_credential'>,
): Promise<CredentialReport> {
  const { reader } = gateway.ledger;
  const { did } = await identify(reader, claim);
  const document = id === undefined ? credential : await visibleDocument(reader, did, id);
  if (document === undefined || (id !== undefined && credential !== undefined)) {
    throw invalid('Give either credential or credential_id.');
  }
  const verdict = await verifyFor(gateway, did, document, 'inspect');
  return gateway.settings.report(await withLocalRevocation(reader, verdict));
}

/** A revocation made here is in the database, whatever the credential's own status says. */
export async function withLocalRevocation(
  sql: Sql,
  { credential, report }: Verdict,
): Promise<Pick<Verdict, 'report'>> {
  if (credential?.id === undefined || credential.subject === undefined) return { report };
  const stored = await findCredential(sql, credential.subject, credential.id);
  if (stored?.issuer !== credential.issuer || stored.revokedAt === null) return { report };

  const revoked = { code: 'revoked', message: 'The credential has been revoked at this gateway.' };
  const checks = report.checks.map((check) =>
    check.name === 'status' ? { ...check, result: 'fail' as const } : check,
  );
  return { report: { ...report, valid: false, checks, errors: [...report.errors, revoked] } };
}

/** An agent sees what is stored about itself, and about those who have delegated to it. */
async function visibleDocument(sql: Sql, agent: string, id: string): Promise<string> {
  const own = await findCredential(sql, agent, id);
  if (own !== undefined) return own.document;
  for (const { issuer } of await liveCredentials(sql, agent, 'delegations', Date.now())) {
    const principals = await findCredential(sql, issuer, id);
    if (principals !== undefined) return principals.document;
  }
  throw new GatewayError(
    'not_found',
    `You hold no credential ${quote(id)}. Pass the credential itself instead.`,
  );
}
