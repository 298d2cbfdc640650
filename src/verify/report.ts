import {
  REPORT_PATH,
  REPORT_TYPE,
  type ReportClaims,
  type ReportedOutcome,
  type ReportReceipt,
} from '../../protocol/outcomes.js';
import { IDENTITY_PATH } from '../../protocol/paths.js';
import { type ConnectionOptions, GatewayApi } from '../client/gateway-api.js';
import { type Signer, signJwt } from '../signer/signer.js';

export interface ReportOptions extends ConnectionOptions {
  /** The gateway's URL. */
  url: string | URL;
  /** The key that the operator registered with `relying-party add`. */
  signer: Signer;
  /** The token's `decision_id`. */
  decisionId: string;
  outcome: ReportedOutcome;
}

/** Says how an allowed action turned out. A second report fails with `already_exists`. */
export async function reportOutcome(options: ReportOptions): Promise<ReportReceipt> {
  const { url, signer, decisionId, outcome } = options;
  const api = new GatewayApi(url, options);
  const { did } = (await api.request(IDENTITY_PATH)) as { did: string };
  const report = { decision_id: decisionId, outcome };
  const claims = { iss: signer.did, aud: did, ...report } satisfies ReportClaims;
  const signature = await signJwt(signer, REPORT_TYPE, claims);
  return (await api.request(REPORT_PATH, { ...report, signature })) as ReportReceipt;
}
