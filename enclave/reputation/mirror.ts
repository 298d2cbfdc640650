// Copies the score of a reputation credential to the chain.
import { GatewayError, invalid, quote } from '../../protocol/errors.js';
import { kinds, kindsOf } from '../../protocol/kinds.js';
import type { OperationArguments } from '../../protocol/operations.js';
import type { ReputationResults } from '../../protocol/reputation.js';
import type { OperatorCall } from '../calls.js';
import { faultOf, localFault } from '../credentials/standing.js';
import { type StoredCredential, searchCredentials } from '../credentials/store.js';
import { verifyFor } from '../credentials/verify-here.js';
import { requireAgent } from '../identity/agent-store.js';
import { agentIdentity, registryOf, requireConfig } from './identities.js';
import { describeFeedback, enqueue, type Feedback, forgetDropped } from './queue.js';
import { flushFeedback } from './writer.js';

type Arguments = OperationArguments<'reputation.mirror'>;

export async function mirrorCredential(
  call: OperatorCall,
  args: Arguments,
): Promise<ReputationResults['reputation.mirror']> {
  const config = requireConfig(call.gateway.settings);
  const { id, subject, issuer, claims } = await soundCredential(call, args);
  const { score } = kinds.reputation.claims.parse(JSON.parse(claims));

  const queued = await call.act(async (transaction) => {
    const identity = await agentIdentity(transaction.sql, config, subject);
    if (identity === undefined) {
      throw invalid('Its agent is linked to no ERC-8004 id. See: trust-gateway reputation --help');
    }
    const { agent_id } = identity;
    const feedback: Feedback = {
      agent: subject,
      kind: 'credential',
      source: id,
      author: issuer,
      registry: registryOf(config),
      agent_id,
      score: `${score}`,
    };
    await forgetDropped(transaction.sql, feedback);
    await enqueue(transaction, feedback);
    return { result: feedback, agent: subject, details: { credential_id: id, agent_id, score } };
  });
  const { problem } = await flushFeedback(call);
  return { ...(await describeFeedback(call.reader, queued)), problem };
}

async function soundCredential(
  { gateway, reader }: OperatorCall,
  { id, agent }: Arguments,
): Promise<StoredCredential> {
  const subject = agent && (await requireAgent(reader, agent)).did;
  const [credential, another] = await searchCredentials(reader, { id, subject });
  if (credential === undefined) {
    throw new GatewayError('not_found', `There is no stored credential ${quote(id)}.`);
  }
  if (another)
    throw invalid('Several agents hold a credential with that id. Name one with --agent.');
  if (!kindsOf(credential.types).includes('reputation')) {
    throw invalid(`${quote(id)} is not an ${kinds.reputation.type}.`);
  }
  const fault =
    localFault(credential, gateway.settings, Date.now()) ??
    faultOf(await verifyFor(gateway, credential.subject, credential.document, 'rely'));
  if (fault === undefined) return credential;
  const message = `The credential is ${fault.status}. ${fault.cause ?? ''}`;
  throw new GatewayError('credential_refused', message.trim());
}
