import { decodeText } from '../../protocol/text.js';
import { formatTimestamp } from '../../protocol/time.js';
import { cite, Refusal } from '../refusal.js';
import { readInput } from './input.js';
import type { Period, Proof, Run, Statement } from './run.js';

export function checkIssuer({ signers, statement: { author } }: Proof): void {
  if (author !== undefined && signers.includes(author)) return;
  throw new Refusal(
    'issuer_mismatch',
    `Its issuer is ${cite(author)}, but it is signed by ${describeSigners(signers)}.`,
  );
}

export function describeSigners(signers: string[]): string {
  return signers.length === 0
    ? 'a key from its own header (x5c or jwk), which nothing ties to anyone'
    : [...new Set(signers)].map(cite).join(' and ');
}

/** Skew excuses an issuer's fast clock. It never lengthens a credential's life. */
export function checkTime(
  { validFrom, validUntil }: Period,
  { now, clockSkewMs }: Pick<Run, 'now' | 'clockSkewMs'>,
): void {
  if (validUntil !== undefined && now >= validUntil) {
    throw new Refusal('expired', `It expired at ${formatTimestamp(validUntil)}.`);
  }
  if (validFrom !== undefined && now + clockSkewMs < validFrom) {
    throw new Refusal('not_yet_valid', `It is not valid before ${formatTimestamp(validFrom)}.`);
  }
}

/**
 * Reads a status list or a schema credential that a credential of `issuer` points to, and checks
 * its proof, issuer and dates. Its own status and schema are not followed.
 */
export async function readAuthentic(
  bytes: Uint8Array,
  issuer: string,
  run: Run,
): Promise<Statement> {
  const secured = await readInput(decodeText(bytes), run.sources);
  const [conflict] = secured.conflicts;
  if (conflict) throw conflict;
  // Whatever our purpose: a part left out could be its expiry, and a re-spelled one its bits.
  const proof = await secured.prove({
    ...run,
    warn(code, message) {
      if (code === 'claims_withheld' || code === 'respelled') throw new Refusal(code, message);
    },
  });
  // A Token Status List need not name its issuer.
  const author = proof.statement.author ?? (proof.signers.includes(issuer) ? issuer : undefined);
  const statement = { ...proof.statement, author };
  checkIssuer({ ...proof, statement });
  checkTime(statement, run);
  return statement;
}
