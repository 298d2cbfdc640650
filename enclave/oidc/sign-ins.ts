// A sign-in, from its code to its access token. Both are stored as hashes, and the rest sealed.

import { randomBytes } from 'node:crypto';
import { sha256Hex } from '../../protocol/json.js';
import type { VpToken } from '../../protocol/presentations.js';
import type { TokenClaims } from '../../protocol/token.js';
import type { Keyring } from '../keys/keyring.js';
import type { Sql } from '../ledger/database.js';
import type { Moment } from '../ledger/ledger.js';
import { taggedTable } from '../ledger/tables.js';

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
  token_hash: string | null;
  used_at: number | null;
  expires_at: number;
  sealed_terms: Buffer;
}

const signInRows = taggedTable<Row>('sign_ins');

/** Returns the code. */
export async function saveSignIn(sql: Sql, keyring: Keyring, terms: SignInTerms, until: number) {
  const [code, codeHash] = newSecret();
  const sealed = keyring.seal(Buffer.from(JSON.stringify(terms)), `sign-in ${codeHash}`);
  await signInRows.insert(sql, { code_hash: codeHash, expires_at: until, sealed_terms: sealed });
  return code;
}

export async function findSignIn(
  sql: Sql,
  keyring: Keyring,
  kind: 'code' | 'token',
  secret: string,
): Promise<SignIn | undefined> {
  const row = await signInRows.find(sql, { [`${kind}_hash`]: sha256Hex(secret) });
  if (row === undefined) return undefined;
  const { code_hash: codeHash, used_at: usedAt, expires_at: expiresAt } = row;
  const terms = JSON.parse(keyring.unseal(row.sealed_terms, `sign-in ${codeHash}`).toString());
  return { ...terms, codeHash, isUsed: usedAt !== null, expiresAt };
}

/** Uses the code up, and returns the access token. */
export async function useCode({ sql, now }: Moment, { codeHash }: SignIn, until: number) {
  const [token, tokenHash] = newSecret();
  const use = { used_at: now, token_hash: tokenHash, expires_at: until };
  await signInRows.update(sql, { code_hash: codeHash }, use);
  return token;
}

/** Returns whether there was one to withdraw. */
export async function withdrawToken(sql: Sql, { codeHash }: SignIn): Promise<boolean> {
  const hasOne = 'AND token_hash IS NOT NULL';
  return (await signInRows.update(sql, { code_hash: codeHash }, { token_hash: null }, hasOne)) > 0;
}

function newSecret(): [secret: string, hash: string] {
  const secret = randomBytes(32).toString('base64url');
  return [secret, sha256Hex(secret)];
}
