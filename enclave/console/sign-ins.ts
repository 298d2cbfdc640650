// Links, and the sign-ins that they are exchanged for. The database holds only their hashes.

import { randomBytes } from 'node:crypto';
import { browserUrl } from '../../protocol/console.js';
import { GatewayError } from '../../protocol/errors.js';
import { sha256Hex } from '../../protocol/json.js';
import type { OperationArguments, OperationResults } from '../../protocol/operations.js';
import type { Assertion } from '../../protocol/passkeys.js';
import { CONSOLE_PATH } from '../../protocol/paths.js';
import { formatTimestamp, MINUTE } from '../../protocol/time.js';
import { type ConsoleCall, type OperatorCall, operatorCall } from '../calls.js';
import type { Gateway } from '../gateway.js';
import type { Moment, Transaction } from '../ledger/ledger.js';
import { taggedTable } from '../ledger/tables.js';
import { usePasskey, verifyAssertion } from './assertions.js';
import { isLiveChallenge, newChallenge } from './challenges.js';

const LINK_LIFETIME = 10 * MINUTE;
/** Records name this as their operator, since no operator signed what a sign-in does. */
const CONSOLE = 'console';

interface SignInRow {
  code_hash: string;
  secret_hash: string | null;
  principal: string | null;
  passkey: string | null;
  expires_at: number;
  is_ended: number;
}

export const signInRows = taggedTable<SignInRow>('console_sign_ins');

export function openConsole(call: OperatorCall, args: OperationArguments<'console.open'>) {
  const { principal, port } = args;
  const { href } = browserUrl(enabledConfig(call.gateway).public_url, port);
  const { secret: code, hash } = newSecret();
  // A fragment is sent to no server, so it is in no log and no Referer.
  const url = `${href.replace(/\/$/, '')}${CONSOLE_PATH}/#code=${code}`;

  return call.act(async ({ sql, now }) => {
    const expiresAt = now + LINK_LIFETIME;
    await signInRows.insert(sql, {
      code_hash: hash,
      principal,
      expires_at: expiresAt,
      is_ended: 0,
    });
    const result = { url, expires_at: formatTimestamp(expiresAt), principal };
    return { result, details: { sign_in: labelOf(hash), principal } };
  });
}

/** Ends every sign-in and every link. */
export function closeConsole(call: OperatorCall) {
  return call.act(async ({ sql, now }) => {
    const ended = await signInRows.update(
      sql,
      { is_ended: 0 },
      { is_ended: 1 },
      'AND expires_at > ?',
      now,
    );
    const result = { ended };
    return { result, details: result };
  });
}

export function issueChallenge(gateway: Gateway): OperationResults['console.challenge'] {
  enabledConfig(gateway);
  return { challenge: newChallenge(gateway.keyring, Date.now()).toString('hex') };
}

export async function enterConsole(gateway: Gateway, args: OperationArguments<'console.enter'>) {
  enabledConfig(gateway);
  return 'code' in args ? enterByLink(gateway, args.code) : enterByPasskey(gateway, args);
}

/** What a console operation is given, once its sign-in has been found. */
export async function consoleCall(gateway: Gateway, secret: string): Promise<ConsoleCall> {
  enabledConfig(gateway);
  const row = await findLive(presently(gateway), { secret_hash: sha256Hex(secret) });
  if (row === undefined) throw refused('This needs a sign-in, and yours is unknown or has ended.');
  const principal = row.principal ?? undefined;
  const details = { sign_in: labelOf(row.code_hash), ...(principal && { principal }) };
  return {
    gateway,
    reader: gateway.ledger.reader,
    principal,
    signIn: { id: row.code_hash, label: details.sign_in, expiresAt: row.expires_at },
    recordedAs: (operation) => operatorCall(gateway, CONSOLE, operation, details),
  };
}

export function assertOperator(call: ConsoleCall): ConsoleCall {
  if (call.principal === undefined) return call;
  throw new GatewayError('operator_only', "This needs the operator's sign-in, not a principal's.");
}

export function signOut({ recordedAs, signIn }: ConsoleCall) {
  return recordedAs('console.sign_out').act(async ({ sql }) => {
    await signInRows.update(sql, { code_hash: signIn.id }, { is_ended: 1 });
    return { result: undefined, details: {} };
  });
}

async function enterByLink(gateway: Gateway, code: string) {
  const unused = { code_hash: sha256Hex(code), secret_hash: null };
  const dead = refused('This link has been used, or has expired.');
  // Anyone may try, so a guess must not get as far as the database's lock.
  if (!(await findLive(presently(gateway), unused))) throw dead;

  return gateway.ledger.transact(async (transaction) => {
    const link = await findLive(transaction, unused);
    if (link === undefined) throw dead;
    return begin(gateway, transaction, link);
  });
}

async function enterByPasskey(
  gateway: Gateway,
  { assertion, challenge: hex }: { assertion: Assertion; challenge: string },
) {
  const challenge = Buffer.from(hex, 'hex');
  if (!isLiveChallenge(gateway.keyring, challenge, Date.now())) {
    throw refused('The challenge has expired, or was not issued here. Try again.');
  }
  const passkey = await verifyAssertion(gateway, assertion, challenge);
  const row = {
    code_hash: sha256Hex(challenge),
    principal: passkey.operator ? null : passkey.principal,
  };

  return gateway.ledger.transact(async (transaction) => {
    await usePasskey(transaction, passkey);
    const link = { ...row, passkey: passkey.code, expires_at: 0, is_ended: 0 };
    const isNew = await signInRows.insertIfNew(transaction.sql, link);
    if (!isNew) throw refused('This signature has been used.');
    return begin(gateway, transaction, row, passkey.code);
  });
}

async function begin(
  { settings }: Gateway,
  { sql, now, record }: Transaction,
  { code_hash: id, principal }: Pick<SignInRow, 'code_hash' | 'principal'>,
  passkey?: string,
): Promise<OperationResults['console.enter']> {
  const { secret, hash } = newSecret();
  const expiresAt = now + settings.config.console.sign_in_lifetime;
  await signInRows.update(
    sql,
    { code_hash: id, principal },
    { secret_hash: hash, expires_at: expiresAt },
  );
  const details = { sign_in: labelOf(id), principal: principal ?? undefined, passkey };
  record({ type: 'operator', operator: CONSOLE, operation: 'console.enter', details });
  return { sign_in: secret, expires_at: formatTimestamp(expiresAt) };
}

async function findLive({ sql, now }: Moment, where: Partial<SignInRow>) {
  const row = await signInRows.find(sql, where);
  return row?.is_ended === 0 && row.expires_at > now ? row : undefined;
}

function presently({ ledger }: Gateway): Moment {
  return { sql: ledger.reader, now: Date.now() };
}

function enabledConfig({ settings: { config } }: Gateway) {
  if (config.console.enabled) return config;
  throw new GatewayError('not_found', 'The console is off: see console.enabled in gateway.yaml.');
}

/** 256 random bits, so a plain hash is safe to store and to look up. */
function newSecret(): { secret: string; hash: string } {
  const secret = randomBytes(32).toString('base64url');
  return { secret, hash: sha256Hex(secret) };
}

/** Ties the records of one sign-in together. */
function labelOf(codeHash: string): string {
  return codeHash.slice(0, 12);
}

function refused(why: string): GatewayError {
  return new GatewayError('unauthenticated', `${why} For a link, run: trust-gateway console open`);
}
