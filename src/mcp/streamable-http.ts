// Streamable HTTP. The session id is the enclave's `sid`, so the host keeps no state for it.
import { randomUUID } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import {
  classifyInboundRequest,
  createMcpHandler,
  isInitializeRequest,
  isJsonContentType,
  type McpHttpHandler,
  PROTOCOL_VERSION_META_KEY,
  SUPPORTED_PROTOCOL_VERSIONS,
  WebStandardStreamableHTTPServerTransport,
} from '@modelcontextprotocol/server';
import { GatewayError, hasCode, invalid, toGatewayError } from '../../protocol/errors.js';
import type { AgentProof } from '../../protocol/frames.js';
import { isObject, type JsonObject } from '../../protocol/json.js';
import { isToolName } from '../../protocol/tools.js';
import type { Host } from '../host.js';
import { accessKeyOf, header, readJson } from '../http/requests.js';
import { send, sendJson, sendWebResponse } from '../http/responses.js';
import type { Site } from '../http/site.js';
import { elicitationRequest, invitationFor, opensUrls } from './elicitation.js';
import { MESSAGE_NESTING } from './json-rpc.js';
import { createMcpServer, signatureIn, toolFailure, toolResult } from './server.js';

const SESSION_HEADER = 'mcp-session-id';
/** Ends the session id of a client that can open URLs, so that any replica knows that it can. */
const OPENS_URLS = '.urls';

interface ToolCall {
  id: string | number;
  params: { name: string; arguments?: JsonObject; _meta?: unknown };
}

export class StreamableHttp {
  readonly #host: Host;
  /** Revision 2026-07-28, which has no sessions. */
  readonly #stateless: McpHttpHandler;

  constructor(host: Host) {
    this.#host = host;
    this.#stateless = createMcpHandler(
      ({ authInfo }) =>
        createMcpServer(
          host.toolsFor({ access_key: authInfo?.token ?? '' }),
          authInfo?.extra?.siteUrl as string | undefined,
        ),
      { legacy: 'reject' },
    );
  }

  async post(request: IncomingMessage, response: ServerResponse, site: Site): Promise<void> {
    const proof = proofOf(request);
    if (!isJsonContentType(header(request, 'content-type') ?? null)) {
      throw new GatewayError('unsupported_media_type', 'Send Content-Type: application/json.');
    }
    const body = await readJson(request, MESSAGE_NESTING);
    const version = header(request, 'mcp-protocol-version');
    const isKnownVersion = version === undefined || SUPPORTED_PROTOCOL_VERSIONS.includes(version);
    if (isKnownVersion && isPlainToolCall(body)) {
      const canOpenUrls = header(request, SESSION_HEADER)?.endsWith(OPENS_URLS);
      return this.#serveCall(response, body, proof, canOpenUrls ? site : undefined);
    }

    const { kind } = classifyInboundRequest({
      httpMethod: 'POST',
      protocolVersionHeader: version,
      mcpMethodHeader: header(request, 'mcp-method'),
      mcpNameHeader: header(request, 'mcp-name'),
      body,
    });

    if (kind !== 'legacy')
      return this.#serveStateless(request, response, body, proof.access_key, site);
    if (Array.isArray(body)) assertAnswerable(body);
    return this.#serveInSession(request, response, body, proof);
  }

  /** The agent ends its session on purpose, which also fails the session's tokens. */
  async delete(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const proof = proofOf(request);
    if (proof.sid === undefined) throw invalid('Send the Mcp-Session-Id of the session to end.');
    await this.#host.enclave.call('session.close', { on_purpose: true }, proof);
    sendJson(response, 200, {});
  }

  close(): Promise<void> {
    return this.#stateless.close();
  }

  /** The hot path. Building an SDK server for each call would cost more than the decision. */
  async #serveCall(
    response: ServerResponse,
    { id, params }: ToolCall,
    proof: AgentProof,
    inviteTo: Site | undefined,
  ) {
    const result = await this.#host
      .callTool(params.name, params.arguments ?? {}, { ...proof, signature: signatureIn(params) })
      .then(toolResult, (error) => {
        // These are the transport's to report, so that a client knows to connect again.
        if (
          hasCode(
            error,
            'unauthenticated',
            'access_token_expired',
            'agent_revoked',
            'session_ended',
            'session_unknown',
          )
        ) {
          throw error;
        }
        return toolFailure(toGatewayError(error));
      });
    const reply = { jsonrpc: '2.0', id, result };
    const content = result.structuredContent;
    const invitation = inviteTo && isObject(content) && invitationFor(content, inviteTo.pagesUrl);
    if (!invitation) return sendJson(response, 200, reply);

    const elicitation = { jsonrpc: '2.0', id: randomUUID(), ...elicitationRequest(invitation) };
    const events = [elicitation, reply].map((message) => `data: ${JSON.stringify(message)}\n\n`);
    send(response, 200, 'text/event-stream', events.join(''));
  }

  async #serveInSession(
    request: IncomingMessage,
    response: ServerResponse,
    parsedBody: unknown,
    proof: AgentProof,
  ): Promise<void> {
    const { enclave } = this.#host;
    if (isInitializeRequest(parsedBody)) {
      const keyOnly = { access_key: proof.access_key };
      const { sid } = await enclave.call('session.open', { transport: 'http' }, keyOnly);
      const suffix = opensUrls(parsedBody.params.capabilities) ? OPENS_URLS : '';
      response.setHeader(SESSION_HEADER, `${sid}${suffix}`);
    } else {
      await enclave.call('session.check', {}, proof);
    }

    const server = createMcpServer(this.#host.toolsFor(proof));
    const transport = new WebStandardStreamableHTTPServerTransport({ enableJsonResponse: true });
    await server.connect(transport);
    try {
      const reply = await transport.handleRequest(toWebRequest(request), { parsedBody });
      await sendWebResponse(response, reply);
    } finally {
      await server.close();
    }
  }

  async #serveStateless(
    request: IncomingMessage,
    response: ServerResponse,
    parsedBody: unknown,
    token: string,
    site: Site,
  ): Promise<void> {
    const { name } = await this.#host.enclave.call('session.check', {}, { access_key: token });
    const authInfo = { token, clientId: name, scopes: [], extra: { siteUrl: site.pagesUrl } };
    const reply = await this.#stateless.fetch(toWebRequest(request), { authInfo, parsedBody });
    await sendWebResponse(response, reply);
  }
}

