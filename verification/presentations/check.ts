// A verifier's checks on a `vp_token` (OpenID4VP 1.0 section 8.6).
import {
  type CredentialQuery,
  type DcqlQuery,
  DELEGATION_SCOPE,
  dcqlQuery,
  requirementsOf,
} from '../../protocol/dcql.js';
import { DELEGATION_TYPE } from '../../protocol/delegation.js';
import { type ErrorCode, GatewayError, quote } from '../../protocol/errors.js';
import { assertBounded, isObject, parseJson } from '../../protocol/json.js';
import { formatBytes, limits } from '../../protocol/limits.js';
import type { Presentation, PresentedCredential } from '../../protocol/presentations.js';
import type { Findings } from '../credentials/findings.js';
import type { Statement } from '../credentials/run.js';
import { type CheckSettings, examine } from '../credentials/verify.js';
import { cite } from '../refusal.js';
import { listOf } from '../values.js';
import type { VerifiedCredential } from '../verdict.js';
import { isOfType, selections } from './claims.js';
import { typesOf } from './types.js';

const MAX_PER_QUERY = 16;

const CODES: Partial<Record<string, ErrorCode>> = {
  expired: 'presentation_expired',
  not_yet_valid: 'presentation_expired',
  challenge_mismatch: 'presentation_expired',
  audience_mismatch: 'presentation_wrong_audience',
  revoked: 'presentation_revoked',
  suspended: 'presentation_revoked',
  holder_mismatch: 'presentation_unbound',
  claims_withheld: 'presentation_mismatch',
  status_list_foreign: 'presentation_untrusted',
};

export interface Expectations {
  nonce: string;
  audience: string;
  query: DcqlQuery | typeof DELEGATION_SCOPE;
  trustedTypes(issuer: string): string[];
  settings: Omit<CheckSettings, 'purpose'>;
}

type Token = Map<string, Presentation[]>;

export async function checkToken(input: unknown, expected: Expectations) {
  const token = readToken(input);
  const query = expected.query === DELEGATION_SCOPE ? delegationQuery(token) : expected.query;
  const isMet = (options: string[][]) => options.some((ids) => ids.every((id) => token.has(id)));
  if (!requirementsOf(query).every(isMet)) throw mismatch('A required credential is missing.');

  const credentials = new Map<string, PresentedCredential[]>();
  for (const [id, presentations] of token) {
    const asked = query.credentials.find((each) => each.id === id);
    if (asked === undefined) throw mismatch(`It answers ${quote(id)}, which was not asked.`);
    if (presentations.length > (asked.multiple ? MAX_PER_QUERY : 1)) {
      throw mismatch(`It has too many answers to ${quote(id)}.`);
    }
    const checked: PresentedCredential[] = [];
    for (const each of presentations) checked.push(await checkOne(each, asked, expected));
    credentials.set(id, checked);
  }
  return Object.fromEntries(credentials);
}

function readToken(input: unknown): Token {
  let token: unknown;
  try {
    if (typeof input !== 'string') assertBounded(input);
    const text = typeof input === 'string' ? input : JSON.stringify(input);
    if (text.length <= limits.requestBytes) token = parseJson(text);
  } catch {
    // Reported below.
  }
  const isAnswer = (list: unknown) =>
    Array.isArray(list) &&
    list.length > 0 &&
    list.every((each) => typeof each === 'string' || isObject(each));
  if (isObject(token) && Object.values(token).every(isAnswer)) {
    return new Map(Object.entries(token)) as Token;
  }
  throw new GatewayError(
    'presentation_invalid',
    `A vp_token is a JSON object of lists of presentations, of at most ${formatBytes(limits.requestBytes)}.`,
  );
}

/** The scope leaves the format to the principal, whose kind of key decides it. */
function delegationQuery(token: Token): DcqlQuery {
  const format = formatOf(token.get(DELEGATION_SCOPE)?.[0] ?? {});
  const meta = { type_values: [[DELEGATION_TYPE]] };
  return dcqlQuery.parse({ credentials: [{ id: DELEGATION_SCOPE, format, meta }] });
}

