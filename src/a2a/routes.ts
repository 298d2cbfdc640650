// The A2A endpoints. They are loaded when one is first asked for, and only if A2A is on.
import { A2A_PATHS } from '../../protocol/a2a.js';
import { didKeyMethodId, ed25519PublicKey } from '../../protocol/did-key.js';
import type { Host } from '../host.js';
import type { Exchange, Route } from '../http/exchange.js';
import { published } from '../http/published.js';
import { originOf } from '../oauth/addresses.js';
import { jsonRpcRoute } from './json-rpc.js';
import { restRoute } from './rest.js';
import { statedVersion } from './versions.js';

export function a2aRoute(host: Host, path: string): Route | undefined {
  if (path === A2A_PATHS.jsonRpc || path === `${A2A_PATHS.jsonRpc}/`) return jsonRpcRoute(host);
  if (path.startsWith(A2A_PATHS.rest)) return restRoute(host, path.slice(A2A_PATHS.rest.length));
  if (path === A2A_PATHS.cardKeys) return published('application/jwk-set+json', cardKeys);
  if (path !== A2A_PATHS.card && path !== A2A_PATHS.formerCard) return undefined;

  return published('application/json', (exchange) => {
    // A client of any other version is shown the card that says which ones are served.
    const version = (statedVersion(exchange.request) ?? '0.3').startsWith('0.') ? '0.3' : '1.0';
    exchange.response.setHeader('vary', 'A2A-Version');
    return host.enclave.call('card.public', { version, origin: originOf(exchange) });
  });
}

function cardKeys({ site }: Exchange) {
  const did = site.settings.gateway_did;
  const x = Buffer.from(ed25519PublicKey(did)).toString('base64url');
  const key = { kty: 'OKP', crv: 'Ed25519', x, kid: didKeyMethodId(did), alg: 'EdDSA', use: 'sig' };
  return { keys: [key] };
}
