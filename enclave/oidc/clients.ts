// A client shows its secret at the token endpoint (RFC 6749 section 2.3.1).
import { basicReadings } from '../../protocol/forms.js';
import type { OidcClient } from '../../protocol/oidc.js';
import { isSameSecret } from '../oauth/code-flow.js';

/** Undefined if the secret is wrong, the client unknown, or two methods are used at once. */
export function authenticateClient(
  clients: readonly OidcClient[],
  authorization: string | undefined,
  { client_id: namedId, client_secret: postedSecret }: Record<string, string>,
): OidcClient | undefined {
  if (authorization !== undefined && postedSecret !== undefined) return undefined;
  const pairs =
    authorization === undefined ? [[namedId, postedSecret]] : basicReadings(authorization);

  const [client] = pairs.flatMap(([id, secret]) =>
    clients.filter(
      (each) => isSameSecret(each.client_secret, secret ?? '') && each.client_id === id,
    ),
  );
  return (namedId ?? client?.client_id) === client?.client_id ? client : undefined;
}
