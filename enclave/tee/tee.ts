import type { Quoted, TeeName } from '../../protocol/attestation.js';

/** What the enclave needs of a TEE. That one answers is no proof of hardware: only its quote is. */
export interface Tee {
  readonly name: TeeName;
  /** 32 bytes that this application alone is given, the same at every start. */
  deriveKey(purpose: string): Promise<Buffer>;
  quote(reportData: Buffer): Promise<Quoted>;
}
