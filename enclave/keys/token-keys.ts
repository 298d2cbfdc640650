// The keys behind tokens. They live sealed in the database, so that every process sees a
// rotation in the very transaction in which it signs.

import { LRUCache } from 'lru-cache';
import { GatewayError } from '../../protocol/errors.js';
import { encodeKey, generateKey, keyId } from '../../protocol/paserk.js';
import { ed25519PublicHalf } from '../../protocol/sodium.js';
import type { TokenClaims } from '../../protocol/token.js';
import { localKey, v4local } from '../../verification/paseto/local.js';
import { type TokenReader, tokenReader } from '../../verification/paseto/tokens.js';
import type { Sql } from '../ledger/database.js';
import type { Moment, Transaction } from '../ledger/ledger.js';
import { taggedTable } from '../ledger/tables.js';
import type { Keyring } from './keyring.js';
import { signPublicToken } from './sign-token.js';

/** A key with an audience is shared with it, for v4.local. The others sign v4.public. */
export interface TokenKeyRow {
  kid: string;
  audience: string | null;
  public_key: string | null;
  sealed_key: Buffer;
  created_at: number;
  retired_at: number | null;
  /** When the last token made with it expires. */
  needed_until: number;
}

export const tokenKeyRows = taggedTable<TokenKeyRow>('token_keys');

const IN_USE = `SELECT ${tokenKeyRows.covered}, tag FROM token_keys WHERE retired_at IS NULL`;
/** The public key, and the one shared with an audience if there is one. Neither has its secret. */
const KEYS_IN_USE = `${IN_USE} AND audience IS NULL UNION ALL ${IN_USE} AND audience = ?`;

export class TokenKeys {
  readonly #keyring: Keyring;
  readonly #secrets = new LRUCache<string, Buffer>({ max: 1000 });
  readonly #readers = new LRUCache<string, TokenReader>({ max: 1000 });

  constructor(keyring: Keyring) {
    this.#keyring = keyring;
  }

  /** Gives the half that verifiers need: the public key, or the key shared with the audience. */
  async create({ sql, now }: Moment, audience?: string): Promise<{ kid: string; key: string }> {
    const type = audience === undefined ? 'public' : 'local';
    const secret = generateKey(audience === undefined ? 'secret' : 'local');
    const verifying = audience === undefined ? ed25519PublicHalf(secret) : secret;
    const kid = keyId(type, verifying);
    const key = encodeKey(type, verifying);
    await tokenKeyRows.insert(sql, {
      kid,
      audience,
      public_key: audience === undefined ? key : null,
      sealed_key: this.#keyring.seal(secret, labelOf(kid, audience ?? null)),
      created_at: now,
      needed_until: 0,
    });
    return { kid, key };
  }

  async issue({ sql }: Transaction, claims: TokenClaims, expiresAt: number): Promise<string> {
    const keys = await sql.all<TokenKeyRow>(KEYS_IN_USE, claims.aud);
    const row = keys.find(({ audience }) => audience !== null) ?? keys[0] ?? noSigningKey();
    const audience = row.audience === null ? null : claims.aud;
    tokenKeyRows.verify(sql, row, { audience, retired_at: null });
    const secret =
      this.#secrets.get(row.kid) ??
      this.#secret((await tokenKeyRows.find(sql, { kid: row.kid })) ?? noSigningKey());
    if (expiresAt > row.needed_until) {
      await tokenKeyRows.change(sql, row, { needed_until: expiresAt });
    }
    const footer = Buffer.from(`{"kid":"${row.kid}"}`);
    return row.audience === null
      ? signPublicToken(secret, Buffer.from(JSON.stringify(claims)), footer)
      : v4local.Encrypt(localKey(secret), claims, { footer });
  }

  async readerFor(row: TokenKeyRow): Promise<TokenReader> {
    const reader =
      this.#readers.get(row.kid) ??
      (await tokenReader(row.public_key ?? encodeKey('local', this.#secret(row))));
    this.#readers.set(row.kid, reader);
    return reader;
  }

  #secret({ kid, audience, sealed_key: sealed }: TokenKeyRow): Buffer {
    const secret = this.#secrets.get(kid) ?? this.#keyring.unseal(sealed, labelOf(kid, audience));
    this.#secrets.set(kid, secret);
    return secret;
  }
}

/** The keys whose tokens may still be live, those in use first. Their rows may be damaged. */
export async function inspectKeys(sql: Sql, now: number): Promise<TokenKeyRow[]> {
  const order = 'ORDER BY retired_at IS NOT NULL, created_at DESC';
  return (await tokenKeyRows.inspect(sql, {}, order)).filter((key) => isAccepted(key, now));
}

export async function acceptedKey(sql: Sql, kid: string, now: number) {
  const key = await tokenKeyRows.find(sql, { kid });
  return key && isAccepted(key, now) ? key : undefined;
}

function isAccepted(key: TokenKeyRow, now: number): boolean {
  return key.retired_at === null || key.needed_until > now;
}

export function labelOf(kid: string, audience: string | null): string {
  return `token key ${kid} ${audience ?? 'public'}`;
}

function noSigningKey(): never {
  throw new GatewayError(
    'internal_error',
    'There is no signing key. Run: trust-gateway keys rotate',
  );
}
