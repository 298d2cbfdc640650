// What a gateway in a TEE attests, and what a relying party compares it with.
import { hash } from 'node:crypto';
import { z } from 'zod';
import type { BundleReference, Pin } from './bundles.js';
import { invalid } from './errors.js';
import { canonicalJson, type JsonObject } from './json.js';
import { listOf, section, text } from './shapes.js';
import type { PublishedKeys } from './token.js';

const DOMAIN = 'trust-gateway attestation v1\n';

/** Gives it in lower case, with no prefix. */
function hex(minBytes: number, maxBytes = minBytes) {
  const size = minBytes === maxBytes ? minBytes : `${minBytes} to ${maxBytes}`;
  const pattern = new RegExp(`^(?:0x)?((?:[0-9a-f]{2}){${minBytes},${maxBytes}})$`);
  return text((value) => {
    const digits = pattern.exec(value.trim().toLowerCase())?.[1];
    if (digits === undefined) throw invalid(`It must be ${size} bytes in hex.`);
    return digits;
  });
}

export const attestationOperations = {
  attestation: section({ nonce: hex(1, 64) }),
};

export type Evidence = { tee: 'none' } | ({ tee: TeeName; statement: Statement } & Quoted);

export type TeeName = 'dstack';

export interface Quoted {
  /** In hex. */
  quote: string;
  /** A JSON array, as text. */
  event_log: string;
}

/** What a quote vouches for. */
export interface Statement {
  nonce: string;
  /** Its key signs checkpoints, status lists, facts and the key of range proofs. */
  gateway_did: string;
  token_keys: PublishedKeys['keys'];
  /** As JWKs. Empty unless the gateway is an OpenID provider. */
  oidc_keys: JsonObject[];
  /** As `k` in its AID record. */
  aid_key: string;
  permit_signer: string;
  gas_account: string;
  policy_revision: string | null;
  bundle: BundleReference | null;
  bundle_signers: Pin | null;
}

/** The 64 bytes of a quote that its maker chooses. */
export function reportDataOf(statement: Statement | JsonObject): Buffer {
  return hash('sha512', DOMAIN + canonicalJson(statement), 'buffer');
}

const register = listOf(hex(48)).optional();

/** Each takes one value, or a list of which any will do. */
export const expectedMeasurements = section({
  mrtd: register,
  rtmr0: register,
  rtmr1: register,
  rtmr2: register,
  compose_hash: listOf(hex(32)).optional(),
  app_id: listOf(hex(20)).optional(),
  key_provider: listOf(z.string().min(1)).optional(),
});

export const MEASUREMENTS = expectedMeasurements.keyof().options;

export type Measurement = (typeof MEASUREMENTS)[number];
export type Measurements = Partial<Record<Measurement, string>>;
export type ExpectedMeasurements = z.output<typeof expectedMeasurements>;

/** Intel's verdicts on a platform's patches, from best to worst. `Revoked` can never be allowed. */
export const TCB_STATUSES = [
  'UpToDate',
  'SWHardeningNeeded',
  'ConfigurationNeeded',
  'ConfigurationAndSWHardeningNeeded',
  'OutOfDate',
  'OutOfDateConfigurationNeeded',
] as const;

export type TcbStatus = (typeof TCB_STATUSES)[number];

const bytes = z
  .union([z.string().regex(/^([0-9a-f]{2})+$/i), z.array(z.int().min(0).max(255))], {
    error: ({ input }) => (input === undefined ? undefined : 'It must be bytes in hex.'),
  })
  .transform((value) => (typeof value === 'string' ? value : Buffer.from(value).toString('hex')));

/** What Intel publishes about a platform, in the form that dcap-qvl reads and writes. */
export const collateralFile = z.object({
  pck_crl_issuer_chain: z.string(),
  root_ca_crl: bytes,
  pck_crl: bytes,
  tcb_info_issuer_chain: z.string(),
  tcb_info: z.string(),
  tcb_info_signature: bytes,
  qe_identity_issuer_chain: z.string(),
  qe_identity: z.string(),
  qe_identity_signature: bytes,
});

export type Collateral = z.output<typeof collateralFile>;
