// The keys behind tokens. They live sealed in the database, so that every process sees a
// rotation in the very transaction in which it signs.
import { LRUCache } from 'lru-cache';
import { type Key, PAE, PublicProtocol, PublicSign } from 'paseto';
import { GatewayError } from '../../protocol/errors.js';
import { encodeKey, generateKey, keyId } from '../../protocol/paserk.js';
import { ed25519PublicHalf, ed25519Sign } from '../../protocol/sodium.js';
import type { TokenClaims } from '../../protocol/token.js';
import { localKey, v4local } from '../../verification/paseto/local.js';
import { type TokenReader, tokenReader } from '../../verification/paseto/tokens.js';
import type { Sql } from '../ledger/database.js';
import type { Moment, Transaction } from '../ledger/ledger.js';
import type { Keyring } from './keyring.js';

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

interface SigningKey extends Key {
  readonly bytes: Uint8Array;
}

const PUBLIC_HEADER = Buffer.from('v4.public.');

/** The `paseto` package frames the token; libsodium signs several times faster than WebCrypto. */
export const v4signer = new PublicProtocol(
  PublicSign<4, SigningKey>({
    version: 4,
    run: async (key, message, footer, implicit) =>
      ed25519Sign(PAE([PUBLIC_HEADER, message, footer, implicit]), key.bytes),
  }),
);

export function signingKey(bytes: Uint8Array): SigningKey {
  return { type: 'secret', algorithm: { name: 'PASETO v4.public' }, extractable: false, bytes };
}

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
    const row =
      (await activeKey(sql, claims.aud)) ?? (await activeKey(sql, undefined)) ?? noSigningKey();
    if (expiresAt > row.needed_until) {
      await sql.write('UPDATE token_keys SET needed_until = ? WHERE kid = ?', expiresAt, row.kid);
    }
    const options = { footer: Buffer.from(`{"kid":"${row.kid}"}`) };
    return row.audience === null
      ? v4signer.Sign(signingKey(this.#secret(row)), claims, options)
      : v4local.Encrypt(localKey(this.#secret(row)), claims, options);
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
