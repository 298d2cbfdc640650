// The same job, done with the usual libraries in the way that their guides show: the MCP SDK on
// Express, a credential verified on each call, Cedar, a PASETO token and one synced insert.
import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import cedar from '@cedar-policy/cedar-wasm/nodejs';
import { DataIntegrityProof } from '@digitalbazaar/data-integrity';
import { cryptosuite } from '@digitalbazaar/eddsa-rdfc-2022-cryptosuite';
import { verifyCredential } from '@digitalbazaar/vc';
import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import { StreamableHTTPServerTransport } from '@modelcontextprotocol/sdk/server/streamableHttp.js';
import Sqlite from 'better-sqlite3';
import express from 'express';
import { PublicProtocol } from 'paseto';
import { GenerateKeyPairFactory, SignFactory } from 'paseto/v4/public';
import { z } from 'zod';
import { rdfcCredential } from '../rdfc-credential.js';
import { conditionOf, workload } from '../workload.js';

const AGENT = 'did:example:agent';
const [folder, ruleCount] = process.argv.slice(2);
const accessKey = randomUUID();

const { credential, documentLoader } = await rdfcCredential({
  id: AGENT,
  actions: ['*'],
  chains: [1],
  maxUsd: 10_000,
});
const suite = new DataIntegrityProof({ cryptosuite });

const paseto = new PublicProtocol(GenerateKeyPairFactory, SignFactory);
const { secretKey } = await paseto.GenerateKeyPair();

const database = new Sqlite(join(folder, 'audit.db'));
database.pragma('journal_mode = WAL');
database.pragma('synchronous = FULL');
database.pragma('fullfsync = ON');
database.exec('CREATE TABLE audit (id INTEGER PRIMARY KEY, record TEXT)');
const insert = database.prepare('INSERT INTO audit (record) VALUES (?)');

const staticPolicies = workload(Number(ruleCount)).rules.map(toCedar).join('\n');
cedar.preparsePolicySet('rules', { staticPolicies });

const inputSchema = {
  action: z.string(),
  target_contract: z.string(),
  chain_id: z.number(),
  value_usd: z.number(),
  params: z.record(z.string(), z.unknown()),
};

const transports = new Map();
const app = express().use(express.json());
app.post('/mcp', async (request, response) => {
  if (request.headers.authorization !== `Bearer ${accessKey}`) return response.sendStatus(401);
  const transport = transports.get(request.headers['mcp-session-id']) ?? (await newSession());
  await transport.handleRequest(request, response, request.body);
});
const listener = app.listen(0, '127.0.0.1', () =>
  console.log(JSON.stringify({ port: listener.address().port, accessKey })),
);

async function newSession() {
  const transport = new StreamableHTTPServerTransport({
    enableJsonResponse: true,
    sessionIdGenerator: randomUUID,
    onsessioninitialized: (id) => transports.set(id, transport),
  });
  const server = new McpServer({ name: 'stock-stack', version: '1.0.0' });
  server.registerTool('request_authorization', { inputSchema }, async (request) => {
    const result = await authorize(request);
    return { content: [{ type: 'text', text: JSON.stringify(result) }], structuredContent: result };
  });
  await server.connect(transport);
  return transport;
}

async function authorize(request) {
  const { verified } = await verifyCredential({ credential, suite, documentLoader });
  const { response } = cedar.statefulIsAuthorized({
    principal: { type: 'Agent', id: AGENT },
    action: { type: 'Action', id: request.action },
    resource: { type: 'Contract', id: request.target_contract },
    context: request,
    entities: [],
    preparsedPolicySetId: 'rules',
  });
  const result = { decision: verified ? response.decision : 'deny', decision_id: randomUUID() };
  insert.run(JSON.stringify({ ...result, agent: AGENT, request, time: new Date() }));
  if (result.decision !== 'allow') return result;

  const claims = { sub: AGENT, aud: request.target_contract, jti: result.decision_id, ...request };
  return { ...result, token: await paseto.Sign(secretKey, claims, { expiresIn: 300 }) };
}

function toCedar(rule) {
  const { effect, pair } = rule;
  const scope = pair
    ? `action == Action::"${pair.action}", resource == Contract::"${pair.contract}"`
    : 'action, resource';
  const condition = conditionOf(rule, (field) => `context.${field}`);
  return `${effect === 'allow' ? 'permit' : 'forbid'} (principal, ${scope}) when { ${condition} };`;
}
