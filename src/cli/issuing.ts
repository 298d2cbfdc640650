// What `delegate` and `credential issue` share: whose key signs, about whom, and where it goes.
import { rmSync } from 'node:fs';
import type { CredentialSummary } from '../../protocol/credential-summary.js';
import { type Draft, newCredentialId } from '../../protocol/drafts.js';
import { invalid, quote } from '../../protocol/errors.js';
import { homeLayout } from '../../protocol/home.js';
import { parseDid, parseLabel } from '../../protocol/identifiers.js';
import type { JsonObject } from '../../protocol/json.js';
import { limits } from '../../protocol/limits.js';
import type { OperationResults } from '../../protocol/operations.js';
import { parseDateOrTimestamp, parseDuration, SECOND } from '../../protocol/time.js';
import type { Operator } from '../link/operator.js';
import { issueCredential } from '../signer/issue.js';
import { loadSigner } from '../signer/key-files.js';
import { writeNewFile } from './files.js';
import { flag } from './flags.js';
import type { Invocation } from './invocation.js';
import { success } from './output.js';

export interface IssuingFlags {
  /** The subject: an agent's name, or any DID. */
  agent: string;
  key?: string;
  as?: string;
  expires?: string;
  id?: string;
  out?: string;
  signOnly?: boolean;
}

export interface Issued extends Partial<CredentialSummary> {
  credential_id: string;
  credential: JsonObject | string;
  variant?: JsonObject;
  stored: boolean;
}

interface Signed extends Pick<Issued, 'credential' | 'variant'> {
  id: string;
  subject: string;
}

/** Signs a credential. With a home it is stored there; without one it is only written out. */
export async function issue(
  cli: Invocation,
  flags: IssuingFlags,
  content: Pick<Draft, 'type' | 'claims'>,
  { listed = false, withVariant = false } = {},
): Promise<Issued> {
  const id =
    flag('--id', flags.id, (text) => parseLabel(text, limits.idLength)) ?? newCredentialId();
  const expiry = flag('--expires', flags.expires, parseExpiry);
  const isStored = !flags.signOnly && (cli.hasHome || flags.key === undefined);
  if (!isStored && flags.out === undefined) {
    throw invalid('Away from the gateway, give --out FILE, and hand that file to its operator.');
  }

  const subject = await subjectOf(cli, flags.agent);
  const keyFile = flags.key ?? homeLayout(cli.requireHome()).principalKey;
  const signer = await loadSigner(keyFile, { as: flags.as });
  const operator = isStored ? await cli.operator() : undefined;
  const reserved =
    listed && (await operator?.call('status.reserve', { issuer: signer.did, subject, id }));

  const draft = { ...content, id, subject, validUntil: expiry?.() };
  const credential = await issueCredential(signer, {
    ...draft,
    status: reserved ? reserved.slot : undefined,
  });

  const variant = withVariant
    ? await (await import('../signer/variant.js')).issueVariant(signer, credential)
    : undefined;

  const added = await putAway({ id, subject, credential, variant }, flags.out, operator);
  return { credential_id: id, ...added, stored: isStored, credential, variant };
}

/** The files come first, and a failure is undone: it must leave no authority behind. */
async function putAway(signed: Signed, out: string | undefined, operator: Operator | undefined) {
  const { id, subject, credential, variant } = signed;
  const documents = variant ? [credential, variant] : [credential];
  const written: string[] = [];
  let added: OperationResults['credential.add'] | undefined;
  try {
    for (const document of documents) {
      if (!out) break;
      const file = document === variant ? variantFile(out) : out;
      const text = typeof document === 'string' ? document : JSON.stringify(document, null, 2);
      await writeNewFile(file, [`${text}\n`]);
      written.push(file);
    }
    for (const each of documents)
      added = await operator?.call('credential.add', { credential: each });
    return added;
  } catch (error) {
    for (const file of written) rmSync(file);
    if (added) await operator?.call('credential.revoke', { id, agent: subject });
    throw error;
  }
}

export function variantFile(out: string): string {
  return `${out}.bbs-2023`;
}

export function handOver({ out }: IssuingFlags): string {
  return success(
    `Signed ${out}. It counts once the operator runs: trust-gateway credential add FILE`,
  );
}

async function subjectOf(cli: Invocation, reference: string): Promise<string> {
  if (reference.startsWith('did:')) return parseDid(reference);
  if (!cli.hasHome) {
    throw invalid(
      `There is no gateway in ${cli.home} to look ${quote(reference)} up in. Give its DID.`,
    );
  }
  const [agent] = await (await cli.operator()).call('agent.list', { agent: reference });
  if (agent?.status !== 'active') throw invalid(`The agent ${quote(reference)} is revoked.`);
  return agent.did;
}

/** A span counts from the moment of signing, rounded up to the credential's whole seconds. */
function parseExpiry(text: string): () => number {
  if (/^\s*\d{4}-/.test(text)) {
    const time = parseDateOrTimestamp(text);
    if (time <= Date.now()) throw invalid('That time has passed.');
    return () => time;
  }
  const span = parseDuration(text);
  return () => Math.ceil((Date.now() + span) / SECOND) * SECOND;
}
