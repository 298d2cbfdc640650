import { fromCredentialUri } from '../../protocol/credential-ids.js';
import { DELEGATION_TYPE } from '../../protocol/delegation.js';
import { hashJson, isObject, type JsonObject, parseJson } from '../../protocol/json.js';
import type { VerifiedCredential } from '../../verification/verdict.js';
import type { Sql } from '../ledger/database.js';
import type { Presented } from '../step.js';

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
}

/** What a revocation names. It can come before the credential itself has been seen. */
export interface CredentialKey {
  issuer: string;
  subject: string;
  id: string;
}

const WITH_REVOCATIONS = 'credentials LEFT JOIN revocations USING (issuer, subject, id)';
const SELECT = `SELECT credentials.*, revoked_at FROM ${WITH_REVOCATIONS}`;
const IS_LIVE = 'revoked_at IS NULL AND (valid_until IS NULL OR valid_until > ?)';

const GROUPS = {
  delegations: 'is_delegation = 1',
  direct: 'is_delegation = 1 AND parent_id IS NULL',
  passedOn: 'parent_id IS NOT NULL',
  others: 'is_delegation = 0 AND for_presenting = 0',
  presentable: 'is_delegation = 0',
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
  await sql.run(
    `INSERT INTO credentials (subject, id, issuer, is_delegation, parent_id, types, claims,
       valid_from, valid_until, self_contained, for_presenting, digest, document, added_at)
     VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`,
    credential.subject,
    credential.id,
    credential.issuer,
    Number(credential.isDelegation),
    credential.parentId,
    JSON.stringify(credential.types),
    credential.claims,
    credential.validFrom,
    credential.validUntil,
    Number(credential.selfContained),
    Number(credential.forPresenting),
    credential.digest,
    credential.document,
    now,
  );
}

export async function findCredential(
  sql: Sql,
  subject: string,
  id: string,
): Promise<StoredCredential | undefined> {
  const row = await sql.get<Row>(`${SELECT} WHERE subject = ? AND id = ?`, subject, id);
  return row && fromRow(row);
}

/** Neither revoked nor expired, newest first. */
export async function liveCredentials(
  sql: Sql,
  subject: string,
  group: Group,
  now: number,
): Promise<StoredCredential[]> {
  const rows = await sql.all<Row>(
    `${SELECT} WHERE subject = ? AND ${GROUPS[group]} AND ${IS_LIVE}`,
    subject,
    now,
  );
  // There is mostly one, and setting up the database's sorter costs more than finding it.
  return rows.sort((a, b) => b.added_at - a.added_at).map(fromRow);
}

/** Newest first, and whatever their standing. */
export async function credentialsOfType(
  sql: Sql,
  subject: string,
  type: string,
): Promise<StoredCredential[]> {
  const rows = await sql.all<Row>(`${SELECT} WHERE subject = ? AND ${GROUPS.others}`, subject);
  const newestFirst = rows.sort((a, b) => b.added_at - a.added_at).map(fromRow);
  return newestFirst.filter(({ types }) => types.includes(type));
}

export async function latestDelegation(
  sql: Sql,
  subject: string,
): Promise<StoredCredential | undefined> {
  const row = await sql.get<Row>(
    `${SELECT} WHERE subject = ? AND is_delegation = 1 ORDER BY added_at DESC LIMIT 1`,
    subject,
  );
  return row && fromRow(row);
}

export async function searchCredentials(
  sql: Sql,
  { subject, id }: { subject?: string; id?: string },
): Promise<StoredCredential[]> {
  const rows = await sql.all<Row>(
    `${SELECT} WHERE subject = COALESCE(?, subject) AND id = COALESCE(?, id) ORDER BY added_at`,
    subject ?? null,
    id ?? null,
  );
  return rows.map(fromRow);
}

/** How many live links an agent has issued. */
export async function countPassedOn(sql: Sql, agent: string, now: number): Promise<number> {
  const row = await sql.get<{ count: number }>(
    `SELECT COUNT(*) AS count FROM ${WITH_REVOCATIONS}
     WHERE issuer = ? AND parent_id IS NOT NULL AND ${IS_LIVE}`,
    agent,
    now,
  );
  return row?.count ?? 0;
}

export async function revoke(sql: Sql, key: CredentialKey, now: number): Promise<void> {
  await sql.run(
    `INSERT INTO revocations (issuer, subject, id, revoked_at) VALUES (?, ?, ?, ?)
     ON CONFLICT DO NOTHING`,
    key.issuer,
    key.subject,
    key.id,
    now,
  );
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
