import type { Signed } from '../../protocol/bundles.js';
import { ed25519PublicKey } from '../../protocol/did-key.js';
import { signingInput } from '../../verification/bundles/signatures.js';
import type { Signer } from './signer.js';

/** Signs a bundle or an order with an Ed25519 did:key, in the place of its earlier signature. */
export async function signBundle<T extends Signed>(signer: Signer, signed: T): Promise<T> {
  ed25519PublicKey(signer.did);
  const signature = Buffer.from(await signer.sign(signingInput(signed))).toString('base64url');
  const signatures = signed.signatures
    .filter((other) => other.signer !== signer.did)
    .concat({ signer: signer.did, signature })
    .sort((a, b) => (a.signer < b.signer ? -1 : 1));
  return { ...signed, signatures };
}
