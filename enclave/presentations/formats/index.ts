// The formats that the wallet can present, by their names in a credential query.
import { PROOF_FORMAT } from '../../../protocol/predicates.js';
import { offerRangeProof } from '../../sources/wallet-format.js';
import type { Format } from '../offers.js';
import { fromStore } from './stored.js';

export const formats: ReadonlyMap<string, Format> = new Map([
  ['ldp_vc', fromStore],
  ['jwt_vc_json', fromStore],
  ['dc+sd-jwt', fromStore],
  [PROOF_FORMAT, offerRangeProof],
]);
