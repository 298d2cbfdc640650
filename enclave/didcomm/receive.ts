// One DIDComm exchange: open, accept, answer, seal. Until a message is accepted, a refusal is an
// error that the host can read. From then on it is a problem report, and final.
import { randomUUID } from 'node:crypto';
import type { DidcommResults } from '../../protocol/didcomm.js';
import type { OperationArguments } from '../../protocol/operations.js';
import { SECOND } from '../../protocol/time.js';
import type { Gateway } from '../gateway.js';
import type { ToolTable } from '../run-tool.js';
import { accept } from './accept.js';
import { ownParties } from './document.js';
import { openEnvelope, sealEnvelope } from './envelopes.js';
import { answer } from './protocols.js';

export async function receive(
  gateway: Gateway,
  { envelope }: OperationArguments<'didcomm.receive'>,
  table: ToolTable,
): Promise<DidcommResults['didcomm.receive']> {
  const own = ownParties(gateway);
  const opened = await openEnvelope(gateway, own, Buffer.from(envelope, 'base64').toString());
  const { call, message } = await accept(gateway, own, opened);
  const reply = await answer({ call, table, message, thread: message.thid ?? message.id });
  if (reply === undefined) return {};

  const from = message.to.find((did) => own.some((party) => party.did === did)) as string;
  const headers = {
    id: randomUUID(),
    typ: 'application/didcomm-plain+json',
    from,
    to: [message.from],
    created_time: Math.floor(Date.now() / SECOND),
  };
  return {
    reply: await sealEnvelope(gateway, {
      own,
      sender: opened.sender.party,
      message: { ...headers, ...reply },
      from,
      to: opened.metadata.encrypted_from_kid ?? message.from,
    }),
  };
}
