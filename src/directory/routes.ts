// The directory's tools as a REST resource.
import type { IncomingMessage } from 'node:http';
import type { Decision } from '../../protocol/decisions.js';
import { invalid } from '../../protocol/errors.js';
import { isObject, type JsonObject } from '../../protocol/json.js';
import { AGENTS_PATH } from '../../protocol/paths.js';
import { SIGNATURE_HEADER } from '../../protocol/signed-requests.js';
import { decodeText } from '../../protocol/text.js';
import type { ToolName } from '../../protocol/tools.js';
import type { Host } from '../host.js';
import type { Handler, Route } from '../http/exchange.js';
import { accessKeyOf, header, readBody, readJson } from '../http/requests.js';
import { sendJson } from '../http/responses.js';

const STATUS_OF_DENIAL = new Map([
  ['entry_not_found', 404],
  ['entry_exists', 409],
]);

/** `path` is /agents, or /agents/ID. */
export function directoryRoute(host: Host, path: string): Route {
  const id = decodeId(path.slice(AGENTS_PATH.length + 1));
  const calling =
    (tool: ToolName, success = 200): Handler =>
    async ({ request, response }) => {
      const proof = {
        access_key: accessKeyOf(request),
        signature: header(request, SIGNATURE_HEADER),
      };
      const query = new URLSearchParams(/\?(.*)/s.exec(request.url ?? '')?.[1]);
      const args = { ...Object.fromEntries(query), ...(await bodyOf(request)), ...(id && { id }) };
      const result = await host.callTool(tool, args, proof);
      sendJson(response, statusOf(result, success), result);
    };
  if (id === '') {
    return {
      methods: { GET: calling('a2a_list_agents'), POST: calling('a2a_register_agent', 201) },
    };
  }
  return {
    methods: {
      GET: calling('a2a_get_agent'),
      PUT: calling('a2a_update_agent'),
      DELETE: calling('a2a_delete_agent'),
    },
  };
}

function decodeId(encoded: string): string {
  try {
    return decodeURIComponent(encoded);
  } catch {
    throw invalid('The path holds a stray %.');
  }
}

/** The tool's arguments, or a card or a manifest by itself. */
async function bodyOf(request: IncomingMessage): Promise<JsonObject> {
  if (request.method !== 'POST' && request.method !== 'PUT') return {};
  if (/yaml/i.test(header(request, 'content-type') ?? '')) {
    return { card: decodeText(await readBody(request)) };
  }
  const body = await readJson(request);
  if (!isObject(body)) throw invalid('The body must be a JSON object.');
  const isArguments = Object.keys(body).every((key) => /^(card|url|as|\w+_id)$/.test(key));
  return isArguments || 'card' in body ? body : { card: body };
}

function statusOf({ decision, reasons }: Partial<Decision>, success: number): number {
  if (decision === 'pending') return 202;
  return decision === 'deny' ? (STATUS_OF_DENIAL.get(reasons?.[0]?.code ?? '') ?? 403) : success;
}
