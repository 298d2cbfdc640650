import {
  type CallToolResult,
  CLIENT_CAPABILITIES_META_KEY,
  inputRequired,
  ProtocolError,
  ProtocolErrorCode,
  Server,
  type ServerContext,
  type Tool,
} from '@modelcontextprotocol/server';
import { pendingIn } from '../../protocol/approvals.js';
import { type GatewayError, invalid, toGatewayError } from '../../protocol/errors.js';
import { isObject, type JsonObject, parseJson } from '../../protocol/json.js';
import { jsonSchemaOf } from '../../protocol/json-schema.js';
import { SIGNATURE_META_KEY } from '../../protocol/signed-requests.js';
import { tools } from '../../protocol/tools.js';
import { packageInfo } from '../package-info.js';
import { elicitationRequest, type Invitation, invitationFor, opensUrls } from './elicitation.js';
import { portableSchema } from './portable-schema.js';

export interface ToolSource {
  call(name: string, args: JsonObject, signature?: string): Promise<JsonObject>;
  names(): Promise<string[]>;
}

const INSTRUCTIONS =
  'This gateway decides what you may do for the person you act for. Call get_context to see ' +
  'your authority, and request_authorization before each action. Never work around a denial.';

let listing: Tool[] | undefined;

/** An MCP server for one agent, for any transport and any revision of the protocol. */
export function createMcpServer(source: ToolSource, siteUrl?: string): Server {
  const server = new Server(
    { name: packageInfo.name, version: packageInfo.version },
    { capabilities: { tools: {} }, instructions: INSTRUCTIONS },
  );
  server.setRequestHandler('tools/list', async ({ params }) => {
    if (params?.cursor) {
      throw new ProtocolError(ProtocolErrorCode.InvalidParams, 'The list has only one page.');
    }
    const names = await source.names();
    return { tools: describeTools().filter(({ name }) => names.includes(name)) };
  });
  server.setRequestHandler('tools/call', async ({ params }, context) => {
    try {
      const state = context.mcpReq.requestState<string>();
      if (state !== undefined) return toolResult(heldResult(state));
      const result = await source.call(params.name, params.arguments ?? {}, signatureIn(params));
      const invitation = invitationFor(result, siteUrl);
      return invitation ? invite(server, context, result, invitation) : toolResult(result);
    } catch (error) {
      const failure = toGatewayError(error);
      if (failure.code !== 'unknown_tool') return toolFailure(failure);
      throw new ProtocolError(ProtocolErrorCode.InvalidParams, failure.message);
    }
  });
  return server;
}

/** The call is never held open for the person. */
function invite(
  server: Server,
  { mcpReq }: ServerContext,
  result: JsonObject,
  invitation: Invitation,
) {
  const envelope: JsonObject = mcpReq.envelope ?? {};
  if (opensUrls(envelope[CLIENT_CAPABILITIES_META_KEY])) {
    // From revision 2026-07-28 on, the client opens the page, and comes back for this result.
    const inputRequests = { approval: inputRequired.elicitUrl(invitation) };
    return inputRequired({ inputRequests, requestState: JSON.stringify(result) });
  }
  if (opensUrls(server.getClientCapabilities())) {
    server.request(elicitationRequest(invitation)).catch(() => {});
  }
  return toolResult(result);
}

/** It comes from the client and goes back to it, so by changing it a client fools only itself. */
function heldResult(state: string): JsonObject {
  const result = parseJson(state);
  if (isObject(result) && pendingIn(result)) return result;
  throw invalid('The requestState is not one that this gateway gave.');
}

/** One that is not text is passed on as empty, and refused: a caller that signs means to. */
export function signatureIn({ _meta: meta }: { _meta?: unknown }): string | undefined {
  const signature = isObject(meta) ? meta[SIGNATURE_META_KEY] : undefined;
  return signature === undefined || typeof signature === 'string' ? signature : '';
}

/** Repeated as text, for clients from before structured content. */
export function toolResult(result: JsonObject): CallToolResult {
  return { content: [{ type: 'text', text: JSON.stringify(result) }], structuredContent: result };
}

/** Without structured content, which clients would hold against the output schema. */
export function toolFailure(error: GatewayError): CallToolResult {
  return { content: [{ type: 'text', text: JSON.stringify({ error }) }], isError: true };
}

function describeTools(): Tool[] {
  listing ??= Object.entries(tools).map(([name, tool]) => ({
    name,
    title: tool.title,
    description: tool.description,
    inputSchema: portableSchema(jsonSchemaOf(tool.input, 'input')) as Tool['inputSchema'],
    outputSchema: portableSchema(jsonSchemaOf(tool.output, 'output')) as Tool['outputSchema'],
    annotations: { destructiveHint: false, ...tool.annotations },
  }));
  return listing;
}
