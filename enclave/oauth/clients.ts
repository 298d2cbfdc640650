// Who a client is. Its id is the URL of its metadata document, or else its registration, sealed.

import { z } from 'zod';
import { GatewayError } from '../../protocol/errors.js';
import { sha256Hex } from '../../protocol/json.js';
import {
  AUTH_METHODS,
  type ClientSummary,
  GRANT_TYPES,
  type Registration,
} from '../../protocol/oauth.js';
import type { OperationArguments } from '../../protocol/operations.js';
import { check, formatFault } from '../../protocol/shapes.js';
import { urlOrNone } from '../../protocol/urls.js';
import * as values from '../../protocol/values.js';
import type { Gateway } from '../gateway.js';
import type { Keyring } from '../keys/keyring.js';
import { isSameSecret } from './code-flow.js';
import { Envelope } from './envelopes.js';
import { assertOAuthOn } from './issuer.js';
import { assertUsableRedirect, MAX_REDIRECT_LENGTH } from './redirects.js';

/** The id travels in a URL, beside the rest of a request. */
const MAX_ID_LENGTH = 4096;
const MAX_DOCUMENT_URL_LENGTH = 512;

interface Registered {
  name?: string;
  redirectUris: string[];
  hasSecret: boolean;
}

export interface Client {
  /** Stands for the id, which may be long. */
  key: string;
  /** Absent when the client is known by its metadata document. */
  registered?: Registered;
}

const clientIds = new Envelope<Registered>('tgi_');

const clientMetadata = z.object({
  client_name: values.label.optional(),
  redirect_uris: z.array(z.string().max(MAX_REDIRECT_LENGTH)).min(1),
  token_endpoint_auth_method: z.enum(AUTH_METHODS).default('client_secret_basic'),
  grant_types: including('authorization_code'),
  response_types: including('code'),
});

/** RFC 7591. A registration grants nothing, so anyone may have one. */
export function register(
  gateway: Gateway,
  args: OperationArguments<'oauth.register'>,
): Registration {
  assertOAuthOn(gateway);
  const checked = check(clientMetadata, args.metadata);
  if (checked.faults) throw badMetadata(checked.faults.slice(0, 5).map(formatFault).join(' '));
  const { client_name: name, redirect_uris: redirectUris } = checked.value;
  for (const uri of redirectUris) assertUsableRedirect(uri);

  const hasSecret = checked.value.token_endpoint_auth_method !== 'none';
  const id = clientIds.seal(gateway.keyring, { name, redirectUris, hasSecret });
  if (id.length > MAX_ID_LENGTH) throw badMetadata('redirect_uris: Together they are too long.');
  const secret = {
    client_secret: secretOf(gateway.keyring, id),
    client_secret_expires_at: 0 as const,
  };
  return {
    ...checked.value,
    client_id: id,
    ...(hasSecret && secret),
    grant_types: GRANT_TYPES,
    response_types: ['code'],
  };
}

export function findClient(keyring: Keyring, id = ''): Client {
  if (isDocumentUrl(id)) return { key: id };
  const registered = clientIds.open(keyring, id);
  if (registered !== undefined) return { key: sha256Hex(id), registered };
  throw new GatewayError(
    'invalid_client',
    'The client_id was not registered here, and is not the https:// URL of a metadata document.',
  );
}

export function authenticateClient(keyring: Keyring, parameters: Record<string, string>): Client {
  const { client_id: id = '', client_secret: secret = '' } = parameters;
  const client = findClient(keyring, id);
  if (!client.registered?.hasSecret || isSameSecret(secretOf(keyring, id), secret)) return client;
  throw new GatewayError('invalid_client', 'The client_secret is missing or wrong.');
}

export function summarizeClient(key: string, name: string | undefined): ClientSummary {
  return { name, document: isDocumentUrl(key) ? key : undefined };
}

/** Only in its normal form, so that the URL which a person reads is the one that is fetched. */
function isDocumentUrl(id: string): boolean {
  const url = id.length <= MAX_DOCUMENT_URL_LENGTH && urlOrNone(id);
  if (!url) return false;
  const { protocol, origin, pathname, search } = url;
  return protocol === 'https:' && pathname !== '/' && id === `${origin}${pathname}${search}`;
}

function secretOf(keyring: Keyring, id: string): string {
  return keyring.derive(`oauth client secret ${sha256Hex(id)}`).toString('base64url');
}

function including(word: string) {
  const words = z.array(z.string());
  return words.refine((list) => list.includes(word), `It must include ${word}.`).optional();
}

function badMetadata(message: string): GatewayError {
  return new GatewayError('invalid_client_metadata', message);
}
