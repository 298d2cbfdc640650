/** For those who keep their own key: principals, issuers, and agents that sign their requests. */
export {
  type Approval,
  type ApprovalRequest,
  approvalHash,
  approvalId,
} from '../../protocol/approvals.js';
export type { Draft } from '../../protocol/drafts.js';
export { signBundle } from './bundles.js';
export { issueCredential } from './issue.js';
export { loadSigner } from './key-files.js';
export { proveToken, type Signer, signAsPrincipal, signRequest } from './signer.js';
