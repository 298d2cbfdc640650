import { GatewayError, invalid, quote } from '../../protocol/errors.js';
import type { CredentialSummary, OperationArguments } from '../../protocol/operations.js';
import { formatTimestamp } from '../../protocol/time.js';
import type { Verdict } from '../../verification/verdict.js';
import type { OperatorCall } from '../calls.js';
import { findAgent, requireAgent } from '../identity/agent-store.js';
import type { Sql } from '../ledger/database.js';
import { namedTypes, type Settings } from '../settings/settings.js';
import type { Presented } from '../step.js';
import { isTrusted, localStatus } from './standing.js';
import {
  findCredential,
  insertCredential,
  present,
  type StoredCredential,
  searchCredentials,
  toStored,
} from './store.js';
import { readDelegation, summarizeDelegation } from './terms.js';

export async function addCredential(
  call: OperatorCall,
  args: OperationArguments<'credential.add'>,
): Promise<CredentialSummary> {
  const { settings } = call.gateway;
  const presented = present(args.credential);
  const verdict = await settings.verify(presented.document, { now: Date.now(), purpose: 'rely' });
  const credential = storable(presented, verdict, settings);
  const { subject, id, issuer, types, digest } = credential;

  return call.act(async ({ sql, now }) => {
    const existing = await findCredential(sql, subject, id);
    if (existing && (existing.digest !== digest || existing.revokedAt !== null)) {
      const state = existing.revokedAt === null ? 'is in use' : 'has been revoked';
      const message = `The id ${quote(id)} ${state} for this subject. Issue the credential under a new id.`;
      throw new GatewayError('already_exists', message);
    }
    if (existing === undefined) await insertCredential(sql, credential, now);

    const result = await summarize(sql, credential, settings);
    const details = { credential_id: id, issuer, subject, types, digest, fetched: verdict.fetched };
    return { result, agent: result.agent && subject, details };
  });
}

export async function listCredentials(
  { reader, gateway }: OperatorCall,
  { agent }: OperationArguments<'credential.list'>,
): Promise<CredentialSummary[]> {
  const credentials = await searchCredentials(reader, { subject: await subjectOf(reader, agent) });
  return Promise.all(credentials.map((each) => summarize(reader, each, gateway.settings)));
}

export function revokeCredential(
  call: OperatorCall,
  { id, agent }: OperationArguments<'credential.revoke'>,
): Promise<CredentialSummary> {
  return call.act(async ({ sql, now }) => {
    const found = await searchCredentials(sql, { id, subject: await subjectOf(sql, agent) });
    const [credential, another] = found;
    if (credential === undefined) {
      throw new GatewayError(
        'not_found',
        `There is no credential ${quote(id)}. To see them, run: trust-gateway credential list`,
      );
    }
    if (another !== undefined) {
      throw invalid(`${found.length} subjects hold the id ${quote(id)}. Choose one with --agent.`);
    }

    const { subject, issuer } = credential;
    const revokedAt = credential.revokedAt ?? now;
    await sql.run(
      'UPDATE credentials SET revoked_at = ? WHERE subject = ? AND id = ?',
      revokedAt,
      subject,
      id,
    );
    const result = await summarize(sql, { ...credential, revokedAt }, call.gateway.settings);
    const details = { credential_id: id, issuer, subject };
    return { result, agent: result.agent && subject, details };
  });
}

function storable(presented: Presented, verdict: Verdict, settings: Settings): StoredCredential {
  const { report, credential } = verdict;
  if (report.issuer !== null && !isTrusted(report, settings)) {
    const entry = `{did: ${report.issuer}, types: [${namedTypes(report.types).join(', ')}]}`;
    throw refused(`Its issuer is not trusted. Add to trusted_issuers in gateway.yaml: - ${entry}`);
  }
  if (!report.valid) throw refused(report.errors.map(({ message }) => message).join(' '));
  if (credential?.subject === undefined) throw refused('It must be about one subject, with an id.');

  const stored = toStored(
    presented,
    { ...credential, subject: credential.subject, id: credential.id ?? digestId(presented) },
    verdict,
  );
  if (!stored.isDelegation) return stored;
  if (credential.id === undefined) throw refused('A delegation needs an id, to be revoked by.');
  const delegation = readDelegation(stored);
  if ('fault' in delegation) throw refused(delegation.fault);
  return stored;
}

function digestId({ digest }: Presented): string {
  return `urn:sha256:${digest}`;
}

/** A DID is taken as it is, since a subject need not be an agent. */
async function subjectOf(sql: Sql, reference: string | undefined): Promise<string | undefined> {
  if (reference === undefined || reference.startsWith('did:')) return reference;
  return (await requireAgent(sql, reference)).did;
}

async function summarize(
  sql: Sql,
  credential: StoredCredential,
  settings: Settings,
): Promise<CredentialSummary> {
  const { id, types, issuer, subject, validUntil } = credential;
  const agent = await findAgent(sql, subject);
  const delegation = credential.isDelegation ? readDelegation(credential) : undefined;
  return {
    credential_id: id,
    types: namedTypes(types),
    issuer,
    subject,
    agent: agent?.did === subject ? agent.name : undefined,
    status: localStatus(credential, settings, Date.now()),
    expires_at: validUntil === null ? null : formatTimestamp(validUntil),
    delegation: delegation && 'terms' in delegation ? summarizeDelegation(delegation) : undefined,
  };
}

function refused(why: string): GatewayError {
  return new GatewayError('credential_refused', `The credential was not added. ${why}`);
}
