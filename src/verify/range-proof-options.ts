import type { Unchecked } from './expectations.js';
import type { ReplayStore } from './replay.js';

/** What you asked for. Take none of it from the proof. */
export interface ExpectedProof {
  /** The gateway's DID. */
  issuer: string;
  /** The name of the source at that gateway. */
  source: string;
  predicate: { field: string; at_least?: number | string; at_most?: number | string };
  nonce: string;
  audience: string;
  /** How old the reading may be, such as "5m". */
  maxAge: string;
  origin?: string;
  /** SHA-256 fingerprints, of which the source's certificate must have had one. */
  certificates?: string[];
  agent?: string;
  principal?: string;
  /** Where used nonces are remembered. The default is this process's memory. */
  replay?: ReplayStore | Unchecked;
}
