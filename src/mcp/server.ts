import {
  type CallToolResult,
  ProtocolError,
  ProtocolErrorCode,
  Server,
  type Tool,
} from '@modelcontextprotocol/server';
import { type GatewayError, toGatewayError } from '../../protocol/errors.js';
import type { JsonObject } from '../../protocol/json.js';
import { jsonSchemaOf } from '../../protocol/json-schema.js';
import { tools } from '../../protocol/tools.js';
import { packageInfo } from '../package-info.js';

export type ToolCaller = (name: string, args: JsonObject) => Promise<JsonObject>;

const INSTRUCTIONS =
  'This gateway decides what you may do for the person you act for. Call get_context to see ' +
  'your authority, and request_authorization before each action. Never work around a denial.';

let listing: Tool[] | undefined;

/** An MCP server for one agent, for any transport and any revision of the protocol. */
export function createMcpServer(callTool: ToolCaller): Server {
  const server = new Server(
    { name: packageInfo.name, version: packageInfo.version },
    { capabilities: { tools: {} }, instructions: INSTRUCTIONS },
  );
  server.setRequestHandler('tools/list', () => ({ tools: listTools() }));
  server.setRequestHandler('tools/call', async ({ params }) => {
    try {
      return toolResult(await callTool(params.name, params.arguments ?? {}));
    } catch (error) {
      const failure = toGatewayError(error);
      if (failure.code !== 'unknown_tool') return toolFailure(failure);
      throw new ProtocolError(ProtocolErrorCode.InvalidParams, failure.message);
    }
  });
  return server;
}

/** Repeated as text, for clients from before structured content. */
export function toolResult(result: JsonObject): CallToolResult {
  return { content: [{ type: 'text', text: JSON.stringify(result) }], structuredContent: result };
}

/** Without structured content, which clients would hold against the output schema. */
export function toolFailure(error: GatewayError): CallToolResult {
  return { content: [{ type: 'text', text: JSON.stringify({ error }) }], isError: true };
}

function listTools(): Tool[] {
  listing ??= Object.entries(tools).map(([name, tool]) => ({
    name,
    title: tool.title,
    description: tool.description,
    inputSchema: jsonSchemaOf(tool.input, 'input') as Tool['inputSchema'],
    outputSchema: jsonSchemaOf(tool.output, 'output') as Tool['outputSchema'],
    annotations: { ...tool.annotations, destructiveHint: false },
  }));
  return listing;
}
