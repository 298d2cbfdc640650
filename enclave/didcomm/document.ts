// The gateway's own DIDs: its did:key and, under an HTTPS public_url, a did:web with the same keys.
import { DIDCOMM_PATH } from '../../protocol/didcomm.js';
import { GatewayError } from '../../protocol/errors.js';
import type { JsonObject } from '../../protocol/json.js';
import type { Gateway } from '../gateway.js';
import { didKeyParty, type Key, type Party } from './parties.js';

const CONTEXTS = ['https://www.w3.org/ns/did/v1', 'https://w3id.org/security/suites/jws-2020/v1'];
/** A host and a path that a did:web can spell. */
const SPELLABLE = /^https:\/\/[a-z0-9.-]+(:\d+)?(\/[\w.%-]+)*$/;

/** The one that is published comes first. Refuses while DIDComm is off. */
export function ownParties({ keyring, settings }: Gateway): [Party, ...Party[]] {
  const { didcomm, public_url: url = '' } = settings.config;
  if (!didcomm.enabled) {
    throw new GatewayError('not_found', 'DIDComm is off. Set didcomm.enabled in gateway.yaml.');
  }
  const own = didKeyParty(keyring.did);
  if (!SPELLABLE.test(url)) return [own];

  const did = `did:web:${url.slice('https://'.length).replace(':', '%3A').replaceAll('/', ':')}`;
  const moved = (keys: Key[]) => keys.map(({ id, jwk }) => ({ id: id.replace(own.did, did), jwk }));
  const web = {
    did,
    authentication: moved(own.authentication),
    keyAgreement: moved(own.keyAgreement),
  };
  return [web, own];
}

export function publishDocument(gateway: Gateway): JsonObject {
  const [party, other] = ownParties(gateway);
  const url = gateway.settings.config.public_url;
  const service = {
    id: `${party.did}#didcomm`,
    type: 'DIDCommMessaging',
    serviceEndpoint: { uri: `${url}${DIDCOMM_PATH}`, accept: ['didcomm/v2'] },
  };
  return {
    '@context': CONTEXTS,
    ...documentOf(party),
    alsoKnownAs: other && [other.did],
    service: url === undefined ? [] : [service],
  };
}

export function documentOf({ did, authentication, keyAgreement }: Party) {
  return {
    id: did,
    verificationMethod: [...authentication, ...keyAgreement].map(({ id, jwk }) => ({
      id,
      type: 'JsonWebKey2020',
      controller: did,
      publicKeyJwk: jwk,
    })),
    authentication: authentication.map(({ id }) => id),
    keyAgreement: keyAgreement.map(({ id }) => id),
    service: [],
  };
}
