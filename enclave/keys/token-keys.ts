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

type KeyInUse = Pick<TokenKeyRow, 'kid' | 'audience' | 'needed_until'>;

/** The public key, and the one shared with an audience if there is one. */
const KEYS_IN_USE = `
  SELECT kid, audience, needed_until FROM token_keys WHERE retired_at IS NULL AND audience IS NULL
  UNION ALL
  SELECT kid, audience, needed_until FROM token_keys WHERE retired_at IS NULL AND audience = ?`;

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
    await sql.run(
      `INSERT INTO token_keys (kid, audience, public_key, sealed_key, created_at, needed_until)
       VALUES (?, ?, ?, ?, ?, 0)`,
      kid,
      audience ?? null,
      audience === undefined ? key : null,
      this.#keyring.seal(secret, labelOf(kid, audience ?? null)),
      now,
    );
    return { kid, key };
  }

  async issue({ sql }: Transaction, claims: TokenClaims, expiresAt: number): Promise<string> {
    const keys = await sql.all<KeyInUse>(KEYS_IN_USE, claims.aud);
    const row = keys.find(({ audience }) => audience !== null) ?? keys[0] ?? noSigningKey();
    const secret =
      this.#secrets.get(row.kid) ??
      this.#secret((await activeKey(sql, row.audience ?? undefined)) ?? noSigningKey());
    if (expiresAt > row.needed_until) {
      await sql.write('UPDATE token_keys SET needed_until = ? WHERE kid = ?', expiresAt, row.kid);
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

export function activeKey(
  sql: Sql,
  audience: string | undefined,
): Promise<TokenKeyRow | undefined> {
  const active = 'SELECT * FROM token_keys WHERE retired_at IS NULL';
  return audience === undefined
    ? sql.get(`${active} AND audience IS NULL`)
    : sql.get(`${active} AND audience = ?`, audience);
}

const ACCEPTED = '(retired_at IS NULL OR needed_until > ?)';

/** The keys whose tokens may still be live, those in use first. */
export function acceptedKeys(sql: Sql, now: number): Promise<TokenKeyRow[]> {
  return sql.all(
    `SELECT * FROM token_keys WHERE ${ACCEPTED} ORDER BY retired_at IS NOT NULL, created_at DESC`,
    now,
  );
}

export function acceptedKey(sql: Sql, kid: string, now: number): Promise<TokenKeyRow | undefined> {
  return sql.get(`SELECT * FROM token_keys WHERE kid = ? AND ${ACCEPTED}`, kid, now);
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
