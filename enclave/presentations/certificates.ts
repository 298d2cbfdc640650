// The certificate chain of a signed request. Node.js builds chains only for TLS, so it is walked here.
import { X509Certificate } from 'node:crypto';
import { unproven } from './inquiry.js';

const MAX_CHAIN = 5;
/** Node.js shows neither extension, so they are looked for in the DER. A false hit only refuses. */
const NAME_CONSTRAINTS = Buffer.from('0603551d1e', 'hex');
const PATH_LENGTH = /0603551d13(?:0101ff)?040830060101ff0201(..)/g;

/** The first certificate of an `x5c`, if the others lead from it to one of the roots. */
export function trustedLeaf(
  x5c: unknown,
  roots: readonly X509Certificate[],
  now: number,
): X509Certificate {
  const chain = parseChain(x5c);
  for (const [below, certificate] of chain.entries()) {
    if (!isCurrent(certificate, now)) throw unproven('A certificate is not valid at this time.');
    const vouches = (issuer: X509Certificate) => hasIssued(issuer, certificate, below);
    const isAnchored = roots.some(
      (root) => root.raw.equals(certificate.raw) || (isCurrent(root, now) && vouches(root)),
    );
    if (isAnchored) return chain[0] as X509Certificate;
    const next = chain[below + 1];
    if (next === undefined || !vouches(next)) break;
  }
  throw unproven(
    'Its certificate leads to none of the presentations.verifier_roots in gateway.yaml.',
  );
}

function parseChain(x5c: unknown): X509Certificate[] {
  try {
    if (Array.isArray(x5c) && x5c.length > 0 && x5c.length <= MAX_CHAIN) {
      return x5c.map((der) => new X509Certificate(Buffer.from(String(der), 'base64')));
    }
  } catch {
    // Reported below.
  }
  throw unproven(`Its x5c header must hold from 1 to ${MAX_CHAIN} certificates.`);
}

/** `intermediates` is how many authorities stand between the issuer and the leaf. */
function hasIssued(issuer: X509Certificate, subject: X509Certificate, intermediates: number) {
  const limits = [...issuer.raw.toString('hex').matchAll(PATH_LENGTH)];
  return (
    issuer.ca &&
    subject.checkIssued(issuer) &&
    subject.verify(issuer.publicKey) &&
    limits.every(([, most = '']) => Number.parseInt(most, 16) >= intermediates) &&
    // They are not evaluated, so an authority that has them vouches for nothing.
    !issuer.raw.includes(NAME_CONSTRAINTS)
  );
}

function isCurrent({ validFrom, validTo }: X509Certificate, now: number): boolean {
  return Date.parse(validFrom) <= now && now <= Date.parse(validTo);
}
