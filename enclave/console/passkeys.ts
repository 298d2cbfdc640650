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
import {
  findPasskey,
  isConsoleOrigin,
  passkeysOf,
  relyingPartyId,
  summarizePasskey,
} from './passkey-store.js';

const OFFER_LIFETIME = 15 * MINUTE;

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
    const row = [signIn.id, code, offer.id, offer.public_key, offer.origin, offer.name];
    await sql.run('DELETE FROM passkey_offers WHERE sign_in = ?', signIn.id);
    await sql.run(
      `INSERT INTO passkey_offers (sign_in, code, id, public_key, origin, name, expires_at)
       VALUES (?, ?, ?, ?, ?, ?, ?)`,
      ...row,
      now + OFFER_LIFETIME,
    );
    return { expires_at: formatTimestamp(now + OFFER_LIFETIME) };
  });
}

/** The code is a hash of the credential, so the signature serves no other. */
export function enrolPasskey(
  { gateway, principal, signature }: PrincipalCall,
  { code }: OperationArguments<'passkey.enrol'>,
): Promise<PasskeySummary> {
  return gateway.ledger.transact(async ({ sql, now, record }) => {
    const isNew = await sql.run(
      `INSERT INTO passkeys (code, id, public_key, origin, name, principal, is_operators, counter, enrolled_at)
       SELECT code, id, public_key, origin, name, ?, 0, 0, ? FROM passkey_offers
       WHERE code = ? AND expires_at > ? ON CONFLICT DO NOTHING`,
      principal,
      now,
      code,
      now,
    );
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
    await sql.run('UPDATE passkeys SET is_operators = 1 WHERE code = ?', passkey.code);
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
    await sql.run('INSERT INTO removed_passkeys (code) VALUES (?)', code);
    await sql.run('UPDATE console_sign_ins SET is_ended = 1 WHERE passkey = ?', code);
    return { result: passkey, details: detailsOf(passkey) };
  });
}

async function requirePasskey(sql: Sql, code: string, owner?: string): Promise<PasskeySummary> {
  const row = await findPasskey(sql, 'code', code);
  if (row && row.principal === (owner ?? row.principal)) return summarizePasskey(row);
  const message = `There is no passkey ${code}. To see them, run: trust-gateway passkey list`;
  throw new GatewayError('not_found', message);
}

function detailsOf({ code, name, principal }: PasskeySummary) {
  return { passkey: code, name, principal };
}
