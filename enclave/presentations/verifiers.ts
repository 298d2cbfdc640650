// Whether a request comes from the verifier that its client id names (OpenID4VP 1.0 section 5.9).
import { hash } from 'node:crypto';
import { quote } from '../../protocol/errors.js';
import { normalizeDid } from '../../protocol/identifiers.js';
import { jwkKeys } from '../../verification/credentials/jwt-keys.js';
import { controllerOf, normalizeMethodId } from '../../verification/dids/document.js';
import { isLocalDid } from '../../verification/dids/local.js';
import { didWebUrl } from '../../verification/dids/web.js';
import { type Jws, verifyJws } from '../../verification/jws.js';
import { Refusal } from '../../verification/refusal.js';
import type { KeyMaterial, VerificationKey } from '../../verification/signatures.js';
import { UnresolvedKeys } from '../credentials/verifier.js';
import { recordFetches } from '../credentials/verify-here.js';
import type { Step } from '../step.js';
import { trustedLeaf } from './certificates.js';
import { refusal, requireOrigin, unproven, unsupported, type Verifier } from './inquiry.js';
import { type Asking, assertMayFetch } from './request-object.js';

const PREFIXES = ['redirect_uri', 'decentralized_identifier', 'x509_san_dns', 'x509_hash'] as const;

interface ClientId {
  prefix: (typeof PREFIXES)[number];
  name: string;
}

export function parseClientId(clientId: string): ClientId {
  const prefix = PREFIXES.find((each) => clientId.startsWith(`${each}:`));
  if (prefix) return { prefix, name: clientId.slice(prefix.length + 1) };
  const given = quote(clientId.replace(/:.*/, ':'));
  throw unsupported(`the client id ${given}, only the prefixes ${PREFIXES.join(', ')}`);
}

export async function assertProven(
  asking: Asking,
  client: ClientId,
  object: Jws | undefined,
  inquiry: Verifier & { responseUri: string },
): Promise<void> {
  const jws = object?.header.alg === 'none' ? undefined : object;
  if (client.prefix === 'redirect_uri') {
    if (jws) throw unproven('It is signed, and a redirect_uri names no key to check that with.');
    if (client.name !== inquiry.responseUri)
      throw unproven('Its response_uri is not its client id.');
    return;
  }
  if (jws === undefined) throw unproven(`With the prefix ${client.prefix} it must be signed.`);

  const { step } = asking;
  const did = client.prefix === 'decentralized_identifier' ? normalizeDid(client.name) : undefined;
  if (did !== undefined && !isLocalDid(did)) await assertMayResolve(asking, did, inquiry);
  const find = async () => {
    const keys =
      did === undefined ? certifiedKeys(step, client, jws, inquiry) : await didKeys(step, did, jws);
    if (keys.some((key) => verifyJws(jws, key))) return;
    throw unproven("Its signature does not verify with the verifier's key.");
  };
  step.outside([{ key: 'signature of the request', find }]);
}

function certifiedKeys(step: Step, client: ClientId, jws: Jws, verifier: Verifier): KeyMaterial[] {
  const { prefix, name } = client;
  const roots = step.settings.config.presentations.verifier_roots ?? [];
  const leaf = trustedLeaf(jws.header.x5c, roots, step.now);
  if (prefix === 'x509_hash') {
    if (hash('sha256', leaf.raw, 'base64url') !== name) {
      throw unproven('Its client id is not the hash of its certificate.');
    }
  } else if (new URL(verifier.target.origin).hostname !== name.toLowerCase()) {
    throw unproven(`Its response_uri is not on the host ${quote(name)}.`);
  } else if (!leaf.checkHost(name, { subject: 'never', wildcards: false })) {
    throw unproven(`Its certificate is not for ${quote(name)}.`);
  }
  try {
    return jwkKeys([leaf.publicKey.export({ format: 'jwk' })]);
  } catch {
    throw unsupported("the kind of key in the verifier's certificate");
  }
}

async function didKeys(step: Step, did: string, { header }: Jws): Promise<KeyMaterial[]> {
  const kid = typeof header.kid === 'string' ? normalizeMethodId(header.kid, did) : '';
  if (controllerOf(kid) !== did) throw unproven('Its kid must name a key of its DID.');
  for (const relationship of ['authentication', 'assertionMethod'] as const) {
    const keys = (await resolve(step, did, relationship)).filter(({ id }) => id === kid);
    if (keys.length > 0) return keys;
  }
  throw unproven(`The document of its DID could not be used, or lists no key ${quote(kid)}.`);
}

/** A method other than did:web is resolved on a chain that the operator configured. */
async function assertMayResolve(asking: Asking, did: string, verifier: Verifier): Promise<void> {
  await assertMayFetch(asking, verifier);
  if (did.startsWith('did:web:'))
    await assertMayFetch(asking, { ...verifier, target: hostOf(did) });
}

function hostOf(did: string) {
  try {
    return requireOrigin('DID', didWebUrl(did));
  } catch (error) {
    throw error instanceof Refusal ? unproven(error.message) : error;
  }
}

async function resolve(
  { gateway, settings, caller }: Step,
  did: string,
  relationship: 'authentication' | 'assertionMethod',
): Promise<VerificationKey[]> {
  const outcome = await settings.keysOf(did, relationship).catch((error) => {
    if (error instanceof UnresolvedKeys) return error;
    throw error;
  });
  await recordFetches(gateway, caller.did, outcome.fetched);
  if (!(outcome instanceof UnresolvedKeys)) return outcome.keys;
  if (outcome.code === 'fetch_failed') throw refusal('request_unavailable', outcome.message);
  return [];
}
