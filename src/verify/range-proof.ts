import type { RangeProof } from '../../protocol/predicates.js';
import type { ExpectedProof } from './range-proof-options.js';

/**
 * Gives what the proof is about if it answers exactly what was asked, and uses its nonce up.
 * Otherwise it throws a `GatewayError`. It needs the optional proof library, and no network.
 */
export async function verifyRangeProof(
  proof: unknown,
  expected: ExpectedProof,
): Promise<RangeProof['fact']> {
  return (await import('./range-proof-check.js')).checkRangeProof(proof, expected);
}
