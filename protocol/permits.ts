// What an agent asks a permit for, and what it gets. contracts/GatewayPermit.sol checks it.
import { createRequire } from 'node:module';
import { z } from 'zod';
import { invalid } from './errors.js';
import type { JsonObject } from './json.js';
import { reporting, section, text } from './shapes.js';
import * as values from './values.js';

type Hex = `0x${string}`;

/** "0x" and four bytes. */
const SELECTOR_LENGTH = 10;

export type PermitTerms = {
  caller: Hex;
  call_data_hash: Hex;
  /** Known only when the enclave saw the call data itself. */
  selector?: string;
};

const permitFields = section({
  caller: values.address,
  call_data: text(parseCallData).optional(),
  call_data_hash: text(parseHash).optional(),
});

export const permitRequest = permitFields.transform(reporting(toTerms));

export type Permit = {
  chain_id: number;
  contract: Hex;
  caller: Hex;
  action: string;
  call_data_hash: Hex;
  max_micro_usd: string;
  nonce: Hex;
  /** In seconds since the epoch. */
  deadline: number;
  signature: Hex;
  signer: Hex;
  /** All that the contract needs, to be appended to the call data. */
  suffix: Hex;
};

/** A model pays for each member that a tool's schema lists, and needs only this one. */
export const permit = z.looseObject({ suffix: z.string() }) as unknown as z.ZodType<Permit>;

export function permitTermsOf({ terms }: { terms?: JsonObject }): PermitTerms | undefined {
  return terms?.permit as PermitTerms | undefined;
}

function toTerms(fields: z.infer<typeof permitFields>): PermitTerms {
  const { call_data: data, call_data_hash: hash } = fields;
  const caller = fields.caller as Hex;
  if (data !== undefined && hash === undefined) {
    return { caller, call_data_hash: keccak256(data), selector: data.slice(0, SELECTOR_LENGTH) };
  }
  if (hash !== undefined && data === undefined) return { caller, call_data_hash: hash };
  throw invalid('Give either call_data or call_data_hash, and not both.');
}

function parseCallData(data: string): Hex {
  if (/^0x[0-9a-f]{8,}$/i.test(data) && data.length % 2 === 0) return data.toLowerCase() as Hex;
  throw invalid("Write 0x and whole bytes in hex, beginning with the function's four.");
}

function parseHash(hash: string): Hex {
  if (/^0x[0-9a-f]{64}$/i.test(hash)) return hash.toLowerCase() as Hex;
  throw invalid('Write 0x and all 64 hex digits.');
}

/** Loaded when a permit is first asked for. Most gateways issue none. */
function keccak256(data: Hex): Hex {
  const sha3: typeof import('@noble/hashes/sha3') = createRequire(import.meta.url)(
    '@noble/hashes/sha3',
  );
  return `0x${Buffer.from(sha3.keccak_256(Buffer.from(data.slice(2), 'hex'))).toString('hex')}`;
}
