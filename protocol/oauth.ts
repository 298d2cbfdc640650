// OAuth for MCP clients: its configuration, its operations, and what a consent covers.
import { z } from 'zod';
import { orEmpty, section, trueOrFalse } from './shapes.js';
import { DAY } from './time.js';
import * as values from './values.js';

/** What follows the issuer in a resource's URL. Each of them names this one gateway. */
export const RESOURCE_PATHS: readonly string[] = ['', '/mcp', '/sse'];

export const AUTH_METHODS = ['none', 'client_secret_basic', 'client_secret_post'] as const;
export const GRANT_TYPES = ['authorization_code', 'refresh_token'] as const;

export const oauthConfig = orEmpty(
  section({
    enabled: trueOrFalse.default(true).describe('Let MCP clients ask for access over OAuth.'),
    access_token_lifetime: values.duration
      .refine((lifetime) => lifetime <= DAY, 'An access token lives for 24h at most.')
      .prefault('1h'),
    refresh_token_lifetime: values.duration
      .prefault('30d')
      .describe('Each refresh starts it anew.'),
    merge_refreshes: trueOrFalse.default(true).describe('Count refreshes that overlap as one.'),
  }),
  {},
);

export const sealed = z.string().trim().max(8192);
const parameters = z.record(z.string(), z.string());
/** The address under which the host was reached. It counts only where there is no `public_url`. */
const origin = z.string().max(2048);
const fromClient = section({ origin, parameters });
const agent = values.agentReference;

export const oauthOperations = {
  'oauth.register': section({ metadata: z.unknown() }),
  'oauth.begin': fromClient,
  'oauth.collect': section({ ticket: sealed }),
  'oauth.token': fromClient,
  'oauth.surrender': section({ parameters }),
  'oauth.show': section({ request: sealed }),
  'oauth.approve': section({ request: sealed, agent }),
  'oauth.deny': section({ request: sealed }),
  'oauth.list': section({ agent: agent.optional(), all: z.boolean().default(false) }),
  'oauth.revoke': section({ grant_id: values.label }),
};

export interface OAuthResults {
  'oauth.register': Registration;
  /** `request` is for whoever answers it. `ticket` collects the answer, and stays in the browser. */
  'oauth.begin': { request: string; ticket: string; summary: RequestSummary };
  /** Empty until there is an answer. */
  'oauth.collect': { redirect_to?: string };
  /** The host keeps the answer back for `hold_ms`. */
  'oauth.token': { tokens: Tokens; hold_ms: number };
  'oauth.surrender': Record<string, never>;
  'oauth.show': RequestSummary;
  'oauth.approve': Answer;
  'oauth.deny': Answer;
  'oauth.list': GrantSummary[];
  'oauth.revoke': GrantSummary;
}

/** RFC 7591, section 3.2.1. */
export interface Registration {
  client_id: string;
  client_secret?: string;
  client_secret_expires_at?: 0;
  client_name?: string;
  redirect_uris: string[];
  token_endpoint_auth_method: (typeof AUTH_METHODS)[number];
  grant_types: readonly string[];
  response_types: readonly string[];
}

/** RFC 6749, section 5.1. */
export interface Tokens {
  access_token: string;
  token_type: 'Bearer';
  expires_in: number;
  refresh_token: string;
}

export interface ClientSummary {
  /** The client's own words. */
  name?: string;
  /** The URL of its metadata document. Without one, nothing vouches for the name. */
  document?: string;
}

export interface RequestSummary {
  grant_id: string;
  client: ClientSummary;
  redirect_uri: string;
  resource: string;
  expires_at: string;
}

/** All that a passkey's signature covers. The audit log keeps it. */
export interface Consent extends RequestSummary {
  gateway: string;
  /** A metadata document's URL, or the SHA-256 of a registered client's id. */
  client_key: string;
  code_challenge: string;
  agent: string;
}

export interface ConsentView {
  summary: RequestSummary;
  agent?: string;
  /** What a passkey signs to let the client act as that agent, in hex. */
  challenge?: string;
}

export interface Answer extends RequestSummary {
  /** Absent in a denial. */
  agent?: string;
}

export interface GrantSummary {
  grant_id: string;
  agent: string;
  client: ClientSummary;
  redirect_uri: string;
  status: 'active' | 'expired' | 'revoked';
  granted_at: string;
  last_refreshed_at?: string;
  expires_at: string;
  damaged?: true;
}
