// The agent card as it goes on the wire. It has no empty or default value, since verifiers
// disagree on whether those are signed.
import { createRequire } from 'node:module';
import { A2A_PATHS, A2A_VERSIONS } from '../../protocol/a2a.js';
import { type ToolName, tools } from '../../protocol/tools.js';

const load = createRequire(import.meta.url);
const { name, version } = load('trust-gateway/package.json');

const DESCRIPTION =
  'Decides what an agent may do and pay for the person it acts for. To use a skill, send a ' +
  'message with the data part {"tool": SKILL_ID, "arguments": {...}}. Any text is answered ' +
  "with each skill's arguments.";

const BEARER = { scheme: 'Bearer', description: "The agent's access key." };
/** A requirement that names no role is an empty value, which the A2A SDKs leave unsigned. */
const ROLES = ['agent'];

/** Version 1.0. */
export function currentCard(baseUrl: string, skills: ToolName[]) {
  return {
    name,
    description: DESCRIPTION,
    version,
    supportedInterfaces: A2A_VERSIONS.flatMap((protocolVersion) =>
      interfacesAt(baseUrl).map(({ url, transport }) => ({
        url,
        protocolBinding: transport,
        protocolVersion,
      })),
    ),
    capabilities: { streaming: true, extendedAgentCard: true },
    securitySchemes: { bearer: { httpAuthSecurityScheme: BEARER } },
    securityRequirements: [{ schemes: { bearer: { list: ROLES } } }],
    defaultInputModes: ['application/json', 'text/plain'],
    defaultOutputModes: ['application/json', 'text/plain'],
    skills: skills.map(skillOf),
  };
}

/** Version 0.3. It only adds members, so that a reader of 1.0 sees the 1.0 card in it. */
export function legacyCard(baseUrl: string, skills: ToolName[]) {
  const card = currentCard(baseUrl, skills);
  const interfaces = interfacesAt(baseUrl);
  return {
    ...card,
    protocolVersion: '0.3.0',
    url: interfaces[0].url,
    preferredTransport: interfaces[0].transport,
    additionalInterfaces: interfaces,
    supportsAuthenticatedExtendedCard: true,
    securitySchemes: { bearer: { type: 'http', ...BEARER, ...card.securitySchemes.bearer } },
    security: [{ bearer: ROLES }],
  };
}

function interfacesAt(baseUrl: string) {
  return [
    { url: `${baseUrl}${A2A_PATHS.jsonRpc}`, transport: 'JSONRPC' },
    { url: `${baseUrl}${A2A_PATHS.rest}`, transport: 'HTTP+JSON' },
  ] as const;
}

function skillOf(id: ToolName) {
  const { title, description, annotations } = tools[id];
  const tags = ['authorization', annotations.readOnlyHint ? 'read' : 'write'];
  return { id, name: title, description, tags };
}
