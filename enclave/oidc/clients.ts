// A client shows its secret at the token endpoint (RFC 6749 section 2.3.1).
import { hash, timingSafeEqual } from 'node:crypto';
import { unescape as decodeLeniently } from 'node:querystring';
import type { OidcClient } from '../../protocol/oidc.js';

/** Undefined if the secret is wrong, the client unknown, or two methods are used at once. */
export function authenticateClient(
  clients: readonly OidcClient[],
  authorization: string | undefined,
  form: URLSearchParams,
): OidcClient | undefined {
  const [namedId, postedSecret] = [form.get('client_id'), form.get('client_secret')];
  if (authorization !== undefined && postedSecret !== null) return undefined;
  const pairs = authorization === undefined ? [[namedId, postedSecret]] : basicPairs(authorization);

  const [client] = pairs.flatMap(([id, secret]) =>
    clients.filter((each) => isSame(each.client_secret, secret ?? '') && each.client_id === id),
  );
  return (namedId ?? client?.client_id) === client?.client_id ? client : undefined;
}

/** Id and secret are to be form-encoded, which many libraries leave out, so both readings count. */
function basicPairs(authorization: string): string[][] {
  const encoded = /^Basic +(\S+)$/i.exec(authorization)?.[1] ?? '';
  const pair = /^([^:]*):(.*)$/s.exec(Buffer.from(encoded, 'base64').toString())?.slice(1) ?? [];
  return [pair.map((part) => decodeLeniently(part.replace(/\+/g, ' '))), pair];
}

function isSame(expected: string, given: string): boolean {
  return timingSafeEqual(hash('sha256', expected, 'buffer'), hash('sha256', given, 'buffer'));
}
