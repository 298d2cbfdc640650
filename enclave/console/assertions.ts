// Checks that an enrolled passkey, unlocked by its owner, signed one challenge.
import { DELEGATION_TYPE } from '../../protocol/delegation.js';
import { GatewayError } from '../../protocol/errors.js';
import type { Assertion, PasskeySummary } from '../../protocol/passkeys.js';
import { signedCounter } from '../../verification/webauthn.js';
import type { Gateway } from '../gateway.js';
import type { Moment } from '../ledger/ledger.js';
import {
  findPasskey,
  isConsoleOrigin,
  passkeyRows,
  relyingPartyId,
  summarizePasskey,
} from './passkey-store.js';

export interface Signatory extends PasskeySummary {
  /** The authenticator's count of its signatures, or 0 if it keeps none. */
  counter: number;
}

const NOT_ENROLLED = 'It is not enrolled here, or has been removed.';

/** It counts only once `usePasskey` has passed, in the transaction that acts on it. */
export async function verifyAssertion(
  gateway: Gateway,
  assertion: Assertion,
  challenge: Uint8Array,
): Promise<Signatory> {
  const passkey = await findPasskey(gateway.ledger.reader, 'id', assertion.id);
  if (passkey === undefined) throw passkeyRefused(NOT_ENROLLED);
  if (!gateway.settings.trusts({ issuer: passkey.principal, types: [DELEGATION_TYPE] })) {
    throw passkeyRefused('Its principal is no longer one that this gateway trusts.');
  }
  if (!isConsoleOrigin(gateway, passkey.origin)) {
    throw passkeyRefused(`It was enrolled for ${passkey.origin}, and the console has moved.`);
  }
  const { public_key: publicKey, origin } = passkey;
  const rpId = relyingPartyId(gateway);
  const counter = signedCounter(assertion, { publicKey, origin, rpId, challenge });
  if (counter !== undefined) return { ...summarizePasskey(passkey), counter };
  throw passkeyRefused(`It did not sign this very action, at ${origin}, with its owner verified.`);
}

export async function usePasskey({ sql, now }: Moment, { code, counter }: Signatory) {
  const passkey = await findPasskey(sql, 'code', code);
  if (passkey === undefined) throw passkeyRefused(NOT_ENROLLED);
  if (passkey.counter > 0 && counter <= passkey.counter) {
    throw passkeyRefused('Its counter has not moved on, so this is a replay or a copy.');
  }
  await passkeyRows.change(sql, passkey, { counter, used_at: now });
}

export function passkeyRefused(why: string): GatewayError {
  return new GatewayError('passkey_refused', `The passkey is refused. ${why}`);
}
