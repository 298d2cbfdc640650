// Present Proof 3.0, as the verifier. It keeps no state: the challenge is the thread's id, and it
// is the message, authenticated and new, that shows who is presenting now.
import { PRESENT_PROOF } from '../../protocol/didcomm.js';
import { GatewayError, invalid } from '../../protocol/errors.js';
import type { ToolResult } from '../../protocol/tools.js';
import { runTool } from '../run-tool.js';
import { type Exchange, problemReport, type Reply } from './exchange.js';

export function requestPresentation({ thread }: Exchange): Reply {
  const anyCredential = { id: 'credential', constraints: {} };
  const json = {
    options: { challenge: thread },
    presentation_definition: { id: thread, input_descriptors: [anyCredential] },
  };
  const format = 'dif/presentation-exchange/definitions@v1.0';
  return {
    type: `${PRESENT_PROOF}/request-presentation`,
    body: { will_confirm: true },
    attachments: [{ id: 'request', media_type: 'application/json', format, data: { json } }],
  };
}

export async function checkPresentation(exchange: Exchange): Promise<Reply> {
  const { table, call, message, thread } = exchange;
  const credential = attachedTo(exchange);
  const verify = async (nonce?: string) =>
    (await runTool(table, call, 'verify_credential', {
      credential,
      nonce,
    })) as ToolResult<'verify_credential'>;

  // A bare credential answers no challenge. Whatever does must answer this thread's.
  let verdict = await verify();
  if (verdict.warnings.some(({ code }) => code === 'replay_unchecked')) {
    verdict = await verify(thread);
  }
  if (!verdict.valid) {
    const why = verdict.errors.map((error) => error.message).join(' ');
    return problemReport(exchange, new GatewayError('presentation_invalid', why), { verdict });
  }
  if (verdict.subject !== message.from) {
    throw new GatewayError('presentation_unbound', 'The sender is not its holder or its subject.');
  }
  return { type: `${PRESENT_PROOF}/ack`, body: { status: 'OK', verdict } };
}

function attachedTo({ message: { attachments } }: Exchange): unknown {
  const { json, base64 } = (attachments.length === 1 && attachments[0]?.data) || {};
  if (typeof base64 === 'string') return Buffer.from(base64, 'base64').toString();
  if (json !== undefined) return json;
  throw invalid('Attach one presentation or credential, as json or base64. No link is followed.');
}
