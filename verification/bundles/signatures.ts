import { describeBundle, type Pin, type Signed } from '../../protocol/bundles.js';
import { ed25519PublicKey } from '../../protocol/did-key.js';
import { GatewayError } from '../../protocol/errors.js';
import { hashJson } from '../../protocol/json.js';
import { verifyEd25519 } from '../ed25519.js';
import { isOrder, referenceTo } from './files.js';

export function hashOf(signed: Signed): string {
  if (!isOrder(signed)) return referenceTo(signed).hash;
  const { format, gateway, from, to } = signed;
  return hashJson({ format, gateway, from, to: to && { ...to, bundle: referenceTo(to.bundle) } });
}

/** What a signer signs. The first line keeps it from passing for anything else that a key signs. */
export function signingInput(signed: Signed): Buffer {
  return Buffer.from(`${signed.format}\n${hashOf(signed)}`);
}

/** Those whose signatures hold, each once. */
export function signersOf(signed: Signed): string[] {
  const input = signingInput(signed);
  const sound = signed.signatures.filter(({ signer, signature }) =>
    verifyEd25519(Buffer.from(signature, 'base64url'), input, ed25519PublicKey(signer)),
  );
  return [...new Set(sound.map(({ signer }) => signer))].sort();
}

/** Gives the pinned signers who have signed. */
export function assertQuorum(signed: Signed, { signers, threshold }: Pin): string[] {
  const counted = signersOf(signed).filter((signer) => signers.includes(signer));
  if (counted.length >= threshold) return counted;
  const what = isOrder(signed) ? 'The order' : `The bundle ${describeBundle(signed)}`;
  const others = signers.filter((signer) => !counted.includes(signer));
  throw new GatewayError(
    'quorum_missing',
    `${what} has ${counted.length} of the ${threshold} signatures that it needs. Yet to sign: ${others.join(', ')}.`,
  );
}
