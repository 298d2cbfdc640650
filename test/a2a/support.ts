import { randomUUID } from 'node:crypto';
import { SendMessageRequest, taskStateToJSON } from '@a2a-js/sdk';
import { ClientFactory, JsonRpcTransportFactory, RestTransportFactory } from '@a2a-js/sdk/client';
import { parseLegacyAgentCard } from '@a2a-js/sdk/compat/v0_3/client';
import { bearer } from '../support/server.ts';

export const A2A_ON = { a2a: { enabled: true } };
export const CARD_PATH = '/.well-known/agent-card.json';
export const DIALECTS = [
  ['1.0', 'JSONRPC'],
  ['1.0', 'HTTP+JSON'],
  ['0.3', 'JSONRPC'],
  ['0.3', 'HTTP+JSON'],
];

/** The stock client, which finds the endpoint in the card of its version. */
export async function connect(url, agent, version = '1.0', binding = 'JSONRPC') {
  const fetchImpl = (address, init) =>
    fetch(address, { ...init, headers: { ...init.headers, ...bearer(agent.access_key) } });
  const options = { fetchImpl, legacyCompat: { enabled: true } };
  const factory = new ClientFactory({
    transports: [new JsonRpcTransportFactory(options), new RestTransportFactory(options)],
    preferredTransports: [binding],
  });
  if (version === '1.0') return factory.createFromUrl(`${url}${CARD_PATH}`, '');
  const card = await (await fetch(`${url}${CARD_PATH}`)).json();
  return factory.createFromAgentCard(parseLegacyAgentCard(card));
}

export function wireMessage(parts, members) {
  return { message: { messageId: randomUUID(), role: 'ROLE_USER', parts, ...members } };
}

export function message(parts, members) {
  return SendMessageRequest.fromJSON(wireMessage(parts, members));
}

export function calling(tool, args, members) {
  return message([{ data: { tool, arguments: args } }], members);
}

export function partOf({ parts }, kind = 'data') {
  return parts.find(({ content }) => content.$case === kind)?.content.value;
}

export const stateOf = ({ status }) => taskStateToJSON(status.state).replace('TASK_STATE_', '');
export const resultOf = ({ artifacts: [artifact] }) => artifact && partOf(artifact);
export const detailsOf = ({ status }) => partOf(status.message);

export async function payloadsOf(stream) {
  const payloads = [];
  for await (const { payload } of stream) payloads.push(payload);
  return payloads;
}
