// Verification, together with what only this gateway's database knows about a credential.
import { normalizeDid } from '../../protocol/identifiers.js';
import { isObject, type JsonObject } from '../../protocol/json.js';
import { decodeObject } from '../../verification/sources.js';
import { idOf } from '../../verification/values.js';
import type { Verdict } from '../../verification/verdict.js';
import type { Gateway } from '../gateway.js';
import { findAgent } from '../identity/agent-store.js';
import type { Sql } from '../ledger/database.js';
import type { Settings, VerifyRequest } from '../settings/settings.js';
import { loadDelegation } from './chain.js';
import { statusListOf } from './status-slots.js';
import { findCredential, parseIfJson, revocationTime } from './store.js';
import { originalKey } from './variants.js';

/** Verifies a credential, and records what that made the gateway fetch. */
export async function verifyFor(
  gateway: Gateway,
  agent: string | undefined,
  credential: string | JsonObject,
  purpose: VerifyRequest['purpose'],
  options?: Pick<VerifyRequest, 'challenge' | 'isRehearsal'>,
): Promise<Verdict> {
  const readers = [gateway.keyring.did, gateway.settings.config.public_url ?? []].flat();
  const request = { now: Date.now(), purpose, caller: agent, readers, ...options };
  const verdict = await verifyHere(gateway.settings, gateway.ledger.reader, credential, request);
  await recordFetches(gateway, agent, verdict.fetched);
  return verdict;
}

export async function recordFetches(
  { ledger }: Gateway,
  agent: string | undefined,
  fetched: string[],
): Promise<void> {
  if (fetched.length === 0) return;
  // A query may hold a secret, and a caller chooses how long a URL is.
  const urls = fetched.map((url) => url.replace(/[?#].*/s, '').slice(0, 512));
  await ledger.transact(async ({ record }) => record({ type: 'fetch', agent, details: { urls } }));
}

export async function verifyHere(
  settings: Settings,
  sql: Sql,
  credential: string | JsonObject,
  request: VerifyRequest,
): Promise<Verdict> {
  // Unverified, and used only to choose what may be fetched for the credential that says so.
  const { issuer, id, subject } = peek(credential);
  const verdict = await settings.verify(credential, {
    ...request,
    // An agent is the issuer of what it passes on. Its DID is one that the operator registered,
    // but any other URL in its credential would be of the agent's own choosing.
    fetchKeysOf: (await findAgent(sql, normalizeDid(issuer)))?.did,
    ownStatusList: await statusListOf(sql, await originalKey(sql, { issuer, id, subject })),
  });
  return (await isRevokedHere(sql, verdict)) ? revoked(verdict) : verdict;
}

function peek(credential: string | JsonObject) {
  const document = typeof credential === 'string' ? parseIfJson(credential) : credential;
  const members = isObject(document) ? document : payloadOf(document);
  const text = (value: unknown) => (typeof value === 'string' ? value : '');
  return {
    issuer: text(idOf(members.issuer)),
    id: text(members.id),
    subject: text(idOf(members.credentialSubject)),
  };
}

function payloadOf(jwt: string): JsonObject {
  return decodeObject(Buffer.from(jwt.split('.', 2)[1] ?? '', 'base64url')) ?? {};
}

/** By its issuer or the operator, or through its agent or a link above it. */
async function isRevokedHere(sql: Sql, { credential }: Verdict): Promise<boolean> {
  const { issuer: signer = '', subject, id } = credential ?? {};
  if (subject === undefined || id === undefined) return false;
  const { issuer } = await originalKey(sql, { issuer: signer, subject, id });
  if ((await revocationTime(sql, { issuer, subject, id })) !== null) return true;

  const stored = await findCredential(sql, subject, id);
  if (stored?.issuer !== issuer) return false;
  if (stored.revokedAt !== null || (await findAgent(sql, subject))?.revoked_at) return true;
  if (stored.parentId === null) return false;
  const delegation = await loadDelegation(sql, stored);
  return 'status' in delegation && delegation.status === 'revoked';
}

function revoked(verdict: Verdict): Verdict {
  const { report } = verdict;
  const error = { code: 'revoked', message: 'It has been revoked at this gateway.' };
  const checks = report.checks.map((check) =>
    check.name === 'status' ? { ...check, result: 'fail' as const } : check,
  );
  const refusal = { ...report, valid: false, checks, errors: [...report.errors, error] };
  return { ...verdict, credential: undefined, report: refusal };
}