/** OpenID4VP's name for the format of a credential or a presentation, going by how it is secured. */
function formatOf(content: Presentation): string {
  if (isObject(content)) return 'ldp_vc';
  return content.includes('~') ? 'dc+sd-jwt' : 'jwt_vc_json';
}

async function checkOne(
  presentation: Presentation,
  query: CredentialQuery,
  expected: Expectations,
): Promise<PresentedCredential> {
  const format = formatOf(presentation);
  if (format !== query.format) throw mismatch(`${quote(query.id)} is not in the format asked for.`);
  // A delegation that is asked for whole must have no limit left out.
  const purpose = expected.query === DELEGATION_SCOPE ? 'rely' : 'present';
  const outer = await examine(presentation, { ...expected.settings, purpose });
  const [inner, another] = outer.statement?.kind === 'presentation' ? outer.enclosed : [outer];
  if (inner?.statement) assertTrusted(inner.statement, expected);
  assertValid(outer);
  if (inner === undefined || another) throw mismatch('A presentation must hold one credential.');

  const warns = (code: string) => outer.warnings.some((warning) => warning.code === code);
  const isBound = outer.freshness.length > 0 && !warns('holder_unproven');
  if (outer.freshness.length > 0) assertFresh(outer, expected);
  if (!isBound && query.require_cryptographic_holder_binding) {
    throw new GatewayError('presentation_unbound', 'Nothing shows that its holder presented it.');
  }

  const isPartial = warns('claims_withheld');
  await assertAnswers(query, inner.statement as Statement, isPartial, expected);
  const verified = inner.outcome().credential as VerifiedCredential;
  const { id, issuer, types, subject, claims, validUntil } = verified;
  const expiresAt = validUntil === undefined ? undefined : new Date(validUntil);
  return { format, id, issuer, types, subject, claims, isBound, isPartial, expiresAt };
}

/** Trust must cover every type, or an issuer trusted for one could slip another in beside it. */
function assertTrusted({ author = '', types }: Statement, expected: Expectations): void {
  const trusted = expected.trustedTypes(author);
  const named = types.filter((type) => type !== 'VerifiableCredential');
  const beyond = (named.length > 0 ? named : types).find((type) => !trusted.includes(type));
  if (beyond === undefined) return;
  const message = `Its issuer ${cite(author)} is not trusted for ${cite(beyond)}.`;
  throw new GatewayError('presentation_untrusted', message);
}

function assertValid(findings: Findings): void {
  const { report, inconclusive } = findings.outcome();
  if (report.valid) return;
  const code = inconclusive ? 'presentation_unverifiable' : CODES[report.errors[0]?.code ?? ''];
  const message = report.errors.map((error) => error.message).join(' ');
  throw new GatewayError(code ?? 'presentation_invalid', message);
}

function assertFresh({ freshness }: Findings, { nonce, audience }: Expectations): void {
  const signed = freshness.filter(({ challenge }) => challenge === nonce);
  if (signed.length === 0) {
    throw new GatewayError('presentation_wrong_nonce', 'It was made for another nonce.');
  }
  if (!signed.some((each) => listOf(each.audience).includes(audience))) {
    throw new GatewayError('presentation_wrong_audience', 'It was made for another verifier.');
  }
}

async function assertAnswers(
  query: CredentialQuery,
  { document, types }: Statement,
  isPartial: boolean,
  { settings: { sources } }: Expectations,
): Promise<void> {
  const allTypes =
    query.format === 'dc+sd-jwt' ? types : await typesOf(document, { purpose: 'present', sources });
  if (!isOfType(query, allTypes)) throw mismatch(`${quote(query.id)} is of another type.`);

  // The elements of a list close ranks when some are withheld, so an index no longer finds its own.
  const claims = query.claims?.map((claim) => ({
    ...claim,
    path: claim.path.map((step) => (isPartial && typeof step === 'number' ? null : step)),
  }));
  if (!selections({ ...query, claims }, document).some(({ hasValues }) => hasValues)) {
    throw mismatch(`${quote(query.id)} lacks a claim, or a value, that was asked for.`);
  }
}

function mismatch(why: string): GatewayError {
  return new GatewayError('presentation_mismatch', `It does not answer the query. ${why}`);
}
