import { type Draft, draftCredential } from '../../protocol/drafts.js';
import type { JsonObject } from '../../protocol/json.js';
import { signCredential } from '../../verification/credentials/sign.js';
import { type Signer, signJwt } from './signer.js';

/** An Ed25519 key makes an eddsa-jcs-2022 proof. Any other key makes a JWT (VC-JOSE). */
export async function issueCredential(signer: Signer, draft: Draft): Promise<JsonObject | string> {
  const credential = draftCredential(signer.did, draft);
  if (signer.alg !== 'EdDSA') return signJwt(signer, 'vc+jwt', { iss: signer.did, ...credential });

  return signCredential(credential, { id: signer.kid, sign: async (data) => signer.sign(data) });
}
