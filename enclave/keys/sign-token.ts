import { PAE } from 'paseto';
import { ed25519Sign } from '../../protocol/sodium.js';

const HEADER = 'v4.public.';
const HEADER_BYTES = Buffer.from(HEADER);
const NO_ASSERTION = Buffer.alloc(0);

/**
 * PASETO v4.public, held to the official vectors. The `paseto` package's own `Sign` checks the
 * claims again and encodes in JavaScript, which costs more than the signature does.
 */
export function signPublicToken(
  secretKey: Uint8Array,
  message: Buffer,
  footer: Buffer,
  implicitAssertion: Buffer = NO_ASSERTION,
): string {
  const signature = ed25519Sign(PAE([HEADER_BYTES, message, footer, implicitAssertion]), secretKey);
  const token = HEADER + Buffer.concat([message, signature]).toString('base64url');
  return footer.length === 0 ? token : `${token}.${footer.toString('base64url')}`;
}
