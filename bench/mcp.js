// The client's side of MCP over Streamable HTTP, revision 2025-06-18, which has sessions.
import assert from 'node:assert/strict';
import { Client } from './client.js';
import { cycle } from './workload.js';

const VERSION = '2025-06-18';
let nextId = 1;

export const INITIALIZED = { jsonrpc: '2.0', method: 'notifications/initialized' };

export function initializeMessage() {
  const clientInfo = { name: 'bench', version: '1.0.0' };
  const params = { protocolVersion: VERSION, capabilities: {}, clientInfo };
  return { jsonrpc: '2.0', id: nextId++, method: 'initialize', params };
}

export function toolMessage(name, args) {
  return { jsonrpc: '2.0', id: nextId++, method: 'tools/call', params: { name, arguments: args } };
}

/** Opens a session for each access key, and gives the headers of each. */
export async function openSessions(port, accessKeys) {
  const waiting = [...accessKeys];
  const sessions = [];
  const openSome = async () => {
    const client = await Client.connect(port);
    while (waiting.length > 0) sessions.push(await openSession(client, waiting.pop()));
    client.close();
  };
  await Promise.all(Array.from({ length: Math.min(16, waiting.length) }, openSome));
  return sessions;
}

/** A contender's `call`: `request_authorization`, in each of these sessions in turn. */
export function authorizeIn(sessions) {
  return callIn(sessions, 'request_authorization', decisionOf);
}

export function callIn(sessions, tool, readDecision) {
  const turns = cycle(sessions);
  return (request) => {
    const message = toolMessage(tool, request);
    const read = ({ status, body }) => {
      assert.equal(status, 200);
      return readDecision(JSON.parse(body), message.id);
    };
    return { path: '/mcp', headers: turns.next(), body: JSON.stringify(message), read };
  };
}

export function decisionOf(reply, id) {
  assert.equal(reply.id, id);
  const { decision, token = '' } = reply.result.structuredContent;
  assert.equal(token.startsWith('v4.public.'), decision === 'allow');
  return decision;
}

async function openSession(client, accessKey) {
  const post = (headers, message) =>
    client.post({ path: '/mcp', headers, body: JSON.stringify(message) });
  const first = `authorization: Bearer ${accessKey}\r\naccept: application/json, text/event-stream\r\n`;
  const { head, body } = await post(first, initializeMessage());
  const sid = /\r\nmcp-session-id: *(\S+)/i.exec(head)?.[1];
  assert.ok(sid, `No session was opened: ${body}`);

  const headers = `${first}mcp-session-id: ${sid}\r\nmcp-protocol-version: ${VERSION}\r\n`;
  assert.equal((await post(headers, INITIALIZED)).status, 202);
  return headers;
}
