// Signed bundles: their files, the orders that their signers give, and the operations on both.
import { z } from 'zod';
import { ed25519PublicKey } from './did-key.js';
import { type ErrorBody, invalid, quote } from './errors.js';
import { listOf, section, text, wholeNumber } from './shapes.js';
import * as values from './values.js';

export const BUNDLE_FORMAT = 'trust-gateway-bundle-v1';
export const ORDER_FORMAT = 'trust-gateway-order-v1';

export const SIGNERS_VARIABLE = 'TRUST_GATEWAY_BUNDLE_SIGNERS';
export const THRESHOLD_VARIABLE = 'TRUST_GATEWAY_BUNDLE_THRESHOLD';

const MAX_SIGNERS = 32;

/** The first part of an alias. What follows is a key of gateway.yaml, a file's name, or a URL. */
const ENTRY_KINDS = ['settings', 'policies', 'documents', 'certificates', 'cards'] as const;
export type EntryKind = (typeof ENTRY_KINDS)[number];

const bundleName = values.agentName;
const bundleVersion = wholeNumber(1, Number.MAX_SAFE_INTEGER);
const hash = z.string().regex(/^[0-9a-f]{64}$/, 'It must be a SHA-256 hash, in hexadecimal.');

/** A key has only one did:key, so no signer can go by two names. */
const signer = text((value) => {
  ed25519PublicKey(value.trim());
  return value.trim();
});

/** Whose signatures count, and how many of them make a quorum. */
export const pin = section({
  signers: listOf(signer),
  threshold: wholeNumber(1, MAX_SIGNERS).optional(),
}).transform(({ signers, threshold }, context) => {
  const message = faultOfPin(signers, threshold);
  if (message !== undefined) context.addIssue({ code: 'custom', message });
  return { signers: signers.toSorted(), threshold: threshold ?? 1 };
});

function faultOfPin(signers: string[], threshold: number | undefined): string | undefined {
  if (signers.length > MAX_SIGNERS) return `There can be ${MAX_SIGNERS} signers at most.`;
  if (new Set(signers).size < signers.length) return 'A signer is named twice.';
  if (threshold === undefined && signers.length > 1) {
    return `Give a threshold: how many of the ${signers.length} signers must sign.`;
  }
  return (threshold ?? 1) > signers.length
    ? 'The threshold is above the number of signers.'
    : undefined;
}

const alias = text((value) => {
  const [, kind] = /^([a-z]+)\/[^\p{C}]{1,2048}$/u.exec(value) ?? [];
  if (ENTRY_KINDS.includes(kind as EntryKind)) return value;
  throw invalid(`${quote(value)} is not the alias of anything that this release reads.`);
});

const entry = section({
  alias,
  sha256: hash,
  // Half of a surrogate pair has no UTF-8 form, so two such texts could share a hash.
  text: z.string().refine((value) => !/\p{Cs}/u.test(value), 'It is not Unicode text.'),
});

const signatures = z
  .array(section({ signer, signature: z.string().max(128) }))
  .max(4 * MAX_SIGNERS);

export const bundleFile = section({
  format: z.literal(BUNDLE_FORMAT),
  name: bundleName,
  version: bundleVersion,
  entries: z.array(entry),
  signatures,
});

const reference = section({ name: bundleName, version: bundleVersion, hash });

/** The quorum's word that one gateway shall go from one state to another. */
export const orderFile = section({
  format: z.literal(ORDER_FORMAT),
  gateway: values.did,
  from: section({ state: z.uuid(), pin, bundle: reference }),
  /** Null goes back to gateway.yaml and policies/. */
  to: section({ pin, bundle: bundleFile }).nullable(),
  signatures,
});

export type Pin = z.output<typeof pin>;
export type Entry = z.output<typeof entry>;
export type Bundle = z.output<typeof bundleFile>;
export type BundleReference = z.output<typeof reference>;
export type Order = z.output<typeof orderFile>;
export type Signed = Bundle | Order;

export const bundleOperations = {
  /** `packed` is a bundle or an order. `pin` is for a gateway that has no signers yet. */
  'bundle.install': section({ packed: z.string(), pin: pin.optional() }),
  'bundle.list': section({}),
  'bundle.export': section({ version: bundleVersion.optional() }),
};

export const buildArguments = section({
  folder: z.string(),
  name: bundleName,
  version: bundleVersion,
});

export interface BundleResults {
  'bundle.install': {
    bundle?: BundleReference;
    pin?: Pin;
    tests_passed?: number;
    ignored: string[];
  };
  'bundle.list': BundleList;
  'bundle.export': Bundle;
}

export interface BundleList {
  gateway_did: string;
  /** Absent while gateway.yaml and policies/ decide. */
  pin?: Pin;
  bundle?: BundleReference;
  /** Why no bundle is in force, though one must be. */
  error?: ErrorBody;
  /** What the home holds that differs from the bundle, and so has no effect. */
  ignored: string[];
  /** What an order must start from. */
  from?: Order['from'];
  /** Newest first. */
  installed: (BundleReference & { installed_at: string })[];
}

export interface BuiltBundle {
  bundle: Bundle;
  tests_passed: number;
  /** The environment variables whose values are now in the bundle. */
  variables: string[];
}

export function describeBundle({ name, version }: Omit<BundleReference, 'hash'>): string {
  return `${name} version ${version}`;
}

export function describePin({ signers, threshold }: Pin): string {
  return signers.length === 1 ? `${signers[0]}` : `${threshold} of ${signers.join(', ')}`;
}

export function describeIgnored(ignored: readonly string[]): string {
  return `Only the signed bundle decides, so these have no effect: ${ignored.join(', ')}. To put them in force, build, sign and install a bundle.`;
}
