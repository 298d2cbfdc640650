// Passes an AID client's challenge to the enclave, and its signature back.
import { GatewayError, invalid } from '../../protocol/errors.js';
import { PROOF_LABEL, readDictionary } from '../../verification/aid/message-signature.js';
import type { Host } from '../host.js';
import type { Exchange } from './exchange.js';
import { header } from './requests.js';

/** The enclave signs a 401, so the answer is the one that any caller without a key gets. */
export async function answerChallenge({ enclave }: Host, { request, response }: Exchange) {
  const wanted = readDictionary(header(request, 'accept-signature') ?? '')?.get(PROOF_LABEL);
  const nonce = wanted?.[1].get('nonce');
  if (typeof nonce !== 'string')
    throw invalid(`Accept-Signature needs ${PROOF_LABEL} with a nonce.`);

  const signed = await enclave.call('aid.prove', { nonce, domain: header(request, 'aid-domain') });
  for (const [name, value] of Object.entries(signed)) response.setHeader(name, value);
  throw new GatewayError('unauthenticated', 'This answer is signed. To go on, send an access key.');
}
