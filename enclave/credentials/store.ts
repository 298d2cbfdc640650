import { fromCredentialUri } from '../../protocol/credential-ids.js';
import { DELEGATION_TYPE } from '../../protocol/delegation.js';
import { hashJson, isObject, type JsonObject, parseJson } from '../../protocol/json.js';
import type { VerifiedCredential } from '../../verification/verdict.js';
import type { Sql } from '../ledger/database.js';
import { taggedTable } from '../ledger/tables.js';

export interface Presented {
  digest: string;
  document: string | JsonObject;
}

/**
 * A credential whose proof has been checked, with what it says. Its key is the subject and the
 * id, so that nobody can take an id that is another's.
 */
export interface StoredCredential extends CredentialKey, Presented {
  isDelegation: boolean;
  /** For a delegation that was passed on, the id of the issuer's own. */
  parentId: string | null;
  types: string[];
  /** As JSON. Few uses need it parsed. */
  claims: string;
  validFrom: number | null;
  validUntil: number | null;
  /** Its proof rests on nothing that can change, so it need not be checked again. */
  selfContained: boolean;
  /** A part of it may be missing, so it can be presented but never reaches policy. */
  forPresenting: boolean;
  revokedAt: number | null;
  document: string;
  /** Its row is not sound, so it says nothing. Only `inspectCredentials` gives such a one. */
  isDamaged?: true;
}

/** What a revocation names. It can come before the credential itself has been seen. */
export interface CredentialKey {
  issuer: string;
  subject: string;
  id: string;
}

const IS_LIVE = 'revoked_at IS NULL AND (valid_until IS NULL OR valid_until > ?)';

const GROUPS = {
  delegations: { is_delegation: 1 },
  direct: { is_delegation: 1, parent_id: null },
  passedOn: { is_delegation: 1 },
  others: { is_delegation: 0, for_presenting: 0 },
  presentable: { is_delegation: 0 },
};

export type Group = keyof typeof GROUPS;

interface Row {
  subject: string;
  id: string;
  issuer: string;
  is_delegation: number;
  parent_id: string | null;
  types: string;
  claims: string;
  valid_from: number | null;
  valid_until: number | null;
  self_contained: number;
  for_presenting: number;
  digest: string;
  added_at: number;
  revoked_at: number | null;
  document: string;
}

const credentialRows = taggedTable<Row>('credentials');

/** The same JSON has the same digest, whether it came as an object or as text. */
export function present(credential: string | JsonObject): Presented {
  const document = typeof credential === 'string' ? parseIfJson(credential.trim()) : credential;
  return { digest: hashJson(document), document };
}

export function parseIfJson(text: string): string | JsonObject {
  try {
    const value = parseJson(text);
    return isObject(value) ? value : text;
  } catch {
    // A JWT, or something that the verifier will refuse with a better message.
    return text;
  }
}

export function toStored(
  { digest, document }: Presented,
  credential: VerifiedCredential & { id: string; subject: string },
  selfContained: boolean,
): StoredCredential {
  const { subject, id, issuer, types, claims, validFrom = null, validUntil = null } = credential;
  const isDelegation = types.includes(DELEGATION_TYPE);
  const { parent } = claims;
  return {
    subject,
    id,
    issuer,
    isDelegation,
    parentId: isDelegation && typeof parent === 'string' ? fromCredentialUri(parent.trim()) : null,
    types,
    claims: JSON.stringify(claims),
    validFrom,
    validUntil,
    selfContained,
    forPresenting: false,
    revokedAt: null,
    digest,
    document: typeof document === 'string' ? document : JSON.stringify(document),
  };
}

export async function insertCredential(
  sql: Sql,
  credential: StoredCredential,
  now: number,
): Promise<void> {
  await credentialRows.insert(sql, {
    subject: credential.subject,
    id: credential.id,
    issuer: credential.issuer,
    is_delegation: Number(credential.isDelegation),
    parent_id: credential.parentId,
    types: JSON.stringify(credential.types),
    claims: credential.claims,
    valid_from: credential.validFrom,
    valid_until: credential.validUntil,
    self_contained: Number(credential.selfContained),
    for_presenting: Number(credential.forPresenting),
    digest: credential.digest,
    document: credential.document,
    added_at: now,
    revoked_at: await revocationTime(sql, credential),
  });
}

export async function findCredential(
  sql: Sql,
  subject: string,
  id: string,
): Promise<StoredCredential | undefined> {
  const row = await credentialRows.find(sql, { subject, id });
  return row && fromRow(row);
}

