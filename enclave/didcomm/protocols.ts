// The protocols that the gateway speaks, and what it answers to each of their messages.
import { z } from 'zod';
import {
  DISCOVER_FEATURES,
  PRESENT_PROOF,
  REPORT_PROBLEM,
  TOOL_CALLS,
  TRUST_PING,
} from '../../protocol/didcomm.js';
import { GatewayError, invalid, quote, toGatewayError } from '../../protocol/errors.js';
import { limits } from '../../protocol/limits.js';
import { jsonObject, parseArguments, section } from '../../protocol/shapes.js';
import { assertToolName } from '../../protocol/tools.js';
import { runTool } from '../run-tool.js';
import { listTools } from '../tool-list.js';
import { type Exchange, problemReport, type Reply } from './exchange.js';
import { checkPresentation, requestPresentation } from './present-proof.js';

interface Protocol {
  id: string;
  role: string;
  messages: Record<string, (exchange: Exchange) => Promise<Reply | undefined> | Reply | undefined>;
}

const PROTOCOLS: Protocol[] = [
  { id: TRUST_PING, role: 'receiver', messages: { ping } },
  { id: DISCOVER_FEATURES, role: 'responder', messages: { queries: disclose } },
  { id: TOOL_CALLS, role: 'gateway', messages: { call: callTool } },
  {
    id: PRESENT_PROOF,
    role: 'verifier',
    messages: { 'propose-presentation': requestPresentation, presentation: checkPresentation },
  },
  // A problem report is never answered, or two parties could go on for ever.
  { id: REPORT_PROBLEM, role: 'notified', messages: { 'problem-report': () => undefined } },
];

const EXACT_DIGITS = 15;

const toolCall = section({ tool: z.string(), arguments: jsonObject.optional() });
const featureQueries = z.object({
  queries: z
    .array(z.object({ 'feature-type': z.string(), match: z.string().max(limits.idLength) }))
    .max(64),
});

export async function answer(exchange: Exchange): Promise<Reply | undefined> {
  try {
    const reply = await handlerOf(exchange.message.type)(exchange);
    return reply && { thid: exchange.thread, ...reply };
  } catch (error) {
    return { thid: exchange.thread, ...problemReport(exchange, toGatewayError(error)) };
  }
}

/** Any minor version of a protocol is answered in ours. */
function handlerOf(type: string) {
  const [, major, name = ''] = /^(.+\/\d+)\.\d+\/([^/]+)$/.exec(type) ?? [];
  const { messages = {} } = PROTOCOLS.find(({ id }) => id === `${major}.0`) ?? {};
  const handler = Object.hasOwn(messages, name) ? messages[name] : undefined;
  if (handler) return handler;
  throw new GatewayError(
    'message_unsupported',
    `The type ${quote(type)} is not answered here. Ask with ${DISCOVER_FEATURES}/queries.`,
  );
}

function ping({ message }: Exchange): Reply | undefined {
  if (message.body.response_requested === false) return undefined;
  return { type: `${TRUST_PING}/ping-response`, body: {} };
}

async function callTool({ table, call, message }: Exchange): Promise<Reply> {
  const { tool, arguments: args = {} } = parseArguments(toolCall, message.body);
  assertToolName(tool);
  assertExact(args);
  return { type: `${TOOL_CALLS}/result`, body: await runTool(table, call, tool, args) };
}

/** The library may misread the last digit of a longer number, and a token is bound to each. */
function assertExact(value: unknown): void {
  if (typeof value === 'object')
    for (const member of Object.values(value ?? {})) assertExact(member);
  if (typeof value !== 'number' || Number.isSafeInteger(value)) return;
  if (Number(value.toPrecision(EXACT_DIGITS)) === value) return;
  throw invalid(`Over DIDComm, send a number of more than ${EXACT_DIGITS} digits as a string.`);
}

async function disclose({ call, message }: Exchange): Promise<Reply> {
  const { queries } = parseArguments(featureQueries, message.body);
  const features = [
    ...PROTOCOLS.map(({ id, role }) => ({ 'feature-type': 'protocol', id, roles: [role] })),
    { 'feature-type': 'header', id: 'return_route' },
    ...(await listTools(call)).tools.map((id) => ({ 'feature-type': 'tool', id })),
  ];
  const disclosures = features.filter((feature) =>
    queries.some(
      (query) => query['feature-type'] === feature['feature-type'] && fits(feature.id, query.match),
    ),
  );
  return { type: `${DISCOVER_FEATURES}/disclose`, body: { disclosures } };
}

/** `*` stands for any text. A regular expression made of the pattern could take very long. */
function fits(text: string, pattern: string): boolean {
  const [head = '', ...middle] = pattern.split('*');
  const tail = middle.pop();
  if (tail === undefined) return text === head;
  let at = head.length;
  for (const part of middle) {
    const found = text.indexOf(part, at);
    if (found === -1) return false;
    at = found + part.length;
  }
  return text.startsWith(head) && text.slice(at).endsWith(tail);
}
