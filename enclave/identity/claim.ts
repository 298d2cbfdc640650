import type { VerificationKey } from '../../verification/signatures.js';
import type { Mark } from '../bundles/mark.js';

/** What a caller has shown. It means nothing until `authenticate` has looked it up. */
export interface Claim {
  keyHash: string;
  sid: string | undefined;
  /** The hash is of an OAuth access token, and not of the agent's own key. */
  isAccessToken?: boolean;
  signature?: RequestSignature;
  /** The key of a signature that an earlier step of the same call has accepted. */
  acceptedKey?: VerificationKey;
  /** An earlier step of the same call has committed. */
  isUnderWay?: true;
  /** Of the bundle that the call began under, for as long as it can begin again. */
  bundleMark?: Mark;
}

/** A signature that has been found to be the agent's, over this very call. */
export interface RequestSignature {
  key: VerificationKey;
  nonce: string;
  issuedAt: number;
  /** How far the agent's clock may be off. */
  skew: number;
}
