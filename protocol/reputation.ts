// The operations on ERC-8004 identities, their reputation, and the feedback that is written.
import { z } from 'zod';
import { invalid, quote } from './errors.js';
import { parseLabel } from './identifiers.js';
import type { JsonObject } from './json.js';
import type { ReportReceipt } from './outcomes.js';
import { agentId } from './reputation-config.js';
import { listOf, oneOf, section, text, wholeNumber } from './shapes.js';
import * as values from './values.js';
import type { SentTransaction } from './wallets.js';

/** Followed by an agent's name. */
export const REGISTRATION_PATH = '/v1/registrations/';
export const DOMAIN_REGISTRATIONS_PATH = '/.well-known/agent-registration.json';

/** What a rule can read of a reputation. Each is from 0 to 100. */
export type Measure = 'score' | 'validation';

/** Why a measure has no value. */
export const GAPS = ['not_linked', 'no_data', 'link_broken', 'unavailable'] as const;
export type Gap = (typeof GAPS)[number];

const agent = values.agentReference;
const endpoint = text(parseEndpoint);

const profile = section({
  description: text((value) => parseLabel(value, 2000)).optional(),
  image: endpoint.optional(),
  services: z
    .array(section({ name: values.label, endpoint }))
    .max(20)
    .default([]),
});

export type Profile = z.infer<typeof profile>;

export const reputationOperations = {
  report_outcome: section({
    decision_id: values.label,
    outcome: oneOf('success', 'failure'),
    // Optional, so that an agent which calls this as a tool is told why it may not.
    signature: z.string().max(8192).optional().describe("The relying party's, as a compact JWS."),
  }),
  'registration.file': section({ agent: values.agentName }),
  'registration.list': section({}),
  'reputation.register': section({ agent, principal: values.did, profile: profile.prefault({}) }),
  'reputation.statement': section({ agent, id: agentId }),
  'reputation.link': section({ agent, id: agentId, signature: z.string().optional() }),
  'reputation.unlink': section({ agent }),
  'reputation.show': section({
    agent: agent.optional(),
    payee: values.address.optional(),
    chain: values.chainId.optional(),
  }),
  'reputation.mirror': section({ id: values.credentialId, agent: agent.optional() }),
  'reputation.queue': section({ limit: wholeNumber(1, 1000).default(50) }),
  'reputation.flush': section({}),
  'relying_party.add': section({
    name: values.agentName,
    did: values.did,
    audiences: listOf(values.audience),
  }),
  'relying_party.list': section({}),
  'relying_party.remove': section({ name: values.agentName }),
};

export interface ReputationResults {
  report_outcome: ReportReceipt;
  'registration.file': JsonObject;
  'registration.list': { registrations: { agentId: number; agentRegistry: string }[] };
  'reputation.register': SentTransaction & { agent_id: number | null; agent_uri: string };
  'reputation.statement': { statement: string };
  'reputation.link': LinkSummary;
  'reputation.unlink': LinkSummary;
  'reputation.show': ReputationReport;
  'reputation.mirror': QueuedFeedback & { problem?: string };
  'reputation.queue': { gas: GasUse; feedback: QueuedFeedback[] };
  'reputation.flush': { problem?: string };
  'relying_party.add': RelyingParty;
  'relying_party.list': RelyingParty[];
  'relying_party.remove': RelyingParty;
}

export interface LinkSummary {
  agent: string;
  agent_registry: string;
  agent_id: number | null;
  /** The address whose control of the id was proven. */
  controller: string;
  proof: 'wallet' | 'did' | 'signature';
}

/** One piece of feedback, or one validation, by a trusted address. */
export interface Opinion {
  by: string;
  /** As the chain has it, in decimal text. */
  value: string;
  status: 'counted' | 'revoked' | 'out_of_range' | 'too_old' | 'own' | 'mirrored' | 'unanswered';
}

export type Reading = { opinions: Opinion[] } & (
  | { value: number; voters: number; gap?: undefined }
  | { value: null; gap: Gap; why: string }
);

export interface ReputationReport extends Record<Measure, Reading> {
  agent_registry: string;
  agent_id: number | null;
}

export interface QueuedFeedback {
  kind: 'outcome' | 'credential';
  /** The decision's id, or the credential's. */
  source: string;
  agent: string;
  agent_id: number;
  score: number;
  /** The relying party's DID, or the issuer's. */
  author: string;
  state: 'queued' | 'sent' | 'written' | 'failed';
  transaction: string | null;
  failure: string | null;
  created_at: string;
  damaged?: true;
}

/** In the chain's native coin, as decimal text. */
export interface GasUse {
  account: string;
  spent: string;
  max: string;
  window: string;
}

export interface RelyingParty {
  name: string;
  did: string;
  audiences: string[];
  added_at: string;
  damaged?: true;
}

/** A URL, a DID, a name or an address. Readers take it as it stands, so it is no template. */
function parseEndpoint(value: string): string {
  if (!/[{}\s]/.test(value.trim())) return parseLabel(value, 2000);
  throw invalid(`${quote(value)} holds a space or a {placeholder}. Write the address in full.`);
}
