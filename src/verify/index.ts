/** For relying parties and auditors. It needs no gateway key, and no gateway if keys are pinned. */
export type { Statement as AttestationStatement } from '../../protocol/attestation.js';
export { type ErrorCode, GatewayError } from '../../protocol/errors.js';
export type { PresentedCredential } from '../../protocol/presentations.js';
export type { TokenClaims } from '../../protocol/token.js';
export { type AttestationOptions, verifyAttestation } from './attestation.js';
export { type AuditExportOptions, verifyAuditExport } from './audit-export.js';
export { type Expected, unchecked } from './expectations.js';
export { type MiddlewareOptions, requireToken } from './middleware.js';
export { type PresentationOptions, verifyPresentation } from './presentation.js';
export { type ExpectedProof, verifyRangeProof } from './range-proof.js';
export type { ReplayStore } from './replay.js';
export { type ReportOptions, reportOutcome } from './report.js';
export { TokenVerifier, type VerifierOptions } from './verifier.js';
