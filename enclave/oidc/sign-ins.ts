// A sign-in, from its code to its access token. Both are stored as hashes, and the rest sealed.
import { randomBytes } from 'node:crypto';
import { sha256Hex } from '../../protocol/json.js';
import type { VpToken } from '../../protocol/presentations.js';
import type { TokenClaims } from '../../protocol/token.js';
import type { Keyring } from '../keys/keyring.js';
import type { Sql } from '../ledger/database.js';
import type { Moment } from '../ledger/ledger.js';

export interface SignInTerms {
  clientId: string;
  redirectUri: string;
  challenge?: string;
  nonce?: string;
  scope: string;
  vpToken?: VpToken;
  presented: { subject: string; id: string }[];
  decisionId: string;
  /** As a token would name it. */
  authority: Pick<TokenClaims, 'sub' | 'sid' | 'credential_id'>;
  /** What the ID Token and user info say of the agent. */
  identity: { sub: string; agent_did?: string };
  signedInAt: number;
}

export interface SignIn extends SignInTerms {
  codeHash: string;
  isUsed: boolean;
  /** Of the code and, once that is used, of the access token. */
  expiresAt: number;
}

interface Row {
  code_hash: string;
  used_at: number | null;
  expires_at: number;
  sealed_terms: Buffer;
}

/** Returns the code. */
export async function saveSignIn(sql: Sql, keyring: Keyring, terms: SignInTerms, until: number) {
  const [code, codeHash] = newSecret();
  await sql.run(
    'INSERT INTO sign_ins (code_hash, expires_at, sealed_terms) VALUES (?, ?, ?)',
    codeHash,
    until,
    keyring.seal(Buffer.from(JSON.stringify(terms)), `sign-in ${codeHash}`),
  );
  return code;
}

export async function findSignIn(
  sql: Sql,
  keyring: Keyring,
  kind: 'code' | 'token',
  secret: string,
): Promise<SignIn | undefined> {
  const row = await sql.get<Row>(
    `SELECT * FROM sign_ins WHERE ${kind}_hash = ?`,
    sha256Hex(secret),
  );
  if (row === undefined) return undefined;
  const { code_hash: codeHash, used_at: usedAt, expires_at: expiresAt } = row;
  const terms = JSON.parse(keyring.unseal(row.sealed_terms, `sign-in ${codeHash}`).toString());
  return { ...terms, codeHash, isUsed: usedAt !== null, expiresAt };
}

/** Uses the code up, and returns the access token. */
export async function useCode({ sql, now }: Moment, { codeHash }: SignIn, until: number) {
  const [token, tokenHash] = newSecret();
  await sql.run(
    'UPDATE sign_ins SET used_at = ?, token_hash = ?, expires_at = ? WHERE code_hash = ?',
    now,
    tokenHash,
    until,
    codeHash,
  );
  return token;
}

/** Returns whether there was one to withdraw. */
export async function withdrawToken(sql: Sql, { codeHash }: SignIn): Promise<boolean> {
  const statement =
    'UPDATE sign_ins SET token_hash = NULL WHERE code_hash = ? AND token_hash IS NOT NULL';
  return (await sql.run(statement, codeHash)) > 0;
}

function newSecret(): [secret: string, hash: string] {
  const secret = randomBytes(32).toString('base64url');
  return [secret, sha256Hex(secret)];
}
