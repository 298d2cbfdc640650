import { z } from 'zod';
import { jsonSchemaOf } from '../../protocol/json-schema.js';
import { operationArguments } from '../../protocol/operations.js';
import { REPORT_PATH } from '../../protocol/outcomes.js';
import {
  AGENTS_PATH,
  ATTESTATION_PATH,
  IDENTITY_PATH,
  KEYS_PATH,
  PROOF_KEY_PATH,
  REDEEM_PATH,
  STATUS_PATH,
  TOOL_LIST_PATH,
  TOOLS_PATH,
} from '../../protocol/paths.js';
import { publishedProofKey } from '../../protocol/predicates.js';
import { SIGNATURE_HEADER } from '../../protocol/signed-requests.js';
import { tokenClaims } from '../../protocol/token.js';
import { type ToolName, tools } from '../../protocol/tools.js';
import { packageInfo } from '../package-info.js';

const errorBody = z.object({ error: z.object({ code: z.string(), message: z.string() }) });
const publishedKeys = z.object({ keys: z.array(z.object({ kid: z.string(), key: z.string() })) });

const SIGNATURE_PARAMETER = {
  name: SIGNATURE_HEADER,
  in: 'header',
  description: "The agent's own signature over this call, as a compact JWS.",
  schema: { type: 'string' },
};

export function openApiDocument(serverUrl: string) {
  const toolPaths = Object.entries(tools).map(([name, tool]) => [
    `${TOOLS_PATH}${name}`,
    {
      post: {
        operationId: name,
        summary: tool.title,
        description: tool.description,
        security: [{ accessKey: [] }],
        parameters: [SIGNATURE_PARAMETER],
        requestBody: requestBody(tool.input),
        responses: {
          200: reply('The result. A denial is a result too.', tool.output),
          400: refusal('The arguments are unusable.'),
          401: refusal('The access key or the signature is refused.'),
          413: refusal('The request is too large.'),
          429: refusal("The agent's rate limit is used up."),
          503: refusal('The gateway cannot decide now. Nothing was released.'),
        },
      },
    },
  ]);

  return {
    openapi: '3.1.0',
    info: { title: packageInfo.name, version: packageInfo.version },
    servers: [{ url: serverUrl }],
    components: {
      securitySchemes: { accessKey: { type: 'http', scheme: 'bearer' } },
      schemas: { Error: jsonSchemaOf(errorBody, 'output') },
    },
    paths: {
      ...Object.fromEntries(toolPaths),
      [AGENTS_PATH]: {
        get: resourceFor('a2a_list_agents'),
        post: resourceFor('a2a_register_agent', 201),
      },
      [`${AGENTS_PATH}/{id}`]: {
        parameters: [{ name: 'id', in: 'path', required: true, schema: { type: 'string' } }],
        get: resourceFor('a2a_get_agent'),
        put: resourceFor('a2a_update_agent'),
        delete: resourceFor('a2a_delete_agent'),
      },
      [REDEEM_PATH]: {
        post: {
          operationId: 'redeem_token',
          summary: 'Use a token, once',
          requestBody: requestBody(operationArguments['token.redeem']),
          responses: {
            200: reply("The token's claims.", tokenClaims),
            400: refusal('The arguments are unusable.'),
            401: refusal('The token is bad, expired, revoked or for another audience.'),
            409: refusal('The token has been used.'),
          },
        },
      },
      [REPORT_PATH]: {
        post: {
          operationId: 'report_outcome',
          summary: 'As a registered relying party, say how an allowed action turned out',
          requestBody: requestBody(operationArguments.report_outcome),
          responses: {
            200: { description: 'It is recorded, and queued for the chain.' },
            401: refusal('The signature is refused.'),
            403: refusal('The signer may not report, or the decision takes no report.'),
            404: refusal("There is no such decision for the signer's audiences."),
            409: refusal('The decision has been reported on.'),
          },
        },
      },
      [KEYS_PATH]: {
        get: {
          operationId: 'list_token_keys',
          summary: 'The keys that verify v4.public tokens',
          responses: { 200: reply('Old keys stay until their tokens expire.', publishedKeys) },
        },
      },
      [PROOF_KEY_PATH]: {
        get: {
          operationId: 'get_proof_key',
          responses: { 200: reply('The key that verifies range proofs.', publishedProofKey) },
        },
      },
      [ATTESTATION_PATH]: {
        get: {
          operationId: 'get_attestation',
          parameters: [{ name: 'nonce', in: 'query', required: true, schema: { type: 'string' } }],
          responses: {
            200: { description: 'A quote that binds the nonce and the keys, or tee: "none".' },
            400: refusal('The nonce is not 1 to 64 bytes in hex.'),
            429: refusal('Too many requests are waiting for a quote.'),
            503: refusal('The TEE gives no quote.'),
          },
        },
      },
      [TOOL_LIST_PATH]: {
        get: {
          operationId: 'list_tools',
          security: [{ accessKey: [] }],
          responses: {
            200: reply('The tools for this agent.', z.object({ tools: z.array(z.string()) })),
          },
        },
      },
      [IDENTITY_PATH]: {
        get: {
          operationId: 'identify_gateway',
          responses: { 200: reply("The gateway's DID.", z.object({ did: z.string() })) },
        },
      },
      [`${STATUS_PATH}{list}`]: {
        get: {
          operationId: 'get_status_list',
          parameters: [{ name: 'list', in: 'path', required: true, schema: { type: 'integer' } }],
          responses: {
            200: { description: 'A BitstringStatusListCredential, signed by the gateway.' },
            404: refusal('There is no such list.'),
          },
        },
      },
      '/healthz': {
        get: { operationId: 'health', responses: { 200: { description: 'The host is up.' } } },
      },
      '/readyz': {
        get: {
          operationId: 'readiness',
          responses: {
            200: { description: 'The enclave answers, a policy is loaded and the ledger is open.' },
            503: { description: 'One of these is not so.' },
          },
        },
      },
    },
  };
}

function resourceFor(name: ToolName, success = 200) {
  return {
    operationId: `rest_${name}`,
    summary: tools[name].title,
    description: `It takes the arguments of ${name}, in the query or the body.`,
    security: [{ accessKey: [] }],
    responses: {
      [success]: reply('The result.', tools[name].output),
      '4XX': { description: 'A denial, or an error.' },
    },
  };
}

function json(schema: unknown) {
  return { 'application/json': { schema } };
}

function requestBody(shape: z.ZodType) {
  return { required: true, content: json(jsonSchemaOf(shape, 'input')) };
}

function reply(description: string, shape: z.ZodType) {
  return { description, content: json(jsonSchemaOf(shape, 'output')) };
}

function refusal(description: string) {
  return { description, content: json({ $ref: '#/components/schemas/Error' }) };
}
