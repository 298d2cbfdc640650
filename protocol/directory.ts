// The directory of other agents' cards: its configuration, entries and operations.
import { z } from 'zod';
import type { Card } from './cards.js';
import { invalid, quote } from './errors.js';
import { parseAgentName, parseDid } from './identifiers.js';
import type { JsonObject } from './json.js';
import { orEmpty, section, text, trueOrFalse, wholeNumber } from './shapes.js';
import { parseOrigin } from './targets.js';
import * as values from './values.js';

const DEFAULT_NAMESPACE = 'default';
export const DIRECTORY_ACTIONS = ['a2a_register_agent', 'a2a_update_agent', 'a2a_delete_agent'];

const signer = text((value) => (/^\s*did:/.test(value) ? parseDid(value) : parseOrigin(value)));

export const directoryConfig = orEmpty(
  section({
    enabled: trueOrFalse.default(false).describe("Keep a directory of other agents' cards."),
    trusted_signers: orEmpty(z.array(signer), []).describe('DIDs and origins. They sign any card.'),
    refresh_every: values.duration.prefault('1h').describe('For reviewed cards that were fetched.'),
    max_cards_per_agent: wholeNumber(0, 100_000).default(100).describe('Each version counts.'),
    test_message: values.label
      .default('This is a test message. Please answer briefly, and do nothing else.')
      .describe('All that the console can send.'),
  }),
  {},
);

/** `@NAME` is the namespace of the agent NAME. */
function parseNamespace(value: string): string {
  const namespace = value.trim();
  return namespace.startsWith('@')
    ? `@${parseAgentName(namespace.slice(1))}`
    : parseAgentName(value);
}

/** NAMESPACE/NAME, or a name alone for one in the default namespace. */
function parseEntryId(value: string): string {
  const [name = '', namespace = DEFAULT_NAMESPACE, more] = value.split('/').reverse();
  if (more !== undefined) throw invalid(`${quote(value)} is not an id. Write NAMESPACE/NAME.`);
  return `${parseNamespace(namespace)}/${parseAgentName(name)}`;
}

export const entryId = text(parseEntryId);
const namespace = text(parseNamespace);
const term = z.string().trim().max(200).optional();

export const searchFields = {
  text: term.describe('Words that must all occur.'),
  skill: term.describe('Id or name.'),
  tag: term,
  transport: term.describe('HTTP, JSON-RPC, gRPC or WebSocket.'),
  capability: term.describe("Such as streaming, or an extension's URI."),
  namespace: namespace.optional(),
  limit: wholeNumber(1, 200).optional(),
  after: term.describe('The next of the page before.'),
};

export const showFields = { id: entryId, version: wholeNumber(1, 1e9).optional() };

export const directoryOperations = {
  'directory.add': section({
    from: z.union([
      /** `referenced` is the file that a manifest's interop.a2a.ref names. */
      section({ text: z.string(), referenced: z.string().optional() }),
      section({ url: z.string() }),
      section({ domain: z.string() }),
    ]),
    namespace: namespace.default(DEFAULT_NAMESPACE),
    as: values.agentName.optional(),
  }),
  'directory.search': section(searchFields),
  'directory.show': section(showFields),
  'directory.review': section({ id: entryId, hash: values.label.optional() }),
  'directory.refresh': section({ id: entryId }),
  'directory.remove': section({ id: entryId }),
  'directory.test': section({ id: entryId }),
};

export interface DirectoryResults {
  /** The enclave reads no file that a manifest names, so it asks for it. */
  'directory.add': { saved: SavedEntry[]; skipped: string[] } | { needs_file: string };
  'directory.search': EntryPage;
  'directory.show': EntryDetails;
  'directory.review': Entry;
  'directory.refresh': SavedEntry;
  'directory.remove': { id: string };
  'directory.test': TestReply;
}

/** What was proved when the card was last checked. What was not is absent. */
export interface Proofs {
  /** `signer` is the origin that publishes the key, or a DID. */
  signature?: { signer: string; tied_by: 'origin' | 'trusted_signers' };
  did?: string;
  domain?: { name: string; by: 'well-known' | 'aid-pka' };
  erc8004?: { agent_registry: string; agent_id: number; owner: string; score: number | null };
}

/** What the gateway itself says of an entry. */
export interface EntryStanding {
  id: string;
  version: number;
  /** SHA-256 of the card's JCS form, without its signatures. */
  hash: string;
  /** The name of the agent that may change it. Rules see only entries that have none. */
  owner?: string;
  review: 'none' | 'current' | 'outdated';
  proofs: Proofs;
  checked_at: string;
}

export interface Entry extends EntryStanding, Card {
  /** Where `refresh` reads it again. Absent for a card that was handed in. */
  source?: { url: string; domain?: string };
  warnings: string[];
}

/** Values are in JSON, and cut short. */
export interface Change {
  path: string;
  from?: string;
  to?: string;
}

export interface EntryVersion {
  version: number;
  hash: string;
  added_at: string;
  changes: Change[];
}

export interface SavedEntry extends Entry {
  outcome: 'added' | 'changed' | 'unchanged';
  changes: Change[];
}

export interface EntryDetails extends Entry {
  /** Newest first. */
  versions: EntryVersion[];
  /** As it was received: of the version asked for, or else of the newest. */
  document: JsonObject;
}

export interface EntrySummary
  extends EntryStanding,
    Pick<Card, 'name' | 'endpoint' | 'description'> {
  transports: string[];
  skills: string[];
}

export interface EntryPage {
  agents: EntrySummary[];
  next?: string;
}

export interface TestReply {
  url: string;
  sent: string;
  status: number;
  /** The beginning of the body. */
  reply: string;
}

export type Search = z.output<(typeof directoryOperations)['directory.search']>;
