// DIDComm Messaging 2.1: what the host passes to the enclave, and the protocols that it answers.
import { z } from 'zod';
import type { JsonObject } from './json.js';
import { orEmpty, section, trueOrFalse } from './shapes.js';

export const DIDCOMM_PATH = '/didcomm';
/** Where did:web looks: under a `public_url` without a path, and under one with a path. */
export const DID_DOCUMENT_PATHS = ['/.well-known/did.json', '/did.json'];
export const ENCRYPTED_TYPE = 'application/didcomm-encrypted+json';

export const TRUST_PING = 'https://didcomm.org/trust-ping/2.0';
export const DISCOVER_FEATURES = 'https://didcomm.org/discover-features/2.0';
export const REPORT_PROBLEM = 'https://didcomm.org/report-problem/2.0';
export const PRESENT_PROOF = 'https://didcomm.org/present-proof/3.0';
export const TOOL_CALLS = 'urn:trust-gateway:didcomm:tools/1.0';

export const didcommConfig = orEmpty(
  section({
    enabled: trueOrFalse.default(false).describe('Take DIDComm v2 messages at /didcomm.'),
  }),
  {},
);

export const didcommOperations = {
  'didcomm.document': section({}),
  /** The body as it came, in base64, which JSON's escapes cannot swell beyond a frame. */
  'didcomm.receive': section({ envelope: z.string() }),
};

export interface DidcommResults {
  'didcomm.document': JsonObject;
  /** Encrypted to the sender. Absent when the message calls for none. */
  'didcomm.receive': { reply?: string };
}
