// Reads an outside verifier's request (OpenID4VP 1.0 section 5).
import { quote } from '../../protocol/errors.js';
import { isObject } from '../../protocol/json.js';
import { type Encryption, readEncryption } from './encryption.js';
import {
  type Inquiry,
  malformed,
  Parameters,
  readWanted,
  requireOrigin,
  unsupported,
} from './inquiry.js';
import { type Asking, readRequestObject } from './request-object.js';
import { assertProven, parseClientId } from './verifiers.js';

export interface WalletInquiry extends Inquiry {
  responseUri: string;
  state: string | undefined;
  /** For `direct_post.jwt`. */
  encryption: Encryption | undefined;
}

export async function readWalletRequest(asking: Asking, url: URL): Promise<WalletInquiry> {
  const outer = new Parameters(url.searchParams);
  const clientId = outer.required('client_id');
  if (outer.text('response_type') === 'code') {
    throw unsupported('signing in at another OpenID provider. That URL is not for this gateway');
  }
  const client = parseClientId(clientId);
  const object = await readRequestObject(asking, url.searchParams, clientId);

  // Only what is inside a request object counts.
  const parameters = object ? new Parameters(object.claims) : outer;
  const isEncrypted = readMode(parameters);
  const ownUri = client.prefix === 'redirect_uri' && !parameters.has('response_uri');
  const responseUri = ownUri ? client.name : parameters.required('response_uri');
  const { wanted, nonce } = readWanted(parameters);
  if (wanted === undefined)
    throw malformed('It has neither a dcql_query nor the scope delegation.');

  const given = parameters.json('client_metadata');
  const metadata = isObject(given) ? given : {};
  const { vp_formats_supported: formats } = metadata;
  const inquiry = {
    clientId,
    target: requireOrigin('response_uri', responseUri),
    responseUri,
    state: parameters.text('state'),
    wanted,
    nonce,
    formats: isObject(formats) ? formats : undefined,
    encryption: isEncrypted ? readEncryption(metadata) : undefined,
  };
  await assertProven(asking, client, object?.jws, inquiry);
  return inquiry;
}

/** Returns whether the response is to be encrypted. */
function readMode(parameters: Parameters): boolean {
  const type = parameters.required('response_type');
  if (type !== 'vp_token') throw unsupported(`the response_type ${quote(type)}, only vp_token`);
  const mode = parameters.text('response_mode') ?? 'fragment';
  if (mode !== 'direct_post' && mode !== 'direct_post.jwt') {
    throw unsupported(`the response_mode ${quote(mode)}, only direct_post and direct_post.jwt`);
  }
  if (parameters.has('redirect_uri')) throw malformed(`With ${mode} it must have no redirect_uri.`);
  return mode === 'direct_post.jwt';
}
