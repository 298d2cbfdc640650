// Checkpoints of the audit log that were written to a chain.
import { z } from 'zod';
import { section, wholeNumber } from './shapes.js';
import * as values from './values.js';
import type { SentTransaction } from './wallets.js';

export const anchoringSection = section({
  chain: values.chainId.describe('Where to write. It needs an rpc_url under chains.'),
  every: values.duration.prefault('1h').describe('The least time between scheduled anchors.'),
});

const list = section({ chain: values.chainId, account: values.address });
const skip = wholeNumber(0, Number.MAX_SAFE_INTEGER).default(0);

export const anchorOperations = {
  'audit.anchor': section({}),
  'audit.anchors': section({ list: list.optional(), skip }),
};

// An endpoint's URL may hold a password, so the message does not quote it.
const endpoint = z.url({ protocol: /^https?$/, error: 'It must begin with https:// or http://.' });

/** The arguments of `audit.anchors` where there is no home to name an endpoint. */
export const anchorsAtEndpoint = section({ list, skip, rpc_url: endpoint });

export interface AnchorResults {
  'audit.anchor': SentTransaction & { size: number; root: string };
  /** Null when no list was named, and anchoring is off. */
  'audit.anchors': AnchorPage | null;
}

/** One account's anchors on one chain. */
export interface AnchorList {
  chain: number;
  account: string;
}

export interface AnchorPage {
  /** The list, as a CAIP-10 account. */
  anchored_by: string;
  total: number;
  anchors: Anchor[];
}

export interface Anchor {
  /** Its place in the list, from 1. */
  number: number;
  /** Of its block. */
  time: string;
  size: number;
  /** In base64, as in a checkpoint. */
  root: string;
}
