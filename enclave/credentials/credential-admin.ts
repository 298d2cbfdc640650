import type { CredentialSummary } from '../../protocol/credential-summary.js';
import { REVOCATION_TYPE, revocationClaims } from '../../protocol/delegation.js';
import { GatewayError, hasCode, invalid, quote } from '../../protocol/errors.js';
import type { OperationArguments, RevocationSummary } from '../../protocol/operations.js';
import { parseArguments } from '../../protocol/shapes.js';
import { formatTimestamp } from '../../protocol/time.js';
import type { OperatorCall } from '../calls.js';
import { agentRows, inspectAgent } from '../identity/agent-store.js';
import type { Sql } from '../ledger/database.js';
import { namedTypes, type Settings } from '../settings/settings.js';
import { loadDelegation } from './chain.js';
import { type Admitted, intakeFault, refused, toStorable } from './intake.js';
import { type Fault, localFault } from './standing.js';
import type { Presented } from './store.js';
import {
  findCredential,
  insertCredential,
  inspectCredentials,
  present,
  revoke,
  type StoredCredential,
} from './store.js';
import { summarizeDelegation } from './terms.js';
import { saveVariant, variantRows } from './variants.js';
import { verifyFor } from './verify-here.js';

/** Stores a credential or, if it is an issuer's signed revocation, carries that out. */
export async function addCredential(
  call: OperatorCall,
  args: OperationArguments<'credential.add'>,
): Promise<CredentialSummary | RevocationSummary> {
  const { settings } = call.gateway;
  const { credential, original } = await verified(call, present(args.credential));
  if (original) return addVariant(call, credential, original);
  if (credential.types.includes(REVOCATION_TYPE)) return applyRevocation(call, credential);
  const { subject, id, issuer, types, digest } = credential;

  return call.act(async ({ sql, now }) => {
    const fault = await intakeFault(sql, credential, settings, now);
    if (fault) throw refused(explain(fault, credential));
    const existing = await findCredential(sql, subject, id);
    if (existing === undefined) await insertCredential(sql, credential, now);
    else if (existing.digest !== digest) {
      const message = `The id ${quote(id)} is in use for this subject. Issue the credential under a new id.`;
      throw new GatewayError('already_exists', message);
    }

    const result = await summarize(sql, existing ?? credential, settings);
    const details = { credential_id: id, issuer, subject, types, digest };
    return { result, agent: result.agent && subject, details };
  });
}

export async function listCredentials(
  { reader, gateway }: OperatorCall,
  { agent }: OperationArguments<'credential.list'>,
): Promise<CredentialSummary[]> {
  const credentials = await inspectCredentials(reader, { subject: await subjectOf(reader, agent) });
  return Promise.all(credentials.map((each) => summarize(reader, each, gateway.settings)));
}

export function revokeCredential(
  call: OperatorCall,
  { id, agent }: OperationArguments<'credential.revoke'>,
): Promise<CredentialSummary> {
  return call.act(async ({ sql, now }) => {
    const found = await inspectCredentials(sql, { id, subject: await subjectOf(sql, agent) });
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

    await revoke(sql, credential, now);
    const { subject, issuer } = credential;
    const result = await summarize(sql, { ...credential, revokedAt: now }, call.gateway.settings);
    const details = { credential_id: id, issuer, subject };
    return { result, agent: result.agent && subject, details };
  });
}

async function verified({ gateway }: OperatorCall, presented: Presented): Promise<Admitted> {
  const verdict = await verifyFor(gateway, undefined, presented.document, 'rely');
  const { errors, valid } = verdict.report;
  const isPartial = errors.some(({ code }) => code === 'claims_withheld');
  // An SD-JWT VC belongs to the holder of its key, and its subject may be absent or opaque.
  const isSdJwt = typeof presented.document === 'string' && presented.document.includes('~');
  const goesByKey = valid && isSdJwt && !verdict.credential?.subject?.startsWith('did:');
  if (!isPartial && !goesByKey) return { credential: toStorable(presented, verdict) };

  const { admitForPresenting } = await import('../presentations/admission.js');
  return admitForPresenting(gateway, presented);
}

/** It needs no trust, as it gives no authority and says only what its original says. */
function addVariant(call: OperatorCall, variant: StoredCredential, original: StoredCredential) {
  const { subject, id, issuer, digest } = variant;
  return call.act(async ({ sql }) => {
    await saveVariant(sql, variant);
    const summary = await summarize(sql, original, call.gateway.settings);
    const details = { credential_id: id, variant_issuer: issuer, subject, digest };
    return { result: summary, agent: summary.agent && subject, details };
  });
}

/** It needs no trust, as it reaches only its own issuer's credential, stored yet or not. */
function applyRevocation(call: OperatorCall, { issuer, subject, claims }: StoredCredential) {
  const { revokes: id } = parseArguments(revocationClaims, JSON.parse(claims));
  return call.act(async ({ sql, now }) => {
    const stored = await findCredential(sql, subject, id);
    if (stored && stored.issuer !== issuer) {
      throw refused(`It is signed by ${issuer}, but ${quote(id)} was issued by ${stored.issuer}.`);
    }
    await revoke(sql, { issuer, subject, id }, now);
    const result = { revoked: id, issuer, subject, was_stored: stored !== undefined };
    return { result, details: result };
  });
}

function explain({ status, cause }: Fault, { issuer, types, parentId }: StoredCredential): string {
  if (status !== 'untrusted' || parentId !== null)
    return cause ?? `A link of its chain is ${status}.`;
  const entry = `{did: ${issuer}, types: [${namedTypes(types).join(', ')}]}`;
  return `Its issuer is not trusted. Add to trusted_issuers in gateway.yaml: - ${entry}`;
}

/** A DID is taken as it is, since a subject need not be an agent. */
async function subjectOf(sql: Sql, reference: string | undefined): Promise<string | undefined> {
  if (reference === undefined || reference.startsWith('did:')) return reference;
  return (await inspectAgent(sql, reference)).did;
}

async function summarize(
  sql: Sql,
  credential: StoredCredential,
  settings: Settings,
): Promise<CredentialSummary> {
  const { id, types, issuer, subject, validUntil, parentId } = credential;
  const [agent] = await agentRows.inspect(sql, { did: subject });
  const [variant] = await variantRows.inspect(sql, { subject, id });
  const loaded = await loadForShowing(sql, credential);
  const fault = 'status' in loaded ? loaded : localFault(loaded, settings, Date.now());
  return {
    credential_id: id,
    types: namedTypes(types),
    issuer,
    subject,
    agent: agent?.name,
    status: (fault?.status ?? 'active') as CredentialSummary['status'],
    expires_at: validUntil === null ? null : formatTimestamp(validUntil),
    parent: parentId ?? undefined,
    for_presenting: credential.forPresenting || undefined,
    variant_issuer: variant?.issuer,
    delegation: 'chain' in loaded ? summarizeDelegation(loaded) : undefined,
  };
}

/** One that rests on a damaged row, its own or one above it, is listed as damaged. */
async function loadForShowing(sql: Sql, credential: StoredCredential) {
  const damaged = { status: credential.revokedAt === null ? 'damaged' : 'revoked' };
  if (credential.isDamaged) return damaged;
  try {
    return credential.isDelegation ? await loadDelegation(sql, credential) : credential;
  } catch (error) {
    if (hasCode(error, 'row_damaged')) return damaged;
    throw error;
  }
}
