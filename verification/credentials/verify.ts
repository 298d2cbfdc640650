import { normalizeDid } from '../../protocol/identifiers.js';
import { cite, malformed, Refusal } from '../refusal.js';
import { type Sources, withoutNetwork } from '../sources.js';
import { checkIssuer, checkTime } from './authenticity.js';
import { Findings, type Outcome } from './findings.js';
import { checkAddressee, checkFreshness, checkPresentedBy, holderOf } from './holder.js';
import { readInput } from './input.js';
import type { CheckOptions, Proof, Run, Statement } from './run.js';
import { checkStatus } from './status.js';

const MAX_PRESENTED = 32;

export interface CheckSettings extends CheckOptions {
  clockSkewMs: number;
  sources: Sources;
}

/** The one pipeline, for a credential or a presentation in any format. Never rejects. */
export async function verify(input: unknown, settings: CheckSettings): Promise<Outcome> {
  return (await examine(input, settings)).outcome();
}

export async function examine(input: unknown, settings: CheckSettings, isOutermost = true) {
  const findings = new Findings();
  const secured = await findings.check('format', async () => {
    const read = await readInput(input, settings.sources);
    if (isOutermost || read.statement.kind === 'credential') return read;
    throw malformed('It is a presentation, where a credential is expected.');
  });
  if (secured === undefined) return findings;
  findings.statement = secured.statement;
  for (const conflict of secured.conflicts) {
    const isIssuer = conflict.code === 'issuer_mismatch';
    findings.fail(isIssuer ? 'issuer' : 'format', conflict.toJSON());
  }

  const { unproven, proven } = runsFor(secured.statement, settings, findings);
  const proof = await findings.check('proof', () => secured.prove(unproven));
  const statement = proof?.statement ?? secured.statement;
  findings.statement = statement;
  await findings.check('time', () => checkTime(statement, proven));
  if (proof === undefined) return findings;

  if (statement.kind === 'presentation') await checkPresentation(proof, proven, settings, findings);
  else await checkCredential(proof, proven, findings);
  return findings;
}

async function checkCredential(proof: Proof, run: Run, findings: Findings): Promise<void> {
  const { statement, keyBinding } = proof;
  findings.freshness = keyBinding ? [keyBinding] : [];
  if (keyBinding || run.challenge !== undefined || run.audience !== undefined) {
    await findings.check('holder', () => checkFreshness(findings.freshness, run));
  }
  await findings.check('holder', () => checkAddressee(statement, run));
  if (!findings.failed('issuer')) await findings.check('issuer', () => checkIssuer(proof));
  // The URLs in a credential are followed only once its issuer is known to have written them.
  if (findings.failed('issuer')) return;

  for (const entry of statement.statuses) {
    await findings.check('status', () => checkStatus(entry, statement.author as string, run));
  }
  for (const entry of statement.schemas) {
    await findings.check('schema', async () => {
      const { checkSchema } = await run.sources.load(() => import('./schema.js'));
      return checkSchema(entry, statement, run);
    });
  }
}

async function checkPresentation(
  proof: Proof,
  run: Run,
  settings: CheckSettings,
  findings: Findings,
): Promise<void> {
  const holder = await findings.check('holder', () => holderOf(proof));
  if (holder === undefined) return;
  await findings.check('holder', () => checkFreshness(proof.freshness, run));
  findings.statement = { ...proof.statement, author: holder };
  findings.freshness = proof.freshness;

  const { enclosed } = proof.statement;
  if (enclosed.length > MAX_PRESENTED) {
    const message = `It holds more credentials than the limit of ${MAX_PRESENTED}.`;
    return findings.fail('credentials', new Refusal('limit_exceeded', message).toJSON());
  }
  const readers = [settings.audience ?? [], settings.readers ?? []].flat();
  const innerSettings = { ...settings, challenge: undefined, audience: undefined, readers };
  for (const [index, input] of enclosed.entries()) {
    const inner = await examine(input, innerSettings, false);
    findings.enclosed.push(inner);
    const { statement, errors, warnings } = inner;
    const prefix = `Credential ${index + 1}: `;
    for (const { code, message } of warnings) findings.warn({ code, message: prefix + message });
    for (const { code, message } of errors) {
      findings.fail('credentials', { code, message: prefix + message });
    }
    findings.pass('credentials');
    if (statement) await findings.check('holder', () => checkPresentedBy(holder, statement, run));
  }
}

/** Anyone can name a trusted issuer, so until the proof has passed only its keys are fetched. */
function runsFor({ author }: Statement, settings: CheckSettings, findings: Findings) {
  const { sources, fetchOnlyFor, fetchKeysOf } = settings;
  const open: Run = {
    ...settings,
    keySources: () => sources,
    warn: (code, message) => findings.warn({ code, message }),
  };
  if (fetchOnlyFor === undefined) return { unproven: open, proven: open };

  const isTrusted = fetchOnlyFor.some((issuer) => normalizeDid(issuer) === author);
  const why = isTrusted
    ? 'it is needed before the signature can be checked. Pin it under "documents"'
    : `fetches are confined to trusted issuers, and ${cite(author)} is not one`;
  const closed = withoutNetwork(
    sources,
    (name) => new Refusal('fetch_refused', `${cite(name)} was not contacted: ${why}.`),
  );
  const hasOpenKeys = isTrusted || author === fetchKeysOf;
  const unproven: Run = {
    ...open,
    sources: closed,
    keySources: (controller) => (hasOpenKeys && controller === author ? sources : closed),
  };
  return { unproven, proven: isTrusted ? open : unproven };
}
