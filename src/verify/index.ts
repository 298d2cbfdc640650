/** For relying parties and auditors. It needs no gateway key, and no gateway if keys are pinned. */
export type { Statement as AttestationStatement } from '../../protocol/attestation.js';
export { type ErrorCode, GatewayError } from '../../protocol/errors.js';
export type { PresentedCredential } from '../../protocol/presentations.js';
export type { TokenClaims } from '../../protocol/token.js';
export { verifyAttestation } from './attestation.js';
export type { AttestationOptions } from './attestation-options.js';
export { type AuditExportOptions, verifyAuditExport } from './audit-export.js';
export { type Expected, unchecked } from './expectations.js';
export { type MiddlewareOptions, requireToken } from './middleware.js';
export { verifyPresentation } from './presentation.js';
export type { PresentationOptions } from './presentation-options.js';
export { verifyRangeProof } from './range-proof.js';
export type { ExpectedProof } from './range-proof-options.js';
export type { ReplayStore } from './replay.js';
export { type ReportOptions, reportOutcome } from './report.js';
export { TokenVerifier, type VerifierOptions } from './verifier.js';
