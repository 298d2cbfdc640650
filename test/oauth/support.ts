import { createHash, randomBytes } from 'node:crypto';
import { createServer } from 'node:https';
import * as modern from '@modelcontextprotocol/client';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { SSEClientTransport } from '@modelcontextprotocol/sdk/client/sse.js';
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js';
import { expect } from 'vitest';
import { atEnd } from '../support/cli.ts';
import { bearer, listen } from '../support/server.ts';
import { certificate } from '../support/tls.ts';

export const CALLBACK = 'https://client.example/callback';

/** "400 invalid_grant: The code has expired.", or only the status. */
export function refusal({ status, body }) {
  if (body.error_description) return `${status} ${body.error}: ${body.error_description}`;
  return body.error ? `${status} ${body.error.code}: ${body.error.message}` : String(status);
}

/** A client that takes each step by hand. The consent page's steps go straight to an enclave. */
export class HandClient {
  static async register(home, server, metadata = {}) {
    const { body } = await server.post('/oauth/register', {
      client_name: 'Notes',
      redirect_uris: [CALLBACK],
      token_endpoint_auth_method: 'none',
      ...metadata,
    });
    return Object.assign(new HandClient(home, server, body.client_id), {
      secret: body.client_secret,
    });
  }

  constructor(home, server, id) {
    Object.assign(this, { home, server, id });
    this.verifier = randomBytes(32).toString('base64url');
  }

  parameters(overrides) {
    return {
      response_type: 'code',
      client_id: this.id,
      redirect_uri: CALLBACK,
      code_challenge: createHash('sha256').update(this.verifier).digest('base64url'),
      code_challenge_method: 'S256',
      resource: `${this.server.url}/mcp`,
      state: 'a b&c',
      ...overrides,
    };
  }

  authorize(overrides) {
    const query = new URLSearchParams(this.parameters(overrides));
    return this.server.request(`/oauth/authorize?${query}`, { redirect: 'manual' });
  }

  async begin(overrides) {
    const args = { origin: this.server.url, parameters: this.parameters(overrides) };
    const { request, ticket, summary } = await this.home.enclave('oauth.begin', args);
    const collect = async () => (await this.home.enclave('oauth.collect', { ticket })).redirect_to;
    return { request, ticket, id: summary.grant_id, collect };
  }

  async code(agent, overrides) {
    const { request, id, collect } = await this.begin(overrides);
    await this.home.operator('oauth.approve', { request, agent: agent.name });
    return { id, code: new URL(await collect()).searchParams.get('code') };
  }

  /** A new grant, with its first tokens. */
  async grant(agent) {
    const { id, code } = await this.code(agent);
    return { id, ...(await this.exchange(code)).body };
  }

  post(path, parameters, { server = this.server, headers } = {}) {
    const body = new URLSearchParams({ client_id: this.id, ...parameters });
    return server.request(path, { method: 'POST', body, headers });
  }

  exchange(code, overrides, options) {
    const parameters = { code, code_verifier: this.verifier, redirect_uri: CALLBACK, ...overrides };
    return this.post('/oauth/token', { grant_type: 'authorization_code', ...parameters }, options);
  }

  refresh({ refresh_token }, overrides, options) {
    const parameters = { grant_type: 'refresh_token', refresh_token, ...overrides };
    return this.post('/oauth/token', parameters, options);
  }

  call({ access_token: token }, tool = 'get_context', args = {}) {
    return this.server.post(`/v1/tools/${tool}`, args, bearer(token));
  }
}

/** An HTTPS server for metadata documents, with the settings that let a gateway reach it. */
export async function documentServer() {
  const { key, cert, certFile } = certificate('localhost');
  const pages = new Map();
  const fetched = [];
  const server = createServer({ key, cert }, ({ url }, response) => {
    fetched.push(url);
    const { status = 200, headers = {}, body } = pages.get(url);
    response.writeHead(status, headers).end(body);
  });
  const { host } = new URL(await listen(server));

  const publish = (members = {}, reply = {}) => {
    const path = `/client-${pages.size}.json`;
    const url = `https://${host}${path}`;
    const document = {
      client_id: url,
      client_name: 'Notes',
      redirect_uris: [CALLBACK],
      ...members,
    };
    pages.set(path, { body: JSON.stringify(document), ...reply });
    return url;
  };
  return { publish, fetched, egress: { allow: [host], ca_file: certFile } };
}

/** What a program gives the stock client: somewhere to keep things, and a way to open a browser. */
export class Provider {
  constructor({ redirectUrl = CALLBACK, clientMetadataUrl, name = 'Notes', method = 'none' } = {}) {
    Object.assign(this, { redirectUrl, clientMetadataUrl });
    this.clientMetadata = {
      client_name: name,
      redirect_uris: [redirectUrl],
      token_endpoint_auth_method: method,
    };
  }

  kept = {};
  state = () => 'state-of-the-client';
  clientInformation = () => this.kept.client;
  saveClientInformation = (client) => void Object.assign(this.kept, { client });
  tokens = () => this.kept.tokens;
  saveTokens = (tokens) => void Object.assign(this.kept, { tokens });
  codeVerifier = () => this.kept.verifier;
  saveCodeVerifier = (verifier) => void Object.assign(this.kept, { verifier });
  discoveryState = () => this.kept.discovery;
  saveDiscoveryState = (discovery) => void Object.assign(this.kept, { discovery });
  redirectToAuthorization = (url) => void Object.assign(this.kept, { authorizationUrl: url });
}

const STOCK = {
  'Streamable HTTP': [Client, StreamableHTTPClientTransport, '/mcp'],
  'HTTP+SSE': [Client, SSEClientTransport, '/sse'],
  '2026-07-28': [modern.Client, modern.StreamableHTTPClientTransport, '/mcp'],
};

/** A stock client is turned away, and comes back. `visit` gives the URL at which the browser ends. */
export async function connectStock(kind, url, authProvider, visit) {
  const [StockClient, Transport, path] = STOCK[kind];
  const options = { versionNegotiation: { mode: { pin: '2026-07-28' } } };
  const newClient = () => new StockClient({ name: 'test', version: '1.0.0' }, options);
  const newTransport = () => new Transport(new URL(`${url}${path}`), { authProvider });

  const turnedAway = newTransport();
  await expect(newClient().connect(turnedAway)).rejects.toThrow(/Unauthorized/);
  const { searchParams } = await visit(authProvider.kept.authorizationUrl);
  expect(searchParams.get('state')).toBe(authProvider.state());
  await turnedAway.finishAuth(searchParams.get('code'), searchParams.get('iss'));

  const client = newClient();
  atEnd(() => client.close());
  await client.connect(newTransport());
  return client;
}

/** Stands in for the browser, and approves with the operator's key. */
export function approving(home, agent) {
  return async ({ origin, searchParams }) => {
    const parameters = Object.fromEntries(searchParams);
    const { request, ticket } = await home.enclave('oauth.begin', { origin, parameters });
    await home.operator('oauth.approve', { request, agent: agent.name });
    return new URL((await home.enclave('oauth.collect', { ticket })).redirect_to);
  };
}
