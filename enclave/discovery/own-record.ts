// This gateway's AID record, and its answer to the endpoint proof.
import { serializeDictionary } from 'structured-headers';
import { aidPath, type DiscoveryResults } from '../../protocol/discovery.js';
import { GatewayError, quote } from '../../protocol/errors.js';
import type { OperationArguments } from '../../protocol/operations.js';
import { ed25519PublicHalf, ed25519SecretKey, ed25519Sign } from '../../protocol/sodium.js';
import { SECOND } from '../../protocol/time.js';
import {
  PROOF_LABEL,
  proofComponents,
  proofInput,
  signatureBase,
} from '../../verification/aid/message-signature.js';
import type { OperatorCall } from '../calls.js';
import type { Gateway } from '../gateway.js';
import type { Keyring } from '../keys/keyring.js';

const LIFETIME_SECONDS = 60;
/** A challenge comes with no access key. */
const STATUS = 401;

export function describeRecord({ gateway }: OperatorCall): DiscoveryResults['aid.record'] {
  const { domains, url, secretKey } = ownEndpoint(gateway);
  const pairs = {
    v: 'aid2',
    u: url.href,
    p: gateway.settings.config.aid.protocol,
    a: 'pat',
    k: ed25519PublicHalf(secretKey).toString('base64url'),
  };
  const txt = Object.entries(pairs).map(([key, value]) => `${key}=${value}`);
  return { names: domains.map((domain) => `_agent.${domain}`), txt: txt.join(';') };
}

/** Of the bytes that are signed, the caller chooses only the nonce, which is base64url. */
export function answerChallenge(
  gateway: Gateway,
  { nonce, domain }: OperationArguments<'aid.prove'>,
): DiscoveryResults['aid.prove'] {
  const { domains, url, secretKey } = ownEndpoint(gateway);
  if (domain !== undefined && !domains.includes(domain)) {
    throw new GatewayError('domain_not_served', `This gateway does not serve ${quote(domain)}.`);
  }
  const created = Math.floor(Date.now() / SECOND);
  const times = { created, expires: created + LIFETIME_SECONDS };
  const components = proofComponents(url, domain, STATUS);
  const input = proofInput(components, ed25519PublicHalf(secretKey), nonce, times);
  const signature = ed25519Sign(signatureBase(components, input), secretKey);
  return {
    'signature-input': serializeDictionary({ [PROOF_LABEL]: input }),
    signature: `${PROOF_LABEL}=:${signature.toString('base64')}:`,
  };
}

export function endpointKey(keyring: Keyring): Buffer {
  return ed25519SecretKey(keyring.derive('aid endpoint proof'));
}

function ownEndpoint({ settings, keyring }: Gateway) {
  const { aid, public_url: publicUrl } = settings.config;
  if (aid.domains === undefined) {
    throw new GatewayError('not_found', 'This gateway has no AID record: it has no aid.domains.');
  }
  return {
    domains: aid.domains,
    url: new URL(`${publicUrl}${aidPath(aid)}`),
    secretKey: endpointKey(keyring),
  };
}
