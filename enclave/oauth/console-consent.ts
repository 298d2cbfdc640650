// The consent page's part. A sign-in may see a request and deny it. Approving takes a passkey.
import type { ViewQuery, Widening } from '../../protocol/console.js';
import { hashJson } from '../../protocol/json.js';
import type { ConsentView } from '../../protocol/oauth.js';
import type { ConsoleCall } from '../calls.js';
import { passkeyRefused, usePasskey, verifyAssertion } from '../console/assertions.js';
import { assertOperator } from '../console/sign-ins.js';
import { activeAgent, checkedRequest, consentTo, grant } from './consent.js';
import { summarizeRequest } from './requests.js';

export async function showConsent(
  call: ConsoleCall,
  { request: text, agent }: ViewQuery<'consent'>,
): Promise<ConsentView> {
  const { gateway, reader } = assertOperator(call);
  const request = await checkedRequest(gateway, text);
  const summary = summarizeRequest(request);
  if (agent === undefined) return { summary };
  const { did, name } = await activeAgent(reader, agent);
  return { summary, agent: name, challenge: hashJson(consentTo(gateway, request, did)) };
}

export async function admitClient(
  call: ConsoleCall,
  { request: text, agent, assertion }: Extract<Widening, { action: 'admit_client' }>,
): Promise<void> {
  const { gateway, reader, recordedAs } = assertOperator(call);
  const request = await checkedRequest(gateway, text);
  const { did } = await activeAgent(reader, agent);
  const challenge = Buffer.from(hashJson(consentTo(gateway, request, did)), 'hex');
  const passkey = await verifyAssertion(gateway, assertion, challenge);
  // The client gets all that anyone delegates to the agent, which is not one principal's to give.
  if (!passkey.operator) throw passkeyRefused("Only the operator's can let a client in.");

  await recordedAs('oauth.approve').act(async (transaction) => {
    await usePasskey(transaction, passkey);
    const action = await grant(gateway, transaction, request, did);
    return { ...action, details: { ...action.details, passkey: passkey.code, assertion } };
  });
}