function proofOf(request: IncomingMessage): AgentProof {
  return {
    access_key: accessKeyOf(request),
    sid: header(request, SESSION_HEADER)?.replace(OPENS_URLS, ''),
  };
}

/** The SDK waits for an answer to each request of a batch, and for these would wait for ever. */
function assertAnswerable(batch: unknown[]): void {
  const messages = batch.filter(isObject);
  const ids = messages.filter((it) => 'id' in it && 'method' in it).map(({ id }) => id);
  const cancels = messages.some(({ method }) => method === 'notifications/cancelled');
  if (new Set(ids).size < ids.length || (cancels && ids.length > 0)) {
    throw invalid('A batch must neither repeat an id, nor hold both requests and a cancellation.');
  }
}

/** A call of 2025 or before. Anything less ordinary goes to the SDK, which knows what to say about it. */
function isPlainToolCall(body: unknown): body is ToolCall {
  if (!isObject(body) || body.jsonrpc !== '2.0' || body.method !== 'tools/call') return false;
  const { id, params } = body;
  return (
    (typeof id === 'string' || Number.isSafeInteger(id)) &&
    isObject(params) &&
    typeof params.name === 'string' &&
    isToolName(params.name) &&
    !(isObject(params._meta) && PROTOCOL_VERSION_META_KEY in params._meta) &&
    (params.arguments === undefined || isObject(params.arguments))
  );
}

/** The body has been read already, and is handed over beside this. */
function toWebRequest(request: IncomingMessage): Request {
  const headers = new Headers();
  for (const name of Object.keys(request.headers)) headers.set(name, header(request, name) ?? '');
  return new Request('http://localhost/mcp', { method: 'POST', headers });
}