/** Neither revoked nor expired, newest first. */
export async function liveCredentials(
  sql: Sql,
  subject: string,
  group: Group,
  now: number,
): Promise<StoredCredential[]> {
  const clauses =
    group === 'passedOn' ? `AND parent_id IS NOT NULL AND ${IS_LIVE}` : `AND ${IS_LIVE}`;
  const rows = await credentialRows.all(sql, { subject, ...GROUPS[group] }, clauses, now);
  // There is mostly one, and setting up the database's sorter costs more than finding it.
  return rows.sort((a, b) => b.added_at - a.added_at).map(fromRow);
}

/** Newest first, and whatever their standing. */
export async function credentialsOfType(
  sql: Sql,
  subject: string,
  type: string,
): Promise<StoredCredential[]> {
  const where = { subject, ...GROUPS.others };
  const rows = await credentialRows.inspect(sql, where);
  return rows
    .sort((a, b) => b.added_at - a.added_at)
    .flatMap((row) => {
      if (credentialRows.soundness(sql, row) === 'void') {
        // It was revoked while damaged. An allowance that has ended still binds.
        return row.types.includes(JSON.stringify(type)) ? fromDamagedRow(row) : [];
      }
      const credential = fromRow(credentialRows.verify(sql, row, where));
      return credential.types.includes(type) ? credential : [];
    });
}

/** All who have delegated to an agent themselves, whatever has become of that since. */
export async function directPrincipals(sql: Sql, subject: string): Promise<string[]> {
  const rows = await sql.all<{ issuer: string }>(
    'SELECT DISTINCT issuer FROM credentials WHERE subject = ? AND is_delegation = 1 AND parent_id IS NULL',
    subject,
  );
  return rows.map(({ issuer }) => issuer);
}

/** A link only if the agent never had a direct one. */
export async function latestDelegation(
  sql: Sql,
  subject: string,
): Promise<StoredCredential | undefined> {
  const where = { subject, ...GROUPS.delegations };
  const order = 'ORDER BY parent_id IS NOT NULL, added_at DESC LIMIT 1';
  const row = await credentialRows.find(sql, where, order);
  return row && fromRow(row);
}

type Search = { subject?: string; id?: string };

export async function searchCredentials(
  sql: Sql,
  { subject, id }: Search,
): Promise<StoredCredential[]> {
  return (await credentialRows.all(sql, { subject, id }, 'ORDER BY added_at')).map(fromRow);
}

/** With those that are damaged, for listing and revoking. */
export async function inspectCredentials(
  sql: Sql,
  { subject, id }: Search,
): Promise<StoredCredential[]> {
  const rows = await credentialRows.inspect(sql, { subject, id }, 'ORDER BY added_at');
  return rows.map((row) => {
    const soundness = credentialRows.soundness(sql, row);
    if (soundness === 'sound') return fromRow(row);
    return fromDamagedRow(soundness === 'void' ? row : { ...row, revoked_at: null });
  });
}

/** How many live links an agent has issued. */
export async function countPassedOn(sql: Sql, agent: string, now: number): Promise<number> {
  const row = await sql.get<{ count: number }>(
    `SELECT COUNT(*) AS count FROM credentials
     WHERE issuer = ? AND parent_id IS NOT NULL AND ${IS_LIVE}`,
    agent,
    now,
  );
  return row?.count ?? 0;
}

/** A stored credential's own row says so too, so that deleting the revocation does not revive it. */
export async function revoke(sql: Sql, key: CredentialKey, now: number): Promise<void> {
  await sql.run(
    `INSERT INTO revocations (issuer, subject, id, revoked_at) VALUES (?, ?, ?, ?)
     ON CONFLICT DO NOTHING`,
    key.issuer,
    key.subject,
    key.id,
    now,
  );
  const { issuer, subject, id } = key;
  for (const row of await credentialRows.inspect(sql, { issuer, subject, id })) {
    await credentialRows.change(sql, row, { revoked_at: row.revoked_at ?? now });
  }
}

export async function revocationTime(sql: Sql, key: CredentialKey): Promise<number | null> {
  const row = await sql.get<{ revoked_at: number }>(
    'SELECT revoked_at FROM revocations WHERE issuer = ? AND subject = ? AND id = ?',
    key.issuer,
    key.subject,
    key.id,
  );
  return row?.revoked_at ?? null;
}

function fromDamagedRow(row: Row): StoredCredential {
  const blank = { types: '[]', claims: '{}', is_delegation: 0, valid_until: null };
  return { ...fromRow({ ...row, ...blank }), isDamaged: true };
}

function fromRow(row: Row): StoredCredential {
  return {
    subject: row.subject,
    id: row.id,
    issuer: row.issuer,
    isDelegation: row.is_delegation === 1,
    parentId: row.parent_id,
    types: JSON.parse(row.types),
    claims: row.claims,
    validFrom: row.valid_from,
    validUntil: row.valid_until,
    selfContained: row.self_contained === 1,
    forPresenting: row.for_presenting === 1,
    revokedAt: row.revoked_at,
    digest: row.digest,
    document: row.document,
  };
}
