// A stored credential, as the wallet sees it whatever secures it.
import { isDeepStrictEqual } from 'node:util';
import type { JsonObject } from '../../../protocol/json.js';
import type { Presentation } from '../../../protocol/presentations.js';
import { SECOND } from '../../../protocol/time.js';
import type { Claim, Path } from '../../../verification/presentations/claims.js';
import { Refusal } from '../../../verification/refusal.js';
import type { TaskResults, WalletTask } from '../../credentials/worker/messages.js';
import type { Binding, Offer } from '../offers.js';

const VALIDITY = ['exp', 'validUntil', 'expirationDate', 'status', 'credentialStatus'];

export interface Opened {
  format: string;
  /** What a query's paths point into. */
  root: JsonObject;
  /** By name and by IRI. */
  types: string[];
  /** Whether a signature by this DID's key would show that its holder presents it. */
  isHeldBy(did: string): boolean;
  algorithms(isBound: boolean): Offer['algorithms'];
  /** The place of every value, envelope aside, that is shown if these claims are. */
  reveals(claims: Claim[]): Path[];
  /** Without a binding it is the bare credential. */
  present(claims: Claim[], binding?: Required<Binding>): Promise<Presentation>;
}

/** Runs a task in a worker, in the caller's turn. */
export type Work = <T extends WalletTask>(task: T) => Promise<TaskResults[T['name']]>;

/** `least` is what is left of a credential when its holder withholds all that it can. */
export function assertValidityShown(whole: JsonObject, least: JsonObject): void {
  const hidden = VALIDITY.find((name) => !isDeepStrictEqual(whole[name], least[name]));
  if (hidden === undefined) return;
  throw new Refusal(
    'claims_withheld',
    `Its holder could withhold its ${hidden}. Its issuer must make that mandatory.`,
  );
}

/** A JWT in which the holder names the verifier and its nonce. */
export async function signBinding(
  { nonce, audience, holder }: Required<Binding>,
  header: JsonObject,
  claims: JsonObject,
): Promise<string> {
  const payload = { ...claims, nonce, aud: audience, iat: Math.floor(Date.now() / SECOND) };
  const input = [{ alg: 'EdDSA', ...header }, payload]
    .map((part) => Buffer.from(JSON.stringify(part)).toString('base64url'))
    .join('.');
  return `${input}.${Buffer.from(await holder.sign(Buffer.from(input))).toString('base64url')}`;
}
