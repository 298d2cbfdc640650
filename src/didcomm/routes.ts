// The host carries DIDComm messages and their replies, and can read neither.
import { DID_DOCUMENT_PATHS, DIDCOMM_PATH, ENCRYPTED_TYPE } from '../../protocol/didcomm.js';
import { GatewayError } from '../../protocol/errors.js';
import type { Host } from '../host.js';
import type { Handler, Route } from '../http/exchange.js';
import { header, readBody } from '../http/requests.js';
import { send, sendJson } from '../http/responses.js';
import { Turnstile } from '../turnstile.js';

export function didcommRoutes({ enclave }: Host): Record<string, Route> {
  // The host cannot tell senders apart, so they share one lane, and leave the others theirs.
  const turnstile = new Turnstile();

  const receive: Handler = async ({ request, response }) => {
    assertEncrypted(header(request, 'content-type'));
    const args = { envelope: (await readBody(request)).toString('base64') };
    const { reply } = await turnstile.pass('', args, () => enclave.call('didcomm.receive', args));
    if (reply === undefined) response.writeHead(202).end();
    else send(response, 200, ENCRYPTED_TYPE, reply);
  };
  const describe: Handler = async ({ response }) =>
    sendJson(response, 200, await enclave.call('didcomm.document', {}));

  const document = { methods: { GET: describe, HEAD: describe } };
  return {
    [DIDCOMM_PATH]: { methods: { POST: receive } },
    ...Object.fromEntries(DID_DOCUMENT_PATHS.map((path) => [path, document])),
  };
}

function assertEncrypted(contentType = ''): void {
  if (contentType.split(';', 1)[0]?.trim().toLowerCase() === ENCRYPTED_TYPE) return;
  throw new GatewayError('unsupported_media_type', `Send the message as ${ENCRYPTED_TYPE}.`);
}
