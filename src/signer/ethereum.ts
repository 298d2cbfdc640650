import { createHash } from 'node:crypto';
import { secp256k1 } from '@noble/curves/secp256k1';
import { GatewayError } from '../../protocol/errors.js';
import { addressOfPoint } from '../../verification/ethereum.js';
import type { Signer } from './signer.js';

/** Its DID is the account's did:pkh, which needs no chain to resolve. */
export function ethereumSigner(secret: Uint8Array): Signer {
  if (!secp256k1.utils.isValidSecretKey(secret)) {
    throw new GatewayError('key_unusable', 'It is not a secp256k1 private key.');
  }
  const address = addressOfPoint(secp256k1.getPublicKey(secret, false).subarray(1));
  const did = `did:pkh:eip155:1:${address}`;
  return {
    did,
    kid: `${did}#blockchainAccountId`,
    // The recoverable form, since a verifier knows the address and not the public key.
    alg: 'ES256K-R',
    sign(data) {
      const signature = secp256k1.sign(createHash('sha256').update(data).digest(), secret);
      return Buffer.concat([signature.toBytes('compact'), Buffer.of(signature.recovery)]);
    },
  };
}
