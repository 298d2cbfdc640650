// A sign-in can only offer a passkey. It counts once a principal has signed its code.

import { GatewayError, invalid, quote } from '../../protocol/errors.js';
import type { OperationArguments } from '../../protocol/operations.js';
import { passkeyCode } from '../../protocol/passkey-code.js';
import type { PasskeySummary } from '../../protocol/passkeys.js';
import { formatTimestamp, MINUTE } from '../../protocol/time.js';
import { passkeyPublicKey } from '../../verification/webauthn.js';
import type { ConsoleCall, OperatorCall } from '../calls.js';
import type { PrincipalCall } from '../identity/principals.js';
import type { Sql } from '../ledger/database.js';
import { taggedTable } from '../ledger/tables.js';
import {
  dropRemovedPasskeys,
  findPasskey,
  isConsoleOrigin,
  type PasskeyRow,
  passkeyRows,
  passkeysOf,
  relyingPartyId,
  summarizePasskey,
} from './passkey-store.js';
import { signInRows } from './sign-ins.js';

const OFFER_LIFETIME = 15 * MINUTE;

interface OfferRow extends Pick<PasskeyRow, 'code' | 'id' | 'public_key' | 'origin' | 'name'> {
  sign_in: string;
  expires_at: number;
}

const offerRows = taggedTable<OfferRow>('passkey_offers');

/** A sign-in has one offer at a time. */
export async function offerPasskey(
  { gateway, signIn }: ConsoleCall,
  offer: OperationArguments<'passkey.offer'>,
) {
  if (!isConsoleOrigin(gateway, offer.origin)) {
    const place = relyingPartyId(gateway);
    throw invalid(`Passkeys work with the console at ${place}, and not at ${quote(offer.origin)}.`);
  }
  if (passkeyPublicKey(offer.public_key) === undefined) {
    throw invalid('Its key is not a sound one for ES256, EdDSA or RS256.');
  }
  const code = await passkeyCode(offer);
  return gateway.ledger.transact(async ({ sql, now }) => {
    const expiresAt = now + OFFER_LIFETIME;
    await offerRows.put(sql, { ...offer, sign_in: signIn.id, code, expires_at: expiresAt });
    return { expires_at: formatTimestamp(expiresAt) };
  });
}

/** The code is a hash of the credential, so the signature serves no other. */
export function enrolPasskey(
  { gateway, principal, signature }: PrincipalCall,
  { code }: OperationArguments<'passkey.enrol'>,
): Promise<PasskeySummary> {
  return gateway.ledger.transact(async ({ sql, now, record }) => {
    const offer = (await offerRows.all(sql, { code })).find((each) => each.expires_at > now);
    const standing = { principal, is_operators: 0, counter: 0, enrolled_at: now };
    const isNew = offer && (await passkeyRows.insertIfNew(sql, { ...offer, ...standing }));
    const passkey = await findPasskey(sql, 'code', code);
    if (passkey?.principal !== principal) {
      throw new GatewayError(
        'not_found',
        `No new passkey has the code ${code}. Check it against the console's page, or make another there.`,
      );
    }
    if (isNew) {
      const { name, origin } = passkey;
      const details = { passkey: code, name, origin, principal, signature };
      record({ type: 'passkey_enrolled', agent: undefined, details });
    }
    return summarizePasskey(passkey);
  });
}

export function entrustPasskey(call: OperatorCall, args: OperationArguments<'passkey.entrust'>) {
  return call.act(async ({ sql }) => {
    const passkey = await requirePasskey(sql, args.code);
    if (passkey.damaged) throw passkeyRows.damaged();
    await passkeyRows.update(sql, { code: args.code }, { is_operators: 1 });
    return { result: { ...passkey, operator: true }, details: detailsOf(passkey) };
  });
}

export function listPasskeys({ reader }: OperatorCall, args: OperationArguments<'passkey.list'>) {
  return passkeysOf(reader, args.principal);
}

/** With a principal, only a passkey of theirs. */
export function removePasskey(
  call: OperatorCall,
  { code, principal }: OperationArguments<'passkey.remove'> & { principal?: string },
) {
  return call.act(async ({ sql }) => {
    const passkey = await requirePasskey(sql, code, principal);
    await sql.run('INSERT INTO removed_passkeys (code) VALUES (?) ON CONFLICT DO NOTHING', code);
    await dropRemovedPasskeys(sql);
    await signInRows.update(sql, { passkey: code }, { is_ended: 1 });
    return { result: passkey, details: detailsOf(passkey) };
  });
}

async function requirePasskey(sql: Sql, code: string, owner?: string): Promise<PasskeySummary> {
  const passkey = (await passkeysOf(sql, owner)).find((each) => each.code === code);
  if (passkey) return passkey;
  const message = `There is no passkey ${code}. To see them, run: trust-gateway passkey list`;
  throw new GatewayError('not_found', message);
}

function detailsOf({ code, name, principal }: PasskeySummary) {
  return { passkey: code, name, principal };
}
