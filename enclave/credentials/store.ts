import { DELEGATION_TYPE } from '../../protocol/delegation.js';
import { hashJson, isObject, type JsonObject, parseJson } from '../../protocol/json.js';
import type { Verdict, VerifiedCredential } from '../../verification/verdict.js';
import type { Sql } from '../ledger/database.js';
import type { Presented } from '../step.js';

/**
 * A credential whose proof has been checked, with what it says. Its key is the subject and the
 * id, so that nobody can take an id that is another's.
 */
export interface StoredCredential extends Presented {
  subject: string;
  id: string;
  issuer: string;
  isDelegation: boolean;
  types: string[];
  /** As JSON. Few uses need it parsed. */
  claims: string;
  validFrom: number | null;
  validUntil: number | null;
  /** Its proof rests on nothing that can change, so it need not be checked again. */
  selfContained: boolean;
  revokedAt: number | null;
  document: string;
}

interface Row {
  subject: string;
  id: string;
  issuer: string;
  is_delegation: number;
  types: string;
  claims: string;
  valid_from: number | null;
  valid_until: number | null;
  self_contained: number;
  digest: string;
  revoked_at: number | null;
  document: string;
}

/** The same JSON has the same digest, whether it came as an object or as text. */
export function present(credential: string | JsonObject): Presented {
  const document = typeof credential === 'string' ? parseIfJson(credential.trim()) : credential;
  return { digest: hashJson(document), document };
}

function parseIfJson(text: string): string | JsonObject {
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
  { selfContained }: Verdict,
): StoredCredential {
  const { subject, id, issuer, types, claims, validFrom = null, validUntil = null } = credential;
  return {
    subject,
    id,
    issuer,
    isDelegation: types.includes(DELEGATION_TYPE),
    types,
    claims: JSON.stringify(claims),
    validFrom,
    validUntil,
    selfContained,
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
    `INSERT INTO credentials (subject, id, issuer, is_delegation, types, claims, valid_from,
       valid_until, self_contained, digest, document, added_at)
     VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`,
    credential.subject,
    credential.id,
    credential.issuer,
    Number(credential.isDelegation),
    JSON.stringify(credential.types),
    credential.claims,
    credential.validFrom,
    credential.validUntil,
    Number(credential.selfContained),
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
  const row = await sql.get<Row>(
    'SELECT * FROM credentials WHERE subject = ? AND id = ?',
    subject,
    id,
  );
  return row && fromRow(row);
}

/** Neither revoked nor expired, newest first. */
export async function liveCredentials(
  sql: Sql,
  subject: string,
  kind: 'delegations' | 'others',
  now: number,
): Promise<StoredCredential[]> {
  const rows = await sql.all<Row>(
    `SELECT * FROM credentials WHERE subject = ? AND is_delegation = ?
     AND revoked_at IS NULL AND (valid_until IS NULL OR valid_until > ?) ORDER BY added_at DESC`,
    subject,
    Number(kind === 'delegations'),
    now,
  );
  return rows.map(fromRow);
}

export async function latestDelegation(
  sql: Sql,
  subject: string,
): Promise<StoredCredential | undefined> {
  const row = await sql.get<Row>(
    'SELECT * FROM credentials WHERE subject = ? AND is_delegation = 1 ORDER BY added_at DESC LIMIT 1',
    subject,
  );
  return row && fromRow(row);
}

export async function searchCredentials(
  sql: Sql,
  { subject, id }: { subject?: string; id?: string },
): Promise<StoredCredential[]> {
  const rows = await sql.all<Row>(
    `SELECT * FROM credentials WHERE subject = COALESCE(?, subject) AND id = COALESCE(?, id)
     ORDER BY added_at`,
    subject ?? null,
    id ?? null,
  );
  return rows.map(fromRow);
}

function fromRow(row: Row): StoredCredential {
  return {
    subject: row.subject,
    id: row.id,
    issuer: row.issuer,
    isDelegation: row.is_delegation === 1,
    types: JSON.parse(row.types),
    claims: row.claims,
    validFrom: row.valid_from,
    validUntil: row.valid_until,
    selfContained: row.self_contained === 1,
    revokedAt: row.revoked_at,
    digest: row.digest,
    document: row.document,
  };
}
