import type { DelegationSummary } from './tools.js';

export interface CredentialSummary {
  credential_id: string;
  types: string[];
  issuer: string;
  subject: string;
  /** The subject's name, when it is an agent. */
  agent?: string;
  status: 'active' | 'revoked' | 'expired' | 'not_yet_valid' | 'untrusted' | 'invalid' | 'damaged';
  expires_at: string | null;
  /** The delegation that this one was passed on from. */
  parent?: string;
  delegation?: DelegationSummary;
  /** It can be presented, and never reaches policy. */
  for_presenting?: true;
  /** The DID that signed its bbs-2023 variant. */
  variant_issuer?: string;
}
