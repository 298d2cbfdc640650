import type { CredentialReport } from '../../protocol/credentials.js';
import { GatewayError, invalid, quote } from '../../protocol/errors.js';
import { FACT_TYPE } from '../../protocol/sources.js';
import type { ToolArguments } from '../../protocol/tools.js';
import type { AgentCall } from '../calls.js';
import { namedTypes } from '../settings/settings.js';
import { runStep, type Step } from '../step.js';
import { activeDelegations } from './delegations.js';
import { findCredential } from './store.js';
import { verifyFor } from './verify-here.js';

/** The `verify_credential` tool. */
export async function inspectCredential(
  call: AgentCall,
  { credential, credential_id: id, nonce }: ToolArguments<'verify_credential'>,
): Promise<CredentialReport> {
  if ((id === undefined) === (credential === undefined)) {
    throw invalid('Give either credential or credential_id.');
  }
  const { agent, document } = await runStep(call, async (step) => ({
    agent: step.caller.did,
    document: credential ?? (await visibleDocument(step, id as string)),
  }));
  const { gateway } = call;
  const report = gateway.settings.report(
    await verifyFor(gateway, agent, document, 'inspect', nonce),
  );
  return { ...report, trusted: report.trusted || isOwnFact(report, gateway.keyring.did) };
}

/** The operator who defined a source trusts what the gateway read there. */
function isOwnFact({ valid, issuer, types }: CredentialReport, gatewayDid: string): boolean {
  return valid && issuer === gatewayDid && namedTypes(types).every((type) => type === FACT_TYPE);
}

/** An agent sees what is stored about itself, and about those whom it acts for. */
async function visibleDocument(step: Step, id: string): Promise<string> {
  const own = await findCredential(step.sql, step.caller.did, id);
  if (own !== undefined) return own.document;
  for (const { principal } of await activeDelegations(step)) {
    const theirs = await findCredential(step.sql, principal, id);
    if (theirs !== undefined) return theirs.document;
  }
  throw new GatewayError(
    'not_found',
    `You hold no credential ${quote(id)}. Pass the credential itself instead.`,
  );
}
