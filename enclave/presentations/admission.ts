// Takes in a credential that policy cannot rely on, since a part of it may be missing.
import { fromCredentialUri } from '../../protocol/credential-ids.js';
import { DELEGATION_TYPE, REVOCATION_TYPE } from '../../protocol/delegation.js';
import { ed25519Did } from '../../protocol/did-key.js';
import { canonicalJson, isObject, type JsonObject } from '../../protocol/json.js';
import { kinds } from '../../protocol/kinds.js';
import { decodeJwt } from '../../verification/credentials/jwt.js';
import { controllerOf } from '../../verification/dids/document.js';
import { publicJwk } from '../../verification/dids/key-formats.js';
import { Refusal } from '../../verification/refusal.js';
import { idOf } from '../../verification/values.js';
import { type Admitted, refusalOf, refused, toStorable } from '../credentials/intake.js';
import { statusListOf } from '../credentials/status-slots.js';
import type { Presented } from '../credentials/store.js';
import { findCredential, type StoredCredential } from '../credentials/store.js';
import { findVariant } from '../credentials/variants.js';
import { verifyFor } from '../credentials/verify-here.js';
import type { Gateway } from '../gateway.js';
import { contentOf, open } from './formats/open.js';

/** These set limits. Stored for presenting only, they would seem to be in force and not be. */
const LIMITING: string[] = [
  DELEGATION_TYPE,
  REVOCATION_TYPE,
  kinds.intent.type,
  kinds.payment.type,
];

export async function admitForPresenting(gateway: Gateway, given: Presented): Promise<Admitted> {
  const original = await originalOf(gateway, given.document);
  if (original) return { credential: await verifiedVariant(gateway, given, original), original };

  const verdict = await verifyFor(gateway, undefined, given.document, 'present');
  if (verdict.credential === undefined) throw refusalOf(verdict);
  const credential = toStorable(given, verdict, holderIn(given.document));
  const limiting = credential.types.find((type) => LIMITING.includes(type));
  if (limiting) {
    throw refused(
      `A part of it may have been withheld, and the type ${limiting} counts only whole. If it is a variant, add its original first.`,
    );
  }
  await assertPresentable(gateway, credential);
  return { credential: { ...credential, forPresenting: true } };
}

/** The stored credential that says just the same, issuer and proof aside. */
async function originalOf({ ledger }: Gateway, document: Presented['document']) {
  if (!isObject(document)) return undefined;
  const subject = String(idOf(document.credentialSubject));
  const stored = await findCredential(ledger.reader, subject, fromCredentialUri(`${document.id}`));
  if (stored === undefined || stored.issuer === idOf(document.issuer)) return undefined;
  const content = contentOf(stored.document);
  const members = isObject(content) ? content : payloadOf(content);
  return substanceOf(members) === substanceOf(document) ? stored : undefined;
}

function substanceOf({ issuer: _, iss: _iss, proof: _proof, ...substance }: JsonObject): string {
  return canonicalJson(substance);
}

async function verifiedVariant(gateway: Gateway, given: Presented, original: StoredCredential) {
  const { reader } = gateway.ledger;
  const earlier = await findVariant(reader, original);
  if (earlier && earlier.digest !== given.digest) throw refused('It has another variant already.');

  const verdict = await gateway.settings.verify(given.document, {
    now: Date.now(),
    purpose: 'present',
    ownStatusList: await statusListOf(reader, original),
  });
  const variant = toStorable(given, verdict);
  // It is never verified again.
  if (!variant.selfContained) throw refused("A variant's issuer must be a did:key.");
  await assertPresentable(gateway, variant);
  return variant;
}

async function assertPresentable({ settings }: Gateway, credential: StoredCredential) {
  await open(settings, credential, '').catch((error) => {
    throw refused(Refusal.from(error).message);
  });
}

/** An SD-JWT VC need not name its subject. It then belongs to whoever has the key in its `cnf`. */
function holderIn(document: Presented['document']): string | undefined {
  const cnf = isObject(document) ? undefined : payloadOf(document).cnf;
  if (!isObject(cnf)) return undefined;
  if (cnf.jwk === undefined) return typeof cnf.kid === 'string' ? controllerOf(cnf.kid) : undefined;
  const { crv, x = '' } = publicJwk(cnf.jwk) ?? {};
  return crv === 'Ed25519' ? ed25519Did(Buffer.from(x, 'base64url')) : undefined;
}

function payloadOf(compact: string): JsonObject {
  return decodeJwt(compact.split('~')[0] as string).claims;
}
