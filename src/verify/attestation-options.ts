import type { Measurement, TcbStatus } from '../../protocol/attestation.js';
import type { ConnectionOptions } from '../client/gateway-api.js';

export interface AttestationOptions extends ConnectionOptions {
  /** Of the code that you have reviewed. Take none of them from the gateway. */
  measurements: Record<Measurement, string | readonly string[]>;
  /** Intel's collateral for the gateway's platform, as dcap-qvl writes it. */
  collateral?: object;
  /** A PCCS to fetch the collateral from, in its place. There is no default. */
  pccs?: string | URL;
  /** TCB statuses to accept beside UpToDate. */
  allowTcb?: readonly TcbStatus[];
  /** A PEM certificate in place of Intel's root. Whoever holds its key can attest anything. */
  insecureTestRoot?: string;
}
