// The console's test message. A sign-in passes through the host, so it chooses neither the words nor
// the address: the text is in gateway.yaml, and the entry is the operator's. No secret is attached.
import { randomUUID } from 'node:crypto';
import type { CardInterface } from '../../protocol/cards.js';
import type { TestReply } from '../../protocol/directory.js';
import { GatewayError, invalid } from '../../protocol/errors.js';
import { limits } from '../../protocol/limits.js';
import type { OperationArguments } from '../../protocol/operations.js';
import { SECOND } from '../../protocol/time.js';
import type { ConsoleCall } from '../calls.js';
import { assertOperator } from '../console/sign-ins.js';
import { cut } from './changes.js';
import { requireDirectory, requireEntry, toEntry, urlTargetOf } from './entries.js';

const SHOWN_CHARACTERS = 16 * 1024;

export async function sendTestMessage(
  call: ConsoleCall,
  { id }: OperationArguments<'directory.test'>,
): Promise<TestReply> {
  const { settings } = assertOperator(call).gateway;
  const sent = requireDirectory(settings).test_message;
  const { url, ...request } = await call.recordedAs('directory.test').act(async ({ sql }) => {
    const { owner, review, interfaces } = toEntry(await requireEntry(sql, id), settings);
    if (owner !== undefined || review === 'outdated') {
      throw new GatewayError(
        'operator_only',
        `${owner ?? 'Its publisher'} chose this address. Review ${id} first.`,
      );
    }
    const chosen = interfaces.find(canSpeak);
    if (chosen === undefined) throw invalid(`${id} has no JSON-RPC or HTTP interface at a URL.`);
    const details = { id, url: chosen.url.replace(/[?#].*/s, '') };
    return { result: messageFor(chosen, sent), details };
  });
  const bounds = { maxBytes: limits.cardBytes, timeoutMs: 20 * SECOND };
  const { status, body } = await (await settings.egress()).request(url, { ...request, ...bounds });
  return { url, sent, status, reply: cut(body.toString(), SHOWN_CHARACTERS) };
}

function canSpeak({ transport, url }: CardInterface): boolean {
  return ['JSONRPC', 'HTTP+JSON'].includes(transport) && urlTargetOf(url) !== undefined;
}

function messageFor(
  { url, transport, protocol_version: version, tenant }: CardInterface,
  text: string,
) {
  const isCurrent = /^v?[1-9]/.test(version ?? '');
  const messageId = randomUUID();
  const post = (address: string, body: object) => ({
    url: address,
    method: 'POST' as const,
    headers: { 'content-type': 'application/json', 'a2a-version': isCurrent ? '1.0' : '0.3' },
    body: JSON.stringify(body),
  });
  const rpc = (method: string, params: object) =>
    post(url, { jsonrpc: '2.0', id: 1, method, params });
  const rest = (path: string, body: object) => {
    const address = new URL(url);
    address.pathname = `${address.pathname.replace(/\/$/, '')}${path}`;
    return post(address.href, body);
  };

  if (isCurrent) {
    const params = { tenant, message: { messageId, role: 'ROLE_USER', parts: [{ text }] } };
    return transport === 'JSONRPC' ? rpc('SendMessage', params) : rest('/message:send', params);
  }
  if (transport !== 'JSONRPC') {
    return rest('/v1/message:send', {
      message: { messageId, role: 'ROLE_USER', content: [{ text }] },
    });
  }
  const parts = [{ kind: 'text', text }];
  return rpc('message/send', { message: { kind: 'message', messageId, role: 'user', parts } });
}
